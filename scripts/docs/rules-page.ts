import { EDITIONS } from "../../src/core/layouts";
import { OWN_CODES } from "../../src/core/problem-codes";
import { demandsOf, type Demand } from "../../src/core/rules";
import { RESPONSE_CODES } from "../../src/core/rules/response-codes";
import { naming } from "../../src/core/words";
import { grouped, page, table, unique } from "./markdown";

const SECTIONS: [title: string, codes: RegExp, note?: string][] = [
  [
    "The five M columns",
    /^M1/,
    "M15 needs an A file. A report that is not matched to a claimant yet has one problem, M11.",
  ],
  ["Injured party", /^CB|^M06/],
  [
    "Injury",
    /^CI/,
    "`NOINJ` may stand for the cause and the diagnosis. The ICD Indicator chooses the version; the 2010 edition is always ICD-9. The rules that name CMS's lists apply only to a version whose list you have loaded. Otherwise only a code's form is checked.",
  ],
  ["Plan", /^C[SP]/],
  ["Payments", /^C[JT]|^M0[59]/],
  [
    "Medicare set-aside",
    /^CW/,
    "CMS has twelve CW codes. udsm does not know which is which, so it reports all of them as CW.",
  ],
  ["Representatives", /^CR/, "These apply to a representative who has any field filled in."],
  ["Claimants", /^CC/, "These apply to a claimant who has any field filled in."],
  [
    "A records",
    /^A/,
    "The A file is someone else's, so only what the M columns need is an error. A control character in another field is an A02 warning. A field that is blank or `UDSUNKNOWN` is not compared with other rows.",
  ],
];

const INTRODUCTION = `The pane, the export and \`udsm check\` apply the same rules.

- An **error** is something that CMS would reject or that a receiver could not match to a claim. It stops an export unless you override it.
- A **warning** is something that they would accept.
- Codes that begin with C are CMS's own, so you can look them up in its guide. Codes that begin with M or A are udsm's.
- **†** marks a rule with a weaker source: its code or its condition is known only from memory of CMS's guide.
- **‡** marks a warning that is an error in the quarter's submission to CMS, because CMS rejects the record for it.`;

const THROUGHOUT = `- Letter case is never a problem.
- A date, an amount or a number is empty when it is all spaces or all zeros. A field with no rule that it be filled in may be empty.
- One fault gives one problem. While a field has an error, the rules that depend on it wait.
- A delete (Action Type 1) is checked like an add, but needs no diagnosis.`;

/** What one code asks of one field. */
interface Line {
  code: string;
  field: string;
  errors: string;
  warnings: string;
}

function lineOf(demands: Demand[]): Line {
  const { code, field } = demands[0]!;
  const texts = (severity: string): string =>
    unique(
      demands
        .filter((demand) => demand.severity === severity)
        .map(
          ({ wording, recalled, isErrorForCms }) =>
            wording.rule + (recalled ? " †" : "") + (isErrorForCms ? " ‡" : ""),
        ),
    ).join("<br>");
  return { code, field: field.name, errors: texts("error"), warnings: texts("warning") };
}

/** The number of a claimant, a diagnosis or a TPOC, which is the first in a field's name. */
const NUMBER = /(?<!Address |\+)\b\d+\b/;

/** Lines that ask the same of numbered fields, or of several fields under one code, share a row. */
function rowsOf(demands: Demand[]): string[][] {
  const lines = grouped(demands, ({ code, field }) => `${code} ${field.name}`)
    .map(lineOf)
    .sort((a, b) => a.code.localeCompare(b.code, "en"));
  const kindOf = ({ code, field }: Line): string =>
    /^C[CIJRT]/.test(code) ? field.replace(/^Claimant \d (?=Rep)/, "").replace(NUMBER, "") : code;
  return grouped(lines, (line) => [kindOf(line), line.errors, line.warnings].join()).map((same) => {
    const codes = unique(same.map(({ code }) => code));
    const fields = same.map(({ field }) => field);
    const { errors, warnings } = same[0]!;
    const name = fields.length === 1 ? fields[0]! : "this field";
    const named = (rules: string): string =>
      naming({ name }, rules).replace(/(^|<br>)this field/g, "$1This field");
    return [
      codes.join(", "),
      (codes.length > 1 ? joined(fields) : fields).join(", "),
      named(errors),
      named(warnings),
    ];
  });
}

/** "Claimant 1 TIN" and "Claimant 2 TIN" become "Claimant 1/2 TIN". */
function joined(fields: string[]): string[] {
  return grouped(fields, (field) => field.replace(NUMBER, "")).map((same) => {
    const numbers = same.map((field) => NUMBER.exec(field)?.[0]);
    const isLongRun = numbers.length > 5;
    return same[0]!.replace(
      NUMBER,
      isLongRun ? `${numbers[0]}-${numbers.at(-1)}` : numbers.join("/"),
    );
  });
}

export function rulesPage(): string {
  const demands = EDITIONS.flatMap(demandsOf);
  return page(
    "# Rules",
    INTRODUCTION,
    "## Throughout",
    THROUGHOUT,
    ...SECTIONS.flatMap(([title, codes, note]) => [
      `## ${title}`,
      ...(note ? [note] : []),
      table(
        ["Code", "Field", "Error", "Warning"],
        rowsOf(demands.filter(({ code }) => codes.test(code))),
      ),
    ]),
    "## All of udsm's own codes",
    table(
      ["Code", "Meaning"],
      Object.entries(OWN_CODES).sort(([a], [b]) => a.localeCompare(b, "en")),
    ),
    "## Other codes in CMS's response",
    "A response may also have any of the codes above that begin with C. SP47 to SP50 are known only from memory of CMS's guide.",
    table(
      ["Code", "Meaning", "What to do"],
      Object.entries(RESPONSE_CODES).map(([code, { summary, nextStep }]) => [
        code,
        summary,
        nextStep,
      ]),
    ),
  );
}
