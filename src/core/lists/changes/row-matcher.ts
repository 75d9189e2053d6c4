import { addTo } from "../../groups";
import { M_CLAIM_NUMBERS, valueOf, type Field } from "../../layouts";
import { areSplitAlike, numberKey } from "../../matching/claim-numbers";
import type { Report } from "../../records";
import { prefixValue } from "../../reports/label";
import { REPORT_KEYS } from "../kinds";
import type { ListRow } from "../list-rows";

/** The rows that name a report with exactly the same words. */
interface RowsWithSameKeys {
  readonly keys: readonly Field[];
  readonly values: readonly string[];
  readonly rows: ListRow[];
  /** The positions of the reports that match. */
  readonly exact: number[];
  /** Spelled differently: with other punctuation or leading zeros. */
  readonly loose: number[];
  /** One of those has zeros in front that a spreadsheet would have dropped from the row. */
  mayHaveLostZeros: boolean;
}

export interface Unmatched {
  readonly row: ListRow;
  readonly keys: readonly Field[];
  /** Of the reports that match: none, or more than one. */
  readonly positions: readonly number[];
}

export interface RowMatches {
  /** By the report's position in its source, from 0. */
  readonly rowsByReport: ReadonlyMap<number, readonly ListRow[]>;
  readonly unmatched: readonly Unmatched[];
}

const ANY_NUMBER = "claimNumber";

const spelling = (text: string): string => text.trim().toUpperCase();

/** What a report has for a key. A plain Claim Number may be any of its numbers. */
function valuesIn({ detail }: Report, field: Field): string[] {
  const inPrefix = (key: string): string => spelling(prefixValue(detail.prefix, key));
  if (field.key !== ANY_NUMBER && field.key !== "dcn") return [inPrefix(field.key)];
  const own = spelling(valueOf(detail.text, field));
  return field.key === ANY_NUMBER ? [own, ...M_CLAIM_NUMBERS.map(inPrefix)] : [own];
}

/** Finds the one report that each row names, in one pass over the reports. */
export class ListMatcher {
  /** For each set of columns that rows give, the namings by the `numberKey`s of their values. */
  private readonly indexes = new Map<
    string,
    { keys: Field[]; namings: Map<string, RowsWithSameKeys[]> }
  >();
  private readonly namings = new Map<string, RowsWithSameKeys>();
  private readonly listedNumbers = new Set<string>();
  private position = 0;

  constructor(rows: readonly ListRow[]) {
    for (const row of rows) this.namingOf(row).rows.push(row);
  }

  /** Takes the reports in the order of their source. */
  add(report: Report): void {
    for (const { keys, namings } of this.indexes.values()) {
      const own = keys.map((key) => valuesIn(report, key));
      const [first = [], ...rest] = own.map((values) => values.map(numberKey));
      // Only Claim Number has several values, and it is the first key.
      for (const print of new Set(first)) {
        for (const naming of namings.get([print, ...rest.flat()].join()) ?? []) {
          this.compare(naming, own);
        }
      }
    }
    this.position++;
  }

  finish(): RowMatches {
    const rowsByReport = new Map<number, ListRow[]>();
    const unmatched: Unmatched[] = [];
    for (const { keys, rows, exact, loose, mayHaveLostZeros } of this.namings.values()) {
      const positions = exact.length > 0 && !mayHaveLostZeros ? exact : [...exact, ...loose];
      for (const row of rows) {
        if (positions.length === 1) addTo(rowsByReport, positions[0]!, row);
        else unmatched.push({ row, keys, positions });
      }
    }
    return { rowsByReport, unmatched };
  }

  private namingOf(row: ListRow): RowsWithSameKeys {
    const keys = REPORT_KEYS.filter(({ key }) => row.values[key]);
    const values = keys.map(({ key }) => spelling(row.values[key]!));
    const shape = keys.map(({ key }) => key).join();
    const words = [shape, ...values].join("\n");
    let naming = this.namings.get(words);
    if (naming) return naming;
    naming = { keys, values, rows: [], exact: [], loose: [], mayHaveLostZeros: false };
    this.namings.set(words, naming);
    const prints = values.map(numberKey);
    // A value such as "--" or 0 has an empty key, and must not match the reports that have no
    // value.
    if (keys.length === 0 || prints.includes("")) return naming;
    const index = this.indexes.get(shape) ?? {
      keys,
      namings: new Map<string, RowsWithSameKeys[]>(),
    };
    this.indexes.set(shape, index);
    addTo(index.namings, prints.join(), naming);
    for (const value of values) this.listedNumbers.add(value);
    return naming;
  }

  private compare(naming: RowsWithSameKeys, own: readonly string[][]): void {
    const alike = naming.values.map((value, i) =>
      own[i]!.filter((one) => numberKey(one) === numberKey(value) && areSplitAlike(one, value)),
    );
    if (alike.some(({ length }) => length === 0)) return;
    const isExact = naming.values.every((value, i) => alike[i]!.includes(value));
    (isExact ? naming.exact : naming.loose).push(this.position);
    naming.mayHaveLostZeros ||=
      !isExact &&
      naming.values.some(
        (value, i) =>
          /^[1-9]\d*$/.test(value) &&
          alike[i]!.some((one) => /^0\d+$/.test(one) && !this.listedNumbers.has(one)),
      );
  }
}
