import { withPlainLetters } from "../../cells/characters";
import { binaryFormatOf, decodeText, entriesOf, unpack } from "../../files";
import { startOf } from "../../files/content";
import { showSsn } from "../../people/ssn";
import type { Source } from "../../source";
import type { OwnedRecord } from "./owners";

const SPACED_SSN = /(\d{3})[ .](\d\d)[ .](\d{4})/g;
const WORD = /[\p{L}\d][\p{L}\d'’-]*/gu;

/** Without what a spreadsheet adds to a number or a name, or takes from it. */
const plainWord = (word: string): string =>
  withPlainLetters(word).toUpperCase().replace(/['’-]/g, "").replace(/^0+/, "");

function wordsIn(text: string): string[] {
  const words = text.replace(SPACED_SSN, "$1$2$3").match(WORD) ?? [];
  return words.map(plainWord).filter(({ length }) => length > 1);
}

function personalWords({ person }: OwnedRecord): string[] {
  const { ssn, medicareIds, lastName, firstName } = person;
  return wordsIn([showSsn(ssn), ...medicareIds, lastName, firstName].join(";"));
}

function onlyOf(
  leaving: readonly OwnedRecord[],
  staying: readonly OwnedRecord[],
  wordsOf: (record: OwnedRecord) => readonly string[],
): Set<string> {
  const words = new Set(leaving.flatMap(wordsOf));
  for (const record of staying) for (const word of wordsOf(record)) words.delete(word);
  return words;
}

/** Finds what only a closed company had in text that has no layout, such as a list or a note. */
export class Mentions {
  /** SSNs, Medicare IDs and names. */
  private readonly personal: ReadonlySet<string>;
  private readonly claimWords: ReadonlySet<string>;
  /** As `plainNumber` spells them. */
  readonly claims: ReadonlySet<string>;

  constructor(
    private readonly naic: string,
    leaving: readonly OwnedRecord[],
    staying: readonly OwnedRecord[],
  ) {
    this.personal = onlyOf(leaving, staying, personalWords);
    this.claims = onlyOf(leaving, staying, ({ claims }) => claims);
    this.claimWords = onlyOf(leaving, staying, ({ claims }) => wordsIn(claims.join(";")));
  }

  hasPerson(text: string): boolean {
    return wordsIn(text).some((word) => this.personal.has(word));
  }

  /** Whether the text mentions the company, one of its claims, or one of its people. */
  areIn(text: string): boolean {
    const company = plainWord(this.naic);
    return wordsIn(text).some(
      (word) => word === company || this.personal.has(word) || this.claimWords.has(word),
    );
  }

  /** In an .xlsx file every part is searched, hidden sheets and comments too. */
  areInFile(source: Source): boolean {
    if (binaryFormatOf(source.read(0, 4)) !== "zip") {
      return this.areIn(decodeText(source.read(0, source.size)));
    }
    for (const entry of entriesOf(source)) {
      const bytes = startOf({ chunks: () => unpack(source, entry) }, entry.size);
      const isXml = /\.(xml|rels|vml)$/i.test(entry.path);
      // A pivot table keeps its texts in attributes.
      const withoutTags = (xml: string): string =>
        xml.replace(/<(?:s v="([^"]*)")?[^>]*>/g, " $1 ");
      if (this.areIn(isXml ? withoutTags(decodeText(bytes)) : decodeText(bytes))) return true;
    }
    return false;
  }

  withoutPeople(text: string): string {
    if (!this.hasPerson(text)) return text;
    return text
      .replace(SPACED_SSN, "$1$2$3")
      .replace(WORD, (word) => (this.personal.has(plainWord(word)) ? "[removed]" : word));
  }
}
