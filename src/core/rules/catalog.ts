import {
  aLayout,
  auxiliaryLayout,
  detailLayouts,
  prefixLayout,
  type Edition,
  type Field,
  type Layout,
} from "../layouts";
import type { Severity } from "../problem";
import { rulesOf, type RuleEntry, type ProblemKind } from "./engine/rule";
import { aRecordRules, PREFIX_SOURCES } from "./entries/a-record";
import type { ReportFacts, RuleContext } from "./entries/facts";
import { aFileRules, auxiliaryPrefixRules, prefixRules } from "./entries/prefix";
import * as records from "./entries/records";
import { auxiliaryRules, detailRules, wholeReportRules } from "./entries/report";
import type { Wording } from "./wording";

/** One thing that a code asks of a field. */
export interface Demand {
  readonly code: string;
  readonly record: "prefix" | "detail" | "auxiliary" | "a";
  readonly field: Field;
  readonly severity: Severity;
  /** The code or the condition is known only from memory of CMS's guide. */
  readonly recalled: boolean;
  /** A warning that is an error in a file for CMS. */
  readonly isErrorForCms: boolean;
  readonly wording: Wording;
}

const EVERY_LIST = { valid: {}, excluded: {}, excludedNoFault: {} };
const NO_FACTS: ReportFacts = {
  tpocTotal: undefined,
  latestTpocDate: 0,
  isForMFile: false,
  disagreement: undefined,
};

/** All that the rules ask of the fields of one edition, and of the A record. */
export function demandsOf(edition: Edition): Demand[] {
  const detail = detailLayouts[edition];
  const setting: RuleContext = { today: 0, role: "fund", icdCodes: EVERY_LIST };
  return [
    ...on(
      "prefix",
      prefixLayout,
      [...prefixRules(setting), ...auxiliaryPrefixRules(), ...aFileRules(NO_FACTS)],
      [],
    ),
    ...on(
      "detail",
      detail,
      [...detailRules(detail, setting), ...wholeReportRules(detail, NO_FACTS)],
      [
        [records.REPEATED_DCN, ["dcn"]],
        [records.REUSED_DCN, ["dcn"]],
        [records.REPEATED_REPORT, ["dcn"]],
      ],
    ),
    ...on("auxiliary", auxiliaryLayout, auxiliaryRules(setting), [
      [records.STRAY_AUXILIARY, ["recordId"]],
      [records.SECOND_AUXILIARY, ["recordId"]],
    ]),
    ...on("a", aLayout, aRecordRules(), [
      [records.A_PREFIX_CONTROL, PREFIX_SOURCES],
      [records.REPEATED_COVERAGE, ["coverageCode"]],
      [records.CLAIM_DIFFERS, records.SAME_FOR_CLAIM],
      [records.CLAIMANT_DIFFERS, records.SAME_FOR_CLAIMANT],
    ]),
  ].filter(({ field }) => field.type !== "reserved");
}

function on(
  record: Demand["record"],
  layout: Layout,
  entries: readonly RuleEntry[],
  others: readonly [ProblemKind, readonly string[]][],
): Demand[] {
  const demand = (
    kind: ProblemKind,
    key: string,
    recalled = false,
    isErrorForCms = false,
  ): Demand => {
    const { code, severity, wording } = kind;
    return { code, record, field: layout.field(key), severity, recalled, isErrorForCms, wording };
  };
  return [
    ...rulesOf(entries).map((rule) =>
      demand(rule, rule.fields[0], rule.recalled, rule.isErrorForCms),
    ),
    ...others.flatMap(([kind, keys]) => keys.map((key) => demand(kind, key))),
  ];
}
