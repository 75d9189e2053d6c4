import { detach } from "../files";
import { detailLayouts, valueOf } from "../layouts";
import type { Report } from "../records";
import { knownDate } from "../known";
import { compareNames } from "./name-comparison";
import { nameOfReport, type Name } from "./names";
import { isDateSlip } from "./slips";
import { isFull, ssnAt } from "./ssn";

/** Someone who is said to have a number. Names are read only where the birth dates differ. */
interface Holder {
  readonly birthDate: number;
  names(): readonly Name[];
}

/** Holders are compared in pairs, so only this many different ones are kept for a number. */
const MOST_HOLDERS = 32;

function areDifferentPeople(a: Holder, b: Holder): boolean {
  if (a.birthDate === b.birthDate || isDateSlip(a.birthDate, b.birthDate)) return false;
  return a.names().every((ours) =>
    b.names().every((theirs) => {
      const { lastName, firstName } = compareNames(ours, theirs);
      return lastName === "differs" || firstName === "differs";
    }),
  );
}

/** Whether two of them differ by more than a slip both in name and in birth date. */
export function includesDifferentPeople(holders: readonly Holder[]): boolean {
  const dated = holders.filter(({ birthDate }) => birthDate !== 0);
  if (dated.every(({ birthDate }) => birthDate === dated[0]?.birthDate)) return false;
  const byContent = new Map(
    dated.map((one) => [JSON.stringify([one.birthDate, one.names()]), one]),
  );
  const distinct = [...byContent.keys()]
    .sort()
    .slice(0, MOST_HOLDERS)
    .map((key) => byContent.get(key)!);
  return distinct.some((a, i) => distinct.slice(0, i).some((b) => areDifferentPeople(a, b)));
}

// These fields stand at the same place in every edition.
const [SSN, MEDICARE_ID, LAST_NAME, FIRST_NAME, BIRTH_DATE] = [
  detailLayouts.current.field("ssn"),
  detailLayouts.current.field("medicareId"),
  detailLayouts.current.field("lastName"),
  detailLayouts.current.field("firstName"),
  detailLayouts.current.field("birthDate"),
];

const plain = (number: string): string => number.trim().toUpperCase();

function holderOf(description: string): Holder {
  const [birthDate, last = "", first = ""] = description.split("\n");
  return { birthDate: Number(birthDate), names: () => [nameOfReport(last, first, "")] };
}

/** Finds the SSNs and Medicare IDs that are placeholders because different people's reports share them. */
export class SharedNumbers {
  /** Birth date, last name and first name of each holder, a line each. */
  private readonly holders = new Map<string, string[]>();
  private readonly shared = new Set<string>();

  addReport({ detail }: Pick<Report, "detail">): void {
    const { text } = detail;
    const birthDate = knownDate(text, BIRTH_DATE);
    if (birthDate === 0) return;
    const holder = detach(
      `${birthDate}\n${valueOf(text, LAST_NAME)}\n${valueOf(text, FIRST_NAME)}`,
    );
    if (isFull(ssnAt(text, SSN))) this.add(plain(valueOf(text, SSN)), holder);
    this.add(plain(valueOf(text, MEDICARE_ID)), holder);
  }

  /** Takes a full SSN or a Medicare ID, as its field holds it. */
  has(number: string): boolean {
    return this.shared.has(plain(number));
  }

  private add(number: string, holder: string): void {
    if (number === "" || this.shared.has(number)) return;
    const others = this.holders.get(number);
    if (!others) return void this.holders.set(detach(number), [holder]);
    if (others.includes(holder)) return;
    if (others.some((other) => areDifferentPeople(holderOf(holder), holderOf(other)))) {
      this.shared.add(detach(number));
    } else if (others.length < MOST_HOLDERS) others.push(holder);
  }
}
