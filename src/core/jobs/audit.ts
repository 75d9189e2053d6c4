import type { Destination } from "../addressing/funds";
import { isReceiver } from "../reports/locations";
import { areMonthsApart, dumpsOf, senderOf, type DumpBatch, type Dump } from "../audit/dumps";
import { judgeFund } from "../audit/judge";
import { readDump, type DumpFile } from "../audit/read-dump";
import { readEstate, readExpected } from "../audit/read-references";
import { fundKey, type Audit, type FundAudit, type Unreadable } from "../audit/verdicts";
import { AUDIT_NOTES, UNUSABLE } from "../audit/wording";
import { addTo, byText } from "../groups";
import { Refusal } from "../problem";
import { KnownSsns } from "../reports/privacy";
import type { Steps } from "../steps";
import type { JobContext } from "./context";
import type { ReportSource } from "../reports/source";
import type { ARecordSource } from "../matching/a-batches";

/** Each file is a source of its own, so that one bad file never stops the others. */
export interface AuditInput {
  readonly dumps: readonly DumpFile[];
  readonly aRecords: readonly ARecordSource[];
  /** What the receiver sent out, or last year's dumps. */
  readonly sent: readonly ReportSource[];
  /** The files that could not even be opened. */
  readonly unreadable: readonly Unreadable[];
}

export interface AuditOptions extends Pick<JobContext, "today" | "icdLists"> {
  /** CCYYMMDD. A dump from before this day is stale. By default, a year before today. */
  readonly since?: string;
}

/** The share of the work that is done once the A files, and then the sent files, are read. */
const [A_FILES_READ, SENT_READ, DUMPS_READ] = [0.25, 0.4, 0.95];

/** Judges each fund's dump, and finds the funds that have sent none. */
export function* audit(input: AuditInput, options: AuditOptions): Steps<Audit> {
  const { today, icdLists, since = yearBefore(today) } = options;
  const ssns = new KnownSsns();
  const damaged = new Map<string, Unreadable>();
  const estate = yield* between(0, A_FILES_READ, readEstate(input.aRecords, ssns, damaged));
  if (estate.owed.length === 0) throw new Refusal(UNUSABLE.noFunds);
  const owed = new Set(estate.owed.map(fundKey));
  const sent = readExpected(input.sent, estate, ssns, damaged);
  const { byFund, unassigned, insurerTins } = yield* between(A_FILES_READ, SENT_READ, sent);

  const unreadable = [...input.unreadable, ...damaged.values()];
  const dumps = new Map<string, Dump[]>();
  const share = (DUMPS_READ - SENT_READ) / input.dumps.length;
  for (const [index, file] of input.dumps.entries()) {
    const from = SENT_READ + index * share;
    const reading = readDump(file, estate, { today, icdLists });
    const { batches, refusal } = yield* between(from, from + share, reading);
    if (refusal) unreadable.push({ file: batches[0]!.file, message: refusal });
    for (const batch of batches) {
      for (const { numbers } of batch.reports) numbers.forEach((one) => ssns.add(one));
      const found = attribute(batch, owed);
      if (typeof found !== "string") for (const dump of found) addTo(dumps, fundKey(dump), dump);
      else if (!refusal) unreadable.push({ file: batch.file, message: found });
    }
  }

  const funds: FundAudit[] = [];
  for (const key of [...new Set([...owed, ...dumps.keys()])].sort(byText)) {
    if (!owed.has(key) && dumps.get(key)!.every(({ isLastYears }) => isLastYears)) continue;
    const { naic, fund } = dumps.get(key)?.[0] ?? estate.owed.find((one) => fundKey(one) === key)!;
    const receivers = receiversOf(naic, estate.owed);
    const own = { dumps: dumps.get(key) ?? [], expected: byFund.get(key) ?? [] };
    const judging = judgeFund({ naic, fund, receivers, ...own, insurerTins, ssns, today, since });
    funds.push(yield* between(DUMPS_READ, DUMPS_READ, judging));
    yield DUMPS_READ;
  }
  const notes = [
    ...estate.notes,
    ...(input.sent.length === 0 ? [AUDIT_NOTES.nothingSent] : []),
    ...(unassigned > 0 ? [AUDIT_NOTES.unassigned(unassigned)] : []),
    ...funds.flatMap((fund) => notesOn(fund, dumps.get(fundKey(fund)) ?? [], owed, today)),
  ];
  return {
    today,
    since,
    funds,
    unreadable,
    notes: [...new Set(notes)],
    ssns,
    holders: estate.funds.holders,
  };
}

/** The batch as its sender's dumps, or the reason that it is not a fund's dump. */
function attribute(batch: DumpBatch, owed: ReadonlySet<string>): Dump[] | string {
  const fund = senderOf(batch);
  if (fund && isReceiver(fund)) return UNUSABLE.fromReceiver(batch.file, fund);
  const dumps = fund ? dumpsOf(batch, fund, owed) : [];
  return dumps.length > 0 ? dumps : UNUSABLE.noSender(batch.file);
}

/** For a company that is in no A file, any of the receiver's locations will do. */
function receiversOf(naic: string, owed: readonly Destination[]): string[] {
  const own = owed.filter((one) => one.naic === naic);
  return [...new Set((own.length > 0 ? own : owed).map(({ receiver }) => receiver))].filter(
    Boolean,
  );
}

function notesOn(
  fund: FundAudit,
  dumps: readonly Dump[],
  owed: ReadonlySet<string>,
  today: string,
): string[] {
  const judged = dumps.filter(({ file }) => fund.files.includes(file));
  const isStale = fund.findings.some(({ kind }) => kind === "stale");
  const disagreeing = fund.warnings.filter(({ code }) => code === "M15").length;
  return [
    ...fund.replaced.map(({ file, by }) => AUDIT_NOTES.replaced(fund, file, by)),
    ...(fund.verdict === "missing"
      ? dumps.slice(-1).map(({ file }) => AUDIT_NOTES.lastYears(file))
      : []),
    ...(fund.files.length > 1 ? [AUDIT_NOTES.parts(fund)] : []),
    ...(owed.has(fundKey(fund)) ? [] : [AUDIT_NOTES.notOwed(fund)]),
    ...(disagreeing > 0 ? [AUDIT_NOTES.disagreeing(fund, disagreeing)] : []),
    ...judged.flatMap(({ file, header }) => {
      const naic = header?.naic || fund.naic;
      const isKnown = naic === fund.naic || owed.has(fundKey({ naic, fund: fund.fund }));
      return isKnown ? [] : AUDIT_NOTES.otherCompany(file, naic, fund);
    }),
    ...judged.flatMap(({ file, header }) => {
      const date = header?.date ?? "";
      if (date > today) return AUDIT_NOTES.futureDate(file, date);
      return !isStale && areMonthsApart(date, today) ? AUDIT_NOTES.mayBeLastYears(file, date) : [];
    }),
    ...judged
      .filter(({ header }) => !header?.date)
      .map(({ file, header }) =>
        header ? AUDIT_NOTES.noDate(file) : AUDIT_NOTES.noHeader(file, fund),
      ),
  ];
}

function yearBefore(today: string): string {
  return `${Number(today.slice(0, 4)) - 1}${today.slice(4).replace("0229", "0228")}`;
}

function* between<T>(from: number, to: number, steps: Steps<T>): Steps<T> {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
    yield from + step.value * (to - from);
  }
}
