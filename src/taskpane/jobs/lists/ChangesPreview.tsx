import { Body1 } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { count } from "../../../core/words";
import { useActions } from "../../components/hooks";
import { LongList } from "../../components/LongList";
import { Action, Hint, Row, Section } from "../../components/parts";
import type { ChangesPreview as Preview } from "./spreadsheet-engine";

const MOST_REMARKS = 20;

const shown = (value: string): ReactElement | string => value || <i>empty</i>;

/** What a list of changes would do, old beside new, and the rows that it cannot apply. */
export function ChangesPreview({
  name,
  preview,
}: {
  name: string;
  preview: Preview;
}): ReactElement {
  const { spreadsheet } = useActions("lists");
  const { reports, changes, alreadyRight, misfits, remarks } = preview;
  const [change, setChange] = useState<number>();
  const [misfit, setMisfit] = useState<number>();
  return (
    <>
      <Section title="Preview the changes">
        <Body1>
          {changes > 0
            ? `${name} makes ${count(changes, "change")} to ${count(reports, "report")}.`
            : `${name} changes nothing.`}
          {alreadyRight > 0 &&
            ` No change is needed in ${count(alreadyRight, "report")} that it names.`}
          {misfits > 0 && ` udsm cannot apply ${count(misfits, "row")}, listed below.`}
        </Body1>
        {changes > 0 && (
          <LongList
            label="Changes"
            count={changes}
            visibleRows={5}
            current={change}
            fetch={(engine, first, wanted) => engine.spreadsheet.changes(first, wanted)}
            show={(entry) => (
              <>
                <b>{entry.report}</b>
                <span>
                  {entry.field}: {shown(entry.old)} → {shown(entry.new)}
                </span>
              </>
            )}
            onChoose={(index) => {
              setChange(index);
              void spreadsheet.goToChange(index);
            }}
          />
        )}
        {remarks.slice(0, MOST_REMARKS).map((text) => (
          <Hint key={text}>{text}</Hint>
        ))}
        {remarks.length > MOST_REMARKS && (
          <Hint>And {count(remarks.length - MOST_REMARKS, "more note")}.</Hint>
        )}
        <Row>
          {changes > 0 && (
            <Action appearance="primary" onClick={() => spreadsheet.applyChanges()}>
              Apply {count(changes, "change")}
            </Action>
          )}
          <Action onClick={() => spreadsheet.backToColumns()}>Back</Action>
          <Action onClick={() => spreadsheet.skip()}>{changes > 0 ? "Cancel" : "Close"}</Action>
        </Row>
      </Section>
      {misfits > 0 && (
        <Section title="Rows that cannot be applied">
          <LongList
            label="Rows that cannot be applied"
            count={misfits}
            visibleRows={5}
            current={misfit}
            fetch={(engine, first, wanted) => engine.spreadsheet.misfits(first, wanted)}
            show={({ line, naming, reason }) => (
              <>
                <b>
                  Row {line}
                  {naming && `: ${naming}`}
                </b>
                <span>{reason}</span>
              </>
            )}
            onChoose={setMisfit}
          />
          <Hint>Correct these rows and load the list again. A change is never made twice.</Hint>
        </Section>
      )}
    </>
  );
}
