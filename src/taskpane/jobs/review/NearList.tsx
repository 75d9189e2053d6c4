import { Checkbox, makeStyles, Switch, tokens } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import type { ComparedFact, NearKind } from "../../../core/matching";
import { NEAR_KINDS } from "../../../core/matching/wording";
import { number } from "../../../core/words";
import { useActions, useAnswer } from "../../components/hooks";
import { MainButton } from "../../components/MainButton";
import { Pager, Table } from "../../components/parts";
import { shownValue } from "./CandidateCard";
import type { NearPair } from "./engine";

const PAGE = 50;

const useStyles = makeStyles({
  box: { margin: "-6px -4px -6px -8px" },
  differs: { fontWeight: tokens.fontWeightSemibold },
  claim: { color: tokens.colorNeutralForeground3 },
});

/** A selection holds the claimant too, so that it lapses if the report comes near another. */
const idOf = ({ id, key }: NearPair): string => `${id} ${key}`;

/** One group of near matches, the report beside the A record, to be accepted together. */
export function NearList({ kind }: { kind: NearKind }): ReactElement {
  const styles = useStyles();
  const review = useActions("review");
  const [selected, setSelected] = useState<ReadonlySet<string>>(new Set());
  const [wantedPage, setPage] = useState(0);
  const [showsSsn, setShowsSsn] = useState(false);
  const pairs = useAnswer((engine) => engine.review.nearPairs(kind), [kind]) ?? [];
  const lastPage = Math.max(0, Math.ceil(pairs.length / PAGE) - 1);
  const page = Math.min(wantedPage, lastPage);
  const entries =
    useAnswer((engine) => engine.review.nearEntries(kind, page * PAGE, PAGE), [kind, page]) ?? [];
  const chosen = pairs.filter((pair) => selected.has(idOf(pair)));

  const select = (pair: NearPair, isOn: boolean): void => {
    const next = new Set(selected);
    if (isOn) next.add(idOf(pair));
    else next.delete(idOf(pair));
    setSelected(next);
  };
  const accept = (): Promise<void> => {
    setSelected(new Set());
    if (chosen.length > 0) return review.acceptNear(chosen);
    return review.acceptNear(pairs, {
      title:
        pairs.length === 1
          ? "Is this the same person?"
          : `Are all ${number(pairs.length)} the same person?`,
      text:
        `${NEAR_KINDS[kind]}. A report that is matched to the wrong claimant sends that person's ` +
        "data to someone else. To accept only some, cancel and check those.",
      choices: ["Yes, accept"],
      isOpen: true,
    });
  };
  const values = (facts: readonly ComparedFact[], side: "report" | "claimant"): ReactElement[] =>
    facts.map((fact) => (
      <div key={fact.field} className={fact.grade === "slips" ? styles.differs : undefined}>
        {shownValue(fact, side, showsSsn)}
      </div>
    ));

  return (
    <>
      <MainButton onClick={accept} disabled={pairs.length === 0}>
        {chosen.length > 0
          ? `Accept the ${number(chosen.length)} checked`
          : pairs.length === 1
            ? "Accept it"
            : `Accept all ${number(pairs.length)}`}
      </MainButton>
      {pairs.length > 1 && (
        <Checkbox
          label={`Check all ${number(pairs.length)}`}
          checked={chosen.length > 0 && (chosen.length === pairs.length || "mixed")}
          onChange={(_, { checked }) => setSelected(new Set(checked ? pairs.map(idOf) : []))}
        />
      )}
      {entries.some(({ facts }) => facts.some(({ field }) => field === "ssn")) && (
        <Switch
          label="Show SSNs"
          checked={showsSsn}
          onChange={(_, { checked }) => setShowsSsn(checked)}
        />
      )}
      <Table label="Near matches" headings={["Same", "Report", "A record"]}>
        {entries.map((entry) => (
          <tr key={entry.id}>
            <td>
              <Checkbox
                className={styles.box}
                aria-label={`${entry.facts[0]?.report}, claim ${entry.claimNumber}`}
                checked={selected.has(idOf(entry))}
                onChange={(_, { checked }) => select(entry, checked === true)}
              />
            </td>
            <td>
              {values(entry.facts, "report")}
              <div className={styles.claim}>{entry.claimNumber}</div>
            </td>
            <td>
              {values(entry.facts, "claimant")}
              {entry.fund && <div className={styles.claim}>Goes to {entry.fund}</div>}
            </td>
          </tr>
        ))}
      </Table>
      <Pager page={page} pages={lastPage + 1} onChange={setPage} />
    </>
  );
}
