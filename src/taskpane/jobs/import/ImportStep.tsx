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
import { EDITIONS, type Edition } from "../../../core/layouts";
import type { ImportOptions } from "./actions";
import { EDITION_NAMES } from "../../../core/words";
import { useActions, useShow, useForm, usePaneState } from "../../components/hooks";
import { Action, Hint, Section } from "../../components/parts";
import { FilePicker } from "../../components/FilePicker";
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
  const isFirstRun = usePaneState(({ settings }) => settings.imports.length === 0);
  return (
    <>
      <Section title={isFirstRun ? "Make an M file" : "Import"}>
        {isFirstRun && (
          <Body1>
            Bring the UDS A file and the Section 111 file. udsm puts them into sheets, ties each
            report to its claim, checks every cell, and writes the M file.
          </Body1>
        )}
        <div className={useStyles().drop}>
          <FilePicker multiple primary={isFirstRun} onFiles={(files) => importing.takeFiles(files)}>
            Choose files
          </FilePicker>
          <Hint>
            Or drop them here: A, Section 111 or M files, zipped or not. They stay on this computer.
          </Hint>
        </div>
        {isFirstRun && (
          <Action onClick={() => importing.takeSample()}>Try it with invented sample data</Action>
        )}
      </Section>
      {!isFirstRun && <ImportedFiles />}
      {!isFirstRun && <NextStep />}
      <Options />
    </>
  );
}

function NextStep(): ReactElement {
  const show = useShow();
  const overview = usePaneState((state) => state.overview);
  const hasMFile = usePaneState(({ settings }) =>
    settings.imports.some(({ kind }) => kind === "m"),
  );
  if (hasMFile)
    return (
      <Button appearance="primary" onClick={() => show("summary")}>
        Next: see whether to accept it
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
          {!hasReports && <option value="">As the file shows</option>}
          {EDITIONS.map((each) => (
            <option key={each} value={each}>
              {EDITION_NAMES[each]}
            </option>
          ))}
        </Select>
      </Field>
      <Checkbox
        label="Import only the latest state of each report"
        checked={options.latestOnly ?? false}
        onChange={(_, { checked }) => change({ latestOnly: checked === true })}
      />
      <Hint>
        For several quarters chosen together: an update replaces its report, and a delete removes
        it.
      </Hint>
      {hasReports && (
        <Action onClick={() => importing.keepLatestState()}>
          Keep the latest state of all rows
        </Action>
      )}
    </Section>
  );
}
