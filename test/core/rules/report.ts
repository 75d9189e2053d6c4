import {
  auxiliaryLayout,
  detailLayouts,
  prefixLayout,
  type Edition,
} from "../../../src/core/layouts";
import type { Problem } from "../../../src/core/problem";
import type { Report } from "../../../src/core/records";
import { createACheck, createReportCheck, type CheckContext } from "../../../src/core/rules";
import { aRecord, auxiliaryOf, detail, prefix, type Texts } from "../../builders/records";

export const TODAY = "20240701";

export type Setup = Partial<CheckContext> & { edition?: Edition; unfit?: string[] };

/** The auxiliary stands on line 2. "aux." names its copy of a field that the detail has too. */
export function lineOf(key: string, edition: Edition = "current") {
  return prefixLayout.find(key) || detailLayouts[edition].find(key) ? 1 : 2;
}

export const plain = (key: string) => key.replace("aux.", "");

/** A valid M report with an auxiliary, but for `texts`. */
export function report(texts: Texts = {}, { edition = "current", unfit = [] }: Setup = {}): Report {
  const pick = (line: number, isPrefix: boolean) =>
    Object.fromEntries(
      Object.entries(texts)
        .filter(([key]) => lineOf(key, edition) === line)
        .map(([key, text]) => [plain(key), text])
        .filter(([key]) => Boolean(prefixLayout.find(key)) === isPrefix),
    );
  const record = (line: number, text: string, prefixTexts: Texts) => ({
    file: "m.txt",
    line,
    text,
    prefix: prefix(prefixTexts),
    unfit: new Set(unfit.filter((key) => lineOf(key, edition) === line).map(plain)),
  });
  const text = detail(pick(1, false), edition);
  return {
    edition,
    detail: record(1, text, pick(1, true)),
    auxiliaries: [
      record(2, auxiliaryOf(text, pick(2, false)), { ...pick(1, true), ...pick(2, true) }),
    ],
  };
}

const checks = new Map<unknown, ReturnType<typeof createReportCheck>>();

export function check(texts: Texts, setup: Setup = {}) {
  const context =
    setup.role || setup.icdLists || setup.claimants || setup.forCms || setup.today
      ? setup
      : undefined;
  if (!checks.has(context)) checks.set(context, createReportCheck({ today: TODAY, ...setup }));
  return checks.get(context)!(report(texts, setup));
}

export const brief = (problems: readonly Problem[]) =>
  problems.map(({ line, code, field, severity }) => `${line} ${code} ${field} ${severity}`);

const address = (party: string) => ({
  [`${party}Address1`]: "12 MILL LANE",
  [`${party}City`]: "ST. ALBANS",
  [`${party}State`]: "VT",
  [`${party}Zip`]: "05478",
  [`${party}Phone`]: "8025550117",
});

export const abroad = (party: string) => ({
  ...Object.fromEntries(Object.keys(address(party)).map((key) => [key, ""])),
  [`${party}State`]: "FC",
});

export const representative = (rep: string) => ({
  [`${rep}Indicator`]: "A",
  [`${rep}LastName`]: "QUILLEN",
  [`${rep}FirstName`]: "MARA",
  ...address(rep),
});

export const person = (claimant: string) => ({
  [`${claimant}Relationship`]: "F",
  [`${claimant}Tin`]: "604118239",
  [`${claimant}LastName`]: "THORNBURY",
  [`${claimant}FirstName`]: "IVO",
  ...address(claimant),
});

export const entity = (claimant: string) => ({
  [`${claimant}Relationship`]: "X",
  [`${claimant}Tin`]: "604118239",
  [`${claimant}EntityName`]:
    "THE ESTATE AND FAMILY TRUST NO. 2 OF ODESSA THORNBURY, LATE OF MUNCIE 1",
  ...address(claimant),
});

export const cents = (amount: number) => String(amount).padStart(11, "0");

export const tpoc = (n: number) => ({
  [`tpocDate${n}`]: "20200310",
  [`tpocAmount${n}`]: cents(50_000_00),
});

export const LUMP_SUM = {
  ...tpoc(1),
  msaAmount: cents(20_000_00),
  msaPeriod: "12",
  msaPayout: "L",
};

export const STRUCTURED = {
  ...LUMP_SUM,
  msaPayout: "S",
  msaInitialDeposit: cents(4_000_00),
  msaAnniversaryDeposit: cents(1_500_00),
};

/** Every block in use. */
export const FULL: Texts = {
  ...STRUCTURED,
  orm: "N",
  diagnosis2: "M5126",
  diagnosis3: "S93401A",
  selfInsured: "Y",
  selfInsuredType: "O",
  legalName: "LARKSPUR MILLWORK, INC.",
  ...representative("rep"),
  ...Object.assign(
    {},
    ...[1, 2, 3, 4].map((n) => ({
      ...(n % 2 ? entity : person)(`claimant${n}`),
      ...representative(`claimant${n}Rep`),
      ...tpoc(n + 1),
    })),
  ),
};

/** The keys of a whole report, as `report` takes them. */
export function keysOf(edition: Edition) {
  const own = [...prefixLayout.fields, ...detailLayouts[edition].fields];
  return [
    ...own.map((field) => ({ key: field.key, field })),
    ...[...prefixLayout.fields, ...auxiliaryLayout.fields].map((field) => ({
      key: `aux.${field.key}`,
      field,
    })),
  ];
}

/** The problems of A rows in one file. */
export function checkRows(...rows: Texts[]) {
  return rows
    .map((texts, i) => ({ file: "a.txt", line: i + 1, text: aRecord(texts) }))
    .flatMap(createACheck());
}
