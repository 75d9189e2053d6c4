import { isNaic } from "../layouts";
import { batchOf } from "../reports/locations";
import { addTo, byText, countEach } from "../groups";
import { aBatchOf } from "../matching/a-batches";
import type { Problem } from "../problem";
import { naicOf, type KeptReport } from "./kept-report";
import { fundKey } from "./verdicts";

export interface DumpHeader {
  readonly line: number;
  /** These four are "" where the header has no usable value. */
  readonly naic: string;
  readonly from: string;
  readonly to: string;
  readonly date: string;
  readonly batch: number;
  readonly isReplacement: boolean;
}

export interface DumpReport extends KeptReport {
  /** Whether an A file has this exact claimant, and not just the claim. */
  readonly isKnown: boolean;
  readonly problems: readonly Problem[];
}

/** The reports under one header of a file, or those of a file that has none. */
export interface DumpBatch {
  readonly file: string;
  /** Higher for a file that was added later; equal for files that came together. */
  readonly arrival: number;
  readonly isLastYears: boolean;
  readonly header?: DumpHeader;
  readonly reports: DumpReport[];
  /** The problems of the file itself, and of lines that are not reports. */
  readonly problems: Problem[];
}

/** What a batch holds of one company, with the fund that sent it. */
export interface Dump extends DumpBatch {
  readonly naic: string;
  readonly fund: string;
}

export function dumpHeaderOf(line: number, text: string): DumpHeader {
  const { naic, number, date, isReplacement } = aBatchOf(text);
  const { from = "", to = "" } = batchOf(text) ?? {};
  return { line, naic: isNaic(naic) ? naic : "", from, to, date, batch: number, isReplacement };
}

/** Undefined where there is no value, or two are equally common. */
function commonest(values: Iterable<string>): string | undefined {
  const [first, second] = [...countEach(values)].sort(([, a], [, b]) => b - a);
  return first && first[1] !== second?.[1] ? first[0] : undefined;
}

/** The header's From or else the fund that holds most of the claims; undefined if none does. */
export function senderOf({ header, reports }: DumpBatch): string | undefined {
  const claims = new Map(reports.map(({ claimant, holders }) => [claimant, holders]));
  return header?.from || commonest([...claims.values()].flat());
}

/**
 * One dump for each company that the fund owes a file for. Any other report counts with the batch's
 * main company. No dump if the main company is unknown too.
 */
export function dumpsOf(batch: DumpBatch, fund: string, owed: ReadonlySet<string>): Dump[] {
  const byNaic = new Map<string, DumpReport[]>();
  for (const report of batch.reports) addTo(byNaic, naicOf(report), report);
  const isOwed = (naic: string): boolean => owed.has(fundKey({ naic, fund }));
  const bySize = [...byNaic.keys()]
    .filter(isNaic)
    .sort((a, b) => byNaic.get(b)!.length - byNaic.get(a)!.length || byText(a, b));
  const candidates = [batch.header?.naic ?? "", ...bySize].filter(Boolean);
  // A header with the wrong NAIC number must not count as an empty dump of that company.
  const main =
    candidates.find((naic) => isOwed(naic) && byNaic.has(naic)) ??
    candidates.find(isOwed) ??
    candidates[0];
  if (!main) return [];
  const others = bySize.filter((naic) => naic !== main && isOwed(naic));
  const rest =
    byNaic.size === 1
      ? batch.reports
      : batch.reports.filter((report) => !others.includes(naicOf(report)));
  return [
    { ...batch, naic: main, fund, reports: rest },
    ...others.map((naic) => ({ ...batch, naic, fund, reports: byNaic.get(naic)! })),
  ];
}

/** More than half a year: too long for two parts of one dump. False where a date is "". */
export function areMonthsApart(earlier: string, later: string): boolean {
  const month = (date: string): number => Number(date.slice(0, 4)) * 12 + Number(date.slice(4, 6));
  return earlier !== "" && later !== "" && month(later) - month(earlier) > 6;
}

/** A date in the future is mistyped, and must not make its file the latest forever. */
const dateOf = ({ header }: Dump, today: string): string =>
  header && header.date <= today ? header.date : "";

/** Above zero where `a` is the later dump, and zero where the order is unknown. */
function lateness(a: Dump, b: Dump, today: string): number {
  const [first, second] = [a.header, b.header];
  const [one, other] = [dateOf(a, today), dateOf(b, today)];
  const byDate = one && other ? byText(one, other) : 0;
  const byHeader =
    first && second
      ? first.batch - second.batch || Number(first.isReplacement) - Number(second.isReplacement)
      : 0;
  return byDate || a.arrival - b.arrival || byHeader;
}

/**
 * One fund's dumps for one company, each mapped to the later one that corrects it. A later dump
 * that mostly holds other claimants is a second part, and both count.
 */
export function replacementsAmong(dumps: readonly Dump[], today: string): Map<Dump, Dump> {
  const replaced = new Map<Dump, Dump>();
  if (dumps.length < 2) return replaced;
  const claimants = new Map(
    dumps.map((dump) => {
      const own = dump.reports.filter(({ holders }) => holders.includes(dump.fund));
      return [dump, new Set(own.map(({ claimant }) => claimant))];
    }),
  );
  const replaces = (parts: readonly Dump[], first: Dump): boolean => {
    const before = [...claimants.get(first)!];
    const repeated = before.filter((key) => parts.some((part) => claimants.get(part)!.has(key)));
    return before.length === 0 || 2 * repeated.length > before.length;
  };
  const corrects = (later: Dump, first: Dump): boolean =>
    (later.header?.isReplacement && later.header.batch === first.header?.batch) ||
    areMonthsApart(dateOf(first, today), dateOf(later, today)) ||
    replaces([later], first);
  for (const first of dumps) {
    const later = dumps.filter((dump) => !replaced.has(dump) && lateness(dump, first, today) > 0);
    // A corrected dump may itself come in parts.
    const by =
      later.find((dump) => corrects(dump, first)) ??
      (replaces(later, first) ? later[0] : undefined);
    if (by) replaced.set(first, by);
  }
  return replaced;
}
