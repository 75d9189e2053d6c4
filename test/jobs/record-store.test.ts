import fc from "fast-check";
import { RecordStore } from "../../src/core/book/compact-row";
import { aLayout } from "../../src/core/layouts";

test("every record comes back as it went in, however many are kept", () => {
  const edit = fc.tuple(fc.nat(aLayout.length - 1), fc.constantFrom(..."A0 ~\0Ñ€"), fc.nat(400));
  const texts = fc
    .sample(fc.array(edit), { seed: 3, numRuns: 5000 })
    .map((edits) =>
      edits
        .reduce(
          (text, [at, character, count]) =>
            text.slice(0, at) + character.repeat(count) + text.slice(at + count),
          aLayout.blank,
        )
        .slice(0, aLayout.length),
    );
  const all = [...texts, ...Array<string>(2000).fill("X".repeat(aLayout.length))];
  const store = new RecordStore(aLayout);
  const keys = all.map((text) => store.add(text));
  expect(keys.filter((key, i) => store.get(key) !== all[i])).toEqual([]);
});
