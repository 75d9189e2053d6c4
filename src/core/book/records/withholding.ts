import { aLayout, detailLayouts, valueOf } from "../../layouts";
import { claimantNumbers } from "../../matching/claimant";
import type { ClaimantStatus } from "../../claimants/status";
import { plainNumber } from "../../reports/key";
import { numbersOf, WITHHELD, withoutAnyNumbers, withoutNumbers } from "../../reports/privacy";
import type { Book } from "../book";
import { personOf, type Row } from "../row";
import type { Sheet } from "../sheet";
import { storedReport } from "../store/store";
import type { Claim, Claims } from "./claims";

const DETAIL = detailLayouts.current;
const WORDS = /[\p{L}\d]+/gu;
/** As in WC-24-001-A. */
const MOST_PARTS = 5;
/** A shorter claim number cannot be told from a day or a count. */
const SHORTEST_CLAIM_NUMBER = 3;
const SHORTEST_ID = 7;

/** Keeps out of one claim's evidence every SSN and Medicare ID, and the other claims. */
export class Withholding {
  private readonly numbers: string[];
  private readonly endings: RegExp | undefined;
  private readonly harmless: string[];
  private readonly own = new Set<string>();
  private readonly others = new Set<string>();

  /** `medicareIds` are those that CMS or a list gave. */
  constructor(
    book: Book,
    private readonly claims: Claims,
    claim: Claim,
    known: { statuses: readonly ClaimantStatus[]; medicareIds: string[]; rreId: string },
  ) {
    const details = [
      ...claim.rows.map(({ content }) => content.text),
      ...[...claim.records.keys()].map((version) => storedReport(version).detail.text),
    ];
    const ssns = [
      ...details.map((text) => valueOf(text, DETAIL.field("ssn")).trim()),
      ...claim.aRows.map(({ content }) => valueOf(content.text, aLayout.field("claimantId"))),
    ];
    this.numbers = [
      ...details.flatMap(numbersOf),
      ...known.statuses.flatMap(({ claimant }) => claimantNumbers(claimant)),
      ...known.medicareIds
        .map((id) => id.toUpperCase().replace(/[^A-Z\d]/g, ""))
        .filter(({ length }) => length >= SHORTEST_ID),
    ];
    const endings = ssns.flatMap((ssn) => /(\d)(\d{4})$/.exec(ssn)?.slice(1).join("?") ?? []);
    this.endings = endings[0]
      ? new RegExp(`(?<!\\d)(?:${endings.join("|")})(?!\\d)`, "g")
      : undefined;
    this.harmless = [...claim.numbers, known.rreId, known.rreId.padStart(9, "0")];
    for (const one of claims.all) {
      const terms = one === claim ? this.own : this.others;
      for (const number of [...one.numbers].map(plainNumber)) {
        if (number.length >= SHORTEST_CLAIM_NUMBER && /\d/.test(number)) terms.add(number);
      }
      for (const row of one.aRows) addName(terms, book.a, row);
      for (const row of one.rows) addName(terms, book.detail, row);
    }
  }

  /** For any text: the numbers that the workbook knows, wherever they stand. */
  known = (text: string): string => this.claims.ssns.withhold(withoutNumbers(text, this.numbers));

  /** For a field's text: also whatever is shaped like such a number. */
  shaped = (text: string): string =>
    withoutAnyNumbers(this.known(text), DETAIL.blank, this.harmless);

  /** For a reason, a name or a file's name: also an SSN's last digits, other claims and their people. */
  typed = (text: string): string => {
    const rest = this.shaped(text);
    const words = [...rest.matchAll(WORDS)];
    const withoutEndings = (part: string): string =>
      this.endings ? part.replace(this.endings, WITHHELD) : part;
    let [result, done] = ["", 0];
    for (let at = 0; at < words.length; at++) {
      const term = this.longestTerm(words.slice(at, at + MOST_PARTS).map(([word]) => word));
      if (!term) continue;
      const [start, last] = [words[at]!.index, words[(at += term.words - 1)]!];
      const end = last.index + last[0].length;
      result += withoutEndings(rest.slice(done, start));
      result += term.isOwn ? rest.slice(start, end) : WITHHELD;
      done = end;
    }
    return result + withoutEndings(rest.slice(done));
  };

  private longestTerm(words: readonly string[]): { words: number; isOwn: boolean } | undefined {
    for (let length = words.length; length > 0; length--) {
      const term = plainNumber(words.slice(0, length).join(""));
      if (this.own.has(term) || this.others.has(term))
        return { words: length, isOwn: this.own.has(term) };
    }
    return undefined;
  }
}

/** Adds the person's whole name, in both orders. A last name alone could be an ordinary word. */
function addName(terms: Set<string>, { table }: Sheet, row: Row): void {
  const [last, first] = personOf(table, row).split(", ");
  const [given] = first?.split(" ") ?? [];
  if (last && given) terms.add(plainNumber(last + given)).add(plainNumber(given + last));
}
