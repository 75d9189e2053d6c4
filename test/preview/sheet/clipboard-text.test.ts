import fc from "fast-check";
import { fromClipboardText, toClipboardText } from "../../../preview/sheet/clipboard-text";

test("any copied block is pasted as it was", () => {
  const text = fc.string({ unit: fc.constantFrom("a", "0", " ", "\t", "\n", '"', ",", "é") });
  const block = fc
    .integer({ min: 1, max: 3 })
    .chain((width) =>
      fc.array(fc.array(text, { minLength: width, maxLength: width }), { minLength: 1 }),
    );
  fc.assert(
    fc.property(block, (rows) => {
      expect(fromClipboardText(toClipboardText(rows))).toEqual(rows);
    }),
    { seed: 1 },
  );
});

test("short lines are filled out with empty cells", () => {
  expect(fromClipboardText("a\tb\r\nc")).toEqual([
    ["a", "b"],
    ["c", ""],
  ]);
});

test("a stray quote swallows none of the lines after it", () => {
  expect(fromClipboardText('"Bud\nLee')).toEqual([['"Bud'], ["Lee"]]);
});
