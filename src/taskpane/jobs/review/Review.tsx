import { Body1, Button } from "@fluentui/react-components";
import { useEffect, useRef, useState, type ReactElement } from "react";
import { number } from "../../../core/words";
import { usePaneState, useShow } from "../../components/hooks";
import { LongList } from "../../components/LongList";
import { Section } from "../../components/parts";
import { Candidates } from "./Candidates";
import type { ReviewEntry } from "./engine";
import { ReviewTabs } from "./ReviewTabs";

/** The reports that wait for a decision, one by one. */
export function Review(): ReactElement {
  const show = useShow();
  const toReview = usePaneState(({ overview }) => overview?.toReview ?? 0);
  const [chosen, setChosen] = useState(0);
  const current = Math.max(0, Math.min(chosen, toReview - 1));
  const frame = useRef<HTMLDivElement>(null);
  const focusList = (): void =>
    frame.current?.querySelector<HTMLElement>("[role=listbox]")?.focus({ preventScroll: true });
  useEffect(focusList, []);

  return (
    <>
      <ReviewTabs />
      {toReview === 0 ? (
        <Section title="Nothing to review">
          <Body1>No report is waiting for a decision.</Body1>
          <Button appearance="primary" onClick={() => show("check")}>
            Next: check the cells
          </Button>
        </Section>
      ) : (
        <div ref={frame}>
          <Section title={`Review: ${number(toReview)} to decide`}>
            <LongList<ReviewEntry>
              label="Reports to review"
              count={toReview}
              visibleRows={3}
              current={current}
              fetch={(engine, first, count) => engine.review.entries(first, count)}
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
              fetchEntry={async (engine) => (await engine.review.entries(current, 1))[0]}
              onDecided={focusList}
            />
          </Section>
        </div>
      )}
    </>
  );
}
