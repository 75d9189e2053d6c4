import path from "node:path";
import { startPreview } from "../../preview/server";
import { eventually } from "../../scripts/browser/harness";
import { fileOf } from "../../scripts/browser/pane-driver";
import { hasWebKit, openWebKit, type WebKit } from "../../scripts/browser/webkit";
import { distDir } from "../../scripts/build/ensure-built";
import { person } from "../builders/estate";
import { udsFile } from "../cli/office";
import { temporaryFolders } from "../ship/folders";

const folder = temporaryFolders();
const list = ["00123", "=A1", "1E5"].map((policyNumber, at) => person(at, { policyNumber }));
const inputs = [
  fileOf(
    "cms.txt",
    list.map(({ detail }) => detail),
  ),
  fileOf(
    "a.txt",
    udsFile(
      "12345AIN01IN1000120240701",
      list.map(({ a }) => a),
    ),
  ),
];

const MAIN_BUTTON =
  "dialog[open] button, body:not(:has(dialog[open])) [aria-label='Next step'] > button";
/** The first screen asks whose work it is, and making M files comes first. */
const FIRST_CHOICE = "main button";
const ANSWER_BOX = "dialog[open] input";
const ENTER = "\uE007";
const FILE_INPUT = "input[type=file]";
const DOWNLOAD = "a[download][href^='blob:']";

/** The pane's policy forbids fetching a link's file, so each file is noted as its link is made. */
const NOTE_FILES = `
  const create = URL.createObjectURL;
  window.files = {};
  URL.createObjectURL = (blob) => {
    const url = create(blob);
    files[url] = blob;
    return url;
  };`;

async function whenIdle(webKit: WebKit) {
  await webKit.run("return new Promise((resume) => setTimeout(resume, 300))");
  await eventually(async () => {
    const isIdle = await webKit.run(`const has = (selector) => !!document.querySelector(selector);
      return has("dialog[open]") || (has("footer[aria-busy=false]") && !has("[aria-busy=true]"))`);
    expect(isIdle).toBe(true);
  }, 60_000);
}

(hasWebKit ? test : test.skip)(
  "in WebKit, the main button leads from the files to the M file",
  async () => {
    const [siteDir, previewDir] = ["site", "preview"].map((name) => path.join(distDir, name));
    const preview = await startPreview({ siteDir, previewDir, port: 0 });
    const webKit = await openWebKit();
    try {
      await webKit.open(`${preview.url}?sheet=off&standIn={"platform":"Mac"}`);
      await webKit.enterFrame("iframe[name=pane]");
      await whenIdle(webKit);
      await webKit.run(NOTE_FILES);
      const inbox = folder(Object.fromEntries(inputs.map(({ name, bytes }) => [name, bytes])));
      const paths = inputs.map(({ name }) => path.join(inbox, name));
      const has = (selector: string) =>
        webKit.run(`return !!document.querySelector("${selector}")`);
      for (let presses = 0; !(await has(DOWNLOAD)); presses++) {
        if (presses === 12)
          throw new Error(`No file came:\n${await webKit.run("return document.body.innerText")}`);
        if (await has(ANSWER_BOX)) await webKit.sendKeys(ANSWER_BOX, `Pat${ENTER}`);
        else if (paths.length > 0 && (await has(FILE_INPUT)))
          await webKit.sendKeys(FILE_INPUT, paths.splice(0).join("\n"));
        else await webKit.click((await has(MAIN_BUTTON)) ? MAIN_BUTTON : FIRST_CHOICE);
        await whenIdle(webKit);
      }
      const text = await webKit.run<string>(
        `return files[document.querySelector("${DOWNLOAD}").href].text()`,
      );
      const filesPage = await webKit.run("return document.querySelector('a[target=_blank]').href");
      expect(filesPage).toBe(`${preview.url}site/files.html`);
      expect(text.split("\r\n").slice(1, -2)).toEqual(
        list.map(({ prefix, detail }) => `M${prefix}${detail}`),
      );
    } finally {
      await webKit.close();
      await preview.close();
    }
  },
);
