import { readFileSync } from "node:fs";
import path from "node:path";
import vm from "node:vm";
import { addUndoGroups, createBridge, createStandIn } from "../../../preview/excel";
import type { Batch, BridgeOptions, StandIn, StandInOptions } from "../../../preview/excel";

const DIST = path.join(path.dirname(require.resolve("@microsoft/office-js/package.json")), "dist");
const scripts = new Map<string, vm.Script>();

export interface BootedExcel extends StandIn {
  /** Resolves once no batch or event is under way. */
  settled(): Promise<void>;
  /** Loads office.js afresh on the same workbook, as when the pane is closed and opened. */
  reloadPane(): Promise<void>;
  /** Closes the pane at the nth sync from now, which runs or not, and is never answered. */
  closePaneAt(nth: number, when: "before" | "after"): Promise<void>;
  /** Calls `listener` just before each batch runs: the moment for a person to get in between. */
  beforeSync(listener?: (batch: Batch) => void): void;
}

function run(file: string, window: vm.Context) {
  const script = scripts.get(file) ?? new vm.Script(readFileSync(file, "utf8"), { filename: file });
  scripts.set(file, script);
  script.runInContext(window);
}

/** As much of a page as office.js needs to load its own parts. */
function pageWith(external: object) {
  const head = {
    appendChild(script) {
      setImmediate(() => {
        run(path.join(DIST, new URL(script.src).pathname), window);
        script.onload();
      });
    },
  };
  const element = (src = "") => ({ src, setAttribute() {}, getAttribute: () => null });
  // In a context made from an object, each use of a global is many times slower.
  const window = Object.assign(vm.createContext(vm.constants.DONT_CONTEXTIFY), {
    external,
    console,
    performance,
    clearTimeout,
    clearInterval,
    setTimeout(action: () => void, delay = 0) {
      const timer = setTimeout(action, delay);
      // Its long time-outs must not keep Node alive.
      return delay > 100 ? timer.unref() : timer;
    },
    setInterval: (action: () => void, delay: number) => setInterval(action, delay).unref(),
    addEventListener() {},
    navigator: { userAgent: "" },
    location: new URL("https://pane.invalid/taskpane.html"),
    history: {},
    name: "",
    document: {
      readyState: "complete",
      body: {},
      addEventListener() {},
      createElement: () => element(),
      getElementsByTagName: (tag) =>
        tag === "head" ? [head] : [element("https://pane.invalid/office.js")],
    },
  });
  vm.runInContext("var window = this, self = this, top = this, parent = this;", window);
  return window;
}

/** Starts Microsoft's office.js on a new stand-in, and sets the globals `Excel` and `Office`. */
export async function bootExcel(
  options: StandInOptions & BridgeOptions = {},
): Promise<BootedExcel> {
  const standIn = createStandIn(options);
  const nextTurn = () => new Promise((resolve) => setImmediate(resolve));
  let crossings = 0;
  let beforeSync: ((batch: Batch) => void) | undefined;
  let closing: { left: number; when: string; closed: () => void } | undefined;

  // Batches and events each take a turn of the event loop, as they would between processes.
  const transport = {
    async process(batch: Batch) {
      crossings++;
      await nextTurn();
      beforeSync?.(batch);
      if (!closing || --closing.left > 0) return standIn.process(batch);
      const { when, closed, left } = closing;
      if (left === 0) {
        if (when === "after") await standIn.process(batch);
        standIn.forgetPane();
        closing = undefined;
        closed();
      }
      return new Promise<string>(() => undefined);
    },
    onEvents(listener) {
      standIn.onEvents((events) => {
        crossings++;
        setImmediate(listener, events);
      });
    },
  };

  async function settled() {
    for (let seen = -1; seen !== crossings;) {
      seen = crossings;
      for (let turn = 0; turn < 3; turn++) await nextTurn();
    }
  }

  async function reloadPane() {
    standIn.forgetPane();
    const window = pageWith(createBridge(transport, options));
    run(path.join(DIST, "office.js"), window);
    // office.js polls with timers that must not keep Node alive later, but must now.
    const keepAlive = setInterval(() => undefined, 1000);
    await window.Office.onReady();
    clearInterval(keepAlive);
    addUndoGroups(window.Excel);
    window.OfficeExtension.CommonUtility._doApiNotSupportedCheck = true;
    // As getters, or Jest would take office.js apart while its last batch is still under way.
    for (const name of ["Excel", "Office", "OfficeExtension"]) {
      const value = window[name];
      Object.defineProperty(globalThis, name, { get: () => value, configurable: true });
    }
    await settled();
  }

  await reloadPane();
  standIn.resetTraffic();
  return {
    ...standIn,
    settled,
    reloadPane,
    closePaneAt: (left, when) => new Promise((closed) => (closing = { left, when, closed })),
    beforeSync: (listener) => (beforeSync = listener),
  };
}
