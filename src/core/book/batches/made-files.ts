import type { WrittenMFile } from "../../jobs/m-files";
import { Refusal } from "../../problem";
import { todoItem, type TodoItem } from "../../todo";
import { count, dashed, listed } from "../../words";
import type { Settings } from "../settings";
import { madeFilesOf, type StoredFile } from "../store/stored-files";
import { isAuditWorkbook } from "../../audit/letters";

const KIND_NAMES: Partial<Record<StoredFile["kind"], string>> = {
  m: "Batch",
  cms: "Claim file",
  tin: "TIN reference file",
  query: "Query",
  findings: "Findings",
};

export function isBatch({ kind, isDump }: StoredFile): boolean {
  return kind === "m" && !isDump;
}

/** A fund's findings workbook from the check of its dump. */
export function isAuditLetter({ kind, name }: StoredFile): boolean {
  return kind === "findings" && isAuditWorkbook(name);
}

export function awaitsSending({ origin, sentOn, isWithdrawn }: StoredFile): boolean {
  return origin === "made" && !sentOn && !isWithdrawn;
}

/** The newest of that name. Throws a Refusal where it is withdrawn, or there is none. */
export function madeFileNamed(settings: Settings, name: string): StoredFile {
  const named = madeFilesOf(settings).filter((file) => file.name === name);
  const file = named.findLast(({ isWithdrawn }) => !isWithdrawn);
  if (file) return file;
  if (named.length > 0) throw new Refusal(`${name} was withdrawn, and must not be sent.`);
  throw new Refusal(
    `The workbook has no file ${name} on record. If you have just made it, save the workbook and try again.`,
  );
}

/** "2 adds and 1 delete". */
export function describeNews({ adds, changes, deletes }: NonNullable<StoredFile["news"]>): string {
  const counts = Object.entries({ add: adds, change: changes, delete: deletes });
  const words = counts.flatMap(([noun, n]) => (n > 0 ? count(n, noun) : []));
  return listed(words, "and") || "nothing new";
}

export function kindNameOf({ kind, isDump }: StoredFile): string {
  return isDump ? "Dump" : (KIND_NAMES[kind] ?? "File");
}

/** "Batch 2 for IL10: 1 add and 1 delete." */
export function describeContent(file: StoredFile): string {
  const { kind, isDump, batch, addressee, records, auxiliaries, news } = file;
  const name = kindNameOf(file) + (batch && !isDump ? ` ${batch}` : "");
  const title = addressee ? `${name} for ${addressee}` : name;
  if (kind === "tin" || kind === "findings") return `${title}.`;
  const isCounted = kind === "m" && file.holds !== "nothing";
  const all = records - auxiliaries;
  const size = isCounted ? count(all, "report") : count(all, "record");
  if (!news) return `${title}: ${size}.`;
  const repeats = all - news.adds - news.changes - news.deletes;
  return `${title}: ${describeNews(news)}${repeats > 0 ? `, and ${count(repeats, "report")} again` : ""}.`;
}

/** "on 2025-03-01 by Ana Ruiz". */
export function describeMaking({ storedOn, by }: StoredFile): string {
  return `on ${dashed(storedOn)}${by && ` by ${by}`}`;
}

/** The later batches to the same fund for the same company, without withdrawn ones. */
function laterBatches(settings: Settings, file: StoredFile): StoredFile[] {
  const isLater = (other: StoredFile): boolean =>
    other.id > file.id && other.naic === file.naic && other.addressee === file.addressee;
  return madeFilesOf(settings).filter((one) => isBatch(one) && !one.isWithdrawn && isLater(one));
}

/** Each batch builds on those before it, and a fund expects their numbers without a gap. */
export function whyNotWithdraw(settings: Settings, file: StoredFile): string | undefined {
  const later = isBatch(file) ? laterBatches(settings, file).at(-1) : undefined;
  return (
    later &&
    `${later.name} came after ${file.name}, and builds on it. Withdraw that one first. If it has ` +
      "been sent, download this one again and send it too."
  );
}

/** For a withdrawn file that was sent after all. */
export function whyNotRestore(settings: Settings, file: StoredFile): string | undefined {
  const later = isBatch(file) ? laterBatches(settings, file).at(-1) : undefined;
  return (
    later &&
    `${later.name} has taken the place of this file. Withdraw that one first. If both were sent, ` +
      "ask the fund to discard this one."
  );
}

/** A sentence for each earlier file that its addressee could mix up with one about to be made. */
export function clashesWithEarlierFiles(
  settings: Settings,
  files: readonly WrittenMFile[],
): string[] {
  const earlier = madeFilesOf(settings).filter(({ isWithdrawn }) => !isWithdrawn);
  return files.flatMap(({ name, naic, from, to, batch }) => {
    const own = earlier.filter((one) => one.naic === naic && one.addressee === to);
    const twin = own.findLast(
      (one) => one.name === name || (batch && one.batch === batch && one.sender === from),
    );
    if (twin) {
      return `${twin.name}, made ${describeMaking(twin)}, has the same name or batch number, so ${name} may be taken for a copy.`;
    }
    const last = own.findLast((one) => one.batch);
    return batch && last && dateInName(last.name) > dateInName(name)
      ? `${name} has an earlier date than ${last.name}, so it may be taken for the older of the two.`
      : [];
  });
}

const dateInName = (udsName: string): string => /(\d{8})\.txt$/.exec(udsName)?.[1] ?? "";

export function unsentItems({ settings }: { readonly settings: Settings }): TodoItem[] {
  return settings.files.filter(awaitsSending).map((file) => {
    const message = `${file.name} was made ${describeMaking(file)}. Send it and mark it as sent, or withdraw it.`;
    return todoItem("not-sent", message, {
      about: file.name,
      screen: isBatch(file) ? "export" : isAuditLetter(file) ? "auditSend" : "files",
    });
  });
}
