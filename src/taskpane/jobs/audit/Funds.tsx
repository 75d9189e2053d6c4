import { Body1, Link } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { VERDICT_NAMES } from "../../../core/audit/verdicts";
import { tallyOf } from "../../../core/audit/wording";
import { auditFilesOf } from "../../../core/book/store/stored-files";
import { useActions, useIsBusy, usePaneState, useShow } from "../../components/hooks";
import { Banner, Hint, Section } from "../../components/parts";
import { FundCard } from "./FundCard";
import { useJudged } from "./hooks";
import { filesOf } from "../../../core/book/audit/stored-files";
import { MainButton } from "../../components/MainButton";

/** What needs the receiver's attention most comes first. */
const ORDER = Object.keys(VERDICT_NAMES);

export function Funds(): ReactElement {
  const show = useShow();
  const { verdicts } = useJudged();
  if (!verdicts) return <NoVerdicts />;
  const { funds, unreadable, notes } = verdicts;
  const rows = funds.toSorted((a, b) => ORDER.indexOf(a.verdict) - ORDER.indexOf(b.verdict));
  return (
    <>
      <Section title="The funds' dumps">
        <Body1>{tallyOf(funds)}.</Body1>
        {unreadable.map(({ message }) => (
          <Banner key={message} intent="error">
            {message}{" "}
            <Link as="button" inline onClick={() => show("auditFiles")}>
              Go to the files
            </Link>
          </Banner>
        ))}
        {rows.map((row) => (
          <FundCard key={row.key} row={row} />
        ))}
        <Hint>Drop a late or corrected dump here at any time.</Hint>
      </Section>
      {notes.length > 0 && (
        <Section title="Notes">
          {notes.map((note) => (
            <Hint key={note}>{note}</Hint>
          ))}
        </Section>
      )}
    </>
  );
}

export function NoVerdicts(): ReactElement {
  const audit = useActions("audit");
  const show = useShow();
  const isBusy = useIsBusy();
  const canJudge = usePaneState(
    ({ settings, overview }) =>
      auditFilesOf(settings).length > 0 &&
      (Boolean(overview?.aRows) || filesOf(settings, "a").length > 0),
  );
  if (isBusy) return <Section title="The funds' dumps">{null}</Section>;
  return (
    <Section title="The funds' dumps">
      <Body1>
        {canJudge
          ? "The dumps have not been checked."
          : "Add the funds' dumps and the A files first."}
      </Body1>
      <MainButton onClick={() => (canJudge ? audit.refresh() : show("import"))}>
        {canJudge ? "Check the dumps" : "Import the files"}
      </MainButton>
    </Section>
  );
}
