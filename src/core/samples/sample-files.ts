import { createMWriter, udsFileName } from "../files";
import { buildRecord, detailLayouts, valueOf } from "../layouts";
import type { Report } from "../records";
import { RECEIVER } from "./a-records";
import { cmsFileLines } from "./cms-records";
import { NAME_ONLY } from "./departures";
import { CASES, estateOf, type CaseName } from "./invent-estate";
import { responseFileLines, responseTo } from "./response-records";
import { COMPANIES, Scenario, type Texts } from "./scenario";

export interface SampleFile {
  readonly name: string;
  readonly bytes: Uint8Array;
  readonly about: string;
  readonly kind: "a" | "cms" | "claimList" | "m" | "earlierM" | "response";
}

const SEED = 3;

// prettier-ignore
const STORY: CaseName[] = [
  "plain", "plain", "tpaNumber", "plain", "fatherAndSon", "plain", "twins", "ssnAndDate", "noReport",
  "plain", "nameInOneField", "twoClaimsOnOneDay", "plain", "nameBirthAndDate", "lastFiveOfSsn",
  "plain", "noReport", "nameAndDateOnly", "claimsOnDifferentDays", "plain", "droppedZeros",
  "stranger", "plain", "receiverNumber", "plain",
];

/** By the report's place in the file. CMS would answer with the code, where there is one. */
const MISTAKES = new Map<number, { texts: Texts; code?: string }>([
  [1, { texts: { diagnosis1: "M54.50" }, code: "CI05" }],
  [3, { texts: { gender: "F" }, code: "CB10" }],
  [9, { texts: { gender: "M" }, code: "CB10" }],
  [12, { texts: { venueState: "" }, code: "CI04" }],
  [15, { texts: { industryIncidentDate: "20190231" } }],
]);

/** Typing errors that make a report a near match, by its place in the file. */
const SLIPS = new Map<number, (read: (key: string) => string) => Texts>([
  [20, (read) => ({ ssn: "", lastName: `${read("lastName")}E` })],
  [
    24,
    (read) => ({ ssn: read("ssn").replace(/\d$/, (digit) => String((Number(digit) + 1) % 10)) }),
  ],
]);

/** How last year's dump differs, by the report's place in this year's. */
const LAST_YEAR = new Map<number, Texts>([
  [0, { diagnosis1: "M5450" }],
  [5, { diagnosis4: "M25511" }],
  [8, { venueState: "OH", cause: "W19XXXA" }],
]);
const NEW_THIS_YEAR = [2, 11, 17];
const GONE_THIS_YEAR = 2;

function* scenarios(): Iterable<{ caseName: CaseName; scenario: Scenario }> {
  for (const [index, caseName] of STORY.entries()) {
    const scenario = new Scenario(SEED, index, "current");
    CASES[caseName].build(scenario);
    yield { caseName, scenario };
  }
  const scenario = new Scenario(SEED, STORY.length, "current");
  const noInjury = { ...NAME_ONLY, coverageCode: "635045", injuryDescription: "" };
  scenario.enter(scenario.claim({ plan: "L" }), scenario.person(), noInjury);
  yield { caseName: "noReport", scenario };
}

function changed(report: Report, texts: Texts = {}): Report {
  const text = buildRecord(detailLayouts[report.edition], texts, report.detail.text);
  return { ...report, detail: { ...report.detail, text } };
}

function bytesOf(lines: Iterable<string>): Uint8Array {
  const text = [...lines, ""].join("\r\n");
  return Uint8Array.from(text, (character) => character.charCodeAt(0));
}

function dump(
  reports: readonly Report[],
  batch: number,
  date: string,
): { name: string; bytes: Uint8Array } {
  const uds = { from: "IN10", to: RECEIVER.state + RECEIVER.location, batch, date };
  const pieces: number[][] = [];
  const writer = createMWriter((bytes) => pieces.push([...bytes]), uds);
  reports.forEach((report) => writer.add(report));
  writer.finish();
  return { name: udsFileName(COMPANIES[0], uds), bytes: Uint8Array.from(pieces.flat()) };
}

/** A small estate of invented people, the same every time. */
export function sampleFiles(): SampleFile[] {
  const estate = estateOf("current", scenarios);
  const answered = [...estate.reports()];
  const sent = answered.map(({ report }, i) => {
    const read = (key: string): string =>
      valueOf(report.detail.text, detailLayouts[report.edition].field(key));
    return changed(report, MISTAKES.get(i)?.texts ?? SLIPS.get(i)?.(read));
  });
  const records = sent.flatMap(({ detail, auxiliaries }) => [detail, ...auxiliaries]);
  const responses = sent.map((report, i) =>
    responseTo(report, [MISTAKES.get(i)?.code ?? []].flat()),
  );
  const matched = answered.flatMap(({ report, answer }) =>
    answer ? [{ ...report, detail: { ...report.detail, prefix: answer.fund } }] : [],
  );
  const lastYear = matched
    .map((report, i) => changed(report, LAST_YEAR.get(i)))
    .filter((_, i) => !NEW_THIS_YEAR.includes(i));

  return [
    ...estate.aFiles().map((file): SampleFile => ({
      kind: "a",
      name: file.name,
      bytes: bytesOf(file.lines()),
      about: "A records: the open claims that the receiver handed to one fund",
    })),
    {
      kind: "cms",
      name: estate.cmsFile.name,
      bytes: bytesOf(cmsFileLines(records.map(({ text }) => text))),
      about: "A Section 111 file, with a few mistakes to fix and a few reports to review",
    },
    {
      kind: "claimList",
      name: estate.claimListFile.name,
      bytes: bytesOf(estate.claimListFile.lines()),
      about: "A fund's list of its own claim numbers",
    },
    {
      kind: "m",
      ...dump(matched.slice(0, -GONE_THIS_YEAR), 2, "20250115"),
      about: "This year's M dump, to spot-check, compare or split",
    },
    {
      kind: "earlierM",
      ...dump(lastYear, 1, "20240115"),
      about: "Last year's M dump, to compare with this year's",
    },
    {
      kind: "response",
      name: "cms-response-2024-q2.txt",
      bytes: bytesOf(responseFileLines(responses)),
      about: "CMS's response to the Section 111 file, with a few rejections",
    },
  ];
}
