import fc from "fast-check";
import { createReportCheck } from "../../../src/core/rules";
import { reportCases } from "./cases";
import { brief, checkRows, report, TODAY } from "./report";

test("a fault is found right after a report that differs only in not having it", () => {
  const [afterPassing, afterBlank] = [1, 2].map(() => createReportCheck({ today: TODAY }));
  for (const { passing, breaking, setup } of reportCases) {
    const broken = report(breaking, setup);
    const blank = { ...broken.detail, text: " ".repeat(2220), prefix: " ".repeat(70) };
    afterPassing(report(passing, setup));
    afterBlank({ ...broken, detail: blank, auxiliaries: [blank] });
    expect(afterPassing(broken)).toEqual(afterBlank(broken));
  }
});

test("a value in the same form as the one before is still compared with its limits", () => {
  const check = createReportCheck({ today: TODAY });
  const births = ["19480317", "20150101", "19480318"];
  expect(births.map((birthDate) => brief(check(report({ birthDate }))))).toEqual([
    [],
    ["1 CI01 cmsIncidentDate warning"],
    [],
  ]);
});

test("an A row is compared with the first of its claimant, wherever that stands in its claim", () => {
  const row = fc.record({
    insolventClaimNumber: fc.constantFrom("WC-1", "WC-2"),
    claimantNumber: fc.constantFrom("00002", "00003", "00004"),
    coverageCode: fc.constantFrom("965004", "965005", "965010"),
    claimantName1: fc.constantFrom("VANE", "QUILLEN"),
  });
  fc.assert(
    fc.property(fc.array(row, { maxLength: 20 }), (rows) => {
      const expected = rows.flatMap((own, i) => {
        const earlier = rows
          .slice(0, i)
          .filter(({ insolventClaimNumber }) => insolventClaimNumber === own.insolventClaimNumber)
          .filter(({ claimantNumber }) => claimantNumber === own.claimantNumber);
        const repeats = earlier.some(({ coverageCode }) => coverageCode === own.coverageCode);
        const differs = earlier[0] && earlier[0].claimantName1 !== own.claimantName1;
        return [
          ...(repeats ? [`${i + 1} A03 coverageCode warning`] : []),
          ...(differs ? [`${i + 1} A04 claimantName1 warning`] : []),
        ];
      });
      expect(brief(checkRows(...rows))).toEqual(expected);
    }),
    { seed: 7, numRuns: 150 },
  );
});
