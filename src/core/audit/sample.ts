import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex, utf8ToBytes } from "@noble/hashes/utils.js";
import type { Report } from "../records";
import { contentOf } from "../reports/content";
import { byText } from "../groups";
import { detailLayouts, prefixLayout } from "../layouts";
import { prefixKeyOf } from "../matching";
import { labelOf } from "../reports/label";
import { plainValue } from "../known";

export interface Sampler {
  add(report: Report): void;
  /** In the order drawn, so a larger sample begins with the smaller one. */
  finish(): Report[];
}

interface RankedReport {
  readonly draw: string;
  readonly report: Report;
}

/**
 * Reports are ranked by a hash of the seed and their label, and the lowest are drawn. So one seed
 * gives one sample in any order of the records, and also after their other fields were edited.
 */
export function createSampler({ seed, size }: { seed: string; size: number }): Sampler {
  let lots: RankedReport[] = [];
  const winners = (): RankedReport[] => lots.sort(byDraw).slice(0, size);
  return {
    add(report) {
      const { naic, insolventClaimNumber, claimantNumber, dcn } = labelOf(report);
      lots.push({ draw: hashOf([seed, naic, insolventClaimNumber, claimantNumber, dcn]), report });
      if (lots.length > 2 * size) lots = winners();
    },
    finish: () => winners().map((lot) => lot.report),
  };
}

/** Marks are stored under a hash of these, so neither they nor their spelling may change. */
const MARKED_BY = ["policyNumber", "cmsIncidentDate", "orm", "planType"].map((key) =>
  detailLayouts.current.field(key),
);

/** Names a report by its claimant and subject, so that its mark survives a new DCN or a correction. */
export function markKeyOf({ detail }: Report): string {
  const subject = MARKED_BY.map((one) => plainValue(detail.text, one).replace(/[^\p{L}\d]/gu, ""));
  return hashOf([prefixKeyOf(detail.prefix ?? prefixLayout.blank), ...subject]).slice(0, 24);
}

export function digestOf(report: Report): string {
  return hashOf([contentOf(report)]).slice(0, 16);
}

export function hashOf(texts: readonly string[]): string {
  return bytesToHex(sha256(utf8ToBytes(texts.join("\n"))));
}

function byDraw(a: RankedReport, b: RankedReport): number {
  return byText(a.draw, b.draw) || byText(contentOf(a.report), contentOf(b.report));
}
