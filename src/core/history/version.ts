import { detach } from "../files/detach";
import { ACTION_TYPES, detailLayouts, type Edition, type Layout } from "../layouts";
import type { Location, Report } from "../records";
import {
  fullSsn,
  identityOf,
  plainValue,
  usableMedicareId,
  type Identity,
} from "../reports/identity";
import type { Submission } from "./submission";

/** What a response repeats of the detail that it answers. */
export interface Echo {
  readonly dcn: string;
  readonly medicareId: string;
  readonly ssn: string;
  /** Last name, first name and birth date; "" without a last name. */
  readonly name: string;
  readonly claimNumber: string;
  readonly policyNumber: string;
  /** The Action Type's code. */
  readonly action: string;
}

/** One add, update or delete. It holds no record text, so that years of them fit in memory. */
export interface Version extends Location, VersionFacts {
  readonly submission: Submission;
  readonly edition: Edition;
  readonly auxiliaries: number;
  readonly identity: Identity;
  readonly echo: Echo;
}

export interface VersionFacts {
  /** The key of the claimant that the record is matched to. */
  readonly claimant?: string;
  /** Whether the record breaks one of CMS's rules. It matters only for a delete. */
  readonly hasErrors?: boolean;
}

const ACTION = detailLayouts.current.field("action");

export function versionOf(
  { edition, detail, auxiliaries }: Report,
  submission: Submission,
  { claimant, hasErrors }: VersionFacts = {},
): Version {
  return {
    file: detail.file,
    line: detail.line,
    submission,
    edition,
    auxiliaries: auxiliaries.length,
    identity: identityOf(detail.text),
    echo: echoIn(detailLayouts[edition], detail.text),
    claimant,
    hasErrors,
  };
}

export function echoIn(layout: Layout, record: string): Echo {
  const value = (key: string): string => detach(plainValue(record, layout.field(key)));
  return {
    dcn: value("dcn"),
    medicareId: usableMedicareId(value("medicareId")),
    ssn: fullSsn(record, layout.field("ssn")),
    name: value("lastName") && ["lastName", "firstName", "birthDate"].map(value).join("\n"),
    claimNumber: value("claimNumber"),
    policyNumber: value("policyNumber"),
    action: value("action"),
  };
}

/** An Action Type that is none of the three counts as an add, so that its record is not lost. */
export function actionOf({ echo }: Version): "add" | "update" | "delete" {
  return echo.action === ACTION_TYPES.delete
    ? "delete"
    : echo.action === ACTION_TYPES.update
      ? "update"
      : "add";
}

export function isDelete({ detail }: Report): boolean {
  return plainValue(detail.text, ACTION) === ACTION_TYPES.delete;
}
