import fs from "node:fs";
import path from "node:path";
import { OfficeAddinManifest } from "office-addin-manifest";
import { writeSite } from "../../src/cli/site";
import { Refusal } from "../../src/core/problem";
import { contentOf, projectFile, temporaryFolders } from "./folders";

const folder = temporaryFolders();
const url = "https://example.org/udsm";

const build = (release = "1") =>
  folder({
    "cli/manifest.xml": fs.readFileSync(projectFile("manifest.xml")),
    "site/taskpane.html": `page ${release}`,
    [`site/taskpane.${release}.js`]: "script",
    "site/assets/icon-32.png": "icon",
    "preview/index.html": "stand-in",
  });

afterEach(() => jest.restoreAllMocks());

test("a new folder gets the site and its manifest, and nothing else", () => {
  const out = path.join(folder(), "www", "udsm");
  expect(writeSite({ url, out }, build())).toEqual({
    manifest: path.join(out, "manifest.xml"),
    taskpane: "https://example.org/udsm/taskpane.html",
  });
  expect(contentOf(out)).toEqual({
    "assets/icon-32.png": "icon",
    "manifest.xml": expect.not.stringContaining("localhost"),
    "taskpane.1.js": "script",
    "taskpane.html": "page 1",
  });
  expect(fs.readdirSync(out)).toHaveLength(4);
});

test.each([
  ["https://example.org", "https://example.org/"],
  ["https://example.org/", "https://example.org/"],
  ["https://example.org/a/b//", "https://example.org/a/b/"],
  [" HTTPS://Example.org:8443/Add-ins ", "https://example.org:8443/Add-ins/"],
  ["https://example.org/claims tools/é", "https://example.org/claims%20tools/%C3%A9/"],
  ["https://example.org/R&D's/$&", "https://example.org/R&D's/$&/"],
  ['https://example.org/"<b>', "https://example.org/%22%3Cb%3E/"],
])("the manifest for %s points into %s", async (url, address) => {
  const { manifest } = writeSite({ url, out: folder() }, build());
  const read = await OfficeAddinManifest.readManifestFile(manifest);
  expect(read.defaultSettings?.sourceLocation).toBe(`${address}taskpane.html`);
  expect(read.iconUrl).toBe(`${address}assets/icon-32.png`);
});

test.each([
  ["must start with https://", "http://example.org"],
  ["must start with https://", "example.org"],
  ["must start with https://", ""],
  ["is not a valid address", "https://"],
  ["is not a valid address", "https://example .org"],
  ["must not contain a user name or password", "https://pat:secret@example.org"],
  ["must not contain ? or #", "https://example.org/?"],
  ["must not contain ? or #", "https://example.org/#secret"],
  ["names a file", "https://example.org/taskpane.html"],
  ["over the limit of 2000 characters", `https://example.org/${"a".repeat(2000)}`],
])("an address is refused with '%s', and no folder is made (%#)", (cause, url) => {
  const out = path.join(folder(), "site");
  const write = () => writeSite({ url, out }, build());
  expect(write).toThrow(Refusal);
  expect(write).toThrow(cause);
  expect(write).not.toThrow("secret");
  expect(fs.existsSync(out)).toBe(false);
});

test("a folder's other content stays", () => {
  const others = { "index.html": "intranet", "assets/logo.png": "logo" };
  const out = folder(others);
  writeSite({ url, out }, build());
  expect(contentOf(out)).toMatchObject({ ...others, "taskpane.html": "page 1" });
});

test("a later release replaces an earlier site, and leaves its scripts for open panes", () => {
  const out = folder({ "web.config": "settings" });
  writeSite({ url, out }, build("1"));
  writeSite({ url: "https://example.org/moved", out }, build("2"));
  expect(contentOf(out)).toEqual({
    "assets/icon-32.png": "icon",
    "manifest.xml": expect.stringContaining("https://example.org/moved/taskpane.html"),
    "taskpane.1.js": "script",
    "taskpane.2.js": "script",
    "taskpane.html": "page 2",
    "web.config": "settings",
  });
});

test.each([
  ["manifest.xml", "<OfficeApp><Id>another add-in</Id></OfficeApp>"],
  ["taskpane.html", "another add-in"],
  ["assets/icon-32.png", "another icon"],
  ["assets", "a file where a folder must go"],
  ["taskpane.html/notes.txt", "a folder where a file must go"],
])("someone else's %s stops the writing before anything changes", (name, content) => {
  const out = folder({ [name]: content });
  expect(() => writeSite({ url, out }, build())).toThrow(Refusal);
  expect(contentOf(out)).toEqual({ [name]: content });
});

test("a site whose first writing was cut short is completed", () => {
  const out = folder({ "assets/icon-32.png": "icon" });
  writeSite({ url, out }, build());
  expect(contentOf(out)).toHaveProperty(["taskpane.html"], "page 1");
});

test("a file given as the folder is refused and kept", () => {
  const parent = folder({ "claims.txt": "claims" });
  const out = path.join(parent, "claims.txt");
  expect(() => writeSite({ url, out }, build())).toThrow(`${out} cannot be written`);
  expect(contentOf(parent)).toEqual({ "claims.txt": "claims" });
});

test("the installed site is not a place to write to", () => {
  const dist = build();
  expect(() => writeSite({ url, out: path.join(dist, "site") }, dist)).toThrow("udsm itself");
});

test("a missing build is refused with the way to get one", () => {
  expect(() => writeSite({ url, out: folder() }, folder())).toThrow("npm run build");
});

describe.each([0, 1, 2, 3])("when the disk fills after %i files", (files) => {
  function writeOnFullDisk(out: string) {
    const dist = build("2");
    const { writeFileSync } = fs;
    let written = 0;
    jest.spyOn(fs, "writeFileSync").mockImplementation((...call) => {
      if (written++ < files) return writeFileSync(...call);
      throw Object.assign(new Error("full"), { code: "ENOSPC", syscall: "write" });
    });
    expect(() => writeSite({ url, out }, dist)).toThrow("the disk is full");
  }

  test("an earlier site is as it was", () => {
    const out = folder();
    writeSite({ url, out }, build("1"));
    const before = contentOf(out);
    writeOnFullDisk(out);
    expect(contentOf(out)).toEqual(before);
  });

  test("no new folder is left", () => {
    const parent = folder();
    writeOnFullDisk(path.join(parent, "www", "udsm"));
    expect(fs.readdirSync(parent)).toEqual([]);
  });
});
