import { Body1, Button, Switch } from "@fluentui/react-components";
import { useRef, useState, type KeyboardEvent, type ReactElement } from "react";
import type { ReviewEntry } from "./engine";
import { number } from "../../../core/words";
import { useAnswer, useIsBusy, useActions, useShow, usePaneState } from "../../components/hooks";
import { LongList } from "../../components/LongList";
import { Action, Hint, Section, Stack, TextBox } from "../../components/parts";
import { CandidateCard } from "./CandidateCard";

export function Review(): ReactElement {
  const review = useActions("review");
  const show = useShow();
  const isBusy = useIsBusy();
  const { open = 0, toReview = 0 } = usePaneState(({ overview }) => overview) ?? {};

  const [chosen, setChosen] = useState(0);
  const [search, setSearch] = useState("");
  const [showsSsn, setShowsSsn] = useState(false);
  const frame = useRef<HTMLDivElement>(null);
  const current = Math.max(0, Math.min(chosen, open - 1));
  // One answer holds both, so that a key can never accept one report's candidate for another.
  const item = useAnswer(
    async (engine) => {
      const [entry] = await engine.review.entries(current, 1);
      return (
        entry && {
          entry,
          current,
          search,
          candidates: await engine.review.candidates(entry.id, search),
        }
      );
    },
    [current, search],
  );

  const decide = (claimantKey: string | undefined): void => {
    if (isBusy || item?.current !== current || item.search !== search) return;
    setSearch("");
    frame.current?.querySelector<HTMLElement>("[role=listbox]")?.focus();
    void review.decide(item.entry.id, claimantKey);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const isTyping = event.target instanceof HTMLInputElement && event.target.type === "text";
    if (isTyping || event.repeat || event.ctrlKey || event.metaKey || event.altKey) return;
    const candidate = /^[1-9]$/.test(event.key)
      ? item?.candidates[Number(event.key) - 1]
      : undefined;
    if (candidate) decide(candidate.key);
    else if (event.key.toLowerCase() === "n") decide(undefined);
  };

  const next = (
    <Button appearance="primary" onClick={() => show("check")}>
      Next: check the cells
    </Button>
  );
  if (open === 0)
    return (
      <Section title="Nothing to review">
        <Body1>No report waits for a decision.</Body1>
        {next}
      </Section>
    );
  return (
    <div ref={frame} onKeyDown={onKeyDown}>
      <Section title={`Review: ${number(toReview)} to decide`}>
        <LongList<ReviewEntry>
          label="Reports to review"
          count={open}
          visibleRows={3}
          current={current}
          fetch={(engine, first, count) => engine.review.entries(first, count)}
          show={({ person, claimNumber, isRejected }) => (
            <>
              <b>{person}</b>
              <span>
                Claim {claimNumber}
                {isRejected && " · no claimant"}
              </span>
            </>
          )}
          onChoose={(index) => {
            setChosen(index);
            setSearch("");
          }}
        />
        <Hint>Keys: ↑ ↓ move, 1 to 9 accept that candidate, N none of these.</Hint>
        {item && (
          <Stack>
            <Body1 aria-live="polite">{item.entry.reason}</Body1>
            {item.candidates.map((candidate, i) => (
              <CandidateCard
                key={candidate.key}
                candidate={candidate}
                position={i + 1}
                showsSsn={showsSsn}
                onAccept={() => decide(candidate.key)}
              />
            ))}
            {item.candidates.length === 0 && (
              <Hint>
                {search ? "No claimant fits the search." : "There is no candidate. Search below."}
              </Hint>
            )}
            {!item.entry.isRejected && (
              <Action onClick={() => decide(undefined)}>None of these</Action>
            )}
            <TextBox
              label="Search the A records by name or number"
              value={search}
              onChange={setSearch}
            />
            <Switch
              label="Show SSNs"
              checked={showsSsn}
              onChange={(_, { checked }) => setShowsSsn(checked)}
            />
            <Action onClick={() => review.goToRow(item.entry.id)}>Go to the report's row</Action>
          </Stack>
        )}
        {toReview === 0 && next}
      </Section>
    </div>
  );
}
