import { isOff } from "../../../core/people/grade";
import { count, number } from "../../../core/words";
import type { Services } from "../../services";
import type { Question } from "../../state";
import type { Candidate, NearPair, ReviewEngine } from "./engine";

/** Saves a person's decisions on reports. */
export class ReviewActions {
  constructor(private readonly services: Services) {}

  /** Without a claimant's key, it turns down all of the report's candidates and sets it aside. */
  decide(id: number, claimantKey: string | undefined): Promise<void> {
    return this.save(id, claimantKey ? { accepted: claimantKey } : "none");
  }

  /** As `decide`, for a user who is to choose among these candidates. */
  async ask(id: number, person: string, candidates: readonly Candidate[]): Promise<void> {
    const { tasks, notices } = this.services;
    const choices = candidates.map(({ title }, i) => `${i + 1}. ${title}`);
    const details = candidates.map(({ facts }, i) => {
      const name = facts.find(({ field }) => field === "name")?.claimant;
      const off = facts.filter(({ grade }) => isOff(grade)).map(({ label }) => label);
      return `${i + 1}. ${name}. ${off.length > 0 ? `Differs in: ${off.join(", ")}.` : "Nothing differs."}`;
    });
    let answer: string | undefined;
    await tasks.inTurn(async () => {
      answer = await notices.ask({
        title: `Which claimant is ${person}?`,
        text: "A report that is none of them is set aside, and goes into no M file.",
        details,
        choices: [...choices, "None of these"],
        isOpen: true,
      });
    });
    if (answer) await this.decide(id, candidates[choices.indexOf(answer)]?.key);
  }

  /** Takes the decision back, so that the report waits for review again. */
  reopen(id: number): Promise<void> {
    return this.save(id, "reopen");
  }

  /** With a `question`, only if the user confirms it. */
  acceptNear(pairs: readonly NearPair[], question?: Question): Promise<void> {
    const { tasks, sync, engine, edits, notices, jobs } = this.services;
    return tasks.run("Accepting near matches", async () => {
      if (question && !(await notices.ask(question))) return;
      await sync.readAfresh();
      const { plan, accepted } = await engine.review.planNear(pairs);
      await edits.apply(plan, "Writing the M columns");
      notices.add(
        "success",
        `Accepted ${number(accepted)} near ${accepted === 1 ? "match" : "matches"}.`,
      );
      if (accepted < pairs.length) {
        const changed = count(pairs.length - accepted, "report");
        notices.add("warning", `udsm left out ${changed} that changed after the list was shown.`);
      }
      await jobs.fill.warnOfDoubledDrafts();
    });
  }

  goToRow(id: number): Promise<void> {
    return this.services.selection.goTo({ kind: "detail", id, heading: "Last Name" });
  }

  private save(id: number, choice: Parameters<ReviewEngine["planDecision"]>[1]): Promise<void> {
    const { tasks, sync, engine, edits, notices, jobs } = this.services;
    return tasks.run("Saving the decision", async () => {
      await sync.reread("detail", id);
      await edits.apply(await engine.review.planDecision(id, choice), "Saving the decision");
      if (choice === "reopen") notices.add("success", "The decision was taken back.");
      if (choice === "none")
        notices.add("success", "The report was set aside. It goes into no M file.");
      await jobs.fill.warnOfDoubledDrafts();
    });
  }
}
