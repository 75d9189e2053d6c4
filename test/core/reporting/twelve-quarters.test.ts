import { createMemoryOutputs } from "../../../src/core/files/outputs";
import { readProfile } from "../../../src/core/reporting/profile";
import { writeTinFile } from "../../../src/core/reporting/tin-file";
import { ALL_THAT_CAN_HAPPEN, mLinesOf, playQuarters, PROFILE, type Claim } from "./fund-year";
import { Rre } from "./rre";

/** Set UDSM_SEEDS to play more. */
const SEEDS = Array.from({ length: Number(process.env.UDSM_SEEDS ?? 3) }, (_, at) => at + 1);

function play(seed: number) {
  const rre = new Rre();
  const claims = new Set<Claim>();
  const mLines = () => [...claims].flatMap(mLinesOf);
  return playQuarters(
    {
      setDay: async (date) => void (rre.today = date),
      add: async (added) => added.forEach((claim) => claims.add(claim)),
      edit: async () => undefined,
      remove: async (claim) => void claims.delete(claim),
      tidy: async () => undefined,
      look: async () => rre.look(mLines()).result,
      async tinFile() {
        const outputs = createMemoryOutputs();
        const name = writeTinFile(readProfile(PROFILE, "tin").profile!, rre.today, outputs);
        return Buffer.concat(outputs.files.get(name)!).toString("latin1");
      },
      submit: async () => [rre.send(mLines())].find(({ text }) => text),
      withdraw: async (name) => rre.withdraw(name),
      load: async (response) => rre.keep(response),
    },
    seed,
    18,
  );
}

test("over twelve quarters nothing is unaccounted for, and CMS ends with the fund's records", async () => {
  const seen: string[] = [];
  for (const seed of SEEDS) seen.push(...(await play(seed)));
  expect(seen).toEqual(expect.arrayContaining(ALL_THAT_CAN_HAPPEN));
}, 3_600_000);
