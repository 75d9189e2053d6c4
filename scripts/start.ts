// `npm start`, `npm run preview` and `npm stop`.
import { parseArgs } from "node:util";
import { distDir, ensureBuilt } from "./build/ensure-built";
import { hasDesktopExcel, removeSideload, sideload } from "./start/desktop-excel";
import { servePreview } from "./start/local-preview";

const USUAL_PORT = 3000;

async function run(): Promise<void> {
  const { values } = parseArgs({
    options: { preview: { type: "boolean" }, stop: { type: "boolean" } },
  });
  if (values.stop) {
    if (hasDesktopExcel()) await removeSideload();
    else console.log("There is no desktop Excel here. Ctrl+C in its terminal stops the preview.");
  } else if (!values.preview && hasDesktopExcel()) {
    await sideload();
    console.log('udsm is on the Home tab in Excel. "npm stop" takes it out again.');
  } else {
    ensureBuilt();
    const { url } = await servePreview(distDir, USUAL_PORT);
    console.log(
      `\nThe pane is running beside a stand-in for Excel. Ctrl+C stops it.\n\n  ${url}\n`,
    );
  }
}

run().catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
