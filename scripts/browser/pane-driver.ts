import type { Locator } from "playwright-core";
import { sampleFiles } from "../../src/core/samples";
import { openPane, type NamedBytes, type OpenPane, type PaneOptions } from "./harness";

export const DETAIL = "udsm_CmsDetail";

export const samples = (...kinds: string[]) =>
  sampleFiles().filter(({ kind }) => kinds.includes(kind));

export const fileOf = (name: string, lines: string[]): NamedBytes => ({
  name,
  bytes: Buffer.from(lines.map((line) => `${line}\r\n`).join(""), "latin1"),
});

export const linesOf = ({ bytes }: NamedBytes) =>
  Buffer.from(bytes).toString("latin1").split("\r\n").slice(0, -1);

const WORK = { mFile: "Make M files", fund: "Report to CMS", audit: "Check the dumps" };
type Work = keyof typeof WORK;

const MAIN_BAR = "[aria-label='Next step']";
const MOST_PRESSES = 60;
export const USER = "Pat Lee";

interface MainButtonRun {
  /** What the user chooses, each time that the main button asks for files. */
  readonly files?: readonly (readonly (NamedBytes | string)[])[];
  /**
   * What she does in place of pressing the main button: click the button of that name, or run the
   * function. The pattern is tried on "? " and a question's title, or else on the main button's
   * label with the screen's text on the lines below it.
   */
  readonly answers?: readonly (readonly [
    when: RegExp,
    what: string | RegExp | (() => Promise<unknown>),
  ])[];
  readonly until?: RegExp;
  /** Called before each press, as for a screenshot. */
  readonly look?: (name: string) => Promise<unknown>;
}

/** The pane, worked by clicking as its user would. Each step waits until the pane is done. */
export class PaneDriver {
  constructor(readonly app: OpenPane) {}

  /** While a question is open, only its own buttons can be pressed. */
  button(name: string | RegExp): Locator {
    const reachable = this.app.pane.locator("dialog[open], body:not(:has(dialog[open]))");
    return reachable.getByRole("button", { name }).first();
  }

  /** Until no task runs and the screen has its answers, or the task asks a question. */
  async done(): Promise<void> {
    await this.app.pane.evaluate(() => new Promise((resolve) => setTimeout(resolve, 50)));
    await this.app.pane
      .locator(`footer[aria-busy=false] + ${MAIN_BAR}[aria-busy=false], [role=alertdialog]`)
      .first()
      .waitFor({ state: "attached" });
  }

  /** The one under every screen. */
  get mainButton(): Locator {
    return this.app.pane.locator(`${MAIN_BAR} > button`);
  }

  /**
   * Presses the main button until the pane says that nothing is left, or the button's label fits
   * `until`. Gives every label that was pressed and every question's title, in order.
   */
  async pressMainButtons({ files = [], answers = [], until, look }: MainButtonRun = {}): Promise<
    string[]
  > {
    const { pane } = this.app;
    const seen: string[] = [];
    const filesLeft = [...files];
    const question = pane.locator("dialog[open]");
    for (await this.done(); seen.length < MOST_PRESSES; await this.done()) {
      const isAsking = await question.isVisible();
      if (!isAsking && !(await this.mainButton.isVisible())) return seen;
      const label = isAsking
        ? `? ${await question.getAttribute("aria-label")}`
        : await this.mainButton.innerText();
      if (until?.test(label)) return seen;
      seen.push(label);
      await look?.(`press-${seen.length}`);
      const screen = isAsking ? label : `${label}\n${await this.text("main")}`;
      const [, answer] = answers.find(([when]) => when.test(screen)) ?? [];
      if (typeof answer === "function") await answer();
      else if (answer) await this.button(answer).click();
      else if (isAsking)
        throw new Error(`No answer to this question:\n${await question.innerText()}`);
      else if (/^(Choose files|Load)/.test(label)) {
        const chosen = filesLeft.shift();
        if (!chosen)
          throw new Error(`No files are left for "${label}":\n${await this.text("main")}`);
        await this.app.importFiles(chosen, this.mainButton);
      } else await this.mainButton.click();
    }
    throw new Error(`The main button leads nowhere:\n${seen.join("\n")}\n${await this.text()}`);
  }

  async click(name: string | RegExp): Promise<void> {
    await this.button(name).click();
    await this.done();
  }

  /** Two clicks on one spot, half a second apart by the pane's own clock, however busy the machine. */
  async doubleClickSlowly(name: string | RegExp): Promise<void> {
    await this.button(name).click({ trial: true });
    await this.button(name).evaluate(async (button) => {
      const { x, y, width, height } = button.getBoundingClientRect();
      const [clientX, clientY] = [x + width / 2, y + height / 2];
      const start = performance.now();
      for (const after of [0, 500]) {
        await new Promise((resolve) => setTimeout(resolve, after));
        const click = new MouseEvent("click", { bubbles: true, detail: 1, clientX, clientY });
        Object.defineProperty(click, "timeStamp", { value: start + after });
        document.elementFromPoint(clientX, clientY)?.dispatchEvent(click);
      }
    });
    await this.done();
  }

  step(name: string): Promise<void> {
    return this.click(new RegExp(`^\\d ${name}`));
  }

  /** Begins one user's work from the first screen, unless it is the workbook's already. */
  async start(work: Work, button = "Start"): Promise<void> {
    await this.button(/^Home$/).click();
    const card = this.app.pane.getByRole("group", { name: WORK[work] });
    const others = this.app.pane.getByText("Other work");
    if (await others.isVisible()) await others.click();
    if (await card.isVisible()) await card.getByRole("button", { name: button }).click();
    else await this.click(/^1 /);
    await this.done();
  }

  /** One of the jobs that the first screen lists for this work. */
  async job(name: string, work?: Work): Promise<void> {
    if (work) await this.start(work);
    await this.button(/^Home$/).click();
    await this.button(name).click();
  }

  /** Through the button of that name. */
  async choose(files: readonly (NamedBytes | string)[], button = "Choose files"): Promise<void> {
    await this.app.importFiles(files, this.button(button));
    await this.done();
  }

  async fill(): Promise<void> {
    await this.step("Fill");
    await this.click(/^Match the reports/);
  }

  /** Opens the options of the Export step, and chooses a style. */
  async exportStyle(style: "Basic" | "UDS"): Promise<void> {
    const closed = this.app.pane.locator("details:not([open]) > summary", { hasText: "Options" });
    await this.app.pane.getByText("Checking the reports").waitFor({ state: "detached" });
    if (await closed.isVisible()) await closed.click();
    await this.app.pane.getByLabel(new RegExp(`^${style}:`)).check();
  }

  /** Withdraws the files made so far, so that the next ones hold every report. It ends on Export. */
  async withdrawFiles(): Promise<void> {
    await this.step("Export");
    if (!(await this.button("See all files").isVisible())) return;
    await this.click("See all files");
    while (await this.button(/^Withdraw$/).isVisible()) {
      await this.click(/^Withdraw$/);
      await this.click(/^Withdraw$/);
    }
    await this.step("Export");
  }

  /** All reports, in the basic style. */
  async export(): Promise<NamedBytes> {
    await this.withdrawFiles();
    await this.exportStyle("Basic");
    return this.download("Export the M file");
  }

  async download(button: string): Promise<NamedBytes> {
    const file = await this.app.download(() => this.button(button).click());
    await this.done();
    return file;
  }

  async reopen(): Promise<void> {
    await this.app.reopen();
    await this.ready();
  }

  async ready(): Promise<void> {
    await this.button(/^Home$/).waitFor();
    await this.done();
    if (!(await this.button("Say who you are").isVisible())) return;
    await this.click("Say who you are");
    await this.app.pane.locator("dialog input").fill(USER);
    await this.click("Continue");
  }

  async text(selector = "body"): Promise<string> {
    return this.app.pane.locator(selector).innerText();
  }
}

/** Runs `work` in a new pane, at the first step of `start`. It must then close without a fault. */
export async function inPane(
  work: (me: PaneDriver, app: OpenPane) => Promise<void>,
  { start = "mFile", ...options }: PaneOptions & { start?: Work | "home" } = {},
): Promise<void> {
  const app = await openPane(options);
  try {
    const me = new PaneDriver(app);
    await me.ready();
    if (start !== "home") await me.start(start);
    await work(me, app);
  } finally {
    await app.close();
  }
}
