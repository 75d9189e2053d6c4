import { Body1 } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { hasSample } from "../../../core/samples/removal";
import { count } from "../../../core/words";
import { FilePicker } from "../../components/FilePicker";
import { useActions, usePaneState } from "../../components/hooks";
import { Action, Hint, Section } from "../../components/parts";
import { CmsFrame } from "./CmsFrame";
import { EntryList } from "./EntryList";
import type { QuarterSummary } from "./outlook";

/** CMS's response as a list to work down. */
export function Answers(): ReactElement {
  return (
    <CmsFrame>
      {(summary) => (
        <>
          <WorkList items={summary.sizes.work ?? 0} />
          <MedicareIds reports={summary.sizes.ids ?? 0} />
          <Response summary={summary} />
        </>
      )}
    </CmsFrame>
  );
}

function Response({
  summary: { whyNotSent, sizes, files },
}: {
  summary: QuarterSummary;
}): ReactElement {
  const importing = useActions("import");
  const quarter = useActions("quarter");
  const isSample = usePaneState(({ settings }) => hasSample(settings));
  const { waiting = 0 } = whyNotSent;
  const isAllDone = !sizes.work && files.some(({ answered }) => answered > 0);
  return (
    <Section title="CMS's response">
      <Body1>
        {waiting > 0
          ? `${count(waiting, "report")} ${waiting === 1 ? "is" : "are"} waiting for an answer.`
          : "No report is waiting for an answer."}
        {isAllDone && " There is nothing to correct."}
      </Body1>
      <FilePicker primary={waiting > 0} multiple onFiles={(picked) => importing.takeFiles(picked)}>
        Choose the response file
      </FilePicker>
      {isSample && waiting > 0 && (
        <Action onClick={() => quarter.takeSampleResponse()}>
          Make up a response for the sample
        </Action>
      )}
    </Section>
  );
}

function WorkList({ items }: { items: number }): ReactElement | null {
  if (items === 0) return null;
  return (
    <Section title={`${count(items, "answer")} to look at`}>
      <Hint>
        Choose one to go to its cell. A rejected report is sent again with your next file, and stays
        in this list until then.
      </Hint>
      <EntryList list="work" label="CMS's objections" count={items} />
    </Section>
  );
}

function MedicareIds({ reports }: { reports: number }): ReactElement | null {
  const quarter = useActions("quarter");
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
      <Action onClick={() => quarter.acceptMedicareIds()}>Accept all</Action>
    </Section>
  );
}
