import { addTo, byText } from "../../groups";
import { aLayout, valueOf } from "../../layouts";
import { comparePeople, type Person } from "../../people/person";
import { areDifferentPeople, isMostlySamePerson, mayBeSamePerson } from "../../people/policies";
import { Refusal } from "../../problem";
import type { Report } from "../../records";
import { keyOf, plainNumber, type ReportKey } from "../../reports/key";
import { prefixValue } from "../../reports/label";
import { KnownSsns, numbersOf, withoutNumbers } from "../../reports/privacy";
import { eachInSteps, type Steps } from "../../steps";
import { count } from "../../words";
import type { Book } from "../book";
import type { StoredHistory } from "../history/timeline";
import type { Row } from "../row";
import { storedReport, type StoredVersion } from "../store/store";
import type { CheckedWorkbook } from "../todo/list";

/** All that a workbook holds of one claim of one company. */
export interface Claim {
  /** "" for reports that are matched to no claimant. They are known by Claim Number and person. */
  readonly naic: string;
  readonly number: string;
  /** In capitals: its own, and what the receiver, the fund and the reports call it. */
  readonly numbers: Set<string>;
  readonly aRows: Row[];
  readonly rows: Row[];
  /** The imported and the sent records, each with the claimant number that it was about. */
  readonly records: Map<StoredVersion, string>;
}

interface ClaimAndClaimant {
  readonly claim: Claim;
  readonly claimantNumber: string;
}

/** What stands for the NAIC number of reports that have none. */
export const NO_COMPANY = "none";

const MATCH_FIRST = "Match these reports to their claims, or choose one in the pane.";
const A_NUMBERS = ["receiverClaimNumber", "tpaClaimNumber", "longClaimNumber"];
const M_NUMBERS = ["receiverClaimNumber", "fundClaimNumber"];
const capitals = (number: string): string => number.trim().toUpperCase();

/** A workbook's claims. Each row and each stored record is in one of them. */
export class Claims {
  readonly ssns = new KnownSsns();
  private readonly byKey = new Map<string, Claim>();
  private readonly placeOfRow = new Map<number, ClaimAndClaimant>();
  /** The reports that name their claim, by their plain Claim Number. */
  private readonly placed = new Map<string, { key: ReportKey; place: ClaimAndClaimant }[]>();

  /** The people of the reports that name none, by their Claim Number. */
  private readonly unplaced = new Map<string, Person[]>();

  static *of(workbook: CheckedWorkbook, stored: StoredHistory): Steps<Claims> {
    const claims = new Claims(workbook.book);
    yield* claims.readRows(workbook);
    yield* claims.readRecords(stored);
    return claims;
  }

  private constructor(private readonly book: Book) {}

  get all(): Claim[] {
    return [...this.byKey.values()];
  }

  ofRow(rowId: number): Claim | undefined {
    return this.placeOfRow.get(rowId)?.claim;
  }

  /**
   * Those that have this number, or else have it in another spelling. With a company, its own
   * number for a claim comes before anyone else's, so that every claim can be named.
   */
  fitting(typed: string, naic?: string): Claim[] {
    const [number, plain] = [capitals(typed), plainNumber(typed)];
    const among = this.all.filter((one) => !naic || (one.naic || NO_COMPANY) === naic);
    const tests: ((claim: Claim) => boolean)[] = [
      (claim) => naic !== undefined && claim.number === number,
      ({ numbers }) => numbers.has(number),
      ({ numbers }) => plain !== "" && [...numbers].some((one) => plainNumber(one) === plain),
    ];
    const found = tests.map((test) => among.filter(test)).find(({ length }) => length > 0) ?? [];
    return found.sort((a, b) => byText(a.naic, b.naic) || byText(a.number, b.number));
  }

  /** Throws a Refusal where the number fits no claim or several. It never repeats what was typed. */
  only(typed: string, naic: string | undefined, howToChoose: string): Claim {
    const found = this.fitting(typed, naic);
    if (found.length === 0) throw new Refusal(noSuchClaim(naic));
    if (found.length === 1) return found[0]!;
    const advice = found.some((one) => one.naic) ? howToChoose : MATCH_FIRST;
    const opening = `That number fits ${count(found.length, "claim")}. ${advice}`;
    throw new Refusal([opening, ...found.map((one) => this.describe(one))].join("\n"));
  }

  describe(claim: Claim): string {
    const number = this.shownNumber(claim);
    if (claim.naic) return `NAIC ${claim.naic}, claim ${number}`;
    const row = this.unplaced.get(claim.number)?.[1] && claim.rows[0];
    return `No company, claim ${number}${row ? `, row ${this.book.detail.rowNumber(row)}` : ""}`;
  }

  /** Some companies number a claim by an SSN or a Medicare ID. */
  shownNumber({ number, rows, records }: Claim): string {
    const details = [
      ...rows.map(({ content }) => content.text),
      ...[...records.keys()].map((version) => storedReport(version).detail.text),
    ];
    return this.ssns.withhold(withoutNumbers(number, details.flatMap(numbersOf)));
  }

  private claim(naic: string, typed: string, others: readonly string[] = [], person = 0): Claim {
    const number = capitals(typed);
    const key = `${naic}|${number}${person > 0 ? `\n${person}` : ""}`;
    const empty = { aRows: [], rows: [], records: new Map(), numbers: new Set<string>() };
    const claim = this.byKey.get(key) ?? { naic, number, ...empty };
    this.byKey.set(key, claim);
    for (const one of [number, ...others.map(capitals)]) if (one) claim.numbers.add(one);
    return claim;
  }

  private *readRows({ book, fundClaims = [] }: CheckedWorkbook): Steps<void> {
    yield* eachInSteps(book.a.records(), (row) => {
      const { text } = row.content;
      const value = (key: string): string => valueOf(text, aLayout.field(key));
      this.claim(value("naic"), value("insolventClaimNumber"), A_NUMBERS.map(value)).aRows.push(
        row,
      );
      this.ssns.addOfARecord(text);
    });
    yield* eachInSteps(book.detail.records(), (row) => {
      const report = book.reportOf(row);
      const place = this.placeByPrefix(report) ?? this.unmatched(report);
      place.claim.rows.push(row);
      this.placeOfRow.set(row.id, place);
      this.ssns.addOf(report.detail.text);
    });
    const naics = new Set(this.all.map(({ naic }) => naic));
    for (const { naic, insolventClaimNumber, fundClaimNumber } of fundClaims) {
      for (const one of naic ? [naic] : naics) {
        const claim = this.byKey.get(`${one}|${capitals(insolventClaimNumber)}`);
        if (fundClaimNumber) claim?.numbers.add(capitals(fundClaimNumber));
      }
    }
  }

  private *readRecords({ bySource, byRowId, imported }: StoredHistory): Steps<void> {
    const rowOfChain = new Map<unknown, Row>();
    for (const row of this.book.detail.records()) {
      const version = bySource.get(row.content.notes.source);
      const chain = version && imported.reportOf.get(version);
      // A copy of a row has its Source too, and a higher id.
      if (chain && row.id < (rowOfChain.get(chain)?.id ?? Infinity)) rowOfChain.set(chain, row);
    }
    const made = [...byRowId.values()].flat().filter((one) => one.storedFile.origin === "made");
    const withoutPrefix: StoredVersion[] = [];
    const keep = (version: StoredVersion, { claim, claimantNumber }: ClaimAndClaimant): void =>
      void claim.records.set(version, claimantNumber);
    yield* eachInSteps([...bySource.values(), ...made], (version) => {
      const report = storedReport(version);
      this.ssns.addOf(report.detail.text);
      const place = this.placeByPrefix(report);
      if (place) keep(version, place);
      else withoutPrefix.push(version);
    });
    yield* eachInSteps(withoutPrefix, (version) => {
      const row =
        this.book.detail.byId.get(version.rowId) ?? rowOfChain.get(imported.reportOf.get(version));
      keep(version, this.placeByContent(version, row));
    });
  }

  private placeByPrefix(report: Report): ClaimAndClaimant | undefined {
    const value = (key: string): string => prefixValue(report.detail.prefix, key);
    if (!value("naic") || !value("insolventClaimNumber")) return undefined;
    const key = keyOf(report);
    const others = [key.claimNumber, ...M_NUMBERS.map(value)];
    const claim = this.claim(value("naic"), value("insolventClaimNumber"), others);
    const place = { claim, claimantNumber: value("claimantNumber") };
    addTo(this.placed, plainNumber(key.claimNumber), { key, place });
    return place;
  }

  /**
   * Two companies can use one claim number, so unmatched reports of different people are kept
   * apart.
   */
  private unmatched(report: Report): ClaimAndClaimant {
    const { claimNumber, person } = keyOf(report);
    const people = this.unplaced.get(capitals(claimNumber)) ?? [];
    this.unplaced.set(capitals(claimNumber), people);
    let at = people.findIndex((other) => {
      const grades = comparePeople(person, other);
      return mayBeSamePerson(grades) || isMostlySamePerson(grades);
    });
    if (at < 0) at = people.push(person) - 1;
    return { claim: this.claim("", claimNumber, [], at), claimantNumber: "" };
  }

  /**
   * A Section 111 record names no company. It is on its row's claim, unless the row has since been
   * deleted, or given another Claim Number while this one is another claim's.
   */
  private placeByContent(version: StoredVersion, row: Row | undefined): ClaimAndClaimant {
    const { person, claimNumber } = version.key;
    const isItsPerson = (key: ReportKey): boolean =>
      !areDifferentPeople(comparePeople(person, key.person));
    const ofRow = row && this.placeOfRow.get(row.id);
    const rowKey = ofRow && keyOf({ detail: { ...version, text: row.content.text } });
    const isSameNumber = rowKey && plainNumber(rowKey.claimNumber) === plainNumber(claimNumber);
    if (ofRow && isSameNumber) return ofRow;

    const relatives = (this.placed.get(plainNumber(claimNumber)) ?? [])
      .filter(({ key }) => claimNumber !== "" && isItsPerson(key))
      .map(({ place }) => place);
    const [first] = relatives;
    if (first && relatives.every(({ claim }) => claim === first.claim)) return first;
    const report = storedReport(version);
    const result = this.book.matcher().match(report);
    if (result.matched) {
      const { naic, insolventClaimNumber, claimantNumber } = result.claimant;
      return { claim: this.claim(naic, insolventClaimNumber), claimantNumber };
    }
    return ofRow && rowKey && !first && isItsPerson(rowKey) ? ofRow : this.unmatched(report);
  }
}

export function noSuchClaim(naic?: string): string {
  return (
    `No claim${naic ? " of that company" : ""} in this workbook has that number. Give the ` +
    "insolvent company's, the receiver's or the fund's claim number."
  );
}
