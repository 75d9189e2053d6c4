import { batchOf, fundOfBatch, isReceiver } from "../../reports/locations";
import { tryOpenFiles, type InputFile } from "../../files";
import { Refusal } from "../../problem";
import type { Source } from "../../source";
import type { Steps } from "../../steps";
import { UNUSABLE } from "../../audit/wording";
import { unusedName } from "../import/incoming";
import { Plan } from "../plan";
import type { Settings } from "../settings";
import { storeBytes, type NewFile } from "../store/store";
import {
  addressInHeader,
  auditFilesOf,
  madeFilesOf,
  storedFileOf,
  withFileChanges,
  type AuditFile,
  type StoredFile,
} from "../store/stored-files";
import type { Archive } from "../store/archive";

/** Stands for the workbook's own reports, where a dump's key or a file's name could stand. */
export const OWN_REPORTS = "*";
export const OWN_REPORTS_NAME = "The reports in this workbook";

export function filesOf(settings: Settings, role: AuditFile["role"]): AuditFile[] {
  return auditFilesOf(settings).filter((file) => file.role === role);
}

export function isAuditing(settings: Settings): boolean {
  return auditFilesOf(settings).some(({ role }) => role !== "earlier");
}

/**
 * Whether the workbook's own reports count as sent to the funds. By default they do until one of
 * the receiver's own batches is added; a fund's earlier dump does not take their place.
 */
export function expectsOwnReports(settings: Settings): boolean {
  const isOwnBatch = ({ sender }: AuditFile): boolean => isReceiver(sender);
  return settings.auditExpectsOwnReports ?? !filesOf(settings, "sent").some(isOwnBatch);
}

/** A dump is owed each January. One that comes in November or December is early for the next. */
export function isLastYearsDump({ role, storedOn }: StoredFile, today: string): boolean {
  return role === "dump" && storedOn !== "" && storedOn < `${Number(today.slice(0, 4)) - 1}1101`;
}

/**
 * The role of an M file. With "byHeader", one that a receiver sent is `sent`, and any other a dump.
 */
export type Purpose = "byHeader" | "earlier";

/** The file, or each file of a zip. One that cannot be used comes with the reason. */
export function* packFiles(source: Source, purpose: Purpose, today: string): Steps<NewFile[]> {
  const facts = { origin: "audit", storedOn: today } as const;
  const unusable = (name: string, refusal: string): NewFile => ({
    file: storedFileOf({ ...facts, name, kind: "other", role: "unusable", fund: "", refusal }),
    rows: [],
  });
  const files: NewFile[] = [];
  for (const file of tryOpenFiles(source)) {
    const { name } = file;
    if ("refusal" in file) files.push(unusable(name, file.refusal));
    else if (file.kind !== "m" && (file.kind !== "a" || purpose === "earlier")) {
      files.push(unusable(name, UNUSABLE.otherKind(name, file.kind, "m")));
    } else {
      try {
        const header = batchOf(file.header);
        const own = { name, kind: file.kind, size: file.size, ...addressInHeader(file.header) };
        const use = { role: roleOf(file, purpose), fund: header ? fundOfBatch(header) : "" };
        files.push(yield* storeBytes({ ...facts, ...own, ...use }, file.content!.chunks()));
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        files.push(unusable(name, error.message));
      }
    }
  }
  return files;
}

function roleOf({ kind, header }: InputFile, purpose: Purpose): AuditFile["role"] {
  if (kind === "a") return "a";
  if (purpose !== "byHeader") return purpose;
  return isReceiver(batchOf(header)?.from ?? "") ? "sent" : "dump";
}

export interface Addition {
  readonly plan: Plan;
  /** The given files as they are now stored, in the order given. */
  readonly added: AuditFile[];
  /** The names of those that the audit had already. */
  readonly copies: string[];
}

/** Two funds may give their files one name, so only equal bytes make a file the same. */
export function planAddition(settings: Settings, given: readonly NewFile[]): Addition {
  const plan = new Plan("Add files to the audit", { canBeUndone: false });
  const addition: Addition = { plan, added: [], copies: [] };
  const stored = auditFilesOf(settings);
  const arrival = Math.max(0, ...stored.map((file) => file.arrival)) + 1;
  for (const one of stored) {
    const isGivenAgain = given.some(({ file }) => file.name === one.name);
    if (one.role === "unusable" && isGivenAgain) plan.removeFile(one);
  }
  for (const { file, rows } of given) {
    const files = auditFilesOf({ files: withFileChanges(stored, plan.files) });
    let kept = files.find((other) => isCopy(file, other));
    if (kept) addition.copies.push(file.name);
    else {
      const name = unusedName(file.name, new Set(files.map((other) => other.name)));
      kept = plan.addFile(settings, { file: { ...file, name, arrival }, rows }) as AuditFile;
    }
    addition.added.push(kept);
  }
  return addition;
}

/**
 * Removing the last file also removes the spot-checks, the comparisons and the sample's findings.
 */
export function planRemoval(
  settings: Settings,
  archive: Archive,
  files: readonly AuditFile[],
): Plan {
  const plan = new Plan("Remove files from the audit");
  const isEmptied = files.length === auditFilesOf(settings).length;
  const samples = madeFilesOf(settings).filter(
    ({ kind, isSample }) => kind === "findings" && isSample,
  );
  if (isEmptied) {
    plan.settings = {
      spotChecks: {},
      comparisons: {},
      auditedDump: undefined,
      changesShown: undefined,
    };
  }
  plan.eraseFiles(settings, archive, isEmptied ? [...files, ...samples] : files);
  return plan;
}

/** A dump may also be kept as an earlier file, but never counts as both sent and received. */
function isCopy(file: StoredFile, other: AuditFile): boolean {
  // A dump without a header can equal last year's byte for byte, and is still this year's.
  if (!other.sender && isLastYearsDump(other, file.storedOn)) return false;
  const isSameUse = (file.role === "earlier") === (other.role === "earlier");
  return other.role !== "unusable" && isSameUse && file.blocks.join() === other.blocks.join();
}
