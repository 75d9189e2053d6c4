import { responsesIn } from "../../claimants/response";
import { tryOpenFiles, type InputFile } from "../../files";
import { isList } from "../../lists/list-kind";
import { prefixValue } from "../../reports/label";
import { batchOf, isFund } from "../../reports/locations";
import type { Source } from "../../source";
import { isEstateArchive } from "../estate/rebuilding";

/**
 * What a chosen file is, as far as that decides where it goes. A `dump` is an M file whose header
 * says that a fund sent it. A `likely-dump` has no header, and has a fund's claim numbers. `answers`
 * are CMS's response to a query.
 */
export type ChosenKind =
  "archive" | "list" | "answers" | "dump" | "likely-dump" | "m" | "a" | "other" | "unreadable";

/** A zip counts as the first of these kinds that it holds. */
const RECORD_KINDS = ["dump", "likely-dump", "other", "m", "a"] as const;

export async function kindOfChosen(source: Source): Promise<ChosenKind> {
  if (isEstateArchive(source)) return "archive";
  const files = tryOpenFiles(source);
  const kinds = files.flatMap((file) => ("refusal" in file ? [] : kindOf(file)));
  if (kinds.length === 0 && responsesIn(source).length > 0) return "answers";
  if (kinds.length < files.length && (await isList(source))) return "list";
  return RECORD_KINDS.find((kind) => kinds.includes(kind)) ?? "unreadable";
}

function kindOf(file: InputFile): ChosenKind {
  if (file.kind !== "m") return file.kind === "a" ? "a" : "other";
  const sender = batchOf(file.header)?.from;
  if (sender) return isFund(sender) ? "dump" : "m";
  const [first] = file.records(() => undefined);
  return prefixValue(first?.prefix, "fundClaimNumber") ? "likely-dump" : "m";
}

/** What the user is working on when the files are chosen. */
export interface Situation {
  readonly isFund: boolean;
  readonly isAuditing: boolean;
  readonly hasReports: boolean;
  /** The screen "Compare with earlier files" is open. */
  readonly isComparing?: boolean;
}

/** `rows` go into the sheets. Of an `unsure` M file, only the user can say whether it is her own. */
export type ImportRoute = "archive" | "rows" | "list" | "answers" | "audit" | "earlier" | "unsure";

/** Where each of the files that were chosen together goes. A fund's dump never joins a receiver's rows. */
export function destinationsOf(kinds: readonly ChosenKind[], situation: Situation): ImportRoute[] {
  const { isFund, isAuditing, hasReports } = situation;
  const ofDump = (isCertain: boolean): ImportRoute => {
    if (isAuditing) return "audit";
    if (isFund) return "rows";
    // In an empty workbook it may be a fund's own last dump, from which it starts again.
    if (!hasReports) return isCertain ? "unsure" : "rows";
    return isCertain ? "audit" : "unsure";
  };
  const isForAudit = isAuditing || (kinds.includes("dump") && ofDump(true) !== "rows");
  const hasDump = kinds.includes("dump") || kinds.includes("likely-dump");
  return kinds.map((kind) => {
    if (kind === "archive" || kind === "list" || kind === "answers") return kind;
    if (situation.isComparing) return "earlier";
    if (kind === "dump" || kind === "likely-dump") return ofDump(kind === "dump");
    // The audit reads the workbook's own A records too, so a receiver's later batch goes there.
    const staysOwn = kind === "other" || (kind === "a" && hasReports && !hasDump);
    if (!isForAudit || staysOwn) return "rows";
    return ofDump(true);
  });
}
