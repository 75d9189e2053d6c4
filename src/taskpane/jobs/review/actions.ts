import type { Services } from "../../services";

/** Saves a person's decisions on reports. */
export class ReviewActions {
  constructor(private readonly services: Services) {}

  /** Without a claimant's key, it turns down all of the report's candidates. */
  decide(id: number, claimantKey: string | undefined): Promise<void> {
    const { tasks, sync, engine, edits } = this.services;
    return tasks.run("Saving the decision", async () => {
      await sync.reread("detail", id);
      const decision = claimantKey
        ? { accepted: claimantKey }
        : { rejected: await engine.review.rejection(id) };
      await edits.apply(await engine.review.planDecision(id, decision), "Saving the decision");
    });
  }

  goToRow(id: number): Promise<void> {
    return this.services.selection.goTo({ kind: "detail", id, heading: "Last Name" });
  }
}
