import { readFile } from "node:fs/promises";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import { createRequire } from "node:module";
import type { AddressInfo } from "node:net";
import path from "node:path";

export interface PreviewOptions {
  /** The production site, as built. */
  readonly siteDir: string;
  readonly previewDir: string;
  /** 0 takes any free port. */
  readonly port: number;
}

export interface Preview {
  readonly url: string;
  close(): Promise<void>;
}

const LOOPBACK = "127.0.0.1";
const OWN_HOST = /^(127\.0\.0\.1|localhost)(:\d+)?$/;

const MEDIA_TYPES: Readonly<Record<string, string>> = {
  ".css": "text/css; charset=utf-8",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".json": "application/json",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".txt": "text/plain; charset=utf-8",
  ".xml": "application/xml",
};

const CDN_SCRIPT = /<script src="https:[^"]*\/office\.js"/;
const LOCAL_SCRIPTS = '<script src="/bridge.js"></script><script src="/office-js/office.js"';

/** The one change to the production site. Its content security policy stays as it is. */
function withLocalOfficeJs(html: string): string {
  if (!CDN_SCRIPT.test(html)) throw new Error("taskpane.html has no script tag for office.js.");
  return html.replace(CDN_SCRIPT, LOCAL_SCRIPTS);
}

type Mounts = readonly (readonly [prefix: string, folder: string])[];

function fileFor(url: string, mounts: Mounts): string | undefined {
  // The URL parser resolves dot segments, and no file here needs an escape in its name.
  const { pathname } = new URL(url, `http://${LOOPBACK}`);
  const mount = mounts.find(([prefix]) => pathname.startsWith(prefix));
  return mount && path.join(mount[1], pathname.slice(mount[0].length) || "index.html");
}

async function respond(
  request: IncomingMessage,
  response: ServerResponse,
  mounts: Mounts,
): Promise<void> {
  // Another site's name, pointed at this computer, gets nothing.
  if (!OWN_HOST.test(request.headers.host ?? "")) {
    response.writeHead(403).end("The preview answers on localhost only.");
    return;
  }
  const file = fileFor(request.url ?? "/", mounts);
  const bytes = file && (await readFile(file).catch(() => undefined));
  if (!file || !bytes) {
    response.writeHead(404).end("Not found.");
    return;
  }
  const isPane = path.basename(file) === "taskpane.html";
  const body = isPane ? withLocalOfficeJs(bytes.toString("utf8")) : bytes;
  response.writeHead(200, {
    "Content-Type": MEDIA_TYPES[path.extname(file)] ?? "application/octet-stream",
    "Cache-Control": "no-cache",
  });
  response.end(body);
}

/** Serves the pane beside the stand-in for Excel, to this computer alone. */
export async function startPreview({
  siteDir,
  previewDir,
  port,
}: PreviewOptions): Promise<Preview> {
  const officeJs = createRequire(__filename).resolve("@microsoft/office-js/dist/office.js");
  const mounts: Mounts = [
    ["/site/", siteDir],
    ["/office-js/", path.dirname(officeJs)],
    ["/", previewDir],
  ];
  const server = createServer((request, response) => {
    respond(request, response, mounts).catch((error: Error) => {
      response.writeHead(500).end(error.message);
    });
  });
  await new Promise<void>((resolve, reject) => {
    server.once("error", reject).listen(port, LOOPBACK, resolve);
  });
  return {
    url: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`,
    close: () =>
      new Promise((resolve) => {
        server.close(() => resolve());
        server.closeAllConnections();
      }),
  };
}
