import { GRADE_RANKS, type Grade } from "./grade";
import { firstNames, isWhole, type Name } from "./names";
import { areFormsOfOneName } from "./nicknames";
import { isOneKeystroke, isSpellingSlip } from "./slips";

export type NameSlip = "lastName" | "firstName" | "nickname" | "middleName" | "exchanged";

export interface NameComparison {
  readonly lastName: Grade;
  /** With the middle names. An initial in place of the first name leaves it unknown. */
  readonly firstName: Grade;
  readonly suffix: Grade;
  readonly slips: readonly NameSlip[];
  /**
   * The names differ only by a slip in the last name, by one keystroke, a nickname or an initial in
   * the first name, or in their order.
   */
  readonly isEasilyConfused: boolean;
}

const SHORTEST_STUMP = 3;
const NO_SLIPS: readonly NameSlip[] = [];

export function namesAgree({ lastName, firstName, suffix }: NameComparison): boolean {
  return lastName === "agrees" && firstName === "agrees" && suffix !== "differs";
}

/** For choosing among the ways to read a name, and among a claimant's rows. */
export function closeness({ lastName, firstName, suffix }: NameComparison): number {
  const known = [lastName, firstName].filter((grade) => grade !== "unknown").length;
  if (known === 0) return -1;
  return 4 * (GRADE_RANKS[lastName] + GRADE_RANKS[firstName]) + GRADE_RANKS[suffix];
}

/** A suffix or a middle name that only one side has is no difference; two different ones are. */
export function compareNames(ours: Name, theirs: Name): NameComparison {
  const suffix =
    !ours.suffix || !theirs.suffix
      ? "unknown"
      : ours.suffix === theirs.suffix
        ? "agrees"
        : "differs";
  const lastName = gradeSurnames(ours, theirs);
  const given = compareGivenNames(ours, theirs);
  const exchange = lastName !== "agrees" && given !== "agrees" && exchangeOf(ours, theirs);
  if (exchange) {
    return {
      lastName: "slips",
      firstName: "slips",
      suffix,
      slips: exchange,
      isEasilyConfused: exchange.length === 1,
    };
  }
  const isSlip = given === "firstName" || given === "nickname" || given === "middleName";
  const firstName = isSlip ? "slips" : given;
  if (lastName !== "slips" && !isSlip) {
    const isInitial = given === "unknown" && isWhole(ours) && isWhole(theirs);
    const isEasilyConfused = isInitial && lastName === "agrees";
    return { lastName, firstName, suffix, slips: NO_SLIPS, isEasilyConfused };
  }
  const slips: NameSlip[] = lastName === "slips" ? ["lastName"] : [];
  if (isSlip) slips.push(given);
  const isEasilyConfused =
    lastName === "agrees"
      ? given === "nickname" || isOneKeystroke(ours.given[0] ?? "", theirs.given[0] ?? "")
      : given === "agrees" && lastName === "slips";
  return { lastName, firstName, suffix, slips, isEasilyConfused };
}

function gradeSurnames({ surname: ours }: Name, { surname: theirs, cut }: Name): Grade {
  if (!ours || !theirs) return "unknown";
  if (ours === theirs || (cut === "surname" && isStumpOf(theirs, ours))) return "agrees";
  return isSpellingSlip(ours, theirs) ? "slips" : "differs";
}

function isStumpOf(stump: string, whole: string): boolean {
  return stump.length >= SHORTEST_STUMP && whole.startsWith(stump);
}

/** The slips, if first and last name changed places. One of the two must be spelled the same. */
function exchangeOf(ours: Name, theirs: Name): NameSlip[] | undefined {
  if (!isWhole(ours) || !isWhole(theirs) || ours.isMrs !== theirs.isMrs) return undefined;
  const [ourFirsts, theirFirsts] = [firstNames(ours.given), firstNames(theirs.given)];
  const hasTheirLast = ourFirsts.includes(theirs.surname);
  const hasTheirFirst = theirFirsts.includes(ours.surname);
  if (hasTheirLast && hasTheirFirst) return ["exchanged"];
  if (hasTheirLast && theirFirsts.some((first) => isSpellingSlip(first, ours.surname))) {
    return ["exchanged", "firstName"];
  }
  const isMistyped =
    hasTheirFirst && ourFirsts.some((first) => isSpellingSlip(first, theirs.surname));
  return isMistyped ? ["exchanged", "lastName"] : undefined;
}

function compareGivenNames(
  { given: ours, isMrs }: Name,
  { given: theirs, isMrs: isTheirsMrs, cut }: Name,
): Exclude<Grade, "slips"> | "firstName" | "nickname" | "middleName" {
  const [our, their] = [ours[0], theirs[0]];
  if (!our || !their) return "unknown";
  if (isMrs !== isTheirsMrs) return "differs";
  if (our === their && (ours.length === 1 || theirs.length === 1)) return "agrees";
  if (cut === "given" && theirs.length === 1 && isStumpOf(their, our)) return "agrees";

  const [ourFirsts, theirFirsts] = [firstNames(ours), firstNames(theirs)];
  const agrees = ourFirsts.some((firstName, i) => {
    const j = theirFirsts.indexOf(firstName);
    return j >= 0 && middleNamesAgree(ours.slice(i + 1), theirs.slice(j + 1));
  });
  if (agrees) return "agrees";
  if (ourFirsts.some((firstName) => theirFirsts.includes(firstName))) return "middleName";
  if (areFormsOfOneName(our, their)) return "nickname";
  if ((our.length === 1 || their.length === 1) && our[0] === their[0]) return "unknown";
  const isMistyped = ourFirsts.some((a) => theirFirsts.some((b) => isSpellingSlip(a, b)));
  return isMistyped ? "firstName" : "differs";
}

function middleNamesAgree(ours: readonly string[], theirs: readonly string[]): boolean {
  return ours.every((word, i) => {
    const other = theirs[i] ?? word;
    return word.length === 1 || other.length === 1 ? word[0] === other[0] : word === other;
  });
}
