import { Body1 } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { count } from "../../../core/words";
import { useActions } from "../../components/hooks";
import { LongList } from "../../components/LongList";
import { MainButton } from "../../components/MainButton";
import { Action, Hint, Row, Section } from "../../components/parts";
import type { ChangesPreview as Preview, PreviewPart } from "./spreadsheet-engine";

/** What a list of changes would do, and what speaks against it first. */
export function ChangesPreview({
  name,
  preview,
}: {
  name: string;
  preview: Preview;
}): ReactElement {
  const { spreadsheet } = useActions("lists");
  const { reports, changes, alreadyRight, misfits, errors, remarks } = preview;
  return (
    <>
      <Section title="Preview the changes">
        <Body1>
          {changes > 0
            ? `${name} makes ${count(changes, "change")} to ${count(reports, "report")}.`
            : `${name} changes nothing.`}
          {alreadyRight > 0 &&
            ` No change is needed in ${count(alreadyRight, "report")} that it names.`}
        </Body1>
        <Row>
          <Action onClick={() => spreadsheet.backToColumns()}>Back to the columns</Action>
          <Action onClick={() => spreadsheet.skip()}>Cancel</Action>
        </Row>
      </Section>
      <Entries part="errors" length={errors} title={`It would cause ${count(errors, "error")}`}>
        Correct the list and load it again, or apply it and correct these under Check.
      </Entries>
      <Entries part="misfits" length={misfits} title={`${count(misfits, "row")} cannot be applied`}>
        They stay on the to-do list. Correct them and load the list again. A change is never made
        twice.
      </Entries>
      <Entries part="remarks" length={remarks} title={`${count(remarks, "thing")} to check`} />
      <Entries part="changes" length={changes} title={count(changes, "change")} />
      {changes > 0 ? (
        <MainButton onClick={() => spreadsheet.applyChanges()}>
          Apply {count(changes, "change")}
          {errors > 0 && `, with ${count(errors, "error")}`}
        </MainButton>
      ) : (
        <MainButton onClick={() => spreadsheet.applyChanges()}>Close the list</MainButton>
      )}
    </>
  );
}

interface EntriesProps {
  readonly part: PreviewPart;
  readonly length: number;
  readonly title: string;
  readonly children?: string;
}

function Entries({ part, length, title, children }: EntriesProps): ReactElement | null {
  const { spreadsheet } = useActions("lists");
  const [current, setCurrent] = useState<number>();
  if (length === 0) return null;
  return (
    <Section title={title}>
      <LongList
        label={title}
        count={length}
        visibleRows={5}
        current={current}
        fetch={(engine, first, wanted) => engine.spreadsheet.entries(part, first, wanted)}
        show={(entry) => (
          <>
            <b>{entry.title}</b>
            <span>{entry.text}</span>
          </>
        )}
        onChoose={(index) => {
          setCurrent(index);
          void spreadsheet.goTo(part, index);
        }}
      />
      {children && <Hint>{children}</Hint>}
    </Section>
  );
}
