import { Checkbox, Field, Radio, RadioGroup } from "@fluentui/react-components";
import { type ReactElement } from "react";
import { awaitsSending } from "../../../core/book/batches/made-files";
import type { ExportChoice } from "../../../core/book/batches/next-files";
import type { StoredFile } from "../../../core/book/store/stored-files";
import { Refusal } from "../../../core/problem";
import { Downloads } from "../../components/Downloads";
import { More } from "../../components/More";
import { useActions, useAnswer, useForm, useItemCount, usePaneState } from "../../components/hooks";
import { MainButton } from "../../components/MainButton";
import { Action, Hint, Pair, Section, TextBox } from "../../components/parts";
import type { ExportResult } from "./engine";
import { readChoice, type ExportForm } from "./forms";
import { LastFile, MarkAsSent, UnsentFiles, useMadeFiles } from "./MadeFiles";
import { Preview } from "./Preview";

const isMFile = ({ kind }: StoredFile): boolean => kind === "m";

/** A receiver's batches, or a fund's dump. */
export function ExportStep(): ReactElement {
  const actions = useActions("export");
  const { style = "uds", role, from, to } = usePaneState(({ settings }) => settings);
  const [form, change] = useForm<ExportForm>("export", { style, from, to, batch: "", date: "" });
  // Beside the files that were just made, a preview would show the next ones.
  const isJustMade = usePaneState(({ downloads }) => downloads?.view === "export");
  const made = useMadeFiles(isMFile);
  const unsent = made.filter(awaitsSending);
  // A read-only workbook has no copy, and files.html would give the export before this one.
  const offered = usePaneState(({ downloads }) => downloads?.files[0]?.name);
  const isOnRecord =
    isJustMade && made.some(({ name, isWithdrawn }) => name === offered && !isWithdrawn);
  // A dump always has every report, so one more could be made at any time.
  const hasDump =
    useMadeFiles(({ isDump, isWithdrawn }) => Boolean(isDump && !isWithdrawn)).length > 0;
  const isDumpDue = useItemCount(["dump-due"]) > 0;
  const isMain = unsent.length === 0 && (role !== "fund" || !hasDump || isDumpDue);
  const result = usePreview(form, !isJustMade);
  const next = typeof result === "string" ? undefined : result;
  const count = next?.state === "blocked" ? 0 : (next?.files.length ?? 0);
  const exporting = {
    children: count === 1 ? "Export the M file" : "Export the M files",
    onClick: () => actions.exportM(form),
  };
  return (
    <Section
      title={role === "fund" ? "The M files for the receivers" : "The M files for the funds"}
    >
      <Downloads
        view="export"
        wayOut={isOnRecord ? undefined : <>open the workbook for editing, and export again.</>}
      />
      {isOnRecord && <Hint>Save the workbook now: it is your record of what was sent.</Hint>}
      {!isJustMade && (
        <>
          <div role="status" aria-label="Readiness">
            {next ? (
              <Preview result={next} />
            ) : (
              <Hint>{(result as string) ?? "Checking the reports…"}</Hint>
            )}
          </div>
          {count > 0 && !isMain && <Action {...exporting} />}
        </>
      )}
      <LastFile of={isMFile} />
      {!isJustMade && <UnsentFiles of={isMFile} />}
      <MarkAsSent files={unsent} />
      {isMain && !isJustMade && (count > 0 || !next || next.state === "blocked") && (
        <MainButton {...exporting} disabled={result === undefined} />
      )}
      <Options
        form={form}
        onChange={change}
        isNeeded={typeof result === "string" || Boolean(next?.needsLocations)}
      />
    </Section>
  );
}

/** The dry run, or what is wrong in the form. Undefined while it is worked out. */
function usePreview(form: ExportForm, isWanted: boolean): ExportResult | string | undefined {
  const actions = useActions("export");
  const choice = attempt(form);
  const key = JSON.stringify([choice, isWanted]);
  const overview = usePaneState((state) => state.overview);
  const answer = useAnswer(
    async () => ({
      key,
      overview,
      result: typeof choice === "string" || !isWanted ? undefined : await actions.preview(choice),
    }),
    [key],
  );
  if (typeof choice === "string") return choice;
  // An answer for an earlier form or workbook must never be shown as the next files.
  return answer?.key === key && answer.overview === overview ? answer.result : undefined;
}

function attempt(form: ExportForm): ExportChoice | string {
  try {
    return readChoice(form);
  } catch (error) {
    if (error instanceof Refusal) return error.message;
    throw error;
  }
}

interface OptionsProps {
  readonly form: ExportForm;
  readonly onChange: (change: Partial<ExportForm>) => void;
  /** Something here must be filled in or corrected. */
  readonly isNeeded: boolean;
}

function Options({ form, onChange, isNeeded }: OptionsProps): ReactElement {
  const isReceiver = usePaneState(({ settings }) => settings.role === "receiver");
  const hasBatches = useMadeFiles(isMFile).length > 0 && isReceiver;
  const box = (key: "from" | "to" | "batch" | "date", label: string): ReactElement => (
    <TextBox label={label} value={form[key]} onChange={(value) => onChange({ [key]: value })} />
  );
  return (
    <More title="Options" isNeeded={isNeeded}>
      {form.style === "uds" && (
        <>
          <Pair>
            {box("from", "From")}
            {box("to", "To")}
            {box("batch", "Batch")}
            {box("date", "Date")}
          </Pair>
          <Hint>
            udsm fills in what you leave empty. A location is a state and two digits, such as IN01
            for a receiver or IN10 for a fund.
          </Hint>
        </>
      )}
      <Field label="Style">
        <RadioGroup
          value={form.style}
          onChange={(_, { value }) => onChange({ style: value === "uds" ? "uds" : "basic" })}
        >
          <Radio value="uds" label="UDS: with header, trailer and file name" />
          <Radio value="basic" label="Basic: the records alone" />
        </RadioGroup>
      </Field>
      {hasBatches && (
        <Checkbox
          label="Also send the reports that the funds already have"
          checked={form.isWhole === true}
          onChange={(_, { checked }) => onChange({ isWhole: checked === true })}
        />
      )}
    </More>
  );
}
