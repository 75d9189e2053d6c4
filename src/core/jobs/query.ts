import { writeQuery } from "../claimants/query-file";
import { whyNotAsked, type ClaimantStatus, type WhyNotAsked } from "../claimants/status";
import type { Outputs } from "../files/outputs";
import type { ClaimNames } from "../todo";

export interface QueryOptions {
  readonly name: string;
  /** Nine digits. */
  readonly rreId: string;
  readonly date: string;
}

export interface QueryResult {
  readonly asked: readonly ClaimNames[];
  readonly notAsked: readonly ({ readonly why: WhyNotAsked } & ClaimNames)[];
}

export const WHY_NOT_ASKED: Record<WhyNotAsked, string> = {
  beneficiary: "known to be on Medicare",
  "not-injury": "a business, or no injury",
  closed: "not on Medicare, and the claim is closed",
  "no-identifier": "no usable SSN, name or birth date",
};

/**
 * Writes the monthly query, which asks CMS which claimants are on Medicare. Without claimants, no
 * file is written.
 */
export function query(
  statuses: readonly ClaimantStatus[],
  options: QueryOptions,
  outputs: Outputs,
): QueryResult {
  const asked: ClaimantStatus[] = [];
  const notAsked: QueryResult["notAsked"][number][] = [];
  for (const status of statuses) {
    const why = whyNotAsked(status);
    if (why) notAsked.push({ why, ...status.names });
    else asked.push(status);
  }
  if (asked.length > 0) writeQuery(asked, options, outputs.open(options.name));
  return { asked: asked.map(({ names }) => names), notAsked };
}
