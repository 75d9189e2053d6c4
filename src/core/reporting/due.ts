import { detailLayouts } from "../layouts";
import type { Report } from "../records";
import { isWaiting, type Filing } from "./filings";
import type { Link, Linkable } from "./links";
import { saysTheSame } from "./outgoing";
import { isOrmOpenOn } from "./payments";
import type { Profile } from "./profile";
import type { SentRecord } from "./sent";
import { takenOver } from "./take-over";
import { plainValue } from "../known";

export type WhySent = "new" | "changed" | "key-changed" | "resent" | "deleted";
export type WhyNotSent =
  | "insurer-history"
  | "not-chosen"
  | "waiting"
  | "unchanged"
  | "missing"
  | "not-beneficiary"
  | "errors";

/** The deletes come first. Each repeats the record that CMS accepted. */
export interface Due {
  readonly why: WhySent;
  readonly deletes: readonly SentRecord[];
  /** How the report itself goes, if it does. */
  readonly action?: "add" | "update";
}

export interface DueOptions {
  readonly profile: Profile;
  /** The file's date. */
  readonly date: string;
  /** How a report goes that this RRE has never had accepted. */
  readonly firstAction: "add" | "update";
}

const PERSON_FIELDS = [
  ...["medicareId", "ssn", "lastName", "firstName"],
  ...["middleInitial", "gender", "birthDate"],
].map((key) => detailLayouts.current.field(key));

export function filingsIn({ own, former }: Link<unknown>): Filing[] {
  return own ? [own, ...former] : former;
}

/** The report's newest record. Of a delete and an add in one file, it is the add. */
export function lastSent(link: Link<unknown>): SentRecord | undefined {
  return filingsIn(link)
    .map(({ last }) => last)
    .sort((a, b) => b.turn - a.turn || b.version.line - a.version.line)[0];
}

/** What the next file must hold for one report, or why it holds nothing. */
export function dueFor(link: Link<Linkable>, options: DueOptions): Due | WhyNotSent {
  const { item, own, former } = link;
  const last = lastSent(link);
  if (filingsIn(link).some(isWaiting)) return "waiting";
  if (item.isDelete) return deletionOf(link, last);

  const deletes = former.flatMap(({ accepted }) => accepted ?? []);
  const isAtCms = own?.accepted !== undefined || deletes.length > 0;
  if (!last || (!isAtCms && last.action === "delete")) {
    return item.heldBack ?? { why: "new", deletes, action: options.firstAction };
  }

  const report = takenOver(item.report, options.profile);
  const hasFailed = last.outcome === "rejected" || last.outcome === "in-process";
  if (deletes.length > 0) {
    const why = hasFailed ? "resent" : "key-changed";
    if (!own?.accepted) return { why, deletes, action: "add" };
    const isSame = saysTheSame(report, own.accepted.version.report());
    return { why, deletes, action: isSame ? undefined : "update" };
  }

  if (last.outcome === "no-beneficiary" && last.action !== "delete") {
    const sent = last.version.report();
    if (isOrmOpenOn(report, options.date) || isOtherPerson(report, sent)) {
      return { why: "resent", deletes, action: "add" };
    }
    if (!own?.accepted || saysTheSame(report, sent)) return "not-beneficiary";
  }
  if (!own?.accepted) {
    const action = last.action === "update" ? options.firstAction : "add";
    return { why: "resent", deletes, action };
  }
  if (saysTheSame(report, own.accepted.version.report())) return "unchanged";
  return { why: hasFailed ? "resent" : "changed", deletes, action: "update" };
}

/** For a report with Action Type 1. One that this RRE never sent is the insurer's own delete. */
function deletionOf(link: Link<Linkable>, last: SentRecord | undefined): Due | WhyNotSent {
  if (!last) return link.item.heldBack ?? "insurer-history";
  const deletes = filingsIn(link).flatMap(({ accepted }) => accepted ?? []);
  if (deletes.length === 0) return "unchanged";
  return { why: last.action === "delete" ? "resent" : "deleted", deletes };
}

function isOtherPerson(a: Report, b: Report): boolean {
  return PERSON_FIELDS.some(
    (field) => plainValue(a.detail.text, field) !== plainValue(b.detail.text, field),
  );
}
