import { mkdir, mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import { buffer } from "node:stream/consumers";
import { setTimeout as pause } from "node:timers/promises";
import type { Dialog, Frame, Locator, Page, Worker } from "playwright-core";
import type { PreviewOptions } from "../../preview/page/connection";
import { startPreview } from "../../preview/server";
import { distDir, projectDir } from "../build/ensure-built";
import { axeViolations, type Violation } from "./axe";
import { openChromium } from "./chromium";
import { SheetDriver } from "./sheet-driver";
import { watchForFaults } from "./watch";

export interface NamedBytes {
  readonly name: string;
  readonly bytes: Uint8Array;
}

export interface PaneOptions extends PreviewOptions {
  /** Of the pane: 350 unless given. */
  readonly width?: number;
  /** Of the whole window: 1440 by 900 unless given. */
  readonly viewport?: { width: number; height: number };
  readonly deviceScaleFactor?: number;
  readonly colorScheme?: "light" | "dark";
  readonly forcedColors?: "active" | "none";
  /** No grid on the pane's thread, for measuring. Only the driver's reads and `act` work then. */
  readonly withoutGrid?: boolean;
  /** The production site unless given. */
  readonly siteDir?: string;
}

export interface OpenPane {
  readonly page: Page;
  /** The same object after `reopen`. */
  readonly pane: Frame;
  readonly sheet: SheetDriver;
  /** The address of every request so far, by the page, the pane and their workers. */
  readonly requests: readonly string[];
  /** Uncaught errors, policy violations and requests to other hosts. Any left fail `close`. */
  readonly faults: string[];
  reopen(): Promise<void>;
  /** As CCYY-MM-DD. */
  setDay(day: string): Promise<void>;
  /**
   * Chooses files, given as bytes or by path: in the pane's first file input, or through `control`,
   * which is a file input or whatever opens one when clicked.
   */
  importFiles(files: readonly (NamedBytes | string)[], control?: Locator): Promise<void>;
  download(action: () => Promise<unknown>): Promise<NamedBytes>;
  saveWorkbook(): Promise<NamedBytes>;
  /** Also reopens the pane. */
  openWorkbook(file: NamedBytes | string): Promise<void>;
  /** Writes test-results/NAME.png, or NAME itself if it ends in .png, and gives the path. */
  screenshot(name: string, of?: "pane" | "page"): Promise<string>;
  /** What axe finds in the pane, at every level of impact. */
  axe(): Promise<Violation[]>;
  close(): Promise<void>;
}

const PATIENCE_MS = 20_000;
/** What is due depends on the date, so no test or picture may take the real one. */
const USUAL_DAY = "2026-10-15";

/** Playwright's own clock does not reach a worker, which is where the pane asks for the date. */
function controlDay(page: Page): OpenPane["setDay"] {
  let today = USUAL_DAY;
  const tell = (worker: Worker): Promise<unknown> =>
    worker.evaluate(`globalThis.Date = class extends Date {
      constructor(...given) { super(...(given.length > 0 ? given : ["${today}T12:00"])); }
    }; undefined`);
  // After a quick restart, a worker is gone before it is reached.
  page.on("worker", (worker) => void tell(worker).catch(() => undefined));
  return async (day) => {
    today = day;
    await Promise.all(page.workers().map(tell));
  };
}

/** Tries `check` until it stops throwing; in the end, fails with its last error. */
export async function eventually<T>(check: () => T | Promise<T>, ms = PATIENCE_MS): Promise<T> {
  for (const deadline = Date.now() + ms; Date.now() < deadline; await pause(25)) {
    try {
      return await check();
    } catch {
      continue;
    }
  }
  return check();
}

async function officeIsReady(pane: Frame): Promise<void> {
  await pane.waitForLoadState();
  await pane.evaluate("Office.onReady().then(() => {})");
}

/** The built pane beside an empty workbook, in a fresh browser context, on a server of its own. */
export async function openPane(options: PaneOptions = {}): Promise<OpenPane> {
  const { width, viewport, deviceScaleFactor, colorScheme, forcedColors, ...rest } = options;
  const { siteDir, withoutGrid, ...standIn } = rest;
  const undo: (() => Promise<unknown>)[] = [];
  async function release(): Promise<void> {
    for (const step of undo.splice(0).reverse()) await step();
  }

  try {
    const scratch = await mkdtemp(path.join(tmpdir(), "udsm-browser-"));
    undo.push(() => rm(scratch, { recursive: true }));
    const server = await startPreview({
      siteDir: siteDir ?? path.join(distDir, "site"),
      previewDir: path.join(distDir, "preview"),
      port: 0,
    });
    undo.push(() => server.close());
    const browser = await openChromium();
    undo.push(() => browser.close());

    const page = await browser.newPage({
      viewport: viewport ?? { width: 1440, height: 900 },
      deviceScaleFactor,
      colorScheme,
      forcedColors,
      locale: "en-US",
      permissions: ["clipboard-read", "clipboard-write"],
    });
    page.setDefaultTimeout(PATIENCE_MS);
    const setDay = controlDay(page);
    const seen = await watchForFaults(page, server.url);
    const query = new URLSearchParams({ standIn: JSON.stringify(standIn) });
    if (width) query.set("width", String(width));
    if (withoutGrid) query.set("sheet", "off");
    const [pane] = await Promise.all([
      page.waitForEvent("framenavigated", (frame) => frame.url().includes("taskpane.html")),
      page.goto(`${server.url}?${query.toString()}`),
    ]);
    await officeIsReady(pane);

    return {
      ...seen,
      setDay,
      ...actionsOn(page, pane, scratch),
      async close() {
        await release();
        const faults = seen.faults.splice(0);
        if (faults.length > 0) throw new Error(`The browser reported:\n${faults.join("\n")}`);
      },
    };
  } catch (error) {
    await release();
    throw error;
  }
}

function actionsOn(
  page: Page,
  pane: Frame,
  scratch: string,
): Omit<OpenPane, "requests" | "faults" | "setDay" | "close"> {
  const sheet = new SheetDriver(page);
  const button = (name: string): Locator => page.getByRole("button", { name });

  // By path, since Playwright takes no more than 50 MB as bytes.
  async function onDisk(file: NamedBytes | string): Promise<string> {
    if (typeof file === "string") return file;
    const place = path.join(await mkdtemp(path.join(scratch, "file-")), file.name);
    await writeFile(place, file.bytes);
    return place;
  }

  async function reloading(action: () => Promise<unknown>): Promise<void> {
    await Promise.all([page.waitForEvent("framenavigated", (frame) => frame === pane), action()]);
    await officeIsReady(pane);
  }

  const importFiles: OpenPane["importFiles"] = async (files, control) => {
    const paths = await Promise.all(files.map(onDisk));
    const target = control ?? pane.locator("input[type=file]:enabled").first();
    if ((await target.getAttribute("type")) === "file") return target.setInputFiles(paths);
    const [chooser] = await Promise.all([page.waitForEvent("filechooser"), target.click()]);
    await chooser.setFiles(paths);
  };

  const download: OpenPane["download"] = async (action) => {
    const [file] = await Promise.all([page.waitForEvent("download"), action()]);
    const bytes = new Uint8Array(await buffer(await file.createReadStream()));
    return { name: file.suggestedFilename(), bytes };
  };

  return {
    page,
    pane,
    sheet,
    importFiles,
    download,
    reopen: () => reloading(() => button("Reopen pane").click()),
    saveWorkbook: () => download(() => button("Save workbook").click()),
    async openWorkbook(file) {
      // The preview asks before it drops work that is not saved.
      const accept = (dialog: Dialog): void => void dialog.accept();
      page.on("dialog", accept);
      try {
        await reloading(() => importFiles([file], button("Open workbook")));
      } finally {
        page.off("dialog", accept);
      }
    },
    axe: () => axeViolations(pane),
    async screenshot(name, of = "pane") {
      const file = name.endsWith(".png")
        ? path.resolve(name)
        : path.join(projectDir, "test-results", `${name}.png`);
      await mkdir(path.dirname(file), { recursive: true });
      if (of === "page") await sheet.drawn();
      const subject = of === "pane" ? page.locator("iframe[name=pane]") : page;
      await subject.screenshot({ path: file, animations: "disabled" });
      return file;
    },
  };
}
