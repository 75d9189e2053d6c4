import type { BrowserServer } from "playwright-core";
import { shareChromium } from "../../scripts/browser/chromium";
import { ensureBuilt } from "../../scripts/build/ensure-built";

declare global {
  /** Jest's way to hand something from the setup to the teardown. */
  var sharedChromium: BrowserServer;
}

export default async function prepareOnce(): Promise<void> {
  ensureBuilt();
  globalThis.sharedChromium = await shareChromium();
}
