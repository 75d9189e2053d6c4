import type { Book } from "../book";
import { rowWith } from "../locate";
import { headingOf } from "../marks";
import { personOf } from "../row";
import { HISTORY_CODES, JOB_CODES } from "../../problem-codes";
import { createGate, isUnpaired, mayWrite, type Gate, type Tally } from "../../reports/gate";
import { prefixLayout } from "../../layouts";
import type { Problem } from "../../problem";
import type { Location } from "../../records";
import { count } from "../../words";
import type { Settings } from "../settings";
import { isSettledWarning } from "../todo/warnings";

const MOST_LINES = 200;
const CLAIM_HEADING = prefixLayout.field("insolventClaimNumber").name;

/** The first lines of a list, and its whole length. */
export interface FirstLines {
  readonly lines: string[];
  total: number;
}

/** What a job found, in words. */
export interface ExportOutcome {
  /** "needsConsent": the user may override the errors. "blocked": nobody may. */
  readonly state: "ready" | "needsConsent" | "blocked";
  readonly tally: Tally;
  /** The sender or the addressee is missing or wrong. */
  readonly needsLocations: boolean;
  readonly blockers: FirstLines;
  readonly errors: FirstLines;
  /** Reports, and auxiliary records that belong to none. */
  readonly leftOut: FirstLines;
  /** Warnings about the file as a whole, and about reports that may be on the wrong claim. */
  readonly cautions: FirstLines;
  readonly notes: string[];
}

/** A gate for a job over this book, and what has been reported to it. */
export function createOutcome(
  book: Book,
  settings: Settings,
): { gate: Gate; finish(): ExportOutcome } {
  const empty = (): FirstLines => ({ lines: [], total: 0 });
  const lists = { blockers: empty(), errors: empty(), leftOut: empty(), cautions: empty() };
  const notes: string[] = [];
  let needsLocations = false;
  const add = (list: FirstLines, line: () => string): void =>
    void (list.total++ < MOST_LINES && list.lines.push(line()));

  function ofRow(location: Location, text: string): string {
    const found = rowWith(book, location);
    if (!found) return `${location.file}, line ${location.line}: ${text}`;
    const { sheet, row } = found;
    const place = [sheet.cellName(row, CLAIM_HEADING), personOf(sheet.table, row)];
    return `${place.filter(Boolean).join(", ")}: ${text}`;
  }

  function ofCell(problem: Problem): string {
    const text = `${problem.code} ${problem.message}`;
    const found = problem.field === "" ? undefined : rowWith(book, problem);
    if (!found) return ofRow(problem, text);
    const heading = headingOf(found.sheet.table, problem);
    return `${found.sheet.cellName(found.row, heading)}, ${heading}: ${text}`;
  }

  const gate = createGate({
    problem(problem) {
      if (isUnpaired(problem)) add(lists.leftOut, () => ofRow(problem, problem.message));
      else if (problem.severity === "error") add(lists.errors, () => ofCell(problem));
      else if (
        problem.code in JOB_CODES ||
        problem.code in HISTORY_CODES ||
        ["M13", "M16"].includes(problem.code)
      ) {
        if (!isSettledWarning(book, settings, problem)) add(lists.cautions, () => ofCell(problem));
      }
    },
    blocker(problem) {
      needsLocations ||= ["M60", "M62", "M63"].includes(problem.code);
      add(lists.blockers, () => ofCell(problem));
    },
    leftOut: (report) => add(lists.leftOut, () => ofRow(report, report.reason)),
    note: (text) => notes.push(text),
  });

  return {
    gate,
    finish() {
      const tally = gate.tally();
      const state = mayWrite(tally, false)
        ? "ready"
        : mayWrite(tally, true)
          ? "needsConsent"
          : "blocked";
      if (tally.setAside > 0) {
        notes.push(
          `You set aside ${count(tally.setAside, "report")}, which will not be in any M file.`,
        );
      }
      return { state, tally, needsLocations, ...lists, notes };
    },
  };
}
