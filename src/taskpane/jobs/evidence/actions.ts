import { Refusal } from "../../../core/problem";
import type { Services } from "../../services";
import type { WantedClaim } from "./engine";

const MOST_CHOICES = 8;

/** Makes the workbooks for an auditor and for a manager. Neither changes this one. */
export class EvidenceActions {
  constructor(private readonly services: Services) {}

  makeEvidence(wanted: WantedClaim): Promise<void> {
    const { engine, store, sync, tasks, notices } = this.services;
    return tasks.run("Gathering the evidence", async () => {
      store.setState({ downloads: undefined });
      if ("number" in wanted && wanted.number.trim() === "") {
        throw new Refusal("Type the claim's number first.");
      }
      await sync.readAfresh();
      const { found, names } = await engine.evidence.find(await sync.readArchive(), wanted);
      const at = names.length === 1 ? 0 : await this.choose(names);
      if (at < 0) return;
      const { download, gaps } = await engine.evidence.evidence(found, at);
      if (gaps.length > 0) notices.add("info", "The evidence says what is not on record.", gaps);
      const view = "number" in wanted ? "records" : "history";
      store.setState({ downloads: { view, files: [download] } });
    });
  }

  makeStatus(): Promise<void> {
    const { engine, store, sync, tasks } = this.services;
    return tasks.run("Making the status", async () => {
      await sync.readAfresh();
      const files = [await engine.evidence.status(await sync.readArchive())];
      store.setState({ downloads: { view: "records", files } });
    });
  }

  /** Gives -1 where the user cancels. Claims whose numbers are withheld can have one name. */
  private async choose(names: readonly string[]): Promise<number> {
    if (names.length > MOST_CHOICES || new Set(names).size < names.length) {
      throw new Refusal(
        `That number fits ${names.length} claims. Type the insolvent company's own number for ` +
          "the claim, or open the history of one of its reports.",
      );
    }
    const answer = await this.services.notices.ask({
      title: "Which claim do you mean?",
      text: `That number fits ${names.length} claims. The evidence holds only the one that you choose.`,
      choices: names,
      isOpen: true,
    });
    return names.indexOf(answer ?? "");
  }
}
