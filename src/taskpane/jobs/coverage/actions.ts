import { CLAIMANT_KEY_HEADING, coverageTable } from "../../../core/book/coverage";
import { Refusal } from "../../../core/problem";
import { count } from "../../../core/words";
import type { Services } from "../../services";
import { loadFrom } from "../../sync/feeds";

const ONLY_OTHERS = "Draft only the others";
const ALL = "Draft anyway";

/** Lists what is missing, and starts draft rows. */
export class CoverageActions {
  constructor(private readonly services: Services) {}

  markCoverage(code: string, isNoInjury: boolean): Promise<void> {
    const { tasks, settings, edits } = this.services;
    return tasks.inTurn(() => {
      const others = settings.current.notInjuryCoverages.filter((other) => other !== code);
      return edits.save({
        notInjuryCoverages: isNoInjury ? [...others, code] : others,
      });
    });
  }

  showCoverage(): Promise<void> {
    const { workbook, engine, tasks, notices } = this.services;
    return tasks.run("Listing the gaps", async () => {
      await this.services.sync.readAfresh();
      await this.services.jobs.fill.fillIfNeeded();
      const { reports, claimants, errors, rows } = await engine.coverage.feedCoverage();
      await workbook.load(
        [loadFrom(engine, coverageTable, "replace", rows)],
        tasks.stage("Writing the sheet", reports + claimants),
      );
      await workbook.select(coverageTable, "Gap", 0);
      notices.add(
        "success",
        `The Coverage sheet lists ${count(reports, "report")} with no A claimant, and ${count(claimants, "A claimant")} with no M record.`,
      );
      if (errors > 0) {
        notices.add(
          "warning",
          "Some lines of the imported files could not be used, so the sheet may be incomplete. See Check.",
        );
      }
    });
  }

  startDrafts(): Promise<void> {
    const { workbook, engine, tasks, notices, settings, sync, edits, jobs } = this.services;
    return tasks.run("Starting drafts", async () => {
      await sync.readAfresh();
      const selected = await this.selectedClaimants();
      await jobs.fill.fillIfNeeded();
      const { sure, doubtful } = await engine.coverage.withoutReport(selected);
      if (sure.length + doubtful.length === 0) {
        return notices.add("info", "No selected row is an A claimant without an M record.");
      }
      const keys = await this.confirmDrafts(sure, doubtful);
      const drafts = keys.length;
      if (drafts === 0) return;
      const { detail } = settings.tables;
      await edits.apply(await engine.coverage.planDrafts(keys), "Writing the drafts");
      const first = (await engine.copy.rowCount("detail")) - drafts;
      await workbook.select(detail, detail.layout.field("dcn").name, first);
      notices.add(
        "success",
        `Added ${count(drafts, "draft row")}. Required values that the A record lacks are marked as missing.`,
      );
    });
  }

  private async confirmDrafts(sure: string[], doubtful: string[]): Promise<string[]> {
    if (doubtful.length === 0) return sure;
    const choice = await this.services.notices.ask({
      title: "These claimants may already have a report",
      text:
        `For ${count(doubtful.length, "selected claimant")}, a report that is not matched yet may be ` +
        "theirs. A draft would then be a second report on the same person. Decide those reports in Review first.",
      choices: sure.length > 0 ? [ONLY_OTHERS, ALL] : [ALL],
    });
    return choice === ALL ? [...sure, ...doubtful] : choice === ONLY_OTHERS ? sure : [];
  }

  private async selectedClaimants(): Promise<string[]> {
    const { workbook, engine } = this.services;
    const { tables } = this.services.settings;
    const existing = await workbook.tableNames();
    const sources = [tables.a, coverageTable].filter(({ name }) => existing.has(name));
    const selection = await workbook.selection(sources);
    const table = sources.find(({ name }) => name === selection?.table);
    if (!table)
      throw new Refusal("Select the claimants' rows on the Coverage or A records sheet first.");
    const spans = await workbook.visibleRows(table, "selection");
    if (table !== coverageTable) return engine.coverage.claimantKeysIn(spans);
    const keys: string[] = [];
    for await (const { rows } of workbook.read(table, {}, [CLAIMANT_KEY_HEADING])) {
      for (const [key] of rows) keys.push(String(key));
    }
    return spans.flatMap(({ firstRow, count }) => keys.slice(firstRow, firstRow + count));
  }
}
