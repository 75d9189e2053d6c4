import type { Book } from "../book";
import { addTo } from "../../groups";
import type { Address } from "../../jobs/m-files";
import { ACTION_TYPES, detailLayouts, withField } from "../../layouts";
import type { Report } from "../../records";
import { contentOf } from "../../reports/content";
import { prefixValue } from "../../reports/label";
import { numbersOf, withoutNumbers } from "../../reports/privacy";
import type { Steps } from "../../steps";
import { count } from "../../words";
import { type Archive } from "../store/archive";
import { fundsKeyOf, SentReports } from "./sent-reports";
import { readStored, storedReport, type ItemToStore, type StoredVersion } from "../store/store";
import type { StoredFile } from "../store/stored-files";
import { isDelete } from "../../reports/key";

/** Remembers what each fund was sent from this workbook, for one export. */
export interface BatchLog {
  /** What the addressee's file gets for a row's report. It counts as written from then on. */
  recordsFor(report: Report, address: Address): Report[];
  /** What the files do not hold, once every report has been given. */
  notes(): string[];
  /** The reports that went into this addressee's file, in its order. */
  writtenTo(address: Address): ItemToStore[];
}

const ACTION = detailLayouts.current.field("action");
const MOST_NAMED = 200;

/** With `onlyNews`, a report is left out where its addressee already has it as it stands. */
export function* openBatchLog(
  book: Book,
  archive: Archive,
  earlier: readonly StoredFile[],
  { onlyNews }: { onlyNews: boolean },
): Steps<BatchLog> {
  const { versions } = yield* readStored(
    archive,
    onlyNews ? earlier.filter((file) => !file.isWithdrawn) : [],
  );
  const lastSent = new SentReports(versions, (id) => book.detail.byId.has(id));
  const batches = new Map<string, (Report & ItemToStore)[]>();
  let unchanged = 0;

  return {
    recordsFor(report, address) {
      const rowId = report.detail.line;
      const sent = lastSent.take(addresseeOf(address), rowId, () => report);
      const before = sent && { ...storedReport(sent), edition: report.edition };
      if (before && !lastSent.hasMovedSince(sent) && saysTheSame(before, report)) {
        unchanged++;
        return [];
      }
      // Under another key the fund would take it for a second report.
      const records =
        before && !isDelete(before) && fundsKeyOf(before) !== fundsKeyOf(report)
          ? [deleteOf(before), report]
          : [report];
      for (const record of records) addTo(batches, addresseeOf(address), { ...record, rowId });
      return records;
    },

    notes: () =>
      notesOn(
        unchanged,
        lastSent.rest().filter((one) => one.action !== "delete"),
      ),

    writtenTo: (address) => batches.get(addresseeOf(address)) ?? [],
  };
}

function addresseeOf({ naic, to }: Pick<Address, "naic" | "to">): string {
  return `${naic} ${to}`.trim();
}

/** An add and an update are the same to a fund, but a delete is a change. */
function saysTheSame(a: Report, b: Report): boolean {
  return contentOf(a) === contentOf(b) && isDelete(a) === isDelete(b);
}

function deleteOf({ edition, detail }: Report): Report {
  return {
    edition,
    detail: { ...detail, text: withField(detail.text, ACTION, ACTION_TYPES.delete) },
    auxiliaries: [],
  };
}

function notesOn(unchanged: number, gone: readonly StoredVersion[]): string[] {
  const notes =
    unchanged > 0 ? [`Left out as already sent and unchanged: ${count(unchanged, "report")}.`] : [];
  if (gone.length === 0) return notes;
  const claims = gone.slice(0, MOST_NAMED).map((version) => {
    const { prefix, text } = storedReport(version).detail;
    const claim = withoutNumbers(prefixValue(prefix, "insolventClaimNumber"), numbersOf(text));
    return `${claim} (${version.storedFile.naic} ${version.storedFile.addressee})`;
  });
  const more = gone.length > MOST_NAMED ? ", and more" : "";
  return [
    ...notes,
    `Sent earlier, but no longer among that fund's reports: ${count(gone.length, "report")}. ` +
      `No batch deletes them, so tell the fund if you have not yet. Their claims are ${claims.join(", ")}${more}.`,
  ];
}
