import fs from "node:fs";
import { OfficeAddinManifest } from "office-addin-manifest";
import { version } from "../../package.json";
import { COMMANDS } from "../../src/workbook/office";
import webpackConfig from "../../webpack.config";
import { projectFile } from "./folders";

// The real one would install a certificate on this computer.
jest.mock("office-addin-dev-certs", () => ({ getHttpsServerOptions: () => ({}) }));

const ADDRESS = "https://localhost:3000/";
const xml = fs.readFileSync(projectFile("manifest.xml"), "utf8");
const manifest = () => OfficeAddinManifest.readManifestFile(projectFile("manifest.xml"));

const captures = (text: string, pattern: RegExp) =>
  [...text.matchAll(pattern)].map((match) => match.slice(1));
const inside = (tag: string) =>
  captures(xml, new RegExp(`<${tag}(?: [^>]*)?>(.*?)</${tag}>`, "gs")).flat();
const resources = (kind: string) =>
  captures(inside(`bt:${kind}`)[0], /id="([^"]*)" DefaultValue="([^"]*)"/g);
const resource = (kind: string, id: string) => resources(kind).find(([key]) => key === id)?.[1];

function pixels(url = "") {
  const png = fs.readFileSync(projectFile(url.replace(ADDRESS, "")));
  expect(png.toString("latin1", 1, 4)).toBe("PNG");
  return [png.readUInt32BE(16), png.readUInt32BE(20)];
}

test("Microsoft's parser reads it as a task pane for Excel", async () => {
  expect(await manifest()).toMatchObject({
    id: "5acba87f-8088-4117-9320-245f0f83cedc",
    officeAppType: "TaskPaneApp",
    hosts: ["Workbook"],
    permissions: "ReadWriteDocument",
    defaultLocale: "en-US",
    defaultSettings: { sourceLocation: `${ADDRESS}taskpane.html` },
    supportUrl: `${ADDRESS}support.html`,
  });
});

// The admin center takes no version below 1.0, and an update only with a higher one.
test("its version is the package's, with 1 in front", async () => {
  expect((await manifest()).version).toBe(`1.${version}`);
});

test("it requires ExcelApi 1.12 and a shared runtime, and nothing else", () => {
  expect(captures(xml, /Set Name="(\w+)" MinVersion="([\d.]+)"/g)).toEqual([
    ["ExcelApi", "1.12"],
    ["SharedRuntime", "1.1"],
  ]);
});

test("the runtime, its functions and the pane share one address, so that nothing reloads the pane", () => {
  const users = captures(xml, /<(Runtime|FunctionFile|SourceLocation) resid="([^"]*)"/g);
  expect(users.map(([tag, id]) => [tag, resource("Urls", id)])).toEqual(
    ["Runtime", "FunctionFile", "SourceLocation"].map((tag) => [tag, `${ADDRESS}taskpane.html`]),
  );
  expect(xml).toContain('lifetime="long"');
  expect(xml).not.toContain("TaskpaneId");
});

test("the buttons, the cell's menu and the shortcuts call exactly the pane's commands", () => {
  const [[url]] = captures(xml, /<\/VersionOverrides>\s*<ExtendedOverrides Url="([^"]*)"/g);
  const { actions, shortcuts } = JSON.parse(
    fs.readFileSync(projectFile(url.replace(ADDRESS, "assets/")), "utf8"),
  );
  const ids = actions.map(({ id }) => id);
  expect(shortcuts.map(({ action }) => action)).toEqual(ids);
  expect(new Set([...inside("FunctionName"), ...ids])).toEqual(new Set(Object.keys(COMMANDS)));
  expect(inside("OfficeMenu")).toEqual([expect.stringContaining("udsmOpenReport")]);
});

test("the development server lets Excel on the web fetch shortcuts.json", async () => {
  const { devServer } = (await webpackConfig({ WEBPACK_SERVE: true }, {})) as { devServer };
  expect(`${devServer.server.type}://${devServer.host}:${devServer.port}/`).toBe(ADDRESS);
  expect(devServer.headers).toEqual({ "Access-Control-Allow-Origin": "*" });
});

test.each([
  ["Images", "bt:Image"],
  ["Urls", "SourceLocation|LearnMoreUrl|Runtime|FunctionFile"],
  ["ShortStrings", "Label|Title"],
  ["LongStrings", "Description"],
])("the %s are exactly those that %s refer to", (kind, tags) => {
  const used = captures(xml, new RegExp(`<(?:${tags}) [^>]*?resid="([^"]*)"`, "g")).flat();
  const declared = resources(kind).map(([id]) => id);
  expect(declared.length).toBeGreaterThan(0);
  expect(declared.sort()).toEqual([...new Set(used)].sort());
});

test("every id is unique, and every id and text is within Office's limit", async () => {
  const ids = captures(xml, / id="([^"]*)"/g).flat();
  expect(new Set(ids).size).toBe(ids.length);

  const { displayName, providerName, description } = await manifest();
  const texts = (kind: string) => resources(kind).map(([, text]) => text);
  const outside = (limit: number, all: (string | undefined)[]) =>
    all.filter((text) => !text || text.length > limit);
  expect(outside(32, ids)).toEqual([]);
  expect(outside(125, [displayName, providerName, ...texts("ShortStrings")])).toEqual([]);
  expect(outside(250, [description, ...texts("LongStrings")])).toEqual([]);
});

test("the group and each button have an icon of 16, 32 and 80 pixels", () => {
  const icons = inside("Icon").map((icon) =>
    captures(icon, /size="(\d+)" resid="([^"]*)"/g).map(([size, id]) => [
      Number(size),
      ...pixels(resource("Images", id)),
    ]),
  );
  expect(icons).toEqual(Array(7).fill([16, 32, 80].map((size) => [size, size, size])));
});

test("the add-in's own icon is of 32 pixels, and of 64 for high resolution", async () => {
  const { iconUrl, highResolutionIconUrl } = await manifest();
  expect(pixels(iconUrl)).toEqual([32, 32]);
  expect(pixels(highResolutionIconUrl)).toEqual([64, 64]);
});
