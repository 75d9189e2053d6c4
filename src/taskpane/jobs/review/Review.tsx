import { Body1 } from "@fluentui/react-components";
import { useEffect, useRef, useState, type ReactElement } from "react";
import type { Waiting } from "../../../core/book/review";
import { number } from "../../../core/words";
import { useItemCount } from "../../components/hooks";
import { LongList } from "../../components/LongList";
import { Section, Stack } from "../../components/parts";
import { Candidates } from "./Candidates";
import type { ReviewEntry } from "./engine";
import { ReviewTabs } from "./ReviewTabs";

const WITH_CANDIDATES = ["to-review", "near-match"] as const;

/** The reports that have candidates, one by one. */
export function Review(): ReactElement {
  const waiting = useItemCount(WITH_CANDIDATES);
  return (
    <>
      <ReviewTabs />
      {waiting === 0 ? (
        <Section title="Nothing to review">
          <Body1>No report is waiting for you to choose its claimant.</Body1>
        </Section>
      ) : (
        <Section title={`Review: ${number(waiting)} to decide`}>
          <OneByOne label="Reports to review" kinds={WITH_CANDIDATES} />
        </Section>
      )}
    </>
  );
}

/** A list of reports that wait, and under it the current one beside its candidates. */
export function OneByOne({
  label,
  kinds,
}: {
  label: string;
  kinds: readonly Waiting["kind"][];
}): ReactElement {
  const waiting = useItemCount(kinds);
  const [chosen, setChosen] = useState(0);
  const current = Math.max(0, Math.min(chosen, waiting - 1));
  const frame = useRef<HTMLDivElement>(null);
  const focusList = (): void =>
    frame.current?.querySelector<HTMLElement>("[role=listbox]")?.focus({ preventScroll: true });
  useEffect(focusList, []);
  return (
    <div ref={frame}>
      <Stack>
        <LongList<ReviewEntry>
          label={label}
          count={waiting}
          visibleRows={3}
          current={current}
          fetch={(engine, first, count) => engine.review.entries(first, count, kinds)}
          show={({ person, claimNumber }) => (
            <>
              <b>{person}</b>
              <span>Claim {claimNumber}</span>
            </>
          )}
          onChoose={setChosen}
        />
        <Candidates
          place={String(current)}
          fetchEntry={async (engine) => (await engine.review.entries(current, 1, kinds))[0]}
          isMain={kinds.includes("to-review")}
          onDecided={focusList}
        />
      </Stack>
    </div>
  );
}
