import { Button, Switch } from "@fluentui/react-components";
import { ChevronLeft16Regular, ChevronRight16Regular } from "@fluentui/react-icons";
import { useState, type ReactElement } from "react";
import type { SpotCard, SpotFinding } from "./engine";
import { today } from "../../today";
import { useAnswer, useActions, usePaneState } from "../../components/hooks";
import { Downloads } from "../../components/Downloads";
import {
  Action,
  Box,
  Hint,
  masked,
  Pair,
  Row,
  Section,
  Table,
  TextBox,
} from "../../components/parts";

export function SpotCheck(): ReactElement {
  const audit = useActions("audit");
  const drawn = usePaneState(({ settings }) => settings.spotCheck);
  const [size, setSize] = useState(String(drawn?.size ?? 25));
  const [seed, setSeed] = useState(drawn?.seed ?? today().slice(0, 4));
  return (
    <>
      <Section title="Spot-check">
        <Pair>
          <TextBox label="Reports" value={size} onChange={setSize} />
          <TextBox label="Seed" value={seed} onChange={setSeed} />
        </Pair>
        <Hint>The same seed draws the same reports, for you and for the fund.</Hint>
        <Action
          appearance={drawn ? undefined : "primary"}
          onClick={() => audit.drawSample(size, seed)}
        >
          Draw the sample
        </Action>
      </Section>
      {drawn && <Sample key={`${drawn.size} ${drawn.seed}`} />}
    </>
  );
}

function Sample(): ReactElement | null {
  const audit = useActions("audit");
  const [position, setPosition] = useState(0);
  const verdicts = useAnswer(({ audit }) => audit.sampleVerdicts()) ?? [];
  const card = useAnswer(({ audit }) => audit.card(position), [position]);
  if (!card) return null;
  const last = verdicts.length - 1;
  const tally = (wanted: SpotFinding["verdict"]): number =>
    verdicts.filter((verdict) => verdict === wanted).length;
  return (
    <>
      <Section title={`Report ${position + 1} of ${verdicts.length}`}>
        <Row spread>
          <Button
            size="small"
            icon={<ChevronLeft16Regular />}
            aria-label="Previous report"
            disabledFocusable={position === 0}
            onClick={() => setPosition(position - 1)}
          />
          <span role="status">{card.verdict ? `Marked ${card.verdict}` : "Not marked yet"}</span>
          <Button
            size="small"
            icon={<ChevronRight16Regular />}
            aria-label="Next report"
            disabledFocusable={position >= last}
            onClick={() => setPosition(position + 1)}
          />
        </Row>
        <Card card={card} onMarked={() => setPosition(Math.min(last, position + 1))} />
      </Section>
      <Section title="Findings">
        <Hint>
          {tally("fine")} fine, {tally("questioned")} questioned, {tally(undefined)} to go.
        </Hint>
        <Action onClick={() => audit.makeFindings()}>Make the findings sheet</Action>
        <Downloads
          view="spotCheck"
          wayOut={
            <>copy the sheet Findings to a new workbook. Do not send this one: it holds SSNs.</>
          }
        />
      </Section>
    </>
  );
}

function Card({ card, onMarked }: { card: SpotCard; onMarked: () => void }): ReactElement {
  const audit = useActions("audit");
  const [typedNotes, setTypedNotes] = useState<Record<number, string>>({});
  // The next card starts masked again.
  const [unmaskedId, setUnmaskedId] = useState<number>();
  const note = typedNotes[card.id] ?? card.note;
  const showsSsn = unmaskedId === card.id;
  const mark = async (verdict: SpotFinding["verdict"]): Promise<void> => {
    if (await audit.record(card.id, { verdict, note })) onMarked();
  };
  return (
    <>
      <TextBox
        label="Note"
        value={note}
        onChange={(typed) => setTypedNotes({ ...typedNotes, [card.id]: typed })}
      />
      <Pair>
        <Action onClick={() => mark("fine")}>Fine</Action>
        <Action onClick={() => mark("questioned")}>Questioned</Action>
      </Pair>
      <Switch
        label="Show SSN and IDs"
        checked={showsSsn}
        onChange={(_, { checked }) => setUnmaskedId(checked ? card.id : undefined)}
      />
      {card.sections.map(({ title, lines }, i) => (
        <Box key={i}>
          <b>{title}</b>
          <Table label={title}>
            {lines.map(({ field, label, value, meaning, sensitive }) => (
              <tr key={field}>
                <th scope="row" style={{ width: "45%" }}>
                  {label}
                </th>
                <td>
                  {masked(value, sensitive && !showsSsn) || <i>missing</i>}
                  {meaning && ` (${meaning})`}
                </td>
              </tr>
            ))}
          </Table>
        </Box>
      ))}
    </>
  );
}
