import { useState, type ReactElement } from "react";
import { number } from "../../../core/words";
import { useAnswer } from "../../components/hooks";
import { LongList } from "../../components/LongList";
import { Hint, Section, TextBox } from "../../components/parts";
import { Candidates } from "./Candidates";
import type { ReviewEntry } from "./engine";
import { ReviewTabs } from "./ReviewTabs";

/**
 * Lists the claimants that anyone has chosen or turned down, so that a choice can be changed or
 * taken back.
 */
export function Choices(): ReactElement {
  const [search, setSearch] = useState("");
  const [chosen, setChosen] = useState(0);
  const total = useAnswer((engine) => engine.review.decisions(search, 0, 0), [search])?.total;
  const current = Math.max(0, Math.min(chosen, (total ?? 0) - 1));
  return (
    <>
      <ReviewTabs />
      <Section title={total === undefined ? "Chosen" : `Chosen by a person: ${number(total)}`}>
        <TextBox
          label="Find by name or claim number"
          value={search}
          onChange={(text) => {
            setSearch(text);
            setChosen(0);
          }}
        />
        {total === 0 && (
          <Hint>
            {search
              ? "No report has all of these words."
              : "Nobody has chosen a claimant for a report yet."}
          </Hint>
        )}
        {total ? (
          <>
            <LongList<ReviewEntry>
              key={search}
              label="Chosen by a person"
              count={total}
              visibleRows={3}
              current={current}
              fetch={async (engine, first, count) =>
                (await engine.review.decisions(search, first, count)).entries
              }
              show={({ person, decision }) => (
                <>
                  <b>{person}</b>
                  <span>{decision}</span>
                </>
              )}
              onChoose={setChosen}
            />
            <Candidates
              place={`${current} ${search}`}
              fetchEntry={async (engine) =>
                (await engine.review.decisions(search, current, 1)).entries[0]
              }
            />
          </>
        ) : null}
      </Section>
    </>
  );
}
