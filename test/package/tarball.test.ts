import { execFileSync, execSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { sampleFiles } from "../../src/core/samples";
import { distDir } from "../../scripts/build/ensure-built";
import { writeRelease } from "../../scripts/release";
import { contentOf, temporaryFolders } from "../ship/folders";

const folder = temporaryFolders();
const office = folder({ "package.json": "{}" });
const installed = path.join(office, "node_modules/udsm");

const shell = (command: string, cwd = office) =>
  execSync(command, { cwd, encoding: "utf8", stdio: "pipe" });
const udsm = (args: string) => shell(`${path.join("node_modules", ".bin", "udsm")} ${args}`);

beforeAll(() => {
  const tarball = writeRelease(folder()).command;
  shell(`npm install --offline --no-audit --no-fund "${tarball}"`);
}, 120_000);

test("it installs the command and the site, and no other package", () => {
  const packages = fs.readdirSync(path.dirname(installed)).filter((name) => !name.startsWith("."));
  expect(packages).toEqual(["udsm"]);
  expect(fs.readdirSync(installed)).toEqual(["README.md", "dist", "package.json"]);
  expect(fs.readdirSync(path.join(installed, "dist"))).toEqual(["cli", "site"]);
});

test("the installed command does the main job as the checkout's does", () => {
  const inputs = sampleFiles()
    .filter(({ kind }) => kind === "a" || kind === "cms")
    .map(({ kind, name, bytes }) => {
      fs.writeFileSync(path.join(office, name), bytes);
      return [`--${kind}`, name];
    });
  const convert = ["convert", ...inputs.flat(), "--force", "--out"];
  udsm([...convert, "installed.txt"].map((word) => `"${word}"`).join(" "));
  execFileSync(process.execPath, [path.join(distDir, "cli/udsm.js"), ...convert, "checkout.txt"], {
    cwd: office,
    stdio: "pipe",
  });

  const read = (name: string) => fs.readFileSync(path.join(office, name), "latin1");
  expect(read("installed.txt")).toMatch(/^(.{2220,}\r\n)+$/);
  expect(read("installed.txt")).toBe(read("checkout.txt"));
});

test.each([
  ["cli", "commander"],
  ["site", "react-dom"],
])("the %s carries the licenses of what it bundles, such as %s", (bundle, library) => {
  const notices = contentOf(path.join(installed, "dist", bundle))["THIRD-PARTY-NOTICES.txt"];
  expect(notices).toMatch(new RegExp(`^${library} [\\d.]+ \\(MIT\\)\\s+.*MIT License`, "m"));
  expect(notices).not.toContain("@microsoft/office-js");
});

describe("the site that the installed command writes", () => {
  const address = "https://example.org/tools/udsm/";
  let site: Record<string, string>;

  beforeAll(() => {
    udsm(`site --url ${address} --out www`);
    site = contentOf(path.join(office, "www"));
  });

  const filesWith = (pattern: RegExp) =>
    Object.keys(site).filter((name) => pattern.test(site[name]));
  const links = (name: string, pattern: RegExp) =>
    [...site[name].matchAll(pattern)].map(([, link]) => new URL(link, address).href);
  const notInSite = (urls: string[]) =>
    urls.filter((url) => !(url.replace(address, "").split("?")[0] in site));

  test("has a file for every address in its manifest", () => {
    const urls = links("manifest.xml", /DefaultValue="(\w+:\/\/[^"]*)"/g);
    expect(urls).toContain(`${address}taskpane.html`);
    expect(notInSite(urls)).toEqual([]);
  });

  test("takes nothing from elsewhere but Microsoft's office.js", () => {
    const urls = filesWith(/^<!doctype html>/).flatMap((page) =>
      links(page, /(?:src|href)="([^"]+)"/g),
    );
    expect(notInSite(urls)).toEqual(["https://appsforoffice.microsoft.com/lib/1/hosted/office.js"]);
  });

  test("holds no localhost, no source map and nothing of the stand-in", () => {
    // Names from the bridge between office.js and its host, which only the stand-in implements.
    const standIn = /GetHostInfo|ObjectPathType/;
    expect(Object.values(contentOf(path.join(distDir, "preview"))).join()).toMatch(standIn);
    expect(filesWith(standIn)).toEqual([]);
    // The install page carries the manifest's template.
    expect(filesWith(/localhost|127\.0\.0\.1|sourceMappingURL/)).toEqual([
      expect.stringMatching(/^install\.\w+\.js$/),
    ]);
  });
});
