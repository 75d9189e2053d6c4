import { Body1 } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { QuarterSummary } from "../../../core/book/quarter/outlook";
import { describeResults } from "../../../core/reporting/standing";
import { hasSample } from "../../../core/samples/removal";
import { count } from "../../../core/words";
import { FilePicker } from "../../components/FilePicker";
import { useActions, useItemCount, usePaneState } from "../../components/hooks";
import { MainButton } from "../../components/MainButton";
import { Action, Box, Hint, Row, Section } from "../../components/parts";
import { CmsFrame } from "./CmsFrame";
import { EntryGroup, EntryList } from "./EntryList";
import { Standings } from "./Standings";

const FILES_SHOWN = 4;

/** What CMS has answered. What there is to correct is on the to-do list. */
export function Answers(): ReactElement {
  return (
    <CmsFrame>
      {(summary) => (
        <>
          <MedicareIds reports={summary.sizes.ids ?? 0} />
          <Responses summary={summary} />
          <Standings standings={summary.standings} />
        </>
      )}
    </CmsFrame>
  );
}

function Responses({
  summary: { whyNotSent, sizes, files },
}: {
  summary: QuarterSummary;
}): ReactElement {
  const importing = useActions("import");
  const quarter = useActions("quarter");
  const isSample = usePaneState(({ settings }) => hasSample(settings));
  const isLate = useItemCount(["no-answer"]) > 0;
  const hasIds = useItemCount(["medicare-id"]) > 0;
  const isIdle = usePaneState((state) => state.todo?.entries.length === 0);
  const { waiting = 0 } = whyNotSent;
  const shown = files.filter(({ results }, at) => at < FILES_SHOWN || results.waiting);
  return (
    <Section title="CMS's responses">
      <Body1>
        {waiting > 0
          ? `${count(waiting, "report")} ${waiting === 1 ? "is" : "are"} waiting for an answer.`
          : "No report is waiting for an answer."}
        {isLate &&
          " That takes too long: look for the response on CMS's site, or ask your EDI representative."}
      </Body1>
      <Row>
        <FilePicker
          primary={!hasIds && (isLate || (isIdle && waiting > 0))}
          multiple
          onFiles={(picked) => importing.takeFiles(picked)}
        >
          Load the response file
        </FilePicker>
        {isSample && waiting > 0 && (
          <Action onClick={() => quarter.takeSampleResponse()}>
            Make up a response for the sample
          </Action>
        )}
      </Row>
      {shown.map((file) => (
        <Box key={file.name} label={file.name}>
          <b>{file.name}</b>
          <Hint>
            {count(file.records, "record")}. {describeResults(file)}
          </Hint>
        </Box>
      ))}
      <EntryGroup list="flags" label="Accepted, but flagged as late" count={sizes.flags ?? 0} />
    </Section>
  );
}

function MedicareIds({ reports }: { reports: number }): ReactElement | null {
  const quarter = useActions("quarter");
  const isOpen = useItemCount(["medicare-id"]) > 0;
  if (reports === 0) return null;
  return (
    <Section title={`${count(reports, "Medicare ID")} from CMS`}>
      <Hint>
        CMS asks you to use the ID that it returns. Each one that you accept is sent as an update.
      </Hint>
      <EntryList
        list="ids"
        label="Proposed Medicare IDs"
        count={reports}
        actionFor={({ spot }) =>
          spot && (
            <Action size="small" onClick={() => quarter.acceptMedicareIds(spot.id)}>
              Accept this one
            </Action>
          )
        }
      />
      {isOpen && (
        <MainButton onClick={() => quarter.acceptMedicareIds()}>Accept the Medicare IDs</MainButton>
      )}
    </Section>
  );
}
