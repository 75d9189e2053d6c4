import {
  Body1,
  Button,
  Checkbox,
  Field,
  makeStyles,
  Select,
  tokens,
} from "@fluentui/react-components";
import { type ReactElement } from "react";
import { useStore } from "zustand";
import { importsOf, isImported } from "../../../core/book/store/stored-files";
import { editionNames, EDITIONS, type Edition } from "../../../core/layouts";
import type { ImportOptions } from "./actions";
import { useActions, useIsBusy, useShow, useForm, usePaneState } from "../../components/hooks";
import { Action, Hint, Section } from "../../components/parts";
import { FilePicker } from "../../components/FilePicker";
import { HistoryLinks } from "../history/HistoryLinks";
import { ImportPreview } from "./ImportPreview";
import { ImportedFiles } from "./ImportedFiles";

const useStyles = makeStyles({
  drop: {
    display: "flex",
    flexDirection: "column",
    alignItems: "center",
    gap: "8px",
    padding: "16px 12px",
    textAlign: "center",
    border: `1px dashed ${tokens.colorNeutralStrokeAccessible}`,
    borderRadius: tokens.borderRadiusLarge,
  },
});

export function ImportStep(): ReactElement {
  const importing = useActions("import");
  const isFirstRun = usePaneState(({ settings }) => !settings.files.some(isImported));
  const pending = useStore(importing.store, (state) => state.pending);
  const styles = useStyles();
  if (pending) return <ImportPreview pending={pending} />;
  return (
    <>
      <Section title="Import">
        <Body1>
          {isFirstRun
            ? "Choose the files that you were sent. udsm puts their records into sheets and checks every cell."
            : "Add a later file at any time. You will see what it would change before anything changes."}
        </Body1>
        <div className={styles.drop}>
          <FilePicker multiple primary={isFirstRun} onFiles={(files) => importing.takeFiles(files)}>
            Choose files
          </FilePicker>
          <Hint>
            Or drop them here: A, Section 111, M or response files, zipped or not, or a spreadsheet
            (CSV or .xlsx). They stay on this computer.
          </Hint>
        </div>
        {isFirstRun && (
          <Action onClick={() => importing.takeSample()}>Try it with invented sample data</Action>
        )}
      </Section>
      {!isFirstRun && <NextStep />}
      {!isFirstRun && <HistoryLinks />}
      {!isFirstRun && <ImportedFiles />}
      <Options />
    </>
  );
}

function NextStep(): ReactElement {
  const show = useShow();
  const overview = usePaneState((state) => state.overview);
  const hasMFile = usePaneState(({ settings }) =>
    importsOf(settings).some(({ kind }) => kind === "m"),
  );
  if (hasMFile)
    return (
      <Button appearance="primary" onClick={() => show("summary")}>
        Next: see a summary of each file
      </Button>
    );
  if (!overview?.reports) return <Body1>Next: import the Section 111 file for these claims.</Body1>;
  if (!overview.aRows) return <Body1>Next: import the A file that holds these claims.</Body1>;
  return (
    <Button appearance="primary" onClick={() => show("fill")}>
      Next: fill the M columns
    </Button>
  );
}

function Options(): ReactElement {
  const importing = useActions("import");
  const edition = usePaneState(({ settings }) => settings.edition);
  const hasReports = usePaneState(({ overview }) => Boolean(overview?.reports));
  const keepsEveryRecord = usePaneState(({ settings }) => settings.history.keepsEveryRecord);
  const isBusy = useIsBusy();
  const [options, change] = useForm<ImportOptions>("import", {});
  const chooseEdition = (chosen: Edition | undefined): void => {
    if (hasReports && chosen) void importing.switchEdition(chosen);
    else change({ edition: chosen });
  };
  return (
    <Section title="Options">
      <Field label="CMS edition">
        <Select
          value={hasReports ? edition : (options.edition ?? "")}
          onChange={(_, { value }) => chooseEdition(EDITIONS.find((each) => each === value))}
        >
          {!hasReports && <option value="">Detect from the file</option>}
          {EDITIONS.map((each) => (
            <option key={each} value={each}>
              {editionNames[each]}
            </option>
          ))}
        </Select>
      </Field>
      <Checkbox
        label="Keep only the latest state of each report"
        checked={!keepsEveryRecord}
        disabled={isBusy}
        onChange={(_, { checked }) => void importing.keepEveryRecord(checked !== true)}
      />
      <Hint>
        An update replaces its report, and a delete removes it. Clear this box to get a row for
        every record.
      </Hint>
    </Section>
  );
}
