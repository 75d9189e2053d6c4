import { Button, MessageBar, MessageBarBody } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { count, number } from "../../../core/words";
import { useAnswer, useShow, usePaneState } from "../../components/hooks";
import { Hint, Row, Section, Table } from "../../components/parts";

export function Summary(): ReactElement | null {
  const show = useShow();
  const summary = useAnswer(({ audit }) => audit.summary());
  const imports = usePaneState(({ settings }) => settings.imports);
  const hasARecords = usePaneState(({ overview }) => Boolean(overview?.aRows));
  if (!summary) return null;
  const { reports, errors, warnings, reportsWithErrors, prefixDisagreements, shares, byRule } =
    summary;
  const [intent, verdict] =
    errors > 0
      ? ([
          "error",
          `Not yet: ${count(errors, "error")}, in ${number(reportsWithErrors)} of ${count(reports, "report")}.`,
        ] as const)
      : prefixDisagreements > 0
        ? (["warning", "No errors, but not every report agrees with the A records."] as const)
        : ([
            "success",
            `No errors in ${count(reports, "report")}; ${count(warnings, "warning")}.`,
          ] as const);
  const table = (label: string, headings: string[], rows: (string | number)[][]): ReactElement => (
    <Table label={label} headings={headings}>
      {rows.map((cells, i) => (
        <tr key={i}>
          {cells.map((cell, j) => (
            <td key={j}>{typeof cell === "number" ? number(cell) : cell}</td>
          ))}
        </tr>
      ))}
    </Table>
  );
  return (
    <>
      <Section title="Accept an M file">
        <MessageBar intent={intent} layout="multiline">
          <MessageBarBody>{verdict}</MessageBarBody>
        </MessageBar>
        <Hint>
          {hasARecords
            ? `${count(prefixDisagreements, "report")} with M columns that disagree with the A records (M15).`
            : "Import the A file too, to have the M columns held against it."}
        </Hint>
        <Row>
          <Button onClick={() => show("check")}>See the problems</Button>
          <Button onClick={() => show("spotCheck")}>Spot-check</Button>
        </Row>
      </Section>
      <Section title="By company and fund">
        {table(
          "Reports by company and fund",
          ["NAIC", "Fund", "Reports"],
          shares.map(({ naic, fund, reports }) => [naic || "None", fund || "Unknown", reports]),
        )}
      </Section>
      <Section title="Against the trailer">
        {table(
          "Records against the trailer",
          ["File", "Read", "Trailer"],
          imports
            .filter(({ kind }) => kind !== "a")
            .map(({ name, records, trailerCount }) => [name, records, trailerCount ?? "None"]),
        )}
      </Section>
      {byRule.length > 0 && (
        <Section title="Problems by rule">
          {table(
            "Problems by rule",
            ["Rule", "Kind", "Count"],
            byRule.map(({ code, severity, count }) => [code, severity, count]),
          )}
        </Section>
      )}
    </>
  );
}
