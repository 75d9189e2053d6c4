import { textWorkbook, XLSX_TYPE } from "../../../core/audit/text-workbook";
import {
  storedDiagnoses,
  findDiagnoses,
  type Diagnosis,
} from "../../../core/book/claimants/diagnosis-words";
import {
  injuryGroups,
  listedFundNumber,
  planDiagnoses,
  planDrafts,
  unfinishedDraftItems,
  worksheetOf,
  type InjuryGroup,
  type RowDraftChoices,
} from "../../../core/book/claimants/drafts";
import {
  planList,
  planMarks,
  planQuery,
  planResponse,
  type AnswersPlan,
  type Mark,
} from "../../../core/book/claimants/answers";
import {
  coveredIn,
  draftable,
  knownRoster,
  lastQueryOf,
  rosterOf,
  toBeDrafted,
  type Roster,
} from "../../../core/book/claimants/roster";
import {
  claimantRows,
  medicareStandingOf,
  MEDICARE_STANDINGS,
  type MedicareStanding,
} from "../../../core/book/claimants/sheet";
import type { Plan } from "../../../core/book/plan";
import {
  AS_PROPOSED,
  COVERAGES,
  planTypeOf,
  proposedFor,
  venueOf,
} from "../../../core/claimants/draft";
import { responsesIn } from "../../../core/claimants/response";
import { settledWithoutReport } from "../../../core/claimants/settlements";
import { agreed, whyNotAsked, type ClaimantStatus } from "../../../core/claimants/status";
import { decodeText } from "../../../core/files";
import { tally } from "../../../core/groups";
import { valueOf } from "../../../core/layouts";
import type { ListRow, ListRows } from "../../../core/lists/list-rows";
import { claimantKeyOf } from "../../../core/matching";
import type { Cell } from "../../../core/records";
import { sampleQueryResponse } from "../../../core/samples/query-response";
import type { RowSpan } from "../../../workbook/workbook";
import type { RowFeed } from "../../sync/feeds";
import type { Handle } from "../../sync/handles";
import type { PlanHandle } from "../../sync/plan-writer";
import type { WorkbookCopy } from "../../sync/workbook-copy";
import { recordList } from "../lists/list-source";
import type { OpenedTables } from "../lists/spreadsheet-engine";

export interface ClaimantsSummary {
  readonly claimants: number;
  readonly standings: Partial<Record<MedicareStanding, number>>;
  readonly toAsk: number;
  readonly toDraft: number;
  readonly unfinished: number;
  readonly lastQuery: ReturnType<typeof lastQueryOf>;
  readonly isAskedThisMonth: boolean;
}

/** What is proposed for the drafts of some claimants. */
export interface DraftProposal {
  readonly drafts: number;
  /** "" where their claims are in several states. */
  readonly venueState: string;
  /** How many have each plan type by their coverage. Under "" are those whose coverage does not say. */
  readonly planTypes: Partial<Record<string, number>>;
}

type Held<T extends { plan: Plan }> = Omit<T, "plan"> & { plan: PlanHandle };

/** Who is on Medicare, and their drafts. A task calls `read` first. */
export class ClaimantsEngine {
  private diagnoses: readonly Diagnosis[] = [];

  constructor(private readonly copy: WorkbookCopy) {}

  async read(): Promise<void> {
    await this.copy.pacer.run(rosterOf(this.copy.checked, this.copy.archive));
  }

  /** Undefined while the claimants have not been read since the last change. */
  summary(): ClaimantsSummary | undefined {
    const workbook = this.copy.checked;
    const roster = knownRoster(workbook);
    if (!roster) return undefined;
    const lastQuery = lastQueryOf(workbook.settings, roster);
    return {
      claimants: roster.statuses.length,
      standings: tally(roster.statuses.map(medicareStandingOf)),
      toAsk: coveredIn(roster).filter((status) => !whyNotAsked(status)).length,
      toDraft: toBeDrafted(workbook, roster).length,
      unfinished: unfinishedDraftItems(workbook.book).length,
      lastQuery,
      isAskedThisMonth: lastQuery?.date.slice(0, 6) === workbook.today.slice(0, 6),
    };
  }

  coverages(): { code: string; meaning: string }[] {
    const { table, rows } = this.copy.book.a;
    const field = table.layout.field("coverageCode");
    const codes = new Set(rows.map(({ content }) => valueOf(content.text, field)));
    return [...codes]
      .filter(Boolean)
      .sort()
      .map((code) => ({ code, meaning: COVERAGES.get(code)?.meaning ?? "" }));
  }

  feedSheet(): RowFeed {
    return this.copy.handles.feed(claimantRows(this.copy.checked, this.roster()));
  }

  claimantKeysIn(spans: readonly RowSpan[]): string[] {
    return this.copy.book.a.rowsIn(spans).map(({ content }) => claimantKeyOf(content.text));
  }

  async planQuery(): Promise<PlanHandle> {
    const { pacer, handles } = this.copy;
    return handles.hold(await pacer.run(planQuery(this.copy.checked, this.roster())));
  }

  async planResponse(file: File): Promise<Held<AnswersPlan>> {
    const responses = responsesIn(this.copy.surroundings.sourceOf(file), { isMeant: true });
    const steps = planResponse(this.copy.checked, this.roster(), responses);
    return this.held(await this.copy.pacer.run(steps));
  }

  /** What CMS might answer to the sample's query. */
  sampleResponse(query: File): File {
    const source = this.copy.surroundings.sourceOf(query);
    const lines = sampleQueryResponse(decodeText(source.read(0, source.size)));
    return new File([lines], `sample-response-to-${query.name}`);
  }

  async planList(
    name: string,
    list: ListRows,
    opened: Handle<OpenedTables>,
  ): Promise<Held<AnswersPlan>> {
    const steps = planList(this.copy.checked, this.roster(), this.copy.matcher(), name, list);
    const planned = await this.copy.pacer.run(steps);
    await recordList(this.copy, planned.plan, this.copy.handles.get(opened).list);
    return this.held(planned);
  }

  async planMarks(keys: readonly string[], mark: Mark): Promise<Held<AnswersPlan>> {
    const steps = planMarks(this.copy.checked, this.roster(), this.statusesOf(keys), mark);
    return this.held(await this.copy.pacer.run(steps));
  }

  /** For these claimants, or else for all who are on Medicare and have no report. */
  proposal(keys?: readonly string[]): DraftProposal | undefined {
    if (!knownRoster(this.copy.checked)) return undefined;
    const claimants = this.withoutReport(keys).map(({ claimant }) => claimant);
    return {
      drafts: claimants.length,
      venueState: agreed(claimants.map(venueOf)),
      planTypes: tally(claimants.map(planTypeOf)),
    };
  }

  /** A doubtful claimant may have a report that is not matched yet. */
  async draftable(keys?: readonly string[]): Promise<{ sure: string[]; doubtful: string[] }> {
    const { book, pacer } = this.copy;
    return pacer.run(draftable(book, this.copy.matcher(), this.withoutReport(keys)));
  }

  /** The claimants without a report whom these rows give a settlement, and a line on each. */
  async settledWithoutReport(
    rows: readonly ListRow[],
  ): Promise<{ keys: string[]; proposed: string[][] }> {
    const matcher = this.copy.matcher();
    const steps = settledWithoutReport(rows, this.roster().statuses, ({ claimant }) =>
      listedFundNumber(matcher, claimant),
    );
    const statuses = [...(await this.copy.pacer.run(steps)).keys()];
    return {
      keys: statuses.map(({ claimant }) => claimant.key),
      proposed: statuses.map((status) => [
        status.names.insolventClaimNumber,
        MEDICARE_STANDINGS[medicareStandingOf(status)],
        Object.values(proposedFor(status.claimant, AS_PROPOSED))
          .map((value) => value || "?")
          .join(", "),
      ]),
    };
  }

  hasClaimList(): boolean {
    return this.copy.fundClaims !== undefined;
  }

  planDrafts(keys: readonly string[], choices: RowDraftChoices): PlanHandle {
    const plan = planDrafts(this.copy.checked, this.copy.matcher(), this.statusesOf(keys), choices);
    return this.copy.handles.hold(plan);
  }

  injuryGroups(most: number): { groups: InjuryGroup[]; total: number } {
    const groups = injuryGroups(this.copy.book);
    return { groups: groups.slice(0, most), total: groups.length };
  }

  /** Whether there are words to find a code by. */
  useDiagnosisWords(rows: readonly (readonly Cell[])[]): boolean {
    this.diagnoses = storedDiagnoses(rows);
    return this.diagnoses.length > 0;
  }

  findDiagnoses(text: string): Diagnosis[] {
    return findDiagnoses(this.diagnoses, this.copy.circumstances.icdLists, text);
  }

  planDiagnoses(typed: Readonly<Record<string, string>>): { plan: PlanHandle; drafts: number } {
    return this.held(planDiagnoses(this.copy.checked, typed));
  }

  async worksheet(): Promise<{ blob: Blob; drafts: number }> {
    const sheet = worksheetOf(this.copy.book);
    const bytes = new Uint8Array(await textWorkbook([sheet]));
    return { blob: new Blob([bytes], { type: XLSX_TYPE }), drafts: sheet.rows.length };
  }

  private roster(): Roster {
    const roster = knownRoster(this.copy.checked);
    if (!roster) throw new Error("The claimants were not read in this task.");
    return roster;
  }

  private statusesOf(keys: readonly string[]): ClaimantStatus[] {
    const wanted = new Set(keys);
    return this.roster().statuses.filter(({ claimant }) => wanted.has(claimant.key));
  }

  private withoutReport(keys: readonly string[] | undefined): ClaimantStatus[] {
    if (!keys) return toBeDrafted(this.copy.checked, this.roster());
    return this.statusesOf(keys).filter(({ reports }) => reports.length === 0);
  }

  private held<T extends { plan: Plan }>(result: T): Held<T> {
    return { ...result, plan: this.copy.handles.hold(result.plan) };
  }
}
