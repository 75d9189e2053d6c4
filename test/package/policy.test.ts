import fs from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import path from "node:path";
import type { Browser, Page } from "playwright-core";
import { distDir } from "../../scripts/build/ensure-built";
import { openChromium } from "../../scripts/browser/chromium";

// The production page, opened with no Excel and no office.js. The policy lets nothing connect, not
// even to the page's own server, so that server is the one that these tests try to reach.
const requested: string[] = [];
const server = createServer(({ url = "" }, response) => {
  requested.push(url);
  const file = path.join(distDir, "site", url.split("?")[0]);
  if (!fs.existsSync(file)) return response.writeHead(404).end();
  const type = file.endsWith(".html") ? "text/html" : "text/javascript";
  response.writeHead(200, { "Content-Type": type }).end(fs.readFileSync(file));
});
let browser: Browser;
let page: Page;
let origin: string;

beforeAll(async () => {
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  browser = await openChromium();
  page = await browser.newPage();
  await page.route(
    (url) => url.origin !== origin,
    (route) => route.abort(),
  );
  await page.goto(`${origin}/taskpane.html`);
});

afterAll(async () => {
  await browser?.close();
  server.close();
});

test("without office.js the pane says what is wrong", async () => {
  expect(await page.innerText("#root")).toContain("office.js");
});

test("the static page restarts with the parameters that Excel gave it", async () => {
  await page.goto(`${origin}/taskpane.html?_host_Info=Excel`);
  requested.length = 0;
  await Promise.all([page.waitForEvent("load"), page.getByText("Restart udsm").click()]);
  expect(requested).toContain("/taskpane.html?_host_Info=Excel");
});

test.each([
  "https://appsforoffice.microsoft.com/lib/1/hosted/excel.js",
  "https://officeapis.public.onecdn.static.microsoft/1/office.js",
])("a script may come from %s", async (src) => {
  await page.route(src, (route) => route.fulfill({ contentType: "text/javascript", body: "" }));
  await page.addScriptTag({ url: src });
  expect(await page.locator(`script[src="${src}"]`).count()).toBe(1);
});

test("every page has the pane's policy", () => {
  const site = path.join(distDir, "site");
  const policies = fs
    .readdirSync(site)
    .filter((name) => name.endsWith(".html"))
    .map(
      (name) =>
        /content="(default-src[^"]*)"/.exec(fs.readFileSync(path.join(site, name), "utf8"))?.[1],
    );
  expect(policies.length).toBe(4);
  expect([...new Set(policies)]).toEqual([expect.stringContaining("connect-src 'none'")]);
});

test.each([
  ["connect-src", "fetch('/leak').catch(() => {})"],
  ["connect-src", "navigator.sendBeacon('/leak', 'data')"],
  ["connect-src", "new WebSocket('ws://' + location.host + '/leak')"],
  ["form-action", "add('form', { action: '/leak' }).submit()"],
  ["frame-src", "add('iframe', { src: '/leak' })"],
  ["worker-src", "new Worker('/leak')"],
  ["script-src-elem", "add('script', { text: 'document.title = 1' })"],
  ["script-src", "setTimeout('document.title = 1')"],
  // The same server under another name is a foreign origin.
  ["img-src", "add('img', { src: 'http://localhost:' + location.port + '/leak' })"],
  ["script-src-elem", "add('script', { src: 'http://localhost:' + location.port + '/leak' })"],
])("%s stops %s", async (directive, attempt) => {
  const violated = await page.evaluate(`new Promise((resolve) => {
    const add = (tag, values) => document.body.appendChild(Object.assign(document.createElement(tag), values));
    addEventListener("securitypolicyviolation", (event) => resolve(event.effectiveDirective), { once: true });
    setTimeout(() => { ${attempt} });
  })`);
  expect(violated).toBe(directive);
  expect(requested).not.toContain("/leak");
});

test("a worker starts from a blob, and cannot connect either", async () => {
  const outcome = await page.evaluate(`new Promise((resolve) => {
    const code = "fetch(origin + '/leak').then(() => postMessage('sent'), () => postMessage('stopped'))";
    new Worker(URL.createObjectURL(new Blob([code]))).onmessage = (event) => resolve(event.data);
  })`);
  expect(outcome).toBe("stopped");
  expect(requested).not.toContain("/leak");
});
