import type { Severity } from "../../problem";
import type { CmsCode, CmsFamily, ProblemCode } from "../../problem-codes";
import type { Wording } from "../wording";
import type { Value } from "./value";

/** Is given the rule's fields in their order, and tells whether the rule holds. */
export type Condition = (...values: Value[]) => boolean;

/** What is said when a rule is broken. */
export interface ProblemKind {
  readonly code: ProblemCode;
  readonly severity: Severity;
  readonly wording: Wording;
}

export interface Rule extends ProblemKind {
  /** The code or the condition is known only from memory of CMS's guide. */
  readonly recalled: boolean;
  /** A warning that is an error in a file for CMS, which rejects the record for it. */
  readonly isErrorForCms: boolean;
  /**
   * The problem sits on the first. The rule is silent while any of them has an error, unless its
   * key ends in "?". A key may name its record first, as in "detail.dcn".
   */
  readonly fields: readonly [string, ...string[]];
  readonly holds: Condition;
}

/** Rules that apply only where a field is filled, or a block in use. */
export interface RuleGroup {
  readonly given: string;
  readonly entries: readonly RuleEntry[];
}

/** Entries are judged in order: put a field's errors before its warnings and the rules that read it. */
export type RuleEntry = Rule | RuleGroup;

/** A code, with a dagger where the rule is known only from memory of CMS's guide. */
export type MarkedCode = ProblemCode | `${ProblemCode}†`;

export function fromMemory(code: MarkedCode): MarkedCode {
  return `${unmarked(code)}†`;
}

function unmarked(code: MarkedCode): ProblemCode {
  return code.replace("†", "") as ProblemCode;
}

export type Declare = (
  code: MarkedCode,
  fields: Rule["fields"],
  holds: Condition,
  wording: Wording,
) => Rule;

const ofSeverity =
  (severity: Severity, isErrorForCms = false): Declare =>
  (code, fields, holds, wording) => ({
    code: unmarked(code),
    recalled: code.endsWith("†"),
    severity,
    isErrorForCms,
    fields,
    holds,
    wording,
  });

export const error = ofSeverity("error");
export const warning = ofSeverity("warning");

export const errorForCms = ofSeverity("warning", true);

/** The same rules, as they apply to a file for CMS. */
export function stricterForCms(entries: readonly RuleEntry[]): RuleEntry[] {
  return entries.map((entry) => {
    if ("given" in entry) return where(entry.given, ...stricterForCms(entry.entries));
    return entry.isErrorForCms ? { ...entry, severity: "error" } : entry;
  });
}

export function where(given: string, ...entries: RuleEntry[]): RuleGroup {
  return { given, entries };
}

export function rulesOf(entries: readonly RuleEntry[]): Rule[] {
  return entries.flatMap((entry) => ("given" in entry ? rulesOf(entry.entries) : [entry]));
}

/** One of CMS's numbered codes: `numberedCode("CR", 7)` is CR07. */
export function numberedCode(family: CmsFamily, number: number): CmsCode {
  return (family + String(number).padStart(2, "0")) as CmsCode;
}
