import type { Diff } from "../../core/audit/diff";
import { describeIgnored, EXPECTED_CHANGES, ignoredFields } from "../../core/audit/ignored-fields";
import { diff as compare } from "../../core/jobs/diff";
import { reportsInFiles } from "../../core/jobs/file-source";
import type { ReportSource } from "../../core/reports/source";
import type { FieldChange } from "../../core/reports/changes";
import type { ReportLabel } from "../../core/reports/label";
import { eachInSteps } from "../../core/steps";
import { count, fileAndLine, number } from "../../core/words";
import { defineCommand } from "../command";
import { EXIT } from "../host";
import { openDistinct } from "../inputs";
import { createJsonLists } from "../json";
import * as option from "../option";
import { createReporter } from "../reporter";

const LISTS = ["added", "removed", "changed"] as const;

export const diff = defineCommand({
  name: "diff",
  operands: "<old...> <new>",
  summary: "list the reports that were added, removed or changed since earlier M files",
  examples: [
    "udsm diff dump-2024.txt dump-2025.txt",
    "udsm diff sent-1.txt sent-2.txt dump.txt --ignore fund-claim-number,tin,contact",
  ],
  options: {
    ignore: {
      ...option.files(
        `fields to ignore, separated by commas: ` +
          `${Object.keys(EXPECTED_CHANGES).join(", ")}, or any field's name`,
      ),
      value: "<fields>",
      count: "repeated",
    },
    json: option.flag('print {"added": [...], "removed": [...], "changed": [...]} for programs'),
    force: option.flag("compare even if a file is cut off or has unreadable lines"),
    edition: option.edition,
    all: option.all,
  },
  async run(session, paths, { edition, force, all, json, ignore }) {
    const ignored = ignoredFields(ignore.flatMap((names) => names.split(",")));
    const open = (names: string[]): ReportSource =>
      reportsInFiles(openDistinct(session, names, { by: "diff", kinds: ["m"], edition }), edition);
    const [earlier, current] = [open(paths.slice(0, -1)), open(paths.slice(-1))];
    const { gate, finish } = createReporter(session, { force, all });
    const result = await session.pace(compare(earlier, current, { ignored }, gate), "Comparing");

    finish();
    if (!result) {
      session.terminal.tell(
        `Not compared: ${count(gate.tally().errors, "error")} in reading the files, so reports ` +
          "could seem added or removed. Add --force to compare what could be read.",
      );
      return EXIT.dataErrors;
    }
    if (result.ignored.size > 0) session.note(describeIgnored([...result.ignored]));
    if (json) {
      const lists = createJsonLists(session, LISTS);
      for (const name of LISTS) lists.addAll(name, result[name]);
      lists.print();
    } else {
      await session.pace(eachInSteps(linesOf(result), session.terminal.print), "Listing");
    }
    return EXIT.done;
  },
});

function* linesOf({ added, removed, changed, counts }: Diff): Iterable<string> {
  for (const report of removed) yield `${fileAndLine(report)}: removed: ${describeReport(report)}`;
  for (const report of added) yield `${fileAndLine(report)}: added: ${describeReport(report)}`;
  for (const report of changed) {
    const heading = `${fileAndLine(report)}: changed from ${fileAndLine(report.old)}: ${describeReport(report)}`;
    yield [heading, ...report.changes.map(describeChange)].join("\n    ");
  }
  yield `${Object.entries(counts)
    .map(([name, n]) => `${number(n)} ${name}`)
    .join(", ")}.`;
}

function describeReport({ naic, insolventClaimNumber, claimantNumber }: ReportLabel): string {
  return `NAIC ${naic}, claim ${insolventClaimNumber}, claimant ${claimantNumber}`;
}

function describeChange(change: FieldChange): string {
  const name = change.record === "auxiliary" ? `${change.name} (auxiliary)` : change.name;
  return `${name}: ${change.old || "(empty)"} -> ${change.new || "(empty)"}`;
}
