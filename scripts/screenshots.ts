import path from "node:path";
import { inPane } from "./browser/pane-driver";
import { ensureBuilt, projectDir } from "./build/ensure-built";
import { tour } from "../test/browser/tour";

const PANE_ALONE = [
  "imported",
  "review",
  "preview",
  "exported",
  "claim-list",
  "summary",
  "spot-check",
];
const WITH_SHEET = ["check", "response"];

const imagePath = (name: string): string => path.join(projectDir, "docs/images", `${name}.png`);

ensureBuilt(["site", "preview"]);
void inPane(
  (me, app) =>
    tour(me, async (state) => {
      // A pointer left over a button would show it hovered.
      await app.page.mouse.move(0, 0);
      if (PANE_ALONE.includes(state)) await app.screenshot(imagePath(state));
      if (WITH_SHEET.includes(state))
        await app.screenshot(imagePath(`${state}-with-sheet`), "page");
    }),
  { viewport: { width: 1440, height: 820 } },
);
