import { Body1, Link } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { Refusal } from "../../../core/problem";
import { count, number } from "../../../core/words";
import { useAnswer, usePaneState, useShow } from "../../components/hooks";
import { Hint, Stack, Table } from "../../components/parts";
import type { View } from "../screens";
import { listed, REPEATED_DCNS } from "./questions";
import type { Request, Result } from "./engine";

const FIRST_LINES = 3;

/** What the job would write as the form now stands, and what is in its way. */
export function Readiness({ read }: { read: () => Request }): ReactElement | null {
  // Beside the files that were just made, it would show the batch numbers of the next ones.
  const hasFiles = usePaneState(({ downloads, view }) => downloads?.view === view);
  return hasFiles ? null : <DryRun read={read} />;
}

function DryRun({ read }: { read: () => Request }): ReactElement {
  const request = attempt(read);
  const key = JSON.stringify(request);
  const overview = usePaneState((state) => state.overview);
  const answer = useAnswer(
    async (engine) => ({
      key,
      overview,
      result: typeof request === "string" ? undefined : await engine.export.preview(request),
    }),
    [key],
  );
  // An answer for an earlier form or workbook must never say "ready".
  const result = answer?.key === key && answer.overview === overview ? answer.result : undefined;
  return (
    <div role="status" aria-label="Readiness">
      {typeof request === "string" ? (
        <Body1>{request}</Body1>
      ) : result ? (
        <Findings result={result} needsMatches={request.job !== "toCms"} />
      ) : (
        <Hint>Checking the reports…</Hint>
      )}
    </div>
  );
}

/** The request, or what is wrong in the form. */
function attempt(read: () => Request): Request | string {
  try {
    return read();
  } catch (error) {
    if (error instanceof Refusal) return error.message;
    throw error;
  }
}

function Findings({
  result,
  needsMatches,
}: {
  result: Result;
  needsMatches: boolean;
}): ReactElement {
  const show = useShow();
  const { state, files, blockers, errors, leftOut, cautions, notes, tally } = result;
  const reports = files.reduce((sum, file) => sum + file.reports, 0);
  const line = (text: string, view: View, link: string): ReactElement => (
    <Body1>
      {text}{" "}
      <Link inline onClick={() => show(view)}>
        {link}
      </Link>
    </Body1>
  );
  const hints = (lines: readonly string[]): ReactElement[] =>
    lines.map((text, i) => <Hint key={i}>{text}</Hint>);
  const isUnmatched = needsMatches && tally.leftOut > 0;
  return (
    <Stack>
      {state === "ready" && (
        <Body1>
          {reports > 0
            ? `${count(reports, "report")} ready, with no errors.`
            : "There are no reports to write."}
        </Body1>
      )}
      {blockers.total > 0 && <Body1>No file can be made until you correct this:</Body1>}
      {hints(listed(blockers, FIRST_LINES))}
      {errors.total > blockers.total &&
        line(`${count(errors.total, "error")} to correct.`, "check", "Go to Check")}
      {errors.total > blockers.total && !needsMatches && hints(listed(errors, FIRST_LINES))}
      {result.repeatedDcns > 0 && <Hint>{REPEATED_DCNS}</Hint>}
      {leftOut.total > 0 &&
        line(
          `${count(leftOut.total, "row")} would be left out.`,
          isUnmatched ? "fill" : "check",
          isUnmatched ? "Go to Fill" : "Go to Check",
        )}
      {hints([...listed(cautions, FIRST_LINES), ...notes])}
      {needsMatches && state !== "blocked" && files.length > 0 && <Files files={files} />}
    </Stack>
  );
}

function Files({ files }: Pick<Result, "files">): ReactElement {
  const hasBatches = files.some(({ batch }) => batch !== undefined);
  const headings = ["Company", ...(hasBatches ? ["From", "To", "Batch"] : ["For"]), "Reports"];
  return (
    <Table label="Files to be made" headings={headings}>
      {files.map(({ name, naic, from, to, batch, reports }) => (
        <tr key={name}>
          <td>{naic}</td>
          {hasBatches && <td>{from}</td>}
          <td>{to || "not known"}</td>
          {hasBatches && <td>{batch}</td>}
          <td>{number(reports)}</td>
        </tr>
      ))}
    </Table>
  );
}
