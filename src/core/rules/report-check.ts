import {
  auxiliaryLayout,
  detailLayouts,
  prefixLayout,
  type Edition,
  type Layout,
} from "../layouts";
import type { Disagreement } from "../matching";
import type { Problem } from "../problem";
import type { CmsRecord, Report, Role } from "../records";
import type { IcdList } from "../lists";
import { compileRules, NO_PROBLEMS, problemOfKind, raise, type Program } from "./engine/program";
import { stricterForCms, type RuleEntry } from "./engine/rule";
import { Scan } from "./engine/scan";
import type { Value } from "./engine/value";
import type { ReportFacts, RuleContext } from "./entries/facts";
import { icdCodesOf } from "./entries/icd-codes";
import { aFileRules, auxiliaryPrefixRules, prefixRules } from "./entries/prefix";
import {
  CONTROL_CHARACTER,
  FOREIGN_AUXILIARY,
  SECOND_AUXILIARY,
  STRAY_AUXILIARY,
} from "./entries/records";
import { auxiliaryRules, detailRules, wholeReportRules } from "./entries/report";

export interface CheckContext {
  /** CCYYMMDD. */
  readonly today: string;
  /** "fund" asks for a Fund Claim Number (M13). */
  readonly role?: Role;
  /** The file goes to CMS, which rejects a name with a wrong or accented character. */
  readonly forCms?: boolean;
  /** The reports are meant for M files, even those that have no M fields yet. */
  readonly forMFiles?: boolean;
  readonly icdLists?: readonly IcdList[];
  /** The claimants of the A files at hand (M15). */
  readonly claimants?: {
    disagreement(report: Report): Disagreement | undefined;
    /** Whatever else they say about a report that has its M fields. */
    warnings?(report: Report): readonly Problem[];
  };
}

type ReportCheck = (report: Report) => readonly Problem[];

/**
 * Checks one report with its auxiliaries, and its prefix where it has one. The rules are compiled
 * on first use, so keep the function for as long as the context holds.
 */
export function createReportCheck(context: CheckContext): ReportCheck {
  const checks: Partial<Record<Edition, ReportCheck>> = {};
  return (report) =>
    (checks[report.edition] ??= compile(detailLayouts[report.edition], context))(report);
}

export function strayAuxiliary(auxiliary: CmsRecord): Problem {
  return problemOfKind(auxiliary, auxiliaryLayout.field("recordId"), STRAY_AUXILIARY);
}

export function foreignAuxiliary(auxiliary: CmsRecord): Problem {
  return problemOfKind(auxiliary, auxiliaryLayout.field("dcn"), FOREIGN_AUXILIARY);
}

function compile(layout: Layout, context: CheckContext): ReportCheck {
  const { today, role, icdLists, claimants } = context;
  const setting: RuleContext = { today: Number(today), role, icdCodes: icdCodesOf(icdLists) };
  const facts: ReportFacts = {
    tpocTotal: 0,
    latestTpocDate: 0,
    isForMFile: false,
    disagreement: undefined,
  };
  const strictness = (entries: RuleEntry[]): RuleEntry[] =>
    context.forCms ? stricterForCms(entries) : entries;
  const detail = new Scan(layout);
  const auxiliary = new Scan(auxiliaryLayout);
  const detailPrefix = new Scan(prefixLayout);
  const auxiliaryPrefix = new Scan(prefixLayout);
  const ofDetail = compileRules(strictness(detailRules(layout, setting)), { detail });
  const ofAuxiliary = compileRules(strictness(auxiliaryRules(setting)), { auxiliary, detail });
  const ofPrefix = compileRules(prefixRules(setting), { detailPrefix });
  const ofAuxiliaryPrefix = compileRules(auxiliaryPrefixRules(), { auxiliaryPrefix, detailPrefix });
  const ofReport = compileRules(strictness(wholeReportRules(layout, facts)), { detail });
  const ofAFile = compileRules(aFileRules(facts), { detailPrefix, detail });
  const [detailTpocs, auxiliaryTpocs] = [tpocsOf(detail), tpocsOf(auxiliary)];
  const problems: Problem[] = [];

  function check(
    program: Program,
    scan: Scan,
    record: CmsRecord,
    text: string,
    first?: Scan,
  ): void {
    scan.load(record, text);
    raiseControls(scan, first, problems);
    program(problems);
  }

  return (report) => {
    const { text, prefix } = report.detail;
    facts.isForMFile = !context.forCms && (context.forMFiles ?? prefix !== undefined);
    facts.disagreement = prefix === undefined ? undefined : claimants?.disagreement(report);
    if (prefix !== undefined) check(ofPrefix, detailPrefix, report.detail, prefix);
    check(ofDetail, detail, report.detail, text);
    facts.tpocTotal = facts.latestTpocDate = 0;
    addTpocs(facts, detailTpocs);

    for (let i = 0; i < report.auxiliaries.length; i++) {
      const record = report.auxiliaries[i]!;
      if (record.prefix !== undefined) {
        if (prefix === undefined) detailPrefix.load(report.detail, prefixLayout.blank);
        check(ofAuxiliaryPrefix, auxiliaryPrefix, record, record.prefix, detailPrefix);
      }
      check(ofAuxiliary, auxiliary, record, record.text, detail);
      if (i > 0) problems.push(raise(SECOND_AUXILIARY, auxiliary, auxiliary.value("recordId")));
      addTpocs(facts, auxiliaryTpocs);
    }

    ofReport(problems);
    if (facts.disagreement) ofAFile(problems);
    const warnings = prefix === undefined ? undefined : claimants?.warnings?.(report);
    if (warnings?.length) problems.push(...warnings);
    return problems.length === 0 ? NO_PROBLEMS : inReadingOrder(problems.splice(0), report);
  };
}

/** M01. `first` is the detail: a fault that its auxiliary only repeats is reported once. */
function raiseControls(scan: Scan, first: Scan | undefined, problems: Problem[]): void {
  for (const value of scan.withControls) {
    const { key, type } = value.field;
    const isRepeat =
      type !== "reserved" && first?.layout.find(key) && value.equals(first.value(key));
    if (!isRepeat && !value.fault) problems.push(raise(CONTROL_CHARACTER, scan, value));
  }
}

interface TpocValues {
  readonly date: Value;
  readonly amount: Value;
}

function tpocsOf(scan: Scan): TpocValues[] {
  return scan.layout.fields
    .filter(({ key }) => key.startsWith("tpocAmount"))
    .map(({ key }) => ({
      date: scan.value(key.replace("Amount", "Date")),
      amount: scan.value(key),
    }));
}

function addTpocs(facts: ReportFacts, tpocs: readonly TpocValues[]): void {
  for (const { date, amount } of tpocs) {
    if (amount.fault === "error") facts.tpocTotal = undefined;
    else if (facts.tpocTotal !== undefined) facts.tpocTotal += amount.number;
    if (!date.fault) facts.latestTpocDate = Math.max(facts.latestTpocDate, date.number);
  }
}

/** Record by record, and from left to right. */
function inReadingOrder(problems: Problem[], { edition, detail, auxiliaries }: Report): Problem[] {
  const records = [detail, ...auxiliaries];
  const recordOf = (problem: Problem): number =>
    records.findIndex(({ file, line }) => file === problem.file && line === problem.line);
  const columnOf = (problem: Problem): number => {
    const layout = recordOf(problem) === 0 ? detailLayouts[edition] : auxiliaryLayout;
    const inPrefix = prefixLayout.find(problem.field);
    return inPrefix?.from ?? prefixLayout.length + (layout.find(problem.field)?.from ?? 0);
  };
  return problems.sort((a, b) => recordOf(a) - recordOf(b) || columnOf(a) - columnOf(b));
}
