import { prefixLayout } from "../layouts";
import type { Problem } from "../problem";
import type { Location, Report } from "../records";
import { count, number } from "../words";
import { FILE } from "./wording";

/** CMS suspends a file in which one record in this many has errors. */
const SUSPENDED_AT = 5;

interface FileCheck {
  add(report: Report, problems: readonly Problem[]): void;
  finish(): Problem[];
}

/** M23 and M24, from the problems of each of a file's reports. They stand on its first line. */
export function createFileCheck(file: string): FileCheck {
  let reports = 0;
  let outOfPlace = 0;
  let records = 0;
  let withErrors = 0;
  const warning = (code: "M23" | "M24", message: string): Problem => ({
    file,
    line: 1,
    field: "",
    severity: "warning",
    code,
    message,
  });
  return {
    add({ detail, auxiliaries }, problems) {
      reports++;
      records += 1 + auxiliaries.length;
      if (problems.length === 0) return;
      // CMS never sees the M fields.
      const errors = problems.filter(
        ({ severity, field }) => severity === "error" && !prefixLayout.find(field),
      );
      const hasErrors = (record: Location): boolean =>
        errors.some((error) => error.file === record.file && error.line === record.line);
      const isWrong = (key: string): boolean => errors.some(({ field }) => field === key);
      withErrors += [detail, ...auxiliaries].filter(hasErrors).length;
      if (isWrong("planType") && isWrong("orm")) outOfPlace++;
    },
    finish() {
      const problems: Problem[] = [];
      if (outOfPlace * 2 > reports) problems.push(warning("M23", FILE.otherLayout));
      if (withErrors > 0 && withErrors * SUSPENDED_AT >= records) {
        problems.push(
          warning("M24", FILE.manyErrors(number(withErrors), count(records, "record"))),
        );
      }
      return problems;
    },
  };
}
