import { reportCases } from "./cases";
import { brief, check, lineOf, plain } from "./report";

describe.each(reportCases)(
  "$code on $key",
  ({ code, key, fault, severity, breaking, passing, setup }) => {
    test(`one that ${fault} gives one ${severity}`, () => {
      expect(brief(check(breaking, setup))).toEqual([
        `${lineOf(key, setup.edition)} ${code} ${plain(key)} ${severity}`,
      ]);
    });

    test(`the neighbor of one that ${fault} passes`, () => {
      expect(check(passing, setup)).toEqual([]);
    });
  },
);
