import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { once } from "node:events";
import fs from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { unzipSync } from "fflate";
import { OfficeAddinManifest } from "office-addin-manifest";
import type { Browser, Page } from "playwright-core";
import { version } from "../../package.json";
import { saveWorkbook } from "../../preview/xlsx";
import { axeViolations } from "../../scripts/browser/axe";
import { openChromium } from "../../scripts/browser/chromium";
import { watchForFaults } from "../../scripts/browser/watch";
import { distDir, projectDir } from "../../scripts/build/ensure-built";
import { writeRelease } from "../../scripts/release";
import { people, person } from "../builders/estate";
import { lines } from "../cli/office";
import { contentOf, temporaryFolders } from "../ship/folders";
import { afterFill, DETAIL, file } from "../taskpane/analyst";

const PATH = "R&D/claims tools";
const TYPES = { ".html": "text/html", ".css": "text/css", ".js": "text/javascript" };

const folder = temporaryFolders();
const release = writeRelease(folder());
const unzipped = Object.entries(unzipSync(fs.readFileSync(release.site)));
const www = folder(Object.fromEntries(unzipped.map(([name, bytes]) => [`${PATH}/${name}`, bytes])));
const server = createServer(({ url = "" }, response) => {
  const file = path.join(www, decodeURIComponent(new URL(url, address).pathname));
  if (!fs.existsSync(file)) return response.writeHead(404).end();
  const type = TYPES[path.extname(file)] ?? "application/octet-stream";
  response.writeHead(200, { "Content-Type": type }).end(fs.readFileSync(file));
});
let address: string;
let browser: Browser;
let page: Page;
/** Uncaught errors, violations of the policy, and any request outside `address`. */
let faults: string[];

beforeAll(async () => {
  await once(server.listen(0, "127.0.0.1"), "listening");
  address = new URL(
    `http://127.0.0.1:${(server.address() as AddressInfo).port}/${PATH}/${version}/`,
  ).href;
  browser = await openChromium();
  page = await browser.newPage({ viewport: { width: 320, height: 700 } });
  ({ faults } = await watchForFaults(page, address));
});

afterEach(() => expect(faults.splice(0)).toEqual([]));

afterAll(async () => {
  await browser?.close();
  server.close();
});

async function download(name: string, within = "main") {
  const [file] = await Promise.all([
    page.waitForEvent("download"),
    page.locator(within).getByRole("link", { name }).click(),
  ]);
  const saved = path.join(folder(), file.suggestedFilename());
  await file.saveAs(saved);
  return saved;
}

async function expectReadable(name: string) {
  await page.screenshot({
    path: path.join(projectDir, `test-results/${name}.png`),
    fullPage: true,
  });
  expect(await axeViolations(page.mainFrame())).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
}

async function choose(name: string, bytes: Uint8Array) {
  await page.goto(`${address}files.html`);
  const file = path.join(folder({ [name]: bytes }), name);
  await page.setInputFiles("input[type=file]", file);
  return file;
}

const textOf = (file: string) => fs.readFileSync(file, "latin1");

test("the checksums are those of the site's zip and the command's package", () => {
  const lineOf = (file: string) =>
    `${createHash("sha256").update(fs.readFileSync(file)).digest("hex")}  ${path.basename(file)}\n`;
  expect(textOf(release.checksums)).toBe(lineOf(release.site) + lineOf(release.command));
});

test("the install page gives a manifest for its own address, with a file at every address in it", async () => {
  await page.goto(`${address}install.html?from=mail#top`);
  const manifest = await download("Download manifest.xml");
  const read = await OfficeAddinManifest.readManifestFile(manifest);
  expect([path.basename(manifest), read.defaultSettings?.sourceLocation]).toEqual([
    "manifest.xml",
    `${address}taskpane.html`,
  ]);
  const urls = [...textOf(manifest).matchAll(/(?:DefaultValue|Url)="(http[^"]*)"/g)].map(
    ([, url]) => url.replaceAll("&#38;", "&"),
  );
  const served = unzipped.map(([name]) => new URL(`../${name}`, address).href);
  expect(served).toEqual(expect.arrayContaining([...urls, `${address}shortcuts.json`]));
  await expectReadable("install");
});

test("the files page gives a saved workbook's files byte for byte, as the pane and the command do", async () => {
  const me = await afterFill(people(3));
  await me.export({ style: "uds", from: "IN01", to: "IN10", batch: "", date: "" });
  const saved = () => saveWorkbook(me.excel, { uses1904Dates: false });
  const [{ name, blob }] = me.state.downloads!.files;
  const fromPane = Buffer.from(await blob.arrayBuffer()).toString("latin1");
  await choose("estate.xlsx", await saved());
  expect(textOf(await download(name))).toBe(fromPane);
  await page.getByText("Make the evidence for a claim").click();
  await page.getByLabel("Claim number").fill("WC-1001");
  await page.keyboard.press("Enter");
  await page.getByText("claim WC-1001: 3 events and 1 record").waitFor();
  expect(textOf(await download("evidence-12345-WC-1001"))).toMatch(/^PK/);
  await page.getByText("Make the status for a manager").click();
  await page.getByRole("button", { name: "Make the status" }).click();
  expect(textOf(await download("status-"))).toMatch(/^PK/);
  await page.locator("summary", { hasText: "Make the archive" }).click();
  await page.getByRole("button", { name: "Make the archive" }).click();
  const archive = unzipSync(fs.readFileSync(await download("udsm-archive-")));
  const sent = Object.keys(archive).find((one) => one.startsWith("went/") && one.endsWith(name));
  expect(Buffer.from(archive[sent]).toString("latin1")).toBe(fromPane);
  await expectReadable("files");

  await me.type(DETAIL, "Middle Initial", 0, "Q");
  const out = folder();
  const edited = await choose("edited.xlsx", await saved());
  execFileSync(
    process.execPath,
    [path.join(distDir, "cli/udsm.js"), "export", edited, "--out", `${out}/`],
    { stdio: "pipe" },
  );
  expect(textOf(await download(name))).toBe(fromPane);
  await page.getByText("Make the M files from the rows").click();
  await page.getByRole("button", { name: "Make the M files" }).click();
  const fromRows = await download(name, "#rows-files");
  expect(contentOf(path.dirname(fromRows))).toEqual(contentOf(out));
  expect(textOf(fromRows)).not.toBe(fromPane);

  await me.type(DETAIL, "Gender", 1, "7");
  await choose("faulty.xlsx", await saved());
  await page.getByText("Make the M files from the rows").click();
  await page.getByRole("button", { name: "Make the M files" }).click();
  expect(await page.getByRole("alert").innerText()).toMatch(
    /No file was made.*faulty.xlsx \(.*\), row 3/s,
  );

  await me.import(file("late.txt", [person(9).detail]));
  await me.pane.jobs.fill.fill();
  await me.pane.jobs.history.makeLeftoversFile();
  await choose("leftovers.xlsx", await saved());
  await page.getByText("Make the file of leftovers").click();
  await page.getByRole("button", { name: "Make the file" }).click();
  expect(textOf(await download("leftovers-"))).toBe(lines(await me.downloaded()));

  await me.act({ type: "removeHiddenSheets" });
  await choose("inspected.xlsx", await saved());
  expect(await page.getByRole("alert").innerText()).toMatch(/^inspected.xlsx: The hidden sheets/);
});

test("a file that is no workbook is refused by name", async () => {
  await choose("<b>scan.xlsx", Buffer.from("%PDF-1.7"));
  expect(await page.getByRole("alert").innerText()).toMatch(/^<b>scan.xlsx is a PDF/);
});

test("opened from a disk, the install page offers no manifest and says why", async () => {
  const fromDisk = await browser.newPage();
  await fromDisk.goto(pathToFileURL(path.join(www, PATH, version, "install.html")).href);
  expect(await fromDisk.getByRole("alert").innerText()).toContain("https://");
  expect(await fromDisk.getByRole("link", { name: "Download" }).count()).toBe(0);
});
