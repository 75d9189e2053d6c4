import { createJobEngines, type JobEngines } from "../jobs/engines";
import { CopyUpdater } from "../sync/copy-updater";
import { PlanWriter } from "../sync/plan-writer";
import { WorkbookCopy, type Surroundings } from "../sync/workbook-copy";

export interface EngineParts extends JobEngines {
  readonly copy: CopyUpdater;
  readonly plans: PlanWriter;
}

type Awaitable<Part> = {
  [Name in keyof Part]: Part[Name] extends (...args: infer Args) => infer Result
    ? (...args: Args) => Promise<Awaited<Result>>
    : never;
};

/** The engine as the pane sees it, across the worker's boundary. */
export type Engine = { readonly [Name in keyof EngineParts]: Awaitable<EngineParts[Name]> };

/** All of the pane's reading, checking, matching and writing. It never touches Excel or the page. */
export function createEngine(surroundings: Surroundings): EngineParts {
  const copy = new WorkbookCopy(surroundings);
  return { copy: new CopyUpdater(copy), plans: new PlanWriter(copy), ...createJobEngines(copy) };
}
