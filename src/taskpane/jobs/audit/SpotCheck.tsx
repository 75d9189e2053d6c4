import { Body1, Button } from "@fluentui/react-components";
import { ChevronLeft16Regular, ChevronRight16Regular } from "@fluentui/react-icons";
import { useEffect, useState, type ReactElement } from "react";
import { useStore } from "zustand";
import type { SpotMark } from "../../../core/audit/spot-findings";
import { count } from "../../../core/words";
import { Downloads } from "../../components/Downloads";
import { useActions, useAnswer, usePaneState } from "../../components/hooks";
import { Action, Hint, Pair, Row, Section, TextBox } from "../../components/parts";
import { today } from "../../today";
import { DumpPicker } from "./DumpPicker";
import { useAuditState } from "./hooks";
import { SpotCheckCard } from "./SpotCheckCard";
import { sampleChoiceOf } from "../../../core/book/audit/spot-checks";
import { MainButton } from "../../components/MainButton";
import { More } from "../../components/More";
import { OWN_REPORTS } from "../../../core/book/audit/stored-files";

export function SpotCheck(): ReactElement {
  return <DumpPicker title="Spot-check">{(dump) => <Drawing key={dump} dump={dump} />}</DumpPicker>;
}

function Drawing({ dump }: { dump: string }): ReactElement {
  const { spotCheck } = useActions("audit");
  const drawn = usePaneState(({ settings }) => sampleChoiceOf(settings, dump));
  const overview = usePaneState((state) => state.overview);
  const { version } = useAuditState();
  const [size, setSize] = useState(String(drawn?.size ?? 25));
  const [seed, setSeed] = useState(drawn?.seed ?? today().slice(0, 4));
  const draw = (): Promise<void> => spotCheck.draw(dump, size, seed);
  useEffect(() => void spotCheck.open(dump), [spotCheck, dump, overview, version]);
  return (
    <>
      {drawn ? (
        <Sample key={`${drawn.size} ${drawn.seed}`} dump={dump} />
      ) : (
        <>
          <Body1>Read a few reports, picked at random, and say which you question.</Body1>
          <MainButton onClick={draw}>Draw the sample</MainButton>
        </>
      )}
      <More title={drawn ? "Another sample" : "Options"}>
        <Pair>
          <TextBox label="Reports" value={size} onChange={setSize} />
          <TextBox label="Sample number" value={seed} onChange={setSeed} />
        </Pair>
        <Hint>
          The same sample number picks the same reports. A new one keeps your questions and notes.
        </Hint>
        {drawn && <Action onClick={draw}>Draw another sample</Action>}
      </More>
    </>
  );
}

function Sample({ dump }: { dump: string }): ReactElement | null {
  const { spotCheck } = useActions("audit");
  const { dump: shown, verdicts, orphans } = useStore(spotCheck.store);
  const [wanted, setPosition] = useState(0);
  const last = verdicts.length - 1;
  const position = Math.min(wanted, last);
  const card = useAnswer(({ audit }) => audit.card(position), [position, verdicts]);
  const isUnsent = usePaneState(
    ({ todo }) =>
      dump === OWN_REPORTS && !!todo?.entries.some(({ screen }) => screen === "spotCheck"),
  );
  if (!card || shown !== dump) return null;
  const make = (): Promise<void> => spotCheck.makeFindings(dump);
  const tally = (verdict: SpotMark["verdict"]): number =>
    verdicts.filter((each) => each === verdict).length;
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
        <SpotCheckCard card={card} onMarked={() => setPosition(Math.min(last, position + 1))} />
      </Section>
      <Section title="Findings">
        <Hint>
          {tally("fine")} fine, {tally("questioned")} questioned, {tally(undefined)} to go.
          {orphans > 0 &&
            ` ${count(orphans, "report")} that you questioned or wrote a note on can no longer be found, and will be left out.`}
        </Hint>
        {dump !== OWN_REPORTS && (
          <Hint>Your questions go to the fund with its other findings.</Hint>
        )}
        {isUnsent ? (
          <MainButton onClick={make}>Make the findings workbook</MainButton>
        ) : (
          <Action onClick={make}>
            {dump === OWN_REPORTS ? "Make the findings workbook" : "Make a record of the sample"}
          </Action>
        )}
        <Downloads
          view="spotCheck"
          wayOut={dump === OWN_REPORTS ? undefined : <>the sheet Findings has your findings too.</>}
        />
      </Section>
    </>
  );
}
