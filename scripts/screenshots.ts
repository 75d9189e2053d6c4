// Makes the manual's pictures. With --all, it puts every state of the tours in test-results too.
import path from "node:path";
import { inPane } from "./browser/pane-driver";
import { TOURS } from "./browser/tours";
import { ensureBuilt, projectDir } from "./build/ensure-built";

const PANE_ALONE = [
  ...["home", "imported", "review", "exported", "form", "preview"],
  ...["take-over", "quarter", "audit", "audit-fund", "spot-check"],
];
const WITH_SHEET = ["to-do"];

const imagePath = (name: string): string => path.join(projectDir, "docs/images", `${name}.png`);

async function makePictures(all: boolean): Promise<void> {
  ensureBuilt(["site", "preview"]);
  for (const tour of Object.values(TOURS)) {
    await inPane(
      (me, app) =>
        tour(me, async (state) => {
          // A pointer left over a button would show it hovered.
          await app.page.mouse.move(0, 0);
          if (all) await app.screenshot(`tours/${state}`);
          if (PANE_ALONE.includes(state)) await app.screenshot(imagePath(state));
          if (WITH_SHEET.includes(state)) await app.screenshot(imagePath(state), "page");
        }),
      { start: "home", width: 320, viewport: { width: 1440, height: 820 } },
    );
  }
}

void makePictures(process.argv.includes("--all"));
