import type { Traffic } from "../../preview/excel/stand-in";
import type { OpenPane } from "../../scripts/browser/harness";
import type { Figure } from "../figure";
import { longestTaskOf } from "./processor-time";

declare global {
  interface Window {
    longestTask: number;
  }
}

const MB = 1_000_000;

/** Watches a pane's thread and its traffic with the stand-in, job by job. */
export class Meter {
  readonly figures: Figure[] = [];
  private largestMessage = 0;

  constructor(private readonly app: OpenPane) {}

  async start(): Promise<void> {
    function watch(): void {
      window.longestTask = 0;
      new PerformanceObserver((list) => {
        for (const { duration } of list.getEntries())
          window.longestTask = Math.max(window.longestTask, duration);
      }).observe({ type: "longtask" });
    }
    await this.app.pane.evaluate(watch);
    // For the pane once it has been opened again.
    await this.app.page.addInitScript(watch);
  }

  /** Chromium reports tasks of 50 ms and more, so 0 means less than that. */
  async measure(job: string, work: () => Promise<unknown>): Promise<Traffic & { seconds: number }> {
    const { sheet, page, pane } = this.app;
    await sheet.resetTraffic();
    await pane.evaluate(() => (window.longestTask = 0));
    let seconds = 0;
    let value = 0;
    const processorTime = await longestTaskOf(page, async () => {
      const started = performance.now();
      await work();
      seconds = (performance.now() - started) / 1000;
      value = await pane.evaluate(() => window.longestTask);
    });
    const traffic = await sheet.traffic();
    const block = { unit: "ms", target: { atMost: 200 } };
    this.figures.push(
      { ...block, name: `${job}: longest block of the pane`, value },
      { ...block, name: `${job}: longest block, in processor time`, value: processorTime },
    );
    this.largestMessage = Math.max(
      this.largestMessage,
      traffic.largestRequest,
      traffic.largestReply,
    );
    // The whole run takes minutes.
    console.error(
      `${job}: ${traffic.syncs} syncs, messages up to ${Math.max(traffic.largestRequest, traffic.largestReply)} bytes, blocks up to ${value} ms (${processorTime} ms of processor time), ${Math.round(seconds)} s`,
    );
    return { ...traffic, seconds };
  }

  async measureWithTraffic(
    job: string,
    work: () => Promise<unknown>,
    mostSyncs?: number,
  ): Promise<void> {
    const { syncs, bytesSent, bytesReceived, cellsWritten, seconds } = await this.measure(
      job,
      work,
    );
    this.figures.push(
      {
        name: `${job}: syncs`,
        value: syncs,
        unit: "",
        ...(mostSyncs && { target: { atMost: mostSyncs } }),
      },
      { name: `${job}: sent`, value: bytesSent / MB, unit: "MB" },
      { name: `${job}: received`, value: bytesReceived / MB, unit: "MB" },
      { name: `${job}: cells sent`, value: cellsWritten, unit: "" },
      { name: `${job}: time on the stand-in`, value: seconds, unit: "s" },
    );
  }

  finish(): Figure[] {
    const value = this.largestMessage / MB;
    return [
      ...this.figures,
      { name: "Largest request or reply", value, unit: "MB", target: { atMost: 2 } },
    ];
  }
}
