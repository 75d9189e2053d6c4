import { NEXT_TPOC } from "./kinds";

/** A report has room for five TPOCs: one in its detail, and four in its auxiliary. */
export const TPOC_SLOTS = [1, 2, 3, 4, 5] as const;

/** The keys of a slot's date, amount and funding date. Without a slot, those of the next TPOC. */
export function tpocKeys(slot?: number): [date: string, amount: string, funding: string] {
  const [date, amount, funding] = NEXT_TPOC;
  return [date.key + (slot ?? ""), amount.key + (slot ?? ""), funding.key + (slot ?? "")];
}

/** A row's TPOC without a number. Claims systems write a zero amount where there is none. */
export function nextTpocOf(
  values: Readonly<Record<string, string>>,
): [date: string, amount: string, funding: string] | undefined {
  const [date = "", amount = "", funding = ""] = tpocKeys().map((key) => values[key]);
  return date || funding || Number(amount) !== 0 ? [date, amount, funding] : undefined;
}
