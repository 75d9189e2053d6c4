import { showRecord } from "../cells";
import { buildRecord, detailLayouts, prefixLayout, valueOf } from "../layouts";
import { claimantsIn, type Claimant, type Matcher } from "../matching";
import { wasCloserBefore } from "../matching/earlier-versions";
import { receiverNumberOf } from "../matching/prefix";
import { textsOf } from "../matching/claimant";
import type { Cell, Report } from "../records";
import { CLAIMANT_FIELDS } from "../reports/prefix";
import {
  acceptanceOf,
  checksumOf,
  decisionOf,
  editsBetween,
  leftFromAnotherClaim,
  personChecksumOf,
  type MatchDecision,
} from "./fill-notes";
import { matchRecordOf, type MatchRecord, type MatchState } from "./match-state";
import type { Row } from "./row";
import { isCloserPerson, isSomeoneElse, isTypedOver, PERSONAL_FIELDS } from "../people/policies";

const NO_CLAIMANT = "Reviewed: none of the candidates is this person.";
const CLAIMANT_GONE = "The claimant who was chosen is no longer in the A records.";
const CLAIMANT_CHANGED =
  "The A records have changed since this claimant was chosen, and the claimant now seems to be someone else.";
const REJECTED_MATCHES =
  "A claimant that was turned down now matches this report, because the A records or the claim list have changed.";
export const DRAFTED = "Drafted from the A records.";
export const CHOSEN = "Chosen by a person.";

const FIELDS = prefixLayout.fields;
const BLANK = FIELDS.map(() => "");
const IDENTITY = CLAIMANT_FIELDS.map((field) => FIELDS.indexOf(field));
const CLAIM_NUMBER = detailLayouts.current.field("claimNumber");
const FUND_NUMBER = FIELDS.indexOf(prefixLayout.field("fundClaimNumber"));
const RECEIVER_NUMBER = FIELDS.indexOf(prefixLayout.field("receiverClaimNumber"));

/** For each M column, what a person typed or imported; undefined where Fill may write. */
type TypedCells = readonly (Cell | undefined)[];

/** What a row's M columns and notes should say. */
export interface RowMatch {
  readonly record: MatchRecord;
  readonly decision: MatchDecision | undefined;
  /** For people to read, under "Placed By". */
  readonly sentence: string;
  /** The five values; undefined for a cell that stays as it is. */
  readonly cells: readonly (string | undefined)[];
}

interface Finding {
  readonly state: MatchState;
  readonly sentence: string;
  readonly claimant?: Claimant;
  readonly decision?: MatchDecision;
  /** The report's checksum from when it was matched, where an edited report keeps its claimant. */
  readonly about?: string;
}

const NO_FUND_NUMBER = "The fund's own number for this claim is not known yet.";

/** A draft's Claim Number starts as the insurer's, and that is not taken for the fund's number. */
export function draftPrefix(
  matcher: Matcher,
  claimant: Claimant,
  claimNumber: string,
): ReturnType<Matcher["prefixFor"]> {
  const insurers = [claimant.insolventClaimNumber, ...textsOf(claimant, "longClaimNumber")];
  const own = insurers.includes(claimNumber) ? "" : claimNumber;
  const text = buildRecord(detailLayouts.current, { claimNumber: own });
  const report: Report = {
    edition: "current",
    detail: { file: "", line: 0, text },
    auxiliaries: [],
  };
  const { prefix, fundNumberMissing } = matcher.prefixFor(claimant, report);
  return { prefix, fundNumberMissing: fundNumberMissing && NO_FUND_NUMBER };
}

/** Works out the M columns of one row. It never goes against what a person chose or typed. */
export class RowMatcher {
  readonly before: MatchRecord;
  private readonly about: string;

  constructor(
    private readonly matcher: Matcher,
    private readonly row: Row,
    private readonly report: Report,
  ) {
    this.before = matchRecordOf(row);
    this.about = checksumOf(report);
  }

  /** Whether the report's person or claim has changed since it was matched or decided on. */
  get isEdited(): boolean {
    return this.before.about !== undefined && this.before.about !== this.about;
  }

  fill(): RowMatch {
    const { row, before } = this;
    const cells = row.content.prefixCells;
    const typed = cells.map((cell, i) =>
      cell === "" || cell === before.cells[i] ? undefined : cell,
    );
    // An edited copy of a row, or a row with someone else typed over it, is a new report.
    const isNewReport = this.isEdited && (before.row !== row.id || this.isAboutSomeoneElse());
    const decision = isNewReport ? undefined : decisionOf(row);
    const find = (): Finding => this.find(decision, this.isEdited && !isNewReport);
    if (IDENTITY.every((i) => typed[i] === undefined)) return this.result(find(), typed);

    const claimant = this.namedClaimant() ?? this.completedClaimant(find(), typed);
    if (claimant) {
      const sentence = "Given: typed in, or imported with the report.";
      const kept = this.hasOutdatedReceiverNumber(claimant)
        ? typed.with(RECEIVER_NUMBER, undefined)
        : typed;
      return this.result({ state: "given", sentence, claimant }, kept);
    }
    const stale = leftFromAnotherClaim(row, before);
    const kept = FIELDS.map((field, i) =>
      cells[i] === "" || stale.includes(field) ? undefined : cells[i],
    );
    const sentence = "Given, but the A records have no such claimant.";
    // The decision stays, for when a mistyped cell is put right again.
    const result = this.result({ state: "given", sentence, decision }, kept);
    return { ...result, record: { ...result.record, cells: before.cells } };
  }

  /** A decision, or taking one back, replaces all that the cells said but a typed Fund Claim Number. */
  decide(decision: MatchDecision | undefined): RowMatch {
    const typed = this.row.content.prefixCells.map((cell, i) =>
      i === FUND_NUMBER && cell !== "" && cell !== this.before.cells[i] ? cell : undefined,
    );
    const chosen =
      decision && "accepted" in decision && this.matcher.claimants.byKey(decision.accepted);
    const finding = this.find(chosen ? acceptanceOf(chosen) : decision, false);
    return this.result({ ...finding, about: undefined }, typed);
  }

  /** Why a person's decision no longer holds. */
  objectionTo(decision: MatchDecision | undefined): string | undefined {
    if (!decision) return undefined;
    if ("rejected" in decision) {
      if (decision.wasMatched) return undefined;
      const matchResult = this.matcher.match(this.report);
      const isMatchedNow =
        matchResult.matched && decision.rejected.includes(matchResult.claimant.key);
      return isMatchedNow ? REJECTED_MATCHES : undefined;
    }
    const claimant = this.matcher.claimants.byKey(decision.accepted);
    if (!claimant) return CLAIMANT_GONE;
    // Format 1 did not store who the claimant was.
    const isReplaced =
      decision.person === undefined
        ? this.isRenumbered(claimant)
        : decision.person !== personChecksumOf(claimant) && this.belongsElsewhere(claimant);
    return isReplaced ? CLAIMANT_CHANGED : undefined;
  }

  /** Whether a later A batch gave the claimant's number to another person than the report's. */
  isRenumbered(claimant: Claimant): boolean {
    const { claimants } = this.matcher;
    const isChanged =
      wasCloserBefore(claimants, this.report, claimant) ||
      claimants
        .batchChanges(this.report)
        .some(({ field }) => PERSONAL_FIELDS.some((key) => key === field));
    return isChanged && this.belongsElsewhere(claimant);
  }

  namedClaimant(): Claimant | undefined {
    const { prefix } = this.row.content;
    return prefix === undefined ? undefined : this.matcher.claimants.byPrefix(prefix);
  }

  /** Whether the cell holds the number of an earlier A batch, which a later one has replaced. */
  hasOutdatedReceiverNumber(claimant: Claimant): boolean {
    const cell = String(this.row.content.prefixCells[RECEIVER_NUMBER]);
    return (
      cell !== receiverNumberOf(claimant) &&
      this.matcher.claimants.earlierVersions(claimant).some((one) => receiverNumberOf(one) === cell)
    );
  }

  private belongsElsewhere(claimant: Claimant): boolean {
    const { matcher, report } = this;
    const comparison = matcher.claimants.compare(report, claimant);
    if (isSomeoneElse(comparison)) return true;
    const matchResult = matcher.match(report);
    if (matchResult.matched) return matchResult.claimant.key !== claimant.key;
    return matchResult.candidates
      .filter(({ key }) => matchResult.contenders.includes(key))
      .some((other) => isCloserPerson(matcher.claimants.compare(report, other), comparison));
  }

  private isAboutSomeoneElse(): boolean {
    const claimant = this.namedClaimant();
    if (!claimant) return false;
    const edited = editsBetween(this.about, this.before.about ?? this.about);
    return isTypedOver(this.matcher.claimants.compare(this.report, claimant), edited);
  }

  private find(decision: MatchDecision | undefined, isEdited: boolean): Finding {
    const { matcher, before } = this;
    if (decision && "accepted" in decision) {
      const objection = this.objectionTo(decision);
      if (objection) return { state: "review", sentence: `Needs review: ${objection}`, decision };
      const claimant = matcher.claimants.byKey(decision.accepted);
      // A draft stays one while its claimant is the one that it was made from.
      const isDraft = before.state === "draft" && decision.accepted === this.namedClaimant()?.key;
      const sentence = isDraft ? DRAFTED : CHOSEN;
      return {
        state: isDraft ? "draft" : "chosen",
        sentence,
        claimant,
        decision,
        about: before.row === this.row.id ? before.about : undefined,
      };
    }
    const matchResult = matcher.match(this.report);
    const found = claimantsIn(matchResult);
    const isCorrected = matchResult.matched && isEdited;
    if (decision && !isCorrected && found.every(({ key }) => decision.rejected.includes(key))) {
      const objection = this.objectionTo(decision);
      if (objection) return { state: "review", sentence: `Needs review: ${objection}`, decision };
      return { state: "rejected", sentence: NO_CLAIMANT, decision };
    }
    if (matchResult.matched) {
      const { rule, evidence, claimant } = matchResult;
      return { state: "matched", sentence: `Rule ${rule}: ${evidence}`, claimant };
    }
    const claimant = isEdited && before.state === "matched" ? this.namedClaimant() : undefined;
    if (!claimant || this.isRenumbered(claimant))
      return { state: "review", sentence: `Needs review: ${matchResult.reason}`, decision };
    const sentence = "Kept: the report was edited after it was matched to this claimant.";
    return { state: "matched", sentence, claimant, about: before.about };
  }

  /** The matched claimant, where what was typed is a part of its M columns. */
  private completedClaimant({ claimant }: Finding, typed: TypedCells): Claimant | undefined {
    if (!claimant) return undefined;
    const { cells } = this.cellsFor(claimant);
    const isPart = IDENTITY.every((i) => typed[i] === undefined || String(typed[i]) === cells[i]);
    return isPart ? claimant : undefined;
  }

  private cellsFor(claimant: Claimant, isDraft = false): { cells: string[]; missing?: string } {
    const { matcher, report } = this;
    const { prefix, fundNumberMissing } = isDraft
      ? draftPrefix(matcher, claimant, valueOf(report.detail.text, CLAIM_NUMBER))
      : matcher.prefixFor(claimant, report);
    return { cells: showRecord(prefixLayout, prefix).cells, missing: fundNumberMissing };
  }

  private result(
    { state, sentence, claimant, decision, about }: Finding,
    typed: TypedCells,
  ): RowMatch {
    const { cells, missing } = claimant
      ? this.cellsFor(claimant, state === "draft")
      : { cells: BLANK };
    const ours = cells.map((cell, i) => (typed[i] === undefined ? cell : undefined));
    return {
      record: {
        state,
        cells: ours.map((cell) => cell ?? ""),
        about: about ?? this.about,
        row: this.row.id,
      },
      decision,
      sentence:
        missing && typed[FUND_NUMBER] === undefined
          ? `${sentence.replace(/\.?$/, ".")} ${missing}`
          : sentence,
      cells: ours,
    };
  }
}
