import { Body1Strong, Button, Caption1Strong } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import type { TimelineEntry } from "../../../core/book/history/timeline";
import { number } from "../../../core/words";
import { Downloads } from "../../components/Downloads";
import { Folded, Paged } from "../../components/Folded";
import { useActions, useAnswer, usePaneState } from "../../components/hooks";
import { More } from "../../components/More";
import {
  Action,
  Box,
  Hint,
  masked,
  Row,
  Section,
  ShowNumbers,
  Table,
  TextBox,
} from "../../components/parts";
import type { DroppedEntry } from "./engine";
import { FieldChanges } from "./FieldChanges";
import { useHistory } from "./use-history";

/** The selected report's history, and the records that have no row. */
export function HistoryScreen(): ReactElement {
  useHistory();
  const evidence = useActions("evidence");
  const id = usePaneState(({ cell }) => cell?.reportId);
  const report = useAnswer(async ({ history }) => (id ? history.timeline(id) : undefined), [id]);
  const warnings = useAnswer(({ history }) => history.warnings());
  return (
    <>
      <Section title="History">
        {report ? (
          <>
            <Body1Strong>{report.title}</Body1Strong>
            <Row>
              <Action size="small" onClick={() => id && evidence.makeEvidence({ rowId: id })}>
                Download the evidence for this claim
              </Action>
            </Row>
            <Downloads view="history" />
            <Timeline key={id} entries={report.entries} />
          </>
        ) : (
          <Hint>
            Select any cell in a report's row to see where it came from, its earlier versions and
            CMS's answers.
          </Hint>
        )}
      </Section>
      <DroppedRecords />
      {warnings && warnings.count > 0 && (
        <Folded
          title={`Warnings about the files' history (${number(warnings.count)})`}
          items={warnings.first}
          total={warnings.count}
          show={(line) => <Hint>{line}</Hint>}
        />
      )}
    </>
  );
}

function Timeline({ entries }: { entries: readonly TimelineEntry[] }): ReactElement {
  const [showsNumbers, setShowsNumbers] = useState(false);
  return (
    <>
      {entries.map(({ heading, facts, changes, sent }, i) => (
        <Box key={i} label={heading}>
          <Caption1Strong>{heading}</Caption1Strong>
          {facts.map((fact, j) => (
            <Hint key={j}>{fact}</Hint>
          ))}
          <FieldChanges
            headings={["Field", "Earlier", "Later"]}
            fields={changes}
            showsNumbers={showsNumbers}
          />
          {sent && (
            <More title="The record as it was made">
              <Table label="The record's fields">
                {sent.map(({ name, theirs, isSensitive }, j) => (
                  <tr key={j}>
                    <th scope="row">{name}</th>
                    <td>{masked(theirs, isSensitive && !showsNumbers)}</td>
                  </tr>
                ))}
              </Table>
            </More>
          )}
        </Box>
      ))}
      {entries.some(({ changes, sent = [] }) =>
        [...changes, ...sent].some(({ isSensitive }) => isSensitive),
      ) && <ShowNumbers isOn={showsNumbers} onChange={setShowsNumbers} />}
    </>
  );
}

function DroppedRecords(): ReactElement | null {
  const [text, setText] = useState("");
  const dropped = useAnswer(({ history }) => history.dropped(text), [text]);
  if (!dropped || (dropped.count === 0 && text === "")) return null;
  return (
    <Section title={`Replaced or deleted records (${number(dropped.count)})`}>
      <TextBox label="Name, claim number or file" value={text} onChange={setText} />
      <Paged
        items={dropped.first}
        total={dropped.count}
        show={(entry) => <Dropped key={entry.source} entry={entry} />}
      />
    </Section>
  );
}

function Dropped({ entry: { source, title, reason } }: { entry: DroppedEntry }): ReactElement {
  const [isOpen, setIsOpen] = useState(false);
  const entries = useAnswer(
    async ({ history }) => (isOpen ? history.timelineOfRecord(source) : []),
    [isOpen],
  );
  return (
    <Box label={source}>
      <Caption1Strong>{title}</Caption1Strong>
      <Hint>
        {source}. {reason}
      </Hint>
      <Button
        size="small"
        aria-expanded={isOpen}
        style={{ alignSelf: "flex-start" }}
        onClick={() => setIsOpen(!isOpen)}
      >
        {isOpen ? "Hide its versions" : "Show its versions"}
      </Button>
      {isOpen && entries && <Timeline entries={entries} />}
    </Box>
  );
}
