import type { CellOptions } from "../cells";
import { only } from "../groups";
import {
  aLayout,
  auxiliaryLayout,
  prefixLayout,
  REPEATED_KEYS,
  valueOf,
  type Edition,
} from "../layouts";
import {
  createClaimantIndex,
  createMatcher,
  prefixKeyOf,
  type ClaimantIndex,
  type Matcher,
  type MatcherOptions,
} from "../matching";
import { aBatchOf, replacedBatches, type ABatch } from "../matching/a-batches";
import { isAnotherPerson } from "../people/policies";
import type { FundClaim, Report } from "../records";
import { RECORD_KINDS, recordTables } from "./record-tables";
import { recordOf, sourceFileOf, sourceLineOf, type Row } from "./row";
import { RowGroups } from "./row-groups";
import type { Settings } from "./settings";
import { parseRowId, Sheet, type Touch } from "./sheet";
import { importsOf, type ImportedFile } from "./store/stored-files";

const NONE: readonly Row[] = [];
const DCN = auxiliaryLayout.field("dcn");

/** NAIC number and claim number, from an A record or from a prefix. */
export function claimOf(text: string, layout: typeof aLayout): string {
  const claim = valueOf(text, layout.field("insolventClaimNumber"));
  return valueOf(text, layout.field("naic")) + claim.trimStart().toUpperCase();
}

/** What reading some rows again changed for other rows, which must then be checked again too. */
export interface Consequences {
  readonly dcns: ReadonlySet<string>;
  readonly claims: ReadonlySet<string>;
  /** The keys of the claimants who gained, lost or changed a report. */
  readonly claimants: ReadonlySet<string>;
  /** Details and auxiliaries that gained, lost or changed a partner. */
  readonly relinked: { details: Set<Row>; auxiliaries: Set<Row> };
}

/** The workbook's three tables of records as they were last read, and how their rows belong together. */
export class Book {
  readonly a: Sheet;
  readonly detail: Sheet;
  readonly auxiliary: Sheet;
  readonly aRowsByClaim = new RowGroups(({ text }) => claimOf(text, aLayout));
  readonly detailsByDcn: RowGroups;
  /** Under "" are the reports that have no claimant yet. */
  readonly detailsByClaimant = new RowGroups(({ prefix }) => (prefix ? prefixKeyOf(prefix) : ""));
  private readonly detailOfAuxiliary = new Map<Row, Row | undefined>();
  private readonly auxiliariesOfDetail = new Map<Row, readonly Row[]>();
  batchOf: BatchOfRow = batchesOfRows([]);
  private aFiles = "[]";
  private sender: Omit<MatcherOptions, "reports"> = { role: "receiver" };
  private claimantIndex: ClaimantIndex | undefined;
  private matchers = new WeakMap<ClaimantIndex, Matcher>();

  constructor(
    readonly edition: Edition,
    readonly options: CellOptions,
  ) {
    const tables = recordTables(edition);
    this.a = new Sheet(tables.a, options);
    this.detail = new Sheet(tables.detail, options);
    this.auxiliary = new Sheet(tables.auxiliary, options);
    const dcn = tables.detail.layout.field("dcn");
    this.detailsByDcn = new RowGroups(({ text }) => valueOf(text, dcn).toUpperCase());
  }

  get sheets(): Sheet[] {
    return RECORD_KINDS.map((kind) => this[kind]);
  }

  /**
   * Call once rows have been put into the sheets: numbers them and links auxiliaries to details.
   */
  settle(touches: readonly Touch[]): Consequences {
    const aTouches = touches.filter(({ sheet }) => sheet === this.a);
    const claims = this.aRowsByClaim.update(aTouches);
    for (const { row, before } of aTouches) {
      if (row.content.text === before?.text) continue;
      claims.add(claimOf(row.content.text, aLayout));
      this.claimantIndex = undefined;
    }
    const detailTouches = touches.filter(({ sheet }) => sheet === this.detail);
    const dcns = this.detailsByDcn.update(detailTouches);
    const claimants = this.detailsByClaimant.update(detailTouches);
    for (const { row } of detailTouches) claimants.add(this.detailsByClaimant.keyOf(row.content));
    claimants.delete("");
    // An auxiliary whose detail was deleted must never pass to a new row with the same id.
    let linked = 0;
    for (const { sheet, row } of touches) {
      if (sheet === this.auxiliary)
        linked = Math.max(linked, parseRowId(row.content.notes.detailId));
    }
    for (const sheet of this.sheets) sheet.numberNewcomers(sheet === this.detail ? linked : 0);
    return { dcns, claims, claimants, relinked: this.link() };
  }

  private link(): Consequences["relinked"] {
    const relinked = { details: new Set<Row>(), auxiliaries: new Set<Row>() };
    for (const auxiliary of this.auxiliary.rows) {
      const before = this.detailOfAuxiliary.get(auxiliary);
      const detail = auxiliary.content.isBlank ? undefined : this.findDetail(auxiliary);
      if (detail === before) continue;
      this.detailOfAuxiliary.set(auxiliary, detail);
      relinked.auxiliaries.add(auxiliary);
      if (before) {
        this.auxiliariesOfDetail.set(
          before,
          this.auxiliariesOf(before).filter((row) => row !== auxiliary),
        );
        relinked.details.add(before);
      }
      if (detail) {
        const rows = [...this.auxiliariesOf(detail), auxiliary].sort((x, y) => x.id - y.id);
        this.auxiliariesOfDetail.set(detail, rows);
        relinked.details.add(detail);
      }
    }
    return relinked;
  }

  /**
   * The detail row of an auxiliary: the one that it is linked to, unless another plainly fits
   * better.
   */
  private findDetail(auxiliary: Row): Row | undefined {
    const { text, notes } = auxiliary.content;
    const differences = (detail: Row): string[] => this.differences(auxiliary, detail);
    const sameDcn = (): readonly Row[] => this.detailsByDcn.get(valueOf(text, DCN).toUpperCase());
    if (notes.detailId === "") {
      // An imported auxiliary that did not follow its own detail is attached only if the user asks.
      if (notes.source !== "") return undefined;
      return only(sameDcn().filter((detail) => differences(detail).length <= 1));
    }
    const linkedId = parseRowId(notes.detailId);
    const linked = this.detail.byId.get(linkedId);
    if (!linked || linked.content.isBlank) {
      // A row that is moved by pasting it and deleting the original has a new id.
      const isMoved = (detail: Row): boolean =>
        detail.id > linkedId &&
        differences(detail).length === 0 &&
        (notes.source === "" || sourceFileOf(detail) === sourceFileOf(auxiliary));
      return only(sameDcn().filter(isMoved));
    }
    // When a detail row is copied, either of the two may keep the id that the auxiliary links to.
    if (valueOf(linked.content.text, DCN) === valueOf(text, DCN)) {
      if (sameDcn().length <= 1 || !isAnotherPerson(differences(linked))) return linked;
      const isOriginal = (detail: Row): boolean =>
        differences(detail).length === 0 &&
        detail.content.notes.source === linked.content.notes.source;
      return only(sameDcn().filter(isOriginal)) ?? linked;
    }
    const isRival = (detail: Row): boolean =>
      differences(detail).length === 0 &&
      (differences(linked).length > 1 ||
        detail.content.notes.source === linked.content.notes.source);
    return only(sameDcn().filter(isRival)) ?? linked;
  }

  /** The keys of the fields that an auxiliary should repeat of a detail, and does not. */
  differences(auxiliary: Row, detail: Row): string[] {
    const says = ({ table }: Sheet, { content }: Row, key: string): string =>
      valueOf(content.text, table.layout.field(key)).toUpperCase();
    return REPEATED_KEYS.filter(
      (key) => says(this.auxiliary, auxiliary, key) !== says(this.detail, detail, key),
    );
  }

  detailOf(auxiliary: Row): Row | undefined {
    return this.detailOfAuxiliary.get(auxiliary);
  }

  auxiliariesOf(detail: Row): readonly Row[] {
    return this.auxiliariesOfDetail.get(detail) ?? NONE;
  }

  reportOf(row: Row): Report {
    const detail = recordOf(this.detail.table, row);
    const auxiliaries = this.auxiliariesOf(row).map((auxiliary) => {
      const record = recordOf(this.auxiliary.table, auxiliary);
      const lacksPrefix = detail.prefix !== undefined && record.prefix === undefined;
      return lacksPrefix ? { ...record, prefix: prefixLayout.blank } : record;
    });
    return { edition: this.edition, detail, auxiliaries };
  }

  /** Tells the book what its claimants and its matcher depend on, besides its rows. */
  use(settings: Settings, fundClaims: readonly FundClaim[] | undefined): void {
    const { role } = settings;
    const imports = importsOf(settings);
    const aFiles = JSON.stringify(
      imports.flatMap(({ kind, name, headers }) => (kind === "a" ? [name, headers] : [])),
    );
    if (aFiles !== this.aFiles) {
      this.aFiles = aFiles;
      this.batchOf = batchesOfRows(imports);
      this.claimantIndex = undefined;
    }
    const list = role === "fund" ? fundClaims : undefined;
    const { placeholders } = settings.history;
    const { sender } = this;
    const isSame =
      role === sender.role &&
      list === sender.fundClaims &&
      placeholders.join() === sender.placeholders?.join();
    if (!isSame) this.matchers = new WeakMap();
    this.sender = { role, fundClaims: list, placeholders };
  }

  claimants(): ClaimantIndex {
    if (this.claimantIndex) return this.claimantIndex;
    const index = createClaimantIndex();
    for (const row of this.a.records()) {
      const batch = this.batchOf(row);
      if (batch) index.add(recordOf(this.a.table, row), batch);
    }
    return (this.claimantIndex = index);
  }

  /** The matcher that Fill uses. The check uses it too, to find M columns that are out of date. */
  matcher(): Matcher {
    const claimants = this.claimants();
    const reports = (): Report[] => this.detail.records().map((row) => this.reportOf(row));
    const matcher =
      this.matchers.get(claimants) ?? createMatcher(claimants, { ...this.sender, reports });
    this.matchers.set(claimants, matcher);
    return matcher;
  }
}

/** The batch that an A row came in. Undefined where a replacement file has replaced that batch. */
export type BatchOfRow = (row: Row) => ABatch | undefined;

function batchesOfRows(imports: readonly ImportedFile[]): BatchOfRow {
  const byFile = new Map(
    imports
      .filter(({ kind }) => kind === "a")
      .map(({ name, headers }) => [
        name,
        headers.map(({ line, text }) => ({ line, ...aBatchOf(text) })),
      ]),
  );
  const replaced = replacedBatches([...byFile.values()].flat());
  const withoutHeader = new Map<string, ABatch>();
  return (row) => {
    const name = sourceFileOf(row);
    const line = sourceLineOf(row);
    const batch = byFile.get(name)?.findLast((header) => header.line < line);
    if (batch) return replaced.has(batch) ? undefined : batch;
    if (!withoutHeader.has(name)) withoutHeader.set(name, aBatchOf(undefined));
    return withoutHeader.get(name);
  };
}
