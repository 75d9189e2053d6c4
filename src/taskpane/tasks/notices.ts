import { number } from "../../core/words";
import type { Notice, PaneStore, Question } from "../state";

/** A notice lists no more lines than this. */
const MOST_DETAILS = 200;

/** What the pane tells and asks its user. */
export class Notices {
  constructor(private readonly store: PaneStore) {}

  add(
    intent: Notice["intent"],
    text: string,
    lines: readonly string[] = [],
    action?: Notice["action"],
  ): void {
    const { notices } = this.store.getState();
    if (notices.some((notice) => notice.text === text)) return;
    const more = lines.length - MOST_DETAILS;
    const details =
      more > 1 ? [...lines.slice(0, MOST_DETAILS), `And ${number(more)} more.`] : lines;
    this.store.setState({ notices: [...notices, { intent, text, details, action }] });
  }

  dismiss(notice: Notice): void {
    this.store.setState(({ notices }) => ({ notices: notices.filter((each) => each !== notice) }));
  }

  /** Gives the choice, or undefined where the user cancels. */
  ask(question: Question): Promise<string | undefined> {
    return new Promise((resolve) => {
      const answer = (choice: string | undefined): void => {
        this.store.setState({ question: undefined });
        resolve(choice);
      };
      this.store.setState({ question: { ...question, answer } });
    });
  }
}
