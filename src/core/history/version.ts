import { detach } from "../files/content";
import { plainValue } from "../known";
import { detailLayouts, type Edition } from "../layouts";
import type { Location, Report } from "../records";
import { actionOf, keyOf, type Action, type ReportKey } from "../reports/key";
import type { Submission } from "./submission";
import { nameAndBirthOf, numbersOfPerson } from "../people/person";

/** One add, update or delete. It holds no record text, so that years of them fit in memory. */
export interface Version extends Location, VersionFacts {
  readonly submission: Submission;
  readonly edition: Edition;
  readonly auxiliaries: number;
  readonly dcn: string;
  readonly action: Action;
  readonly key: ReportKey;
}

export interface VersionFacts {
  /** The key of the claimant that the record is matched to. */
  readonly claimant?: string;
  /** Whether the record breaks one of CMS's rules. It matters only for a delete. */
  readonly hasErrors?: boolean;
}

const DCN = detailLayouts.current.field("dcn");

export function versionOf(
  report: Report,
  submission: Submission,
  { claimant, hasErrors }: VersionFacts = {},
): Version {
  const { edition, detail, auxiliaries } = report;
  return {
    file: detail.file,
    line: detail.line,
    submission,
    edition,
    auxiliaries: auxiliaries.length,
    dcn: detach(plainValue(detail.text, DCN)),
    action: actionOf(report),
    key: keyOf(report),
    claimant,
    hasErrors,
  };
}

/**
 * The name with birth date, and each number of the person. Any one finds the person if another was
 * corrected.
 */
export function personIdentifiersOf({
  key: { person },
}: {
  key: Pick<ReportKey, "person">;
}): string[] {
  return [nameAndBirthOf(person), ...numbersOfPerson(person)].filter(Boolean);
}

export function haveOtherRres({ submission: a }: Version, { submission: b }: Version): boolean {
  return a.rreId !== "" && b.rreId !== "" && a.rreId !== b.rreId;
}

/** Equal for versions that may be one report; `isSameReport` then compares their people. */
export function claimantAndSubject({ claimant, key }: Version): string {
  return `${claimant}\n${key.subject}`;
}
