import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer, type AddressInfo } from "node:net";
import { isInstalled } from "./chromium";
import { eventually } from "./harness";

/** WebKit is the engine in which Excel for Mac runs the pane. On Debian: webkit2gtk-driver, xvfb. */
export const hasWebKit = ["WebKitWebDriver", "xvfb-run"].every(isInstalled);

const PATIENCE_MS = 30_000;
const ELEMENT = "element-6066-11e4-a52e-4f735466cecf";

/** The few commands of WebDriver that a test needs. Playwright drives only its own build of WebKit. */
export interface WebKit {
  open(url: string): Promise<unknown>;
  /** Later commands go to this frame. */
  enterFrame(selector: string): Promise<unknown>;
  click(selector: string): Promise<unknown>;
  /** Types, or gives a file input one path a line. */
  sendKeys(selector: string, text: string): Promise<unknown>;
  /** Runs the body of a function in the page, and waits for a promise that it returns. */
  run<T>(script: string): Promise<T>;
  close(): Promise<void>;
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

export async function openWebKit(): Promise<WebKit> {
  const port = await freePort();
  // In a process group of its own, so that the display and the browser end with it.
  const driver = spawn("xvfb-run", ["--auto-servernum", "WebKitWebDriver", `--port=${port}`], {
    detached: true,
    stdio: "ignore",
    env: { ...process.env, WEBKIT_DISABLE_COMPOSITING_MODE: "1" },
  });
  const stop = (): void => void (driver.exitCode ?? process.kill(-driver.pid!));

  async function call<T>(method: string, path: string, body?: object): Promise<T> {
    const request = {
      method,
      body: body && JSON.stringify(body),
      signal: AbortSignal.timeout(PATIENCE_MS),
    };
    const response = await fetch(`http://127.0.0.1:${port}${path}`, request);
    const { value } = (await response.json()) as { value: T & { error: string; message: string } };
    if (!response.ok) throw new Error(`WebKit: ${path}: ${value.error} ${value.message}`);
    return value;
  }

  try {
    await eventually(() => call("GET", "/status"));
    const { sessionId } = await call<{ sessionId: string }>("POST", "/session", {
      capabilities: { alwaysMatch: { timeouts: { implicit: 20_000 } } },
    });
    const session = `/session/${sessionId}`;
    const post = <T>(path: string, body = {}): Promise<T> => call("POST", session + path, body);
    const find = (value: string): Promise<Record<string, string>> =>
      post("/element", { using: "css selector", value });
    const act = async (selector: string, action: string, body?: object): Promise<unknown> =>
      post(`/element/${(await find(selector))[ELEMENT]}/${action}`, body);
    return {
      open: (url) => post("/url", { url }),
      enterFrame: async (selector) => post("/frame", { id: await find(selector) }),
      click: (selector) => act(selector, "click"),
      sendKeys: (selector, text) => act(selector, "value", { text }),
      run: (script) => post("/execute/sync", { script, args: [] }),
      close: () => call<void>("DELETE", session).finally(stop),
    };
  } catch (error) {
    stop();
    throw error;
  }
}
