import { icdCodeOf, showRecord } from "../../cells";
import { draftOf, type DraftChoices } from "../../claimants/draft";
import { injuryOf, type Injury } from "../../claimants/injuries";
import type { ClaimantStatus } from "../../claimants/status";
import type { TextSheet } from "../../audit/text-workbook";
import { addTo } from "../../groups";
import { buildRecord, isEmpty, prefixLayout, valueOf, type Field } from "../../layouts";
import { claimantNumbers, type Claimant, type Matcher } from "../../matching";
import { Refusal } from "../../problem";
import { readProfile } from "../../reporting/profile";
import { withReporter } from "../../reporting/take-over";
import { withoutAnyNumbers, withoutNumbers, WITHHELD } from "../../reports/privacy";
import { createReportCheck } from "../../rules";
import { todoItem, type TodoItem } from "../../todo";
import { listed } from "../../words";
import type { Book } from "../book";
import { acceptanceOf, checksumOf, decisionNote } from "../fill-notes";
import { matchNote, matchStateOf } from "../match-state";
import { Plan } from "../plan";
import type { Row } from "../row";
import { DRAFTED, draftPrefix } from "../row-match";
import type { CheckedWorkbook } from "../todo/list";
import { claimNamesOf } from "../todo/warnings";

export interface RowDraftChoices extends DraftChoices {
  /** The fund has no claim numbers of its own, and goes on using the insurer's. */
  readonly keepsInsurersNumbers: boolean;
}

const FUND_NUMBER = prefixLayout.field("fundClaimNumber");

/** The number that the fund's claim list gives the claimant; "" without one. */
export function listedFundNumber(matcher: Matcher, claimant: Claimant): string {
  return valueOf(draftPrefix(matcher, claimant, "").prefix, FUND_NUMBER);
}

/** A new row for each claimant. A fund's drafts get its TIN and contact, and so are its own. */
export function planDrafts(
  { book, settings }: CheckedWorkbook,
  matcher: Matcher,
  statuses: readonly ClaimantStatus[],
  choices: RowDraftChoices,
): Plan {
  const { detail, edition } = book;
  const plan = new Plan("Draft reports", { isRecorded: true });
  const isFund = settings.role === "fund";
  const profile = isFund ? readProfile(settings.profile ?? {}, "claims").profile : undefined;
  for (const status of statuses) {
    const { claimant } = status;
    const { prefix: filled } = draftPrefix(matcher, claimant, "");
    const listedNumber = valueOf(filled, FUND_NUMBER);
    const text = draftOf(status, edition, choices, listedNumber);
    const bare = { edition, detail: { file: "", line: 0, text }, auxiliaries: [] };
    const report = profile ? withReporter(bare, profile) : bare;
    // It counts as typed by the user, so filling the M columns again keeps it.
    const prefix =
      isFund && choices.keepsInsurersNumbers && !listedNumber
        ? buildRecord(prefixLayout, { fundClaimNumber: claimant.insolventClaimNumber }, filled)
        : filled;
    const { cells } = showRecord(prefixLayout, filled);
    const row = detail.nextId + plan.newRows.length;
    plan.addRow(
      detail,
      { text: report.detail.text, prefix },
      {
        placedBy: DRAFTED,
        filled: matchNote({ state: "draft", cells, about: checksumOf(report), row }),
        decision: decisionNote(acceptanceOf(claimant)),
      },
    );
  }
  return plan;
}

/** A draft, with the fields that CMS requires and that are still empty. */
interface Unfinished {
  readonly row: Row;
  readonly missing: readonly Field[];
}

function unfinishedDrafts({ detail }: Book): Unfinished[] {
  const { layout } = detail.table;
  // The profile gives the TIN.
  const required = layout.fields.filter(
    ({ need, key }) => need === "required" && key !== "planTin",
  );
  return detail.records().flatMap((row) => {
    const { text, notes, isMatched } = row.content;
    if (notes.decision === "" || !isMatched || matchStateOf(row) !== "draft") return [];
    const isNoFault = valueOf(text, layout.field("planType")) === "D";
    const needed = isNoFault ? [...required, layout.field("noFaultLimit")] : required;
    const missing = needed.filter((field) => isEmpty(text, field));
    return missing.length > 0 ? { row, missing } : [];
  });
}

export function unfinishedDraftItems(book: Book): TodoItem[] {
  return unfinishedDrafts(book).map(({ row, missing }) => {
    const names = listed(
      missing.map(({ name }) => name),
      "and",
    );
    return todoItem("unfinished-draft", `The draft still lacks its ${names}.`, {
      rowId: row.id,
      claim: claimNamesOf(book.detail, row),
      field: missing[0]!.key,
    });
  });
}

const NO_INJURY: Injury = { coded: "", description: "", group: "" };

/** The injury in the A records, with SSNs and Medicare IDs withheld from its free text. */
function injuryOfRow(book: Book, { content }: Row): Injury {
  const claimant = book.claimants().byPrefix(content.prefix!);
  if (!claimant) return NO_INJURY;
  const injury = injuryOf(claimant);
  const description = withoutNumbers(injury.description, claimantNumbers(claimant));
  return { ...injury, description: withoutAnyNumbers(description, content.text) };
}

/** Drafts without a diagnosis whose injuries are alike. */
export interface InjuryGroup {
  readonly key: string;
  readonly title: string;
  /** A few of the A records' own descriptions. */
  readonly examples: readonly string[];
  readonly rowIds: readonly number[];
}

const MOST_EXAMPLES = 3;

/**
 * The largest group first. A draft is a group of its own where the A records say too little of its
 * injury.
 */
export function injuryGroups(book: Book): InjuryGroup[] {
  const groups = new Map<string, { row: Row; injury: Injury }[]>();
  for (const { row, missing } of unfinishedDrafts(book)) {
    if (!missing.some(({ key }) => key === "diagnosis1")) continue;
    const injury = injuryOfRow(book, row);
    addTo(groups, injury.group || `row ${row.id}`, { row, injury });
  }
  return [...groups]
    .map(([key, members]) => {
      const { row, injury } = members[0]!;
      const descriptions = members.flatMap((member) => member.injury.description || []);
      const claim = `Claim ${claimNamesOf(book.detail, row).insolventClaimNumber}`;
      const title = injury.group
        ? injury.coded || injury.description
        : `${claim}: ${injury.coded || "no injury is described"}`;
      const examples = injury.coded ? [...new Set(descriptions)].slice(0, MOST_EXAMPLES) : [];
      return { key, title, examples, rowIds: members.map((member) => member.row.id) };
    })
    .sort((a, b) => b.rowIds.length - a.rowIds.length);
}

/** Gives each group its code, as it was typed. Throws a Refusal for a code that CMS would reject. */
export function planDiagnoses(
  workbook: CheckedWorkbook,
  typed: Readonly<Record<string, string>>,
): { plan: Plan; drafts: number } {
  const { book } = workbook;
  const { layout } = book.detail.table;
  const plan = new Plan("Give the diagnoses", { isRecorded: true });
  const check = createReportCheck(workbook);
  const faults = new Set<string>();
  let drafts = 0;
  for (const { key, title, rowIds } of injuryGroups(book)) {
    const given = typed[key]?.trim();
    if (!given) continue;
    const code = icdCodeOf(given);
    if (!code || code.length > layout.field("diagnosis1").length) {
      faults.add(`${title}: give one ICD code, such as S33.5XXA.`);
      continue;
    }
    const version = layout.find("icdIndicator") && { icdIndicator: /^\d/.test(code) ? "9" : "0" };
    for (const row of rowIds.map((id) => book.detail.byId.get(id)!)) {
      const report = book.reportOf(row);
      const text = buildRecord(layout, { diagnosis1: code, ...version }, row.content.text);
      const error = check({ ...report, detail: { ...report.detail, text } }).find(
        ({ field, severity }) => severity === "error" && /^(diagnosis1|icdIndicator)$/.test(field),
      );
      if (error) faults.add(`${title}: ${error.message}`);
      plan.setRecord(book.detail, row, { text });
      drafts++;
    }
  }
  if (faults.size > 0) throw new Refusal(["No diagnosis was saved.", ...faults].join("\n"));
  return { plan, drafts };
}

/** What the drafts still lack, for the adjusters. Filled in, it is a list of changes. */
export function worksheetOf(book: Book): TextSheet {
  const { layout } = book.detail.table;
  const drafts = unfinishedDrafts(book);
  const lacking = new Set(drafts.flatMap(({ missing }) => missing));
  const asked = layout.fields.filter((field) => lacking.has(field));
  const rows = drafts.map(({ row }) => {
    const { text } = row.content;
    const { cells } = showRecord(layout, text);
    const value = (key: string): string => cells[layout.field(key).no - 1]!;
    const { insolventClaimNumber: claim, claimantNumber } = claimNamesOf(book.detail, row);
    const { coded, description } = injuryOfRow(book, row);
    return [
      value("dcn"),
      claim.includes(WITHHELD) ? "" : claim,
      claimantNumber,
      [value("lastName"), value("firstName")].filter(Boolean).join(", "),
      [coded, description].filter(Boolean).join(": "),
      // An empty cell changes nothing, so only what is missing need be filled in.
      ...asked.map((field) => (isEmpty(text, field) ? "" : "n/a")),
    ];
  });
  return {
    name: "Drafts to finish",
    intro: [
      "Please fill in the empty cells, and send this file back.",
      "Medicare must be told of these claims. Leave the first five columns as they are.",
    ],
    columns: {
      DCN: 18,
      [prefixLayout.field("insolventClaimNumber").name]: 24,
      "Claimant Number": 16,
      "Full Name": 28,
      Notes: 50,
      ...Object.fromEntries(asked.map(({ name }) => [name, 22])),
    },
    rows,
  };
}
