import { aLayout, UDS_UNKNOWN_TEXT } from "../layouts";
import { mix } from "../mix";
import type { Problem } from "../problem";
import type { FileRecord } from "../records";
import { Fingerprints } from "./engine/fingerprints";
import { NO_PROBLEMS, Program, raise } from "./engine/program";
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

// Compiled once for all checks, so that a fresh one for a single claim costs next to nothing.
const scan = new Scan(aLayout);
const program = new Program(aRecordRules(), { scan });
const naic = scan.value("naic");
const claimNumber = scan.value("insolventClaimNumber");
const claimantNumber = scan.value("claimantNumber");
const coverage = scan.value("coverageCode");
const ofClaim = SAME_FOR_CLAIM.map((key) => scan.value(key));
const ofClaimant = SAME_FOR_CLAIMANT.map((key) => scan.value(key));
const [name1, name2] = [scan.value("claimantName1"), scan.value("claimantName2")];

// Most claims have one claimant and one coverage, and every lookup in another table is slow. So a
// claimant's row also holds its first coverage, and a claim's row also holds its first claimant.
const OF_CLAIMANT = 0;
const FIRST_COVERAGE = OF_CLAIMANT + ofClaimant.length;
const FIRST_CLAIMANT = FIRST_COVERAGE + 1;
const OF_CLAIM = FIRST_CLAIMANT + 1;

/** A01-A05. A row is compared only with the earlier rows of its own claim. */
export function createACheck(): (record: FileRecord) => readonly Problem[] {
  const claims = new Fingerprints(OF_CLAIM + ofClaim.length);
  const claimants = new Fingerprints(FIRST_CLAIMANT);
  const coverages = new Fingerprints(0);
  const problems: Problem[] = [];

  function compare(
    earlier: Fingerprints,
    row: number,
    column: number,
    values: readonly Value[],
    kind: ProblemKind,
  ): void {
    for (let i = 0; i < values.length; i++) {
      const value = values[i]!;
      if (!isKnown(value) || earlier.agrees(row, column + i, value.hash(1))) continue;
      // The two fields make up one name, which gets one warning.
      if (value !== name2 || !name1.fault) problems.push(raise(kind, scan, value));
    }
  }

  function compareWithEarlierRows(): void {
    if (naic.fault === "error" || !isKnown(claimNumber)) return;
    let high = claimNumber.hash(mix(1, naic.number));
    let low = claimNumber.hash(mix(-1, naic.number));
    const claimRow = claims.rowOf(high, low);
    compare(claims, claimRow, OF_CLAIM, ofClaim, CLAIM_DIFFERS);
    if (claimantNumber.fault === "error") return;
    const number = claimantNumber.number;
    high = mix(high, number);
    low = mix(low, number);
    const claimant = claims.agrees(claimRow, FIRST_CLAIMANT, 2 * number) ? claims : claimants;
    const row = claimant === claims ? claimRow : claimants.rowOf(high, low);
    compare(claimant, row, OF_CLAIMANT, ofClaimant, CLAIMANT_DIFFERS);
    if (!isKnown(coverage)) return;
    const code = coverage.number;
    const isFirst = claimant.isFree(row, FIRST_COVERAGE);
    const isNew = claimant.agrees(row, FIRST_COVERAGE, 2 * code)
      ? isFirst
      : coverages.add(high, mix(low, code));
    if (!isNew) problems.push(raise(REPEATED_COVERAGE, scan, coverage));
  }

  return (record) => {
    scan.load(record, record.text);
    if (scan.hasControls) {
      for (const value of scan.withControls()) {
        const kind = PREFIX_SOURCES.includes(value.field.key) ? A_PREFIX_CONTROL : A_OTHER_CONTROL;
        if (!value.fault) problems.push(raise(kind, scan, value));
      }
    }
    program.run(problems);
    compareWithEarlierRows();
    if (problems.length === 0) return NO_PROBLEMS;
    return problems.splice(0).sort((a, b) => aLayout.field(a.field).no - aLayout.field(b.field).no);
  };
}

/** A value that is blank or unknown is not compared. */
function isKnown(value: Value): boolean {
  return !value.isEmpty && !value.fault && !value.is(UDS_UNKNOWN_TEXT);
}
