import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { importsOf } from "../../../core/book/store/stored-files";
import { count, number } from "../../../core/words";
import { useAnswer, usePane, usePaneState, useShow } from "../../components/hooks";
import { Banner, Hint, Row, Section, Table } from "../../components/parts";
import type { FileSummary } from "../../../core/book/audit/file-summaries";

/** The workbook's own reports, file by file. */
export function Summary(): ReactElement {
  const pane = usePane();
  const show = useShow();
  const summaries = useAnswer(({ audit }) => audit.summaries()) ?? [];
  const hasARecords = usePaneState(({ overview }) => Boolean(overview?.aRows));
  const startAudit = (): void => {
    pane.store.setState({ workflow: "audit" });
    show("auditFiles");
  };
  return (
    <>
      <Section title="The imported files">
        <Hint>
          {hasARecords
            ? ""
            : "Import the A files too, to have the M columns checked against them. "}
          This page counts errors only. To learn whether a fund&apos;s dump is complete, current and
          meant for you, audit it.
        </Hint>
        <Row>
          <Button onClick={() => show("check")}>See the problems</Button>
          <Button onClick={() => show("spotCheck")}>Spot-check</Button>
          <Button onClick={startAudit}>Audit dumps</Button>
        </Row>
      </Section>
      {summaries.map((summary) => (
        <OneFile key={summary.file} {...summary} />
      ))}
    </>
  );
}

function OneFile({
  file,
  reports,
  errors,
  warnings,
  prefixDisagreements,
  shares,
  byRule,
}: FileSummary): ReactElement {
  const imported = usePaneState(({ settings }) =>
    importsOf(settings).find(({ name }) => name === file),
  );
  const intent = errors > 0 ? "error" : prefixDisagreements > 0 ? "warning" : "success";
  return (
    <Section title={file || "Other rows"}>
      <Banner intent={intent}>
        {count(errors, "error")} and {count(warnings, "warning")} in {count(reports, "report")}.
        {prefixDisagreements > 0 &&
          ` The A records disagree with ${count(prefixDisagreements, "report")} (M15).`}
      </Banner>
      {imported && (
        <Hint>
          {count(imported.records, "record")} read.{" "}
          {imported.trailerCount === undefined
            ? "The file has no trailer."
            : `The trailer counts ${number(imported.trailerCount)}.`}
        </Hint>
      )}
      <Counts
        label="Reports by company and fund"
        headings={["NAIC", "Fund", "Reports"]}
        rows={shares.map((share) => [
          share.naic || "None",
          share.fund || "Unknown",
          number(share.reports),
        ])}
      />
      <Counts
        label="Problems by rule"
        headings={["Rule", "Kind", "Count"]}
        rows={byRule.map((rule) => [rule.code, rule.severity, number(rule.count)])}
      />
    </Section>
  );
}

function Counts({
  label,
  headings,
  rows,
}: {
  label: string;
  headings: string[];
  rows: string[][];
}): ReactElement | null {
  if (rows.length === 0) return null;
  return (
    <Table label={label} headings={headings}>
      {rows.map((cells) => (
        <tr key={cells.join()}>
          {cells.map((cell, i) => (
            <td key={i}>{cell}</td>
          ))}
        </tr>
      ))}
    </Table>
  );
}
