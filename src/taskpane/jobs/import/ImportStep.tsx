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
import { auditFilesOf, isImported } from "../../../core/book/store/stored-files";
import { editionNames, EDITIONS, type Edition } from "../../../core/layouts";
import { number } from "../../../core/words";
import type { ImportOptions } from "./actions";
import {
  useActions,
  useIsBusy,
  useShow,
  useForm,
  usePane,
  usePaneState,
} from "../../components/hooks";
import { Action, Hint, Section } from "../../components/parts";
import { FilePicker } from "../../components/FilePicker";
import { More } from "../../components/More";
import { OpenList } from "../lists/MappingForm";
import { workflowOf, WORKFLOWS, type WorkflowName } from "../workflows";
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

const WHAT_TO_CHOOSE: Record<WorkflowName, string> = {
  mFile: "Choose the A file and the insurer's Section 111 file, or a spreadsheet of its reports.",
  fund: "Choose the M file and the A file that the receiver sent you.",
  audit: "Choose the funds' dumps, with the A files and the M files that you sent them.",
};

/** The one way in for every file. */
export function ImportStep(): ReactElement {
  const styles = useStyles();
  const show = useShow();
  const importing = useActions("import");
  const lists = useActions("lists");
  const work = usePaneState(workflowOf) ?? "mFile";
  const pane = usePane();
  const hasImports = usePaneState(({ settings }) => settings.files.some(isImported));
  const auditFiles = usePaneState(({ settings }) => auditFilesOf(settings).length);
  const waiting = usePaneState(({ settings }) => settings.waitingFiles);
  const entries = usePaneState(({ todo }) => todo?.entries)?.filter(
    ({ screen }) => screen === "import",
  );
  const pending = useStore(importing.store, (state) => state.pending);
  const list = useStore(lists.spreadsheet.state);
  if (pending) return <ImportPreview pending={pending} />;
  if (list.sheet) return <OpenList sheet={list.sheet} preview={list.preview} />;
  const isFirstRun = !hasImports && auditFiles === 0;
  const [entry] = entries ?? [];
  return (
    <>
      <Section title="Import">
        <Body1>
          {isFirstRun && waiting.length === 0
            ? WHAT_TO_CHOOSE[work]
            : (entry?.message ??
              "Add any file at any time. udsm says what it would change before it changes anything.")}
        </Body1>
        {waiting.length > 0 && (
          <Action onClick={() => importing.waiting.remove()}>
            I do not need {waiting.length === 1 ? "that file" : "those files"}
          </Action>
        )}
        <div className={styles.drop}>
          <FilePicker
            multiple
            primary={isFirstRun || entry !== undefined}
            onFiles={(files) => importing.takeFiles(files)}
          >
            Choose files
          </FilePicker>
          <Hint>
            You can drop any file here, zipped or not: A, Section 111 and M files, CMS's responses,
            and spreadsheets with reports, changes, claim numbers or ICD codes. They stay on this
            computer.
          </Hint>
          <Action size="small" appearance="subtle" onClick={() => lists.takeSheet()}>
            Use a sheet of this workbook
          </Action>
        </div>
        {isFirstRun && (
          <Action onClick={() => WORKFLOWS[work].takeSample(pane.jobs)}>
            Try it with invented sample data
          </Action>
        )}
        {auditFiles > 0 && (
          <Button onClick={() => show("auditFiles")}>
            The audit's files ({number(auditFiles)})
          </Button>
        )}
      </Section>
      {hasImports && <ImportedFiles />}
      {work !== "audit" && <Options />}
    </>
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
    <More title="Options">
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
    </More>
  );
}
