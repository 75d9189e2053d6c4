import { Body1, Checkbox } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { WhyNotSent, WhySent } from "../../../core/reporting/due";
import { WHY_NOT_SENT, WHY_SENT } from "../../../core/reporting/wording";
import { count, number } from "../../../core/words";
import { Downloads } from "../../components/Downloads";
import { useActions, usePaneState } from "../../components/hooks";
import { Action, Box, Hint, Row, Section } from "../../components/parts";
import { CmsFrame } from "./CmsFrame";
import { EntryGroup } from "./EntryList";
import type { MadeFile, QuarterSummary } from "./outlook";

const SENT: Record<WhySent, string> = {
  new: "New",
  changed: "Changed",
  "key-changed": "Deleted and added again",
  resent: "Sent again",
  deleted: "Deleted",
};

const NOT_SENT: Record<WhyNotSent, string> = {
  errors: "Has errors",
  missing: "Row is gone",
  waiting: "Waiting for CMS",
  "not-chosen": "Not taken over",
  "insurer-history": "Insurer's history",
  "awaiting-settlement": "Awaiting settlement",
  "several-matches": "Several people match",
  "not-beneficiary": "CMS needs no report",
  unchanged: "Unchanged",
};

const entriesOf = <Key extends string>(labels: Record<Key, string>): [Key, string][] =>
  Object.entries(labels) as [Key, string][];

/** The quarter's file: what will be sent and why. */
export function Send(): ReactElement {
  return (
    <CmsFrame>
      {(summary) => (
        <>
          <Downloads
            view="quarter"
            wayOut={
              <>
                save the workbook and run <code>udsm export BOOK.xlsx --submission --out FILE</code>
                , and the same with <code>--tin-file</code>.
              </>
            }
          />
          <NextFile summary={summary} />
          <NotSent summary={summary} />
          <MadeFiles files={summary.files} />
        </>
      )}
    </CmsFrame>
  );
}

function NextFile({ summary }: { summary: QuarterSummary }): ReactElement {
  const quarter = useActions("quarter");
  const firstAction = usePaneState(({ settings }) => settings.firstAction);
  const { records, sizes, notes, needsTinFile, rowsToTakeOver, whySent, files } = summary;
  const isFirstFile = files.every(({ isWithdrawn }) => isWithdrawn);
  return (
    <Section title="Your next file for CMS">
      <Body1>{describeFile(summary)}</Body1>
      <div>
        <EntryGroup list="errors" label="Errors" count={sizes.errors ?? 0} isOpenAtFirst />
        {entriesOf(SENT).map(([why, label]) => (
          <EntryGroup
            key={why}
            list={`send ${why}`}
            label={label}
            about={WHY_SENT[why]}
            count={whySent[why] ?? 0}
          />
        ))}
        <EntryGroup list="warnings" label="Warnings" count={sizes.warnings ?? 0} />
      </div>
      {records > 0 && (
        <>
          {notes.map((note) => (
            <Hint key={note}>{note}</Hint>
          ))}
          {needsTinFile && <Hint>The TIN reference file comes with it. Upload both.</Hint>}
          {rowsToTakeOver > 0 && (
            <Hint>Your TIN and contact are also written into {count(rowsToTakeOver, "row")}.</Hint>
          )}
          {isFirstFile && (
            <Hint>
              Try a first file in CMS's test region. Make that one from a copy of this workbook, so
              that test answers never count as real ones.
            </Hint>
          )}
          <Action appearance="primary" onClick={() => quarter.files.makeFile()}>
            Make the file
          </Action>
        </>
      )}
      {(whySent.new !== undefined || firstAction === "update") && (
        <Checkbox
          label="CMS has told me to send first reports as updates"
          checked={firstAction === "update"}
          onChange={(_, { checked }) => void quarter.setFirstAction(checked ? "update" : "add")}
        />
      )}
    </Section>
  );
}

function describeFile({ sending, records, whyNotSent, standings }: QuarterSummary): string {
  const kinds = (["add", "update", "delete"] as const).flatMap((action) =>
    sending[action] ? count(sending[action], action) : [],
  );
  if (records > 0) return `It has ${new Intl.ListFormat("en-US").format(kinds)}.`;
  if (whyNotSent.errors) return "Every report that is due has errors. Correct them first.";
  const hasNone = Object.keys(standings).join() === "not-chosen";
  return hasNone ? "You have not taken over any claims yet. See Set up." : "Nothing is due.";
}

function NotSent({ summary: { whyNotSent } }: { summary: QuarterSummary }): ReactElement | null {
  if (Object.keys(whyNotSent).length === 0) return null;
  return (
    <Section title="Not in the next file">
      <div>
        {entriesOf(NOT_SENT).map(([why, label]) => (
          <EntryGroup
            key={why}
            list={`hold ${why}`}
            label={label}
            about={WHY_NOT_SENT[why]}
            count={whyNotSent[why] ?? 0}
            isOpenAtFirst={why === "missing"}
          />
        ))}
      </div>
    </Section>
  );
}

function MadeFiles({ files }: { files: readonly MadeFile[] }): ReactElement | null {
  const quarter = useActions("quarter");
  if (files.length === 0) return null;
  return (
    <Section title="Your files">
      {files.map((file) => (
        <Box key={file.name} label={file.name}>
          <b>{file.name}</b>
          <Hint>
            {count(file.records, "record")}. {describeAnswers(file)}
          </Hint>
          <Row>
            {file.isWithdrawn ? (
              <Action size="small" onClick={() => quarter.files.restore(file.name)}>
                It was uploaded after all
              </Action>
            ) : (
              <Action size="small" onClick={() => quarter.files.downloadAgain(file.name)}>
                Download again
              </Action>
            )}
            {!file.isWithdrawn && file.answered === 0 && !file.otherRreId && (
              <Action size="small" onClick={() => quarter.files.withdraw(file.name)}>
                Withdraw
              </Action>
            )}
          </Row>
        </Box>
      ))}
    </Section>
  );
}

function describeAnswers({
  isWithdrawn,
  otherRreId,
  answered,
  accepted,
  rejected,
}: MadeFile): string {
  if (isWithdrawn) return "Withdrawn.";
  if (otherRreId) return `Made under RRE ID ${otherRreId}.`;
  if (answered === 0) return "No answer yet.";
  return `CMS answered ${number(answered)}: ${number(accepted)} accepted, ${number(rejected)} rejected.`;
}
