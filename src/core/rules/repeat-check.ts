import { ACTION_TYPES, detailLayouts, isEmpty, prefixLayout, textOf, type Field } from "../layouts";
import { mix } from "../mix";
import type { Problem } from "../problem";
import type { Report } from "../records";
import { Fingerprints } from "./engine/fingerprints";
import { problemAt } from "./engine/program";
import { REPEATED_REPORT } from "./entries/records";

const CLAIM = prefixLayout.field("insolventClaimNumber");
const CLAIMANT = [prefixLayout.field("naic"), CLAIM, prefixLayout.field("claimantNumber")];

// These fields stand at the same place in every edition.
const field = (key: string): Field => detailLayouts.current.field(key);
const SUBJECT = ["cmsIncidentDate", "planType", "orm", "policyNumber"].map(field);
const ACTION = field("action");

const SPACE = 0x20;
const IS_LIVE = 0;

/**
 * M06, on the later report. Make one check for each M file. A report without M fields has no
 * claimant and is passed over, and one that follows a delete of the first is no repeat.
 */
export function createRepeatCheck(): (report: Report) => Problem | undefined {
  const reports = new Fingerprints(1);
  return ({ detail }) => {
    const { prefix, text } = detail;
    if (prefix === undefined || isEmpty(prefix, CLAIM)) return undefined;
    const row = reports.rowOf(
      hash(hash(1, prefix, CLAIMANT), text, SUBJECT),
      hash(hash(-1, prefix, CLAIMANT), text, SUBJECT),
    );
    const wasLive = !reports.isFree(row, IS_LIVE);
    const isLive = textOf(text, ACTION) !== ACTION_TYPES.delete;
    reports.set(row, IS_LIVE, Number(isLive));
    return wasLive && isLive ? problemAt(detail, field("dcn"), REPEATED_REPORT) : undefined;
  };
}

/** Ignores spaces, the case of A to Z, and the zeros in front of a number. */
function hash(seed: number, record: string, fields: readonly Field[]): number {
  let result = seed;
  for (const { from, to, holds } of fields) {
    let i = from;
    if (holds === "number") while (i < to && "0 ".includes(record[i]!)) i++;
    for (; i < to; i++) {
      const code = record.charCodeAt(i);
      if (code !== SPACE) result = mix(result, code >= 0x61 && code <= 0x7a ? code - SPACE : code);
    }
    result = mix(result, 0);
  }
  return result;
}
