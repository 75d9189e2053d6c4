import { showRecord } from "../cells";
import { prefixLayout } from "../layouts";
import type { Claimant, Matcher } from "../matching";
import type { Cell } from "../records";
import type { Book } from "./book";
import { changeFields, changeNote, type Change } from "./changes";
import {
  decisionNote,
  decisionOf,
  filledNote,
  filledOf,
  leftFromAnotherClaim,
  type Decision,
} from "./fill-notes";
import { CLAIMANT_FIELDS, NOTES } from "./record-tables";
import type { Row } from "./row";

export const NEEDS_REVIEW = "Needs review: ";
export const NO_CLAIMANT = "Reviewed: none of the candidates is this person.";

const FIELDS = prefixLayout.fields;
const BLANK = FIELDS.map(() => "");
const IDENTITY = CLAIMANT_FIELDS.map((field) => FIELDS.indexOf(field));

type Verdict = { claimant?: Claimant; placedBy: string };

/** Plans the five M columns of single reports. It never plans over what a person chose or typed. */
export class Filler {
  constructor(
    private readonly book: Book,
    private readonly matcher: Matcher,
  ) {}

  fill(changes: Change[], row: Row): void {
    const cells = row.content.prefixCells;
    const filled = filledOf(row);
    const typed = FIELDS.map((_, i) =>
      cells[i] === "" || cells[i] === filled[i] ? undefined : cells[i],
    );
    if (IDENTITY.every((i) => typed[i] === undefined)) {
      return this.plan(changes, row, this.place(row), typed);
    }
    const claimant = this.typedClaimant(row, typed);
    const placedBy = claimant
      ? "Given: typed in, or imported so."
      : "Given, but not a claimant of the A records.";
    const stale = leftFromAnotherClaim(row);
    const kept = claimant
      ? typed
      : FIELDS.map((field, i) => (cells[i] === "" || stale.includes(field) ? undefined : cells[i]));
    this.plan(changes, row, { claimant, placedBy }, kept, claimant ? undefined : filled);
  }

  /** A choice in review replaces whatever the cells said. */
  decide(changes: Change[], row: Row, decision: Decision): void {
    const { detail } = this.book;
    changeNote(
      changes,
      detail,
      row,
      "decision",
      decisionNote(detail.table.layout, row.content.text, decision),
    );
    const fundAt = FIELDS.indexOf(prefixLayout.field("fundClaimNumber"));
    const cell = row.content.prefixCells[fundAt];
    const wasFilled = cell === filledOf(row)[fundAt];
    const typed = FIELDS.map((_, i) =>
      i === fundAt && cell !== "" && !wasFilled ? cell : undefined,
    );
    this.plan(changes, row, this.place(row, { ...decision, isOutdated: false }), typed);
  }

  private place(row: Row, decision = decisionOf(this.book.detail.table.layout, row)): Verdict {
    if (decision && "accepted" in decision) {
      if (decision.isOutdated)
        return {
          placedBy: `${NEEDS_REVIEW}Its person or claim number has changed since a claimant was chosen.`,
        };
      const claimant = this.book.claimants().byKey(decision.accepted);
      if (claimant) return { claimant, placedBy: "Chosen by a person." };
      return {
        placedBy: `${NEEDS_REVIEW}The claimant who was chosen is no longer in the A records.`,
      };
    }
    const placement = this.matcher.place(this.book.reportOf(row));
    const found = placement.placed ? [placement.claimant] : placement.candidates;
    if (decision?.isOutdated === false && found.every(({ key }) => decision.rejected.includes(key)))
      return { placedBy: NO_CLAIMANT };
    if (!placement.placed) return { placedBy: NEEDS_REVIEW + placement.reason };
    return {
      claimant: placement.claimant,
      placedBy: `Rule ${placement.rule}: ${placement.evidence}`,
    };
  }

  /** The claimant that the cells name, or the matched one where what was typed is a part of that. */
  private typedClaimant(row: Row, typed: readonly (Cell | undefined)[]): Claimant | undefined {
    const named = this.book.claimants().byPrefix(row.content.prefix ?? prefixLayout.blank);
    if (named) return named;
    const { claimant } = this.place(row);
    if (!claimant) return undefined;
    const { cells } = this.prefixCells(claimant, row);
    return IDENTITY.every((i) => typed[i] === undefined || String(typed[i]) === cells[i])
      ? claimant
      : undefined;
  }

  private prefixCells(claimant: Claimant, row: Row): { cells: string[]; missing?: string } {
    const { prefix, fundNumberMissing } = this.matcher.prefixFor(claimant, this.book.reportOf(row));
    return { cells: showRecord(prefixLayout, prefix).cells, missing: fundNumberMissing };
  }

  private plan(
    changes: Change[],
    row: Row,
    { claimant, placedBy }: Verdict,
    typed: readonly (Cell | undefined)[],
    stillFilled?: readonly string[],
  ): void {
    const { detail, auxiliary } = this.book;
    const { cells, missing } = claimant ? this.prefixCells(claimant, row) : { cells: BLANK };
    const ours = cells.map((cell, i) => (typed[i] === undefined ? cell : ""));
    const filled = stillFilled ?? ours;
    const before = row.content.prefixCells;
    changeFields(changes, detail, row, FIELDS, (_cell, _field, i) =>
      typed[i] === undefined ? ours[i] : undefined,
    );
    for (const other of this.book.auxiliariesOf(row)) {
      // A cell that differs from its detail's was typed: the check points it out.
      changeFields(changes, auxiliary, other, FIELDS, (cell, _field, i) =>
        cell === "" || cell === before[i] ? String(typed[i] ?? ours[i]) : undefined,
      );
    }
    const note = missing ? `${placedBy} ${missing}` : placedBy;
    changeNote(changes, detail, row, "placedBy", note.slice(0, NOTES.placedBy.maxLength));
    changeNote(changes, detail, row, "filled", filledNote(filled));
  }
}
