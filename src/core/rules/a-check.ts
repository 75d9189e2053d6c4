import { detach } from "../files";
import { aLayout, UDS_UNKNOWN_TEXT } from "../layouts";
import type { Problem } from "../problem";
import type { FileRecord } from "../records";
import { compileRules, NO_PROBLEMS, raise } from "./engine/program";
import type { ProblemKind } from "./engine/rule";
import { Scan } from "./engine/scan";
import type { Value } from "./engine/value";
import { aRecordRules, PREFIX_SOURCES } from "./entries/a-record";
import {
  A_OTHER_CONTROL,
  A_PREFIX_CONTROL,
  CLAIM_DIFFERS,
  CLAIMANT_DIFFERS,
  REPEATED_COVERAGE,
  SAME_FOR_CLAIM,
  SAME_FOR_CLAIMANT,
} from "./entries/records";

// Compiled once and shared, so that creating a check for a single claim is cheap.
const scan = new Scan(aLayout);
const program = compileRules(aRecordRules(), { scan });
const naic = scan.value("naic");
const claimNumber = scan.value("insolventClaimNumber");
const claimantNumber = scan.value("claimantNumber");
const coverage = scan.value("coverageCode");
const ofClaim = SAME_FOR_CLAIM.map((key) => scan.value(key));
const ofClaimant = SAME_FOR_CLAIMANT.map((key) => scan.value(key));
const [name1, name2] = [scan.value("claimantName1"), scan.value("claimantName2")];

/** A01-A05. A row is compared only with the earlier rows of its own claim. */
export function createACheck(): (record: FileRecord) => readonly Problem[] {
  /** The first known value of each compared field, by claim and by claimant. */
  const firstValues = new Map<string, string[]>();
  const coverages = new Set<string>();
  const problems: Problem[] = [];

  function compare(key: string, values: readonly Value[], kind: ProblemKind): void {
    let first = firstValues.get(key);
    if (!first) firstValues.set(key, (first = values.map(() => "")));
    values.forEach((value, i) => {
      if (!isKnown(value)) return;
      const text = value.text().trimStart();
      if ((first[i] ||= detach(text)) === text) return;
      // The two fields make up one name, which gets one warning.
      if (value !== name2 || !name1.fault) problems.push(raise(kind, scan, value));
    });
  }

  function compareWithEarlierRows(): void {
    if (naic.fault === "error" || !isKnown(claimNumber)) return;
    const claim = [naic.number, claimNumber.text().trimStart()].join("\n");
    compare(claim, ofClaim, CLAIM_DIFFERS);
    if (claimantNumber.fault === "error") return;
    const claimant = `${claim}\n${claimantNumber.number}`;
    compare(claimant, ofClaimant, CLAIMANT_DIFFERS);
    if (!isKnown(coverage)) return;
    const covered = `${claimant}\n${coverage.number}`;
    if (coverages.has(covered)) problems.push(raise(REPEATED_COVERAGE, scan, coverage));
    coverages.add(covered);
  }

  return (record) => {
    scan.load(record, record.text);
    for (const value of scan.withControls) {
      const kind = PREFIX_SOURCES.includes(value.field.key) ? A_PREFIX_CONTROL : A_OTHER_CONTROL;
      if (!value.fault) problems.push(raise(kind, scan, value));
    }
    program(problems);
    compareWithEarlierRows();
    if (problems.length === 0) return NO_PROBLEMS;
    return problems.splice(0).sort((a, b) => aLayout.field(a.field).no - aLayout.field(b.field).no);
  };
}

/** A value that is blank or unknown is not compared. */
function isKnown(value: Value): boolean {
  return !value.isEmpty && !value.fault && !value.is(UDS_UNKNOWN_TEXT);
}
