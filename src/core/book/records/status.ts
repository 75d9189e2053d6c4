import { addTo, addToCount, byText } from "../../groups";
import { isNaic } from "../../layouts";
import type { Deadline } from "../../reporting/deadlines";
import type { Names } from "../../reporting/names";
import { readProfile, showRreId } from "../../reporting/profile";
import { describeResults, standingOf, STANDINGS } from "../../reporting/standing";
import { EVENTS } from "../../reporting/wording";
import { daysAfter, daysBetween } from "../../dates";
import { NO_OUTPUTS } from "../../files/outputs";
import { createCollectingGate } from "../../reports/gate";
import { isDelete } from "../../reports/key";
import { prefixValue } from "../../reports/label";
import type { Steps } from "../../steps";
import { aboutKind } from "../../todo";
import { count, dashed, fileAndLine, number } from "../../words";
import { awaitsSending, kindNameOf } from "../batches/made-files";
import { nextFiles, readSentToFunds } from "../batches/next-files";
import { rosterOf } from "../claimants/roster";
import { MEDICARE_STANDINGS, medicareStandingOf } from "../claimants/sheet";
import { isSetAside } from "../history/set-aside";
import { outlookOf, type Outlook } from "../quarter/outlook";
import type { Row } from "../row";
import type { Archive } from "../store/archive";
import type { StoredFile } from "../store/stored-files";
import { compareWithFiles, todoList, type CheckedWorkbook } from "../todo/list";

/** How many of something each company has in each state. States that nothing is in are left out. */
export interface CountsByCompany {
  readonly title: string;
  readonly states: readonly string[];
  readonly companies: readonly (readonly [company: string, counts: readonly number[]])[];
}

export interface StatusList {
  readonly title: string;
  /** Each heading with the number of columns that it spans. */
  readonly columns: Readonly<Record<string, number>>;
  readonly rows: readonly (readonly string[])[];
  /** What stands under the rows, or in their place. */
  readonly note: string;
}

/** A manager's page. It is made of counts and days alone, so it names no person and no claim. */
export interface Status {
  readonly name: string;
  readonly title: string;
  readonly todo: string;
  readonly counts: readonly CountsByCompany[];
  readonly lists: readonly StatusList[];
}

const NO_COMPANY = "No company";
const MOST_DEADLINES = 6;
const YEAR = 365;

const WITH_FUNDS = {
  held: "Its fund has it",
  unsent: "In a file not marked as sent",
  due: "Due to its fund",
  errors: "Has errors",
  unmatched: "Not matched",
  aside: "Set aside",
} as const;

const INCOMING_KINDS: Partial<Record<StoredFile["kind"], string>> = {
  a: "A or E file",
  m: "M file",
  cms: "Section 111 file",
  response: "CMS's response",
  queryResponse: "CMS's answer to a query",
};

export function* statusOf(workbook: CheckedWorkbook, archive: Archive): Steps<Status> {
  const { settings, today, book } = workbook;
  const { profile } = readProfile(settings.profile ?? {}, "claims");
  const outlook = profile && (yield* outlookOf(workbook, archive));
  const { statuses } = yield* rosterOf(workbook, archive);
  const claimants = statuses.map((one) => [one.claimant.naic, medicareStandingOf(one)] as const);
  const atCms = outlook
    ? outlook.result.quarter.reports.map(
        (entry) =>
          [prefixValue(entry.item.report.detail.prefix, "naic"), standingOf(entry)] as const,
      )
    : book.detail.records().map((row) => [naicOf(row), "not-chosen"] as const);
  const isFund = settings.role === "fund";
  const counts = [
    countsOf("Claimants", MEDICARE_STANDINGS, claimants),
    countsOf("Reports to the funds", WITH_FUNDS, isFund ? [] : yield* withFunds(workbook, archive)),
    countsOf("Reports to CMS", STANDINGS, isFund || outlook ? atCms : []),
  ];
  return {
    name: `status-${today}.xlsx`,
    title: `Medicare reporting on ${dashed(today)}${profile ? `, RRE ID ${showRreId(profile.rreId)}` : ""}`,
    todo: yield* describeTodo(workbook, archive),
    counts: counts.filter(({ companies }) => companies.length > 0),
    lists: [deadlineList(outlook, today), fileList(workbook, outlook)],
  };
}

const naicOf = ({ content }: Row): string => prefixValue(content.prefix, "naic");
/** A NAIC cell may hold any text, so only five digits are shown. */
const companyOf = (naic: string): string => (isNaic(naic) ? naic : NO_COMPANY);

function countsOf<State extends string>(
  title: string,
  names: Readonly<Record<State, string>>,
  items: readonly (readonly [naic: string, state: State])[],
): CountsByCompany {
  const byCompany = new Map<string, State[]>();
  for (const [naic, state] of items) addTo(byCompany, companyOf(naic), state);
  const used = new Set(items.map(([, state]) => state));
  const states = (Object.keys(names) as State[]).filter((state) => used.has(state));
  return {
    title,
    states: states.map((state) => names[state]),
    companies: [...byCompany]
      .sort(([a], [b]) => byText(a, b))
      .map(([company, own]) => [
        company,
        states.map((state) => own.filter((one) => one === state).length),
      ]),
  };
}

/** Each report's state with its fund. A report is due if the next batches would hold it. */
function* withFunds(
  workbook: CheckedWorkbook,
  archive: Archive,
): Steps<[string, keyof typeof WITH_FUNDS][]> {
  const { book, settings } = workbook;
  const sent = yield* readSentToFunds(settings, archive);
  const lastFile = new Map(
    [...sent.values()]
      .flat()
      .sort((a, b) => a.turn - b.turn)
      .map(({ version, file }) => [version.rowId, file]),
  );
  const dryRun = { outputs: NO_OUTPUTS, gate: createCollectingGate({ force: true }) };
  const due = new Set<number>();
  if (lastFile.size > 0) {
    const { records } = yield* nextFiles(workbook, sent, { style: "basic" }, dryRun);
    for (const { rowId } of records) due.add(rowId);
  }
  const stateOf = (row: Row): keyof typeof WITH_FUNDS => {
    if (!row.content.isMatched) return isSetAside(row) ? "aside" : "unmatched";
    const problems = [row, ...book.auxiliariesOf(row)].flatMap((one) => one.problems);
    if (problems.some(({ severity }) => severity === "error")) return "errors";
    const file = lastFile.get(row.id);
    return !file || due.has(row.id) ? "due" : awaitsSending(file) ? "unsent" : "held";
  };
  return book.detail
    .records()
    .filter((row) => !isDelete(book.reportOf(row)))
    .map((row) => [naicOf(row), stateOf(row)]);
}

function* describeTodo(workbook: CheckedWorkbook, archive: Archive): Steps<string> {
  const counts = new Map<string, number>();
  for (const item of todoList(workbook, yield* compareWithFiles(workbook, archive))) {
    const { title } = aboutKind(item.kind);
    addToCount(counts, title, item.count);
  }
  const entries = [...counts].map(([title, size]) => `${title} (${number(size)})`);
  const list =
    entries.length > 0 ? `Still to do: ${entries.join("; ")}.` : "Nothing is left to do.";
  const isWhole = workbook.audit !== undefined || workbook.settings.role === "fund";
  return isWhole ? list : `${list} Only the pane counts the work on dumps and spot-checks.`;
}

function deadlineList(outlook: Outlook | undefined, today: string): StatusList {
  const all = outlook?.result.deadlines ?? [];
  const groups = new Map<string, (Deadline & Names)[]>();
  for (const one of all) addTo(groups, [one.daysLeft, companyOf(one.naic), one.event].join(), one);
  const nearest = [...groups.values()].slice(0, MOST_DEADLINES);
  const rows = nearest.map((group) => {
    const { naic, event, daysLeft } = group[0]!;
    return [
      companyOf(naic),
      dashed(daysAfter(today, daysLeft)),
      daysLeft < 0 ? `${count(-daysLeft, "day")} overdue` : `${count(daysLeft, "day")} left`,
      `${EVENTS[event]} on ${count(new Set(group.map(fileAndLine)).size, "report")}`,
    ];
  });
  const overdue = all.filter(({ daysLeft }) => daysLeft < 0).length;
  const note = !outlook
    ? "The workbook has no profile for CMS, so it counts no deadlines."
    : all.length === 0
      ? "No report has a deadline running."
      : `${count(all.length, "deadline")} in all, and ${number(overdue)} overdue.`;
  const columns = { Company: 1, Due: 1, Time: 2, "What CMS has yet to accept": 4 };
  return { title: "Nearest deadlines", columns, rows, note };
}

/**
 * Each claim file has its own line, with CMS's answers. Other files are only counted, as their
 * names may hold personal data.
 */
function fileList({ settings, today }: CheckedWorkbook, outlook: Outlook | undefined): StatusList {
  const groups = new Map<string, StoredFile[]>();
  const nameOf = (file: StoredFile): string | undefined =>
    file.origin === "made"
      ? `Made: ${kindNameOf(file)}`
      : INCOMING_KINDS[file.kind] && `Came: ${INCOMING_KINDS[file.kind]}`;
  const listed = settings.files.filter(
    (file) => !file.isWithdrawn && file.origin !== "edits" && nameOf(file),
  );
  for (const file of listed) {
    if (!file.storedOn || daysBetween(file.storedOn, today) > YEAR) continue;
    const isClaimFile = file.origin === "made" && file.kind === "cms";
    addTo(
      groups,
      [file.naic || "~", nameOf(file), isClaimFile && file.storedOn + file.id].join(),
      file,
    );
  }
  const rows = [...groups]
    .sort(([a], [b]) => byText(a, b))
    .map(([, files]) => {
      const last = files.at(-1)!;
      const results =
        last.origin === "made" && outlook?.summary.files.find(({ name }) => name === last.name);
      const unsent = files.filter(awaitsSending).length;
      const records = files.reduce((sum, one) => sum + one.records - one.auxiliaries, 0);
      const content = [
        `${count(files.length, "file")}${records > 0 ? `, ${count(records, "record")}` : ""}.`,
        results && describeResults(results),
        unsent > 0 && `Not marked as sent: ${number(unsent)}.`,
      ];
      const company = last.naic ? companyOf(last.naic) : "Not stated";
      return [company, dashed(last.storedOn), nameOf(last)!, content.filter(Boolean).join(" ")];
    });
  const undated = listed.filter(({ storedOn }) => !storedOn).length;
  const note = [
    rows.length === 0 && "No file came or went.",
    undated > 0 && `An earlier version of udsm kept no day for ${count(undated, "file")}.`,
  ];
  const columns = { Company: 1, Latest: 1, Kind: 2, Content: 4 };
  return { title: "Files of the last year", columns, rows, note: note.filter(Boolean).join(" ") };
}
