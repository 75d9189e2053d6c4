import { XLSX_TYPE } from "../../../core/audit/text-workbook";
import { noSuchClaim, type Claim } from "../../../core/book/records/claims";
import { evidenceOf, type EvidenceSources } from "../../../core/book/records/evidence";
import { statusOf } from "../../../core/book/records/status";
import {
  evidenceBytes,
  readEvidenceSources,
  statusBytes,
} from "../../../core/book/records/workbooks";
import type { Archive } from "../../../core/book/store/archive";
import { Refusal } from "../../../core/problem";
import type { Download } from "../../state";
import type { Handle } from "../../sync/handles";
import type { WorkbookCopy } from "../../sync/workbook-copy";

/** A claim as the user names it: by a number, or by a report's row. */
export type WantedClaim = { readonly number: string } | { readonly rowId: number };

interface FoundClaims {
  readonly sources: EvidenceSources;
  readonly claims: readonly Claim[];
}

const blobOf = (bytes: Uint8Array): Blob => new Blob([bytes.slice()], { type: XLSX_TYPE });

/** The evidence for a claim, and the status for a manager. */
export class EvidenceEngine {
  constructor(private readonly copy: WorkbookCopy) {}

  /** Throws a Refusal where no claim fits. */
  async find(
    archive: Handle<Archive>,
    wanted: WantedClaim,
  ): Promise<{ found: Handle<FoundClaims>; names: string[] }> {
    const { copy } = this;
    copy.updateMatcher();
    const sources = await copy.pacer.run(
      readEvidenceSources(copy.checked, copy.handles.get(archive)),
    );
    const claims =
      "number" in wanted
        ? sources.claims.fitting(wanted.number)
        : [sources.claims.ofRow(wanted.rowId)].flatMap((claim) => claim ?? []);
    if (claims.length === 0) throw new Refusal(noSuchClaim());
    const names = claims.map((claim) => sources.claims.describe(claim));
    return { found: copy.handles.hold({ sources, claims }), names };
  }

  async evidence(
    found: Handle<FoundClaims>,
    at: number,
  ): Promise<{ download: Download; gaps: readonly string[] }> {
    const { sources, claims } = this.copy.handles.get(found);
    const evidence = await this.copy.pacer.run(evidenceOf(sources, claims[at]!));
    const { name, about, gaps } = evidence;
    return { download: { name, about, blob: blobOf(await evidenceBytes(evidence)) }, gaps };
  }

  async status(archive: Handle<Archive>): Promise<Download> {
    const { copy } = this;
    copy.updateMatcher();
    const status = await copy.pacer.run(statusOf(copy.checked, copy.handles.get(archive)));
    const about = "Open it in Excel and print it. It fits on one page.";
    return { name: status.name, about, blob: blobOf(await statusBytes(status)) };
  }
}
