import type { Routing } from "../addressing/funds";
import { addToCount } from "../groups";
import { count } from "../words";
import type { Gate } from "../reports/gate";

export interface MovedClaims {
  add(routing: Routing): void;
  /** Gives the gate one note for each pair of funds. */
  finish(): void;
}

/** Counts the reports whose claims a later A batch gave to another fund. */
export function createMovedClaims(gate: Gate): MovedClaims {
  const moves = new Map<string, number>();
  return {
    add(routing) {
      if (!routing.destination || !routing.movedFrom) return;
      const move = `from ${routing.movedFrom.join(" and ")} to ${routing.destination.fund}`;
      addToCount(moves, move);
    },
    finish() {
      for (const [move, reports] of moves) {
        const claims = `${reports === 1 ? "claim" : "claims"} of ${count(reports, "report")}`;
        gate.note(
          `A later A batch moved the ${claims} ${move}. The newest batch decides the fund.`,
        );
      }
    },
  };
}
