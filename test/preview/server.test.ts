import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { get } from "node:http";
import { tmpdir } from "node:os";
import path from "node:path";
import { startPreview } from "../../preview/server";

const template = readFileSync(path.join(__dirname, "../../src/taskpane/taskpane.html"), "utf8");
let folder, preview;

const start = (port) =>
  startPreview({
    siteDir: path.join(folder, "site"),
    previewDir: path.join(folder, "preview"),
    port,
  });

/** Sends the path exactly as given, which fetch would tidy first. */
function request(target, headers = {}) {
  return new Promise((resolve, reject) => {
    get(preview.url, { path: target, headers }, async (response) => {
      const body = Buffer.concat(await response.toArray()).toString();
      resolve({ status: response.statusCode, type: response.headers["content-type"], body });
    }).on("error", reject);
  });
}

beforeEach(async () => {
  folder = mkdtempSync(path.join(tmpdir(), "udsm-server-"));
  const files = {
    "site/taskpane.html": template,
    "site/taskpane.js": "pane",
    "preview/index.html": "page",
    "private.txt": "private",
  };
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    writeFileSync(path.join(folder, name), text);
  }
  preview = await start(0);
});

afterEach(async () => {
  await preview.close();
  rmSync(folder, { recursive: true });
});

test("the page and the site's files are served as they are, on the loopback address", async () => {
  expect(new URL(preview.url).hostname).toBe("127.0.0.1");
  expect(await request("/?width=320")).toMatchObject({ status: 200, body: "page" });
  expect(await request("/site/taskpane.js")).toEqual({
    status: 200,
    type: "text/javascript; charset=utf-8",
    body: "pane",
  });
});

test("the pane differs from production only in where office.js comes from", async () => {
  const served = (await request("/site/taskpane.html")).body.split("\n");
  const changed = served.filter((line, index) => line !== template.split("\n")[index]);

  expect(changed.map((line) => line.trim())).toEqual([
    '<script src="/bridge.js"></script><script src="/office-js/office.js" defer></script>',
  ]);
});

test("office.js is the npm copy, unmodified", async () => {
  const original = readFileSync(require.resolve("@microsoft/office-js/dist/office.js"), "utf8");
  expect((await request("/office-js/office.js")).body).toBe(original);
});

test("a pane without office.js is an error that says so", async () => {
  writeFileSync(path.join(folder, "site/taskpane.html"), "<html></html>");
  expect(await request("/site/taskpane.html")).toMatchObject({
    status: 500,
    body: expect.stringContaining("no script tag for office.js"),
  });
});

test.each([
  "/../private.txt",
  "/site/../../private.txt",
  "/site/%2e%2e/%2e%2e/private.txt",
  "/site/..%2fprivate.txt",
  "/site/..\\..\\private.txt",
])("%s does not leave the served folders", async (target) => {
  expect(await request(target)).toMatchObject({ status: 404 });
});

test("a request under another name is refused", async () => {
  expect(await request("/", { host: "elsewhere.invalid" })).toMatchObject({ status: 403 });
});

test("a port in use is reported to the caller", async () => {
  const taken = Number(new URL(preview.url).port);
  await expect(start(taken)).rejects.toMatchObject({ code: "EADDRINUSE" });
});
