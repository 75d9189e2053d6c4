import type { MedicareAnswer } from "../../claimants/answer";
import { claimantDcn, QUERY_DCN } from "../../claimants/query-file";
import { linesOf } from "../../claimants/response";
import { detach, openFiles } from "../../files";
import { contentOfSource } from "../../files/content";
import { personIdentifiersOf } from "../../history/version";
import { plainValue } from "../../known";
import {
  aLayout,
  auxiliaryLayout,
  detailLayouts,
  isNaic,
  queryDetailLayout,
  queryResponseLayout,
  responseLayout,
  type Layout,
} from "../../layouts";
import { claimantKeyOf, nameParts } from "../../matching/claimant";
import { personFrom, personIn, type Person } from "../../people/person";
import { ssnOfARecord } from "../../people/ssn";
import type { CmsRecord } from "../../records";
import { plainNumber } from "../../reports/key";
import { prefixValue } from "../../reports/label";
import { eachInSteps, type Steps } from "../../steps";
import type { Book } from "../book";
import { recordOf, sourceFileOf, sourceNote, type Row } from "../row";
import type { Settings } from "../settings";
import type { Sheet } from "../sheet";
import type { Archive } from "../store/archive";
import { itemsIn, storedJson, storedSource } from "../store/store";
import { isImported, type StoredFile } from "../store/stored-files";

/** Whose a record is when one company is closed. Of an `unclaimed` one, only the user can say. */
export type Owner = "closing" | "other" | "unclaimed";

/** What one record says of its company, and of its person. */
interface Clues {
  /** "" where it names none, as nothing that goes to CMS or comes from it does. */
  readonly naic: string;
  readonly person: Person;
  readonly claims: readonly string[];
  readonly dcn: string;
  /**
   * The file that a report came in, with its Plan TIN. Not set where that is the user's own TIN,
   * which all companies' reports have.
   */
  readonly arrival?: string;
}

export interface OwnedRecord extends Clues {
  owner: Owner;
}

export interface OwnedRow extends OwnedRecord {
  readonly sheet: Sheet;
  readonly row: Row;
}

/** A report, an answer or an A record in a stored file. */
export interface OwnedLines extends OwnedRecord {
  /** The record's own line, then those of its auxiliaries. */
  readonly lines: readonly number[];
  /** The id of the row that it was made from. */
  readonly rowId?: number;
}

export interface Ownership {
  /** Without the auxiliaries that belong to a detail. */
  readonly rows: readonly OwnedRow[];
  /** The files whose records udsm can read. */
  readonly files: ReadonlyMap<StoredFile, readonly OwnedLines[]>;
}

const naicIn = (text: string): string => (isNaic(text) ? text : "");
const valueIn = (layout: Layout, text: string, key: string): string => {
  const field = layout.find(key);
  return field ? detach(plainValue(text, field)) : "";
};
const claimsAmong = (numbers: readonly string[]): string[] =>
  numbers.map(plainNumber).filter(Boolean);

function cluesInARecord(record: CmsRecord): Clues {
  const value = (key: string): string => valueIn(aLayout, record.text, key);
  const { last, first } = nameParts(record);
  const named = { lastName: last, firstName: first, birthDate: value("claimantBirthDate") };
  return {
    naic: naicIn(value("naic")),
    person: { ...personFrom(named), ssn: ssnOfARecord(record.text) },
    claims: claimsAmong([value("insolventClaimNumber"), value("receiverClaimNumber")]),
    dcn: claimantDcn({ key: claimantKeyOf(record.text) }),
  };
}

/** In a detail, an auxiliary or a response. */
function cluesIn(layout: Layout, { text, prefix }: CmsRecord): Clues {
  return {
    naic: naicIn(prefixValue(prefix, "naic")),
    person: personIn(layout, text),
    claims: claimsAmong([
      valueIn(layout, text, "claimNumber"),
      prefixValue(prefix, "insolventClaimNumber"),
    ]),
    dcn: valueIn(layout, text, "dcn"),
  };
}

function arrivalOf(settings: Settings, file: string, layout: Layout, text: string): Partial<Clues> {
  const tin = valueIn(layout, text, "planTin");
  return tin === settings.profile?.tin?.replace(/\D/g, "") ? {} : { arrival: `${file}\n${tin}` };
}

function cluesInRow(settings: Settings, { table }: Sheet, row: Row): Clues {
  const record = recordOf(table, row);
  if (table.kind === "a") return cluesInARecord(record);
  const arrival = arrivalOf(settings, sourceFileOf(row), table.layout, record.text);
  return { ...cluesIn(table.layout, record), ...arrival };
}

type FileClues = Omit<OwnedLines, "owner">;

function cluesInReports(settings: Settings, archive: Archive, file: StoredFile): FileClues[] {
  const layout = file.kind === "response" ? responseLayout : detailLayouts[file.edition];
  const hasArrived = isImported(file) && file.kind !== "response";
  const found: FileClues[] = [];
  const onStray = (stray: CmsRecord): void => {
    const arrival = arrivalOf(settings, file.name, auxiliaryLayout, stray.text);
    found.push({ ...cluesIn(auxiliaryLayout, stray), ...arrival, lines: [stray.line] });
  };
  for (const { detail, auxiliaries, rowId } of itemsIn(archive, file, onStray)) {
    found.push({
      ...cluesIn(layout, detail),
      ...(hasArrived && arrivalOf(settings, file.name, layout, detail.text)),
      lines: [detail, ...auxiliaries].map(({ line }) => line),
      rowId,
    });
  }
  return found;
}

/** A claimant's DCN begins with the NAIC number, unless it is a hash. */
function cluesOfClaimant(dcn: string, person: Person, line: number): FileClues {
  return { naic: naicIn(dcn.slice(0, 5)), person, claims: [], dcn, lines: [line] };
}

function cluesInQuery(archive: Archive, file: StoredFile): FileClues[] {
  const layout = file.kind === "query" ? queryDetailLayout : queryResponseLayout;
  return [...linesOf(contentOfSource(storedSource(archive, file)))].flatMap((text, at) => {
    if (!QUERY_DCN.test(text.toUpperCase())) return [];
    const value = (key: string): string => valueIn(layout, text, key);
    const person = personFrom({ ssn: value("ssn"), medicareId: value("medicareId") });
    return cluesOfClaimant(value("rreDcn1"), person, at + 1);
  });
}

/** Undefined for a file that has no records, or whose content was never kept. */
function cluesInFile(
  settings: Settings,
  archive: Archive,
  file: StoredFile,
): FileClues[] | undefined {
  if (file.holds === "nothing") return undefined;
  switch (file.kind) {
    case "a": {
      const records = openFiles(storedSource(archive, file))[0]!.records(() => undefined);
      return Array.from(records, (one) => ({ ...cluesInARecord(one), lines: [one.line] }));
    }
    case "cms":
    case "m":
    case "response":
      return cluesInReports(settings, archive, file);
    case "query":
    case "queryResponse":
      return cluesInQuery(archive, file);
    case "answers":
      // The "line" of an answer is its place in the list, from 1.
      return storedJson<MedicareAnswer[]>(archive, file).map((answer, at) =>
        cluesOfClaimant(answer.dcn, personFrom(answer), at + 1),
      );
    default:
      return undefined;
  }
}

const withEachIdentifier = ({ person }: Clues, texts: readonly string[]): string[] =>
  personIdentifiersOf({ key: { person } }).flatMap((mark) =>
    texts.map((text) => `${text}\n${mark}`),
  );

/** The ways in which a record that names no company is tied to those that do. */
const TIES = {
  dcnAndPerson: (clues: Clues) => withEachIdentifier(clues, clues.dcn ? [clues.dcn] : []),
  claimAndPerson: (clues: Clues) => withEachIdentifier(clues, clues.claims),
  person: (clues: Clues) => withEachIdentifier(clues, [""]),
  arrival: ({ arrival }: Clues) => (arrival === undefined ? [] : [arrival]),
};
type Tie = keyof typeof TIES;

/** The records whose owners are known, by their ties. */
class KnownOwners {
  private readonly keys = { closing: new Set<string>(), other: new Set<string>() };

  add(record: OwnedRecord, ties: readonly Tie[]): void {
    if (record.owner === "unclaimed") return;
    for (const tie of ties) {
      for (const key of TIES[tie](record)) this.keys[record.owner].add(tie + key);
    }
  }

  private by(tie: Tie, clues: Clues): Owner[] {
    const keys = TIES[tie](clues);
    return (["closing", "other"] as const).filter((owner) =>
      keys.some((key) => this.keys[owner].has(tie + key)),
    );
  }

  /**
   * `ofRow` is the owner of the row that the record was made from. That row may have been typed
   * over since.
   */
  ownerOf(clues: Clues, ofRow: Owner = "unclaimed"): Owner {
    for (const tie of ["dcnAndPerson", "claimAndPerson"] as const) {
      const [only, second] = this.by(tie, clues);
      if (only && !second) return only;
    }
    if (ofRow !== "unclaimed") return ofRow;
    const [byPerson, byArrival] = [this.by("person", clues), this.by("arrival", clues)];
    // One person can have claims with two insurers, so for an imported report the person alone does
    // not decide.
    const candidates = clues.arrival === undefined ? byPerson : byArrival;
    const [only, second] = candidates.filter(
      (owner) => byPerson.length === 0 || byPerson.includes(owner),
    );
    if (only && !second) return only;
    return byPerson.includes("other") ? "other" : "unclaimed";
  }
}

const ALL_TIES = Object.keys(TIES) as Tie[];
const SURE_TIES = ["dcnAndPerson", "claimAndPerson"] as const;

/** Says of every row and every stored record whether it is this company's. */
export function* ownershipOf(
  book: Book,
  settings: Settings,
  archive: Archive,
  naic: string,
): Steps<Ownership> {
  const named = (clues: Clues): Owner =>
    clues.naic === "" ? "unclaimed" : clues.naic === naic ? "closing" : "other";
  const rows: OwnedRow[] = [];
  for (const sheet of book.sheets) {
    yield* eachInSteps(sheet.records(), (row) => {
      if (sheet === book.auxiliary && book.detailOf(row)) return;
      const clues = cluesInRow(settings, sheet, row);
      rows.push({ ...clues, sheet, row, owner: named(clues) });
    });
  }
  const files = new Map<StoredFile, OwnedLines[]>();
  for (const [at, file] of settings.files.entries()) {
    const found = cluesInFile(settings, archive, file);
    if (found)
      files.set(
        file,
        found.map((clues) => ({ ...clues, owner: named(clues) })),
      );
    yield at / settings.files.length;
  }

  // An imported record has the owner of its row, as the user may have corrected or filled the row.
  const bySource = new Map(rows.toReversed().map((one) => [one.row.content.notes.source, one]));
  const details = new Map(
    rows.flatMap((one) => (one.sheet === book.detail ? [[one.row.id, one]] : [])),
  );
  const inRows = new Map<OwnedLines, OwnedRow>();
  for (const [file, records] of files) {
    for (const record of isImported(file) ? records : []) {
      const row = bySource.get(sourceNote({ file: file.name, line: record.lines[0]! }));
      if (row) inRows.set(record, row);
    }
  }
  const followRows = (): void => inRows.forEach((row, record) => (record.owner = row.owner));
  followRows();
  const stored = [...files.values()].flat();
  const byClaimantDcn = new Map(
    [...stored, ...rows].flatMap(({ dcn, naic: own, owner }) =>
      own && dcn.startsWith("H") ? [[dcn, owner]] : [],
    ),
  );
  const known = new KnownOwners();
  yield* eachInSteps([...rows, ...stored], (record) => known.add(record, ALL_TIES));

  /**
   * Finds owners for records that name no company. These then serve as evidence only by the sure
   * ties, so that CMS's answers follow them but one guess does not lead to another.
   */
  function* settle(records: readonly (OwnedRecord & { rowId?: number })[]): Steps<void> {
    const open = records.filter(({ owner }) => owner === "unclaimed");
    yield* eachInSteps(open, (record) => {
      const isAboutClaimant = record.claims.length === 0 && byClaimantDcn.has(record.dcn);
      record.owner = isAboutClaimant
        ? byClaimantDcn.get(record.dcn)!
        : known.ownerOf(record, details.get(record.rowId ?? 0)?.owner);
    });
    for (const record of open) known.add(record, SURE_TIES);
  }
  const ofFiles = (test: (file: StoredFile) => boolean): OwnedLines[] =>
    [...files]
      .flatMap(([file, records]) => (test(file) ? records : []))
      .filter((one) => !inRows.has(one));
  yield* settle(rows);
  followRows();
  for (const record of inRows.keys()) known.add(record, SURE_TIES);
  yield* settle(ofFiles(({ kind }) => kind !== "response"));
  yield* settle(ofFiles(({ kind }) => kind === "response"));
  return { rows, files };
}
