import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { aLayout, prefixLayout, valueOf, withField, type Layout } from "../../src/core/layouts";
import { aFileLines, aFileName } from "../../src/core/samples/a-records";
import { FUNDS } from "../../src/core/samples/vocabulary";
import { readLines, writeLines } from "../lines";

/** With the estate's two companies, these make 50 dumps. */
const STATES = "AL AZ CA CO CT FL GA IA ID IL IN KS KY LA MA MD MI MN MO NC NJ OH PA TX VA".split(
  " ",
);

export interface Dumps {
  readonly a: string[];
  readonly dumps: string[];
}

/** Deals an estate's claims out to the funds, and writes each fund's A file and its dump. */
export function writeDumps(folder: string, aFiles: readonly string[], mFile: string): Dumps {
  const stateOfClaim = new Map<string, string>();
  const funds = new Map<string, { naic: string; state: string; a: string[]; dump: string[] }>();

  function fundOf(record: string, layout: Layout): NonNullable<ReturnType<typeof funds.get>> {
    const naic = valueOf(record, layout.field("naic"));
    const claim = naic + valueOf(record, layout.field("insolventClaimNumber")).trim().toUpperCase();
    const state = stateOfClaim.get(claim) ?? STATES[stateOfClaim.size % STATES.length]!;
    stateOfClaim.set(claim, state);
    if (!funds.has(naic + state)) funds.set(naic + state, { naic, state, a: [], dump: [] });
    return funds.get(naic + state)!;
  }

  for (const file of aFiles) {
    for (const record of [...readLines(file)].slice(1, -1)) {
      const { a, state } = fundOf(record, aLayout);
      a.push(withField(record, aLayout.field("fileLocationState"), state));
    }
  }
  for (const line of readLines(mFile)) {
    const number = `F-${valueOf(line, prefixLayout.field("insolventClaimNumber")).trim()}`;
    const field = prefixLayout.field("fundClaimNumber");
    fundOf(line, prefixLayout).dump.push(withField(line, field, number.slice(0, field.length)));
  }

  const own = join(folder, "funds");
  mkdirSync(own);
  return {
    a: [...funds.values()].map(({ naic, state, a }) => {
      const fund = { ...FUNDS[0]!, state };
      return writeLines(join(own, aFileName(naic, fund)), aFileLines(naic, fund, a));
    }),
    dumps: [...funds].map(([name, { dump }]) => writeLines(join(own, `${name}.txt`), dump)),
  };
}
