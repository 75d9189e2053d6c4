import { holdingsIn, isLive } from "../addressing/holdings";
import { daysBetween, isRealDate } from "../dates";
import type { Remark } from "../history/answer";
import { lacksReturnedId } from "../history/doubts";
import { auxiliaryLayout, detailLayouts, valueOf } from "../layouts";
import { comparePeople } from "../people/person";
import { cannotShareNumber } from "../people/policies";
import { isFull } from "../people/ssn";
import { problemAt, type Problem } from "../problem";
import type { Report } from "../records";
import { isSamePlanType, type ReportKey } from "../reports/key";
import { DAYS_UNTIL_FLAGGED } from "./deadlines";
import { acceptedVersions, lastSent, type CurrentReport, type DueOptions } from "./due";
import { saysTheSame } from "./outgoing";
import { eventTallyOf, hasOrm, lostEvent, ormEndOf, tpocsOf } from "./payments";
import type { Quarter, ReportInQuarter } from "./quarter";
import { CMS_KEYING, type CmsHolding, type SentByRre, type SentToCms } from "./sent";
import { inCurrentEdition, retiredFieldsOf } from "./take-over";
import { wording } from "./wording";

const LARGEST_OPTIONAL_TPOC = 750_00;

/** What is worth knowing about a report that goes into the file as `sending`. */
export function warningsOnSending(
  entry: ReportInQuarter,
  sending: Report,
  date: string,
): Problem[] {
  const { detail } = sending;
  const warnings = lateEvents(entry, sending, date);
  const retired = retiredFieldsOf(entry.item.report).map(({ name }) => name);
  if (retired.length > 0)
    warnings.push(problemAt(detail, "warning", "M51", wording.retired(retired)));

  const [lost] = acceptedVersions(entry).flatMap(
    (held) => lostEvent(eventTallyOf(held), eventTallyOf(sending)) ?? [],
  );
  if (lost) warnings.push(problemAt(detail, "warning", "M52", wording.erases(lost)));

  const total = tpocsOf(sending).reduce((sum, { cents }) => sum + cents, 0);
  if (!hasOrm(sending) && total > 0 && total <= LARGEST_OPTIONAL_TPOC) {
    warnings.push(problemAt(detail, "warning", "M55", wording.smallTpoc, "tpocAmount1"));
  }

  const last = lastSent(entry);
  if (last?.outcome === "rejected" && last.action !== "delete") {
    const isUnchanged = saysTheSame(sending, last.version.report());
    for (const error of isUnchanged ? (last.answer?.errors ?? []) : []) {
      warnings.push(problemAt(detail, "warning", "M56", wording.uncorrected(error), error.field));
    }
  }
  return warnings;
}

function lateEvents(entry: ReportInQuarter, sending: Report, date: string): Problem[] {
  const accepted = acceptedVersions(entry);
  const isLate = (day: string): boolean =>
    isRealDate(day) && daysBetween(day, date) > DAYS_UNTIL_FLAGGED;
  const warnings: Problem[] = [];
  const [latest] = tpocsOf(sending).sort((a, b) => Number(b.date) - Number(a.date));
  const isKnown = accepted.flatMap(tpocsOf).some((tpoc) => tpoc.date === latest?.date);
  if (latest && !isKnown && isLate(latest.date)) {
    const { record, dateField } = latest;
    warnings.push(problemAt(record, "warning", "M57", wording.lateTpoc, dateField.key));
  }
  const ormEnd = ormEndOf(sending);
  if (isLate(ormEnd) && !accepted.some((report) => ormEndOf(report) === ormEnd)) {
    const field = "ormTerminationDate";
    warnings.push(problemAt(sending.detail, "warning", "M57", wording.lateOrmEnd, field));
  }
  return warnings;
}

/** The ID that CMS has for the person, unless the report has it or was given another since. */
export function proposedMedicareId({ item, own }: ReportInQuarter): string | undefined {
  const identified = own?.records.findLast(({ answer }) => answer?.appliedMedicareId);
  const returned = identified?.answer?.appliedMedicareId;
  if (!returned || item.isDelete) return undefined;
  return lacksReturnedId(item.key, identified.version.key, returned) ? returned : undefined;
}

/**
 * Whether the field that CMS objected to has changed since. If the error names no field, any change
 * counts.
 */
export function isCorrected({ record, field }: Remark, now: Report, sent: Report): boolean {
  if (!field) return !saysTheSame(now, sent);
  const layout = record === "auxiliary" ? auxiliaryLayout : detailLayouts.current;
  const found = layout.find(field);
  const [present, former] = [now, sent].map(inCurrentEdition).map(({ detail, auxiliaries }) => {
    const text = (record === "auxiliary" ? auxiliaries[0] : detail)?.text;
    return found && text ? valueOf(text, found) : "";
  });
  return present !== former;
}

/**
 * Finds, for a new report, another of the same person, claim and plan type that CMS holds. The two
 * are often one report, which the fund and the receiver have each corrected in their own way.
 */
export function createReportedFinder(
  reports: readonly ReportInQuarter[],
): (entry: ReportInQuarter) => CurrentReport | undefined {
  const reported = CMS_KEYING.createIndex<CurrentReport>("claimNumber");
  for (const entry of reports) if (isAtCms(entry)) reported.add(entry.item.key, entry.item);
  return ({ item: { key }, due }) => {
    if (typeof due === "string" || due.why !== "new") return undefined;
    return reported
      .candidates(key)
      .find(
        (other) => isSamePlanType(other.key, key) && CMS_KEYING.mayBeSamePerson(other.key, key),
      );
  };
}

/**
 * Finds, for a report that CMS holds, a new SSN or Medicare ID under which CMS holds someone else,
 * as after a column was pasted one row off. The right record would be deleted for a wrong one.
 */
export function createTakenNumberFinder(
  holdings: readonly CmsHolding[],
): (entry: ReportInQuarter) => { field: string; holder: SentToCms } | undefined {
  const numbersOf = ({ person: { ssn, medicareIds } }: ReportKey): (string | number)[] =>
    isFull(ssn) ? [ssn, ...medicareIds] : [...medicareIds];
  const holders = new Map<string | number, SentToCms>();
  for (const { held } of holdings) {
    if (held) for (const number of numbersOf(held.version.key)) holders.set(number, held);
  }
  return (entry) => {
    const { key, isDelete } = entry.item;
    const own = holdingsIn(entry).flatMap(({ held }) => (held ? numbersOf(held.version.key) : []));
    for (const number of own.length > 0 && !isDelete ? numbersOf(key) : []) {
      const holder = own.includes(number) ? undefined : holders.get(number);
      if (holder && cannotShareNumber(comparePeople(key.person, holder.version.key.person))) {
        return { field: typeof number === "number" ? "ssn" : "medicareId", holder };
      }
    }
    return undefined;
  };
}

/** Whether CMS holds the report, or may be about to. */
export function isAtCms(entry: ReportInQuarter): boolean {
  return !entry.item.isDelete && holdingsIn(entry).some(isLive);
}

/** The signs that an earlier submission or response was not given. */
export function missingFileWarnings(
  { records }: SentByRre,
  { reports, holdings }: Quarter,
  { firstAction }: DueOptions,
): Problem[] {
  const answered = new Set(records.flatMap(({ answer, turn }) => (answer ? turn : [])));
  const lastAnswered = Math.max(-1, ...answered);
  const skipped = new Map<number, SentToCms>();
  for (const record of records) {
    const { turn } = record;
    if (turn < lastAnswered && !answered.has(turn) && !skipped.has(turn)) skipped.set(turn, record);
  }
  const warnings = [...skipped.values()].map(({ version }) =>
    problemAt(version, "warning", "M54", wording.unanswered),
  );

  const first = holdings
    .map((holding) => holding.records[0]!)
    .find(({ action }) => action === "delete" || (action === "update" && firstAction === "add"));
  const hasFirstReports = reports.some(
    ({ due, own }) => typeof due !== "string" && due.action === "add" && !own?.held,
  );
  if (first && hasFirstReports) {
    warnings.push(problemAt(first.version, "warning", "M54", wording.withoutAdd(first.action)));
  }
  return warnings;
}
