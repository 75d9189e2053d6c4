import { Body1, Checkbox } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { WhyNotSent, WhySent } from "../../../core/reporting/due";
import { WHY_NOT_SENT, WHY_SENT } from "../../../core/reporting/wording";
import { awaitsSending } from "../../../core/book/batches/made-files";
import type { StoredFile } from "../../../core/book/store/stored-files";
import { count } from "../../../core/words";
import { Downloads } from "../../components/Downloads";
import { useActions, useItemCount, usePaneState } from "../../components/hooks";
import { MainButton } from "../../components/MainButton";
import { More } from "../../components/More";
import { Action, Hint, Section } from "../../components/parts";
import { LastFile, MarkAsSent, UnsentFiles, useMadeFiles } from "../export/MadeFiles";
import { CmsFrame } from "./CmsFrame";
import { EntryGroup } from "./EntryList";
import type { QuarterSummary } from "../../../core/book/quarter/outlook";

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
          <JustMade />
          <NextFile summary={summary} />
          <NotSent summary={summary} />
        </>
      )}
    </CmsFrame>
  );
}

const isForCms = ({ kind }: StoredFile): boolean => kind === "cms" || kind === "tin";

/** The files that were made, until they are marked as uploaded. */
function JustMade(): ReactElement {
  const hasLinks = usePaneState(({ downloads }) => downloads?.view === "quarter");
  const unsent = useMadeFiles(isForCms).filter(awaitsSending);
  return (
    <>
      <Downloads view="quarter" />
      {!hasLinks && <UnsentFiles of={isForCms} />}
      <MarkAsSent files={unsent} />
    </>
  );
}

function NextFile({ summary }: { summary: QuarterSummary }): ReactElement {
  const quarter = useActions("quarter");
  const firstAction = usePaneState(({ settings }) => settings.firstAction);
  const hasMissing = useItemCount(["missing"]) > 0;
  const { records, sizes, notes, needsTinFile, rowsToTakeOver, whySent, files, timing } = summary;
  const isFirstFile = files.length === 0;
  const hasUnsent = useMadeFiles(isForCms).some(awaitsSending);
  const MakeButton =
    hasMissing || hasUnsent || (timing && timing.fault !== "late") ? Action : MainButton;
  return (
    <Section title="Your next file for CMS">
      <Body1>
        {describeFile(summary)} {records > 0 && timing?.message}
      </Body1>
      {summary.gone > 0 && (
        <Action onClick={() => quarter.bringBack()}>
          Bring back {count(summary.gone, "deleted row")}
        </Action>
      )}
      {hasMissing && !hasUnsent && (
        <MainButton onClick={() => quarter.decideOnMissing()}>
          Decide on the missing reports
        </MainButton>
      )}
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
          <LastFile of={({ kind }) => kind === "cms"} />
          <MakeButton onClick={() => quarter.files.makeFile()}>Make the file</MakeButton>
        </>
      )}
      {(whySent.new !== undefined || firstAction === "update") && (
        <More title="More choices" isNeeded={firstAction === "update"}>
          {" "}
          <Checkbox
            label="CMS has told me to send first reports as updates"
            checked={firstAction === "update"}
            onChange={(_, { checked }) => void quarter.setFirstAction(checked ? "update" : "add")}
          />
        </More>
      )}
    </Section>
  );
}

function describeFile({ sending, records, whyNotSent, undecided }: QuarterSummary): string {
  const kinds = (["add", "update", "delete"] as const).flatMap((action) =>
    sending[action] ? count(sending[action], action) : [],
  );
  if (records > 0) return `It has ${new Intl.ListFormat("en-US").format(kinds)}.`;
  if (whyNotSent.errors) return "Every report that is due has errors. Correct them first.";
  return undecided > 0
    ? `It is empty, but you have not taken over ${count(undecided, "report")}. See Set up.`
    : "It has no records so far.";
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
