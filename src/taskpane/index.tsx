import { proxy, wrap } from "comlink";
import { createRoot } from "react-dom/client";
import {
  commandInAddress,
  createWorkbook,
  onCommand,
  runSelfTest,
  whenOfficeIsReady,
} from "../workbook";
import { Pane } from "./pane";
import { App } from "./components/App";
import { Unusable } from "./components/Unusable";
import { ConfinedWorker } from "./confined-worker";
import type { Engine } from "./engine/engine";
import { Themed } from "./components/Themed";

// Excel starts the pane for a command if it is not running, so the first command has to wait.
let announcePane: (pane: Pane) => void;
const runningPane = new Promise<Pane>((resolve) => (announcePane = resolve));
onCommand((command) => void runningPane.then((pane) => pane.command(command)));

function startPane(): Pane {
  const worker = new ConfinedWorker(new URL("./engine/worker.ts", import.meta.url));
  const engine = wrap(worker) as unknown as Engine;
  const pane = new Pane(createWorkbook(), engine);
  worker.addEventListener("error", () => {
    const lockedOut =
      "A part of udsm did not load, or has failed. Check your connection, then restart.";
    pane.store.setState({ lockedOut });
  });
  void engine.copy.onProgress(proxy((share: number) => pane.tasks.progress(share)));
  void pane.open();
  setInterval(() => void pane.jobs.todo.followDay(), 60_000);
  const first = commandInAddress(location.search);
  if (first) pane.command(first);
  announcePane(pane);
  return pane;
}

void whenOfficeIsReady().then(({ officeJsLoaded, inExcel, supported, canDownload, isDark }) => {
  // The page's own text says what to do about that.
  if (!officeJsLoaded) return;
  const root = document.getElementById("root");
  if (!root) throw new Error("taskpane.html has no #root.");
  let content;
  if (!inExcel)
    content = (
      <Unusable
        reason="udsm is an Excel add-in. Open it from Excel's Home tab."
        canRestart={false}
      />
    );
  else if (!supported)
    content = (
      <Unusable reason="udsm needs Excel 2021 or later, or Microsoft 365." canRestart={false} />
    );
  else content = <App pane={startPane()} host={{ canDownload, selfTest: runSelfTest }} />;
  // React empties the page when a component throws.
  const onUncaughtError = (): void => {
    const restart = Object.assign(document.createElement("a"), { href: "", text: "Restart udsm" });
    root.replaceChildren("Something went wrong in udsm. Your workbook is safe. ", restart);
  };
  createRoot(root, { onUncaughtError }).render(<Themed isDark={isDark}>{content}</Themed>);
});
