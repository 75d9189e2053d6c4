import { addTo } from "../../groups";
import { detailLayouts } from "../../layouts";
import { prefixKeyOf } from "../../matching";
import type { Report } from "../../records";
import { keyOf } from "../../reports/key";
import { storedReport, type StoredVersion } from "../store/store";
import { plainValue } from "../../known";

const DCN_AND_PLAN = ["dcn", "planType"].map((key) => detailLayouts.current.field(key));

/** The last version of each report that each addressee was sent. */
export class SentReports {
  private readonly byRow = new Map<string, StoredVersion>();
  /** Those whose row is gone. A file that is imported again gives its reports new rows. */
  private readonly byMark = new Map<string, StoredVersion[]>();
  private readonly lastAddressees = new Map<number, string>();

  /** Takes the records of the batches, oldest first. */
  constructor(versions: readonly StoredVersion[], hasRow: (id: number) => boolean) {
    for (const version of versions) {
      const { rowId } = version;
      const addressee = `${version.storedFile.naic} ${version.storedFile.addressee}`.trim();
      this.take(addressee, rowId, () => storedReport(version));
      this.byRow.set(`${addressee} ${rowId}`, version);
      this.lastAddressees.set(rowId, addressee);
      if (hasRow(rowId)) continue;
      for (const mark of marksOf(addressee, storedReport(version)))
        addTo(this.byMark, mark, version);
    }
  }

  /** What the addressee has of a row's report. Each is given out once. */
  take(addressee: string, rowId: number, report: () => Report): StoredVersion | undefined {
    const sent = this.byRow.get(`${addressee} ${rowId}`) ?? this.withoutRow(addressee, report);
    if (sent) this.byRow.delete(`${addressee} ${sent.rowId}`);
    return sent;
  }

  /** Whether the report has gone to someone else since, so that this addressee may have dropped it. */
  hasMovedSince({ rowId, storedFile }: StoredVersion): boolean {
    return this.lastAddressees.get(rowId) !== `${storedFile.naic} ${storedFile.addressee}`.trim();
  }

  /** Those that `take` has not given out. */
  rest(): StoredVersion[] {
    return [...this.byRow.values()];
  }

  private withoutRow(addressee: string, report: () => Report): StoredVersion | undefined {
    if (this.byMark.size === 0) return undefined;
    return marksOf(addressee, report())
      .flatMap((mark) => this.byMark.get(mark) ?? [])
      .find((one) => this.byRow.get(`${addressee} ${one.rowId}`) === one);
  }
}

/** What a fund knows a report by: its claimant, and CMS's key. */
export function fundsKeyOf({ detail }: Report): string {
  return `${prefixKeyOf(detail.prefix ?? "")}\n${keyOf({ detail }).subject}`;
}

/** The surer mark is first. The other finds a report whose key was corrected. */
function marksOf(addressee: string, report: Report): string[] {
  const { prefix = "", text } = report.detail;
  const sending = [prefixKeyOf(prefix), ...DCN_AND_PLAN.map((field) => plainValue(text, field))];
  return [fundsKeyOf(report), sending.join("\n")].map((mark) => `${addressee}\n${mark}`);
}
