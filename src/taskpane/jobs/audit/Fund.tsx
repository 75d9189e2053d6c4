import { Button, Link } from "@fluentui/react-components";
import { useEffect, useState, type ReactElement } from "react";
import { FINDING_KINDS, type AuditFinding, type FindingKind } from "../../../core/audit/verdicts";
import { count, number } from "../../../core/words";
import { useActions, useShow } from "../../components/hooks";
import { LongList } from "../../components/LongList";
import { Action, Hint, Pair, Section } from "../../components/parts";
import { FundCard } from "./FundCard";
import { Funds } from "./Funds";
import { useJudged } from "./hooks";
import { More } from "../../components/More";

/** One fund's findings, and what can be done with its dump. */
export function Fund(): ReactElement {
  const audit = useActions("audit");
  const show = useShow();
  const { verdicts, opened, version } = useJudged();
  const row = verdicts?.funds.find(({ key }) => key === opened?.dump);
  if (!row) return <Funds />;
  const { key, files, reasons, warnings } = row;
  const reason = reasons.find(({ kind }) => kind === opened?.kind) ?? reasons[0];
  const openAs = async (view: "spotCheck" | "compare"): Promise<void> => {
    await audit.chooseDump(key);
    show(view);
  };
  return (
    <>
      <Section title={`Dump from ${row.fund}`}>
        <Link as="button" onClick={() => show("auditFunds")}>
          Back to all funds
        </Link>
        <FundCard row={row} chosen={reason?.kind} isOpen />
      </Section>
      {reason && (
        <Section title={`${FINDING_KINDS[reason.kind].name} (${number(reason.findings)})`}>
          <Findings
            key={`${key} ${reason.kind} ${version}`}
            dump={key}
            kind={reason.kind}
            total={reason.findings}
            startsAtFirst={opened?.kind === reason.kind}
          />
        </Section>
      )}
      <Pair>
        <Button onClick={() => void openAs("spotCheck")}>Spot-check</Button>
        <Button onClick={() => void openAs("compare")}>Compare</Button>
      </Pair>
      <More title="On a sheet">
        <Hint>
          From {files.join(" and ")}.
          {warnings > 0 && ` The sheet also shows ${count(warnings, "warning")}.`} A sheet is only a
          copy, so editing it changes nothing.
        </Hint>
        <Action onClick={() => audit.dumpSheet.show(key)}>Show the dump</Action>
        {reason && <Action onClick={() => audit.showLetter(key)}>Show the findings</Action>}
      </More>
    </>
  );
}

interface FindingsProps {
  readonly dump: string;
  readonly kind: FindingKind;
  readonly total: number;
  /** The user clicked this kind's reason, so go to its first record. */
  readonly startsAtFirst: boolean;
}

function Findings({ dump, kind, total, startsAtFirst }: FindingsProps): ReactElement {
  const { dumpSheet } = useActions("audit");
  const [current, setCurrent] = useState<number>();
  useEffect(() => {
    if (startsAtFirst) void dumpSheet.goTo(dump, kind, 0);
  }, [dumpSheet, dump, kind, startsAtFirst]);
  return (
    <LongList
      label="Findings"
      count={total}
      visibleRows={5}
      current={current ?? (startsAtFirst ? 0 : undefined)}
      fetch={({ audit }, first, many) => audit.findings(dump, kind, first, many)}
      show={describe}
      onChoose={(index) => {
        setCurrent(index);
        void dumpSheet.goTo(dump, kind, index);
      }}
    />
  );
}

function describe({ kind, report, line, message, otherFund }: AuditFinding): ReactElement {
  const names = [
    report && `Claim ${report.insolventClaimNumber || "(blank)"}`,
    kind !== "short" && `Line ${line}`,
  ];
  return (
    <>
      <b>{names.filter(Boolean).join(" · ")}</b>
      <span>
        {kind === "foreign"
          ? `This claim belongs to ${otherFund}. The sender is not told which fund has it.`
          : message}
      </span>
    </>
  );
}
