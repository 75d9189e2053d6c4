import { CLAIMANT_KEY_HEADING, coverageTable } from "../../../core/book/coverage";
import { Refusal } from "../../../core/problem";
import { count } from "../../../core/words";
import type { Services } from "../../services";
import { loadFrom } from "../../sync/feeds";

/** Lists what is missing, and starts draft rows. */
export class CoverageActions {
  constructor(private readonly services: Services) {}

  markCoverage(code: string, isNoInjury: boolean): Promise<void> {
    const { tasks, settings } = this.services;
    return tasks.inTurn(() => {
      const others = settings.current.notInjuryCoverages.filter((other) => other !== code);
      return settings.save({ notInjuryCoverages: isNoInjury ? [...others, code] : others });
    });
  }

  showCoverage(): Promise<void> {
    const { workbook, engine, tasks, notices } = this.services;
    return tasks.run("Listing the gaps", async () => {
      await this.services.sync.readAfresh();
      const { reports, claimants, rows } = await engine.coverage.feedCoverage();
      await workbook.load(
        [loadFrom(engine, coverageTable, "replace", rows)],
        tasks.stage("Writing the sheet", reports + claimants),
      );
      await workbook.select(coverageTable, "Gap", 0);
      notices.add(
        "success",
        `${count(reports, "report")} with no A claimant, and ${count(claimants, "A claimant")} with no M record.`,
      );
    });
  }

  startDrafts(): Promise<void> {
    const { workbook, engine, tasks, notices, settings, sync, edits } = this.services;
    return tasks.run("Starting drafts", async () => {
      await sync.readAfresh();
      const { drafts, plan } = await engine.coverage.planDrafts(await this.selectedClaimants());
      if (drafts === 0)
        return notices.add("info", "No selected row is an A claimant without an M record.");
      const { detail } = settings.tables;
      await edits.apply(plan, "Writing the drafts");
      const first = (await engine.copy.rowCount("detail")) - drafts;
      await workbook.select(detail, detail.layout.field("dcn").name, first);
      notices.add(
        "success",
        `Added ${count(drafts, "draft row")}. What the A record does not know is marked as missing.`,
      );
    });
  }

  private async selectedClaimants(): Promise<string[]> {
    const { workbook, engine } = this.services;
    const { tables } = this.services.settings;
    const existing = await workbook.tables();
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
