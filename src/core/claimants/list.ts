import { buildRecord, detailLayouts, prefixLayout } from "../layouts";
import { ListMatcher } from "../lists/changes/row-matcher";
import type { ListRow, ListRows } from "../lists/list-rows";
import { textsOf } from "../matching/claimant";
import { prefixOf } from "../matching/prefix";
import { isOff } from "../people/grade";
import { comparePeople, personFrom, usableMedicareId } from "../people/person";
import { isAnswerForAnother } from "../people/policies";
import type { Problem } from "../problem";
import { eachInSteps, type Steps } from "../steps";
import { count } from "../words";
import { unusedAnswer, type AnswersRead, type Medicare, type MedicareAnswer } from "./answer";
import { claimantDcn } from "./query-file";
import { agreed, type ClaimantStatus } from "./status";

/** The fund's own number for a claimant's claim, where its claim list gives one. */
export type FundNumberOf = (status: ClaimantStatus) => string;

const FUND_NUMBER = prefixLayout.field("fundClaimNumber");

/** The claimants whose numbers fit each row. A row that fits nobody is left out. */
export function* claimantsNamedBy(
  rows: readonly ListRow[],
  statuses: readonly ClaimantStatus[],
  fundNumberOf?: FundNumberOf,
): Steps<Map<ListRow, ClaimantStatus[]>> {
  const matcher = new ListMatcher(rows);
  // Rows name a claimant as they name a report, so each claimant stands in as a report.
  yield* eachInSteps(statuses, (status) => {
    const { claimant, reports } = status;
    const fundNumber = fundNumberOf?.(status) || (reports[0]?.fundClaimNumber ?? "");
    const prefix = prefixOf(claimant, fundNumber.length > FUND_NUMBER.length ? "" : fundNumber);
    const [claimNumber = ""] = [
      ...textsOf(claimant, "longClaimNumber"),
      ...textsOf(claimant, "tpaClaimNumber"),
      ...reports.map((report) => report.claimNumber),
    ];
    const text = buildRecord(detailLayouts.current, { claimNumber });
    matcher.add({
      edition: "current",
      detail: { file: "", line: 0, prefix, text },
      auxiliaries: [],
    });
  });
  const { rowsByReport, unmatched } = matcher.finish();
  const named = new Map<ListRow, ClaimantStatus[]>();
  for (const [at, own] of rowsByReport) for (const row of own) named.set(row, [statuses[at]!]);
  for (const { row, positions } of unmatched) {
    if (positions.length > 0)
      named.set(
        row,
        positions.map((at) => statuses[at]!),
      );
  }
  return named;
}

/** False where the row's SSN or name is someone else's. */
export function mayBeAbout({ values }: ListRow, { person }: ClaimantStatus): boolean {
  const words = values.fullName?.split(/[\s,]+/).filter(({ length }) => length > 1) ?? [];
  // The order of a full name's words is not known, so any of them may be the first name.
  const firstNames = values.firstName || words.length < 2 ? [values.firstName] : words;
  return firstNames.some(
    (firstName) =>
      !isAnswerForAnother(comparePeople(personFrom({ ...values, firstName }), personFrom(person))),
  );
}

const claimOf = ({ claimant }: ClaimantStatus): string => claimant.key.replace(/\|[^|]*$/, "");

function medicareIn({ values }: ListRow): Medicare {
  if (values.onMedicare) return values.onMedicare === "Y" ? "yes" : "no";
  return usableMedicareId(values.medicareId ?? "") ? "yes" : "unknown";
}

const ON_CLOSING = ["closed", "closedDate"];

function isClosedIn({ values }: ListRow, today: string): boolean | undefined {
  if (values.closed) return values.closed === "Y";
  // Some claims systems give an open claim a closing date far ahead.
  return values.closedDate ? values.closedDate.replaceAll("-", "") <= today : undefined;
}

/** Why a row's "not on Medicare" is doubted, if it is. A wrong no would hide a beneficiary. */
function doubtAboutNo(row: ListRow, { person }: ClaimantStatus): string | undefined {
  if (medicareIn(row) !== "no") return undefined;
  const listed = personFrom(row.values);
  if (listed.medicareIds.length > 0) return "The row says no, but gives a Medicare ID.";
  return isOff(comparePeople(listed, personFrom(person)).birthDate)
    ? "The row says no for another birth date than the claimant's."
    : undefined;
}

/** Why the row cannot be given to one claimant, or its closing to one claim. */
function objectionTo(row: ListRow, named: readonly ClaimantStatus[]): string | undefined {
  if (named.length === 0) return "No claim in the A records has this row's number.";
  const fitting = named.filter((status) => mayBeAbout(row, status));
  if (fitting.length === 0) {
    return "The row's name or SSN is not that of a claimant on its claim. Check the claim number.";
  }
  if (agreed(fitting.map(claimOf)) === "") {
    return "Several claims have this row's number. Add a column with the NAIC number.";
  }
  if (fitting.length === 1) return doubtAboutNo(row, fitting[0]!);
  if (medicareIn(row) === "unknown") return undefined;
  return `The claim has ${count(fitting.length, "claimant")}, and the row does not say which it means. Add a column with the Claimant Number or the name.`;
}

/** A vendor's answers, or a list of closed claims. A row without a date counts as of `today`. */
export function* answersInList(
  list: ListRows,
  statuses: readonly ClaimantStatus[],
  { today, fundNumberOf }: { today: string; fundNumberOf?: FundNumberOf },
): Steps<AnswersRead> {
  const answers: MedicareAnswer[] = [];
  const problems: Problem[] = [...list.errors, ...list.warnings].map((problem) => ({
    ...problem,
    severity: "warning",
  }));
  const unused = (row: ListRow, why: string, field?: string): void =>
    void problems.push(unusedAnswer(row, `${why} The row was not used.`, field));
  const rows = list.rows.map((row): ListRow => {
    const faults = row.faults.filter(({ field }) => ON_CLOSING.includes(field));
    if (faults.length === 0 || !row.values.onMedicare) return row;
    // A status such as "Appealed" must not cost the row its answer about Medicare.
    const message = `${faults[0]!.message} Only the row's answer about Medicare was used.`;
    problems.push(unusedAnswer(row, message, faults[0]!.field));
    const values = { ...row.values, closed: "", closedDate: "" };
    return { ...row, values, faults: row.faults.filter((fault) => !faults.includes(fault)) };
  });
  const named = yield* claimantsNamedBy(
    rows.filter(({ faults }) => faults.length === 0),
    statuses,
    fundNumberOf,
  );
  yield* eachInSteps(rows, (row) => {
    const { file, line, values, faults } = row;
    if (faults[0]) return unused(row, faults[0].message, faults[0].field);
    const [medicare, isClosed] = [medicareIn(row), isClosedIn(row, today)];
    if (medicare === "unknown" && isClosed === undefined) {
      return unused(row, "The row does not say yes or no.", "onMedicare");
    }
    const date = values.answerDate?.replaceAll("-", "") || today;
    if (date > today) return unused(row, "The answer's date is in the future.", "answerDate");
    const claimants = named.get(row) ?? [];
    const objection = objectionTo(row, claimants);
    if (objection) return unused(row, objection);
    for (const { claimant, person } of claimants.filter((status) => mayBeAbout(row, status))) {
      answers.push({
        ...{ file, line, date, medicare, isClosed, source: "list", birthDate: "", gender: "" },
        dcn: claimantDcn(claimant),
        ssn: person.ssn,
        medicareId: usableMedicareId(values.medicareId ?? ""),
      });
    }
  });
  return { answers, problems };
}
