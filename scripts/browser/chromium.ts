import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import path from "node:path";
import { chromium, type Browser, type BrowserServer, type LaunchOptions } from "playwright-core";

// The tests need no window, so the smaller package comes first.
const DEBIAN_PACKAGES = ["chromium-headless-shell", "chromium"];

const COMMANDS = [
  ...DEBIAN_PACKAGES,
  "chromium-browser",
  "google-chrome",
  "google-chrome-stable",
  "microsoft-edge",
  "chrome.exe",
  "msedge.exe",
];

// Should a page under test ask for another host, the request is seen but goes nowhere.
const LOOPBACK_ONLY = "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1";

const DISABLED_FEATURES = [
  // Every context has a window, whose unseen address bar would cost a second of processor time.
  "WebUIOmniboxPopup",
  "WebUIOmniboxAimPopup",
  // This list replaces Playwright's own. Of that one, these change a page or make requests.
  "AimEnabled",
  "AvoidUnnecessaryBeforeUnloadCheckSync",
  "HttpsUpgrades",
  "MediaRouter",
  "NetworkTimeServiceQuerying",
  "OptimizationHints",
  "PaintHolding",
  "PreconnectToSearch",
];

const HOW_TO_INSTALL =
  "The browser tests need Chromium, Chrome or Edge. Install one (on Debian: sudo apt-get install " +
  "chromium), or set UDSM_CHROMIUM to the full path of its program.";

function onPath(commands: readonly string[]): string[] {
  const folders = (process.env.PATH ?? "").split(path.delimiter).filter(Boolean);
  return commands.flatMap((command) => folders.map((folder) => path.join(folder, command)));
}

export const isInstalled = (command: string): boolean => onPath([command]).some(existsSync);

function usualPlaces(): string[] {
  const { PROGRAMFILES, LOCALAPPDATA, "PROGRAMFILES(X86)": programFiles32 } = process.env;
  const windows = [PROGRAMFILES, programFiles32, LOCALAPPDATA].flatMap((folder) =>
    folder
      ? [
          path.join(folder, "Google/Chrome/Application/chrome.exe"),
          path.join(folder, "Microsoft/Edge/Application/msedge.exe"),
          path.join(folder, "Chromium/Application/chrome.exe"),
        ]
      : [],
  );
  const mac = ["Chromium", "Google Chrome", "Microsoft Edge"].map(
    (name) => `/Applications/${name}.app/Contents/MacOS/${name}`,
  );
  const linux = [
    "/usr/bin/chromium",
    "/snap/bin/chromium",
    "/opt/google/chrome/chrome",
    "/opt/microsoft/msedge/msedge",
  ];
  return [...linux, ...mac, ...windows, chromium.executablePath()];
}

function findChromium(): string | undefined {
  const setting = process.env.UDSM_CHROMIUM;
  if (setting && !existsSync(setting)) {
    throw new Error(`UDSM_CHROMIUM names ${setting}, which does not exist.`);
  }
  return setting || [...onPath(COMMANDS), ...usualPlaces()].find(existsSync);
}

function installWithApt(): void {
  if (process.getuid?.() !== 0 || !isInstalled("apt-get")) return;
  process.stderr.write("\nInstalling Chromium with apt-get\n");
  const env = { ...process.env, DEBIAN_FRONTEND: "noninteractive" };
  const succeeds = (...args: string[]): boolean =>
    spawnSync("apt-get", ["-qq", ...args], { env, stdio: ["ignore", "ignore", "inherit"] })
      .status === 0;
  succeeds("update");
  DEBIAN_PACKAGES.some((name) => succeeds("install", "-y", "--no-install-recommends", name));
}

/** The browser's program. Installs one where that needs no question, and otherwise says how. */
function ensureChromium(): string {
  if (!findChromium()) installWithApt();
  const found = findChromium();
  if (!found) throw new Error(HOW_TO_INSTALL);
  return found;
}

function launchOptions(): LaunchOptions {
  // Playwright itself turns off updates, sync and background networking.
  return {
    executablePath: ensureChromium(),
    args: [
      "--disable-gpu",
      "--disable-quic",
      LOOPBACK_ONLY,
      `--disable-features=${DISABLED_FEATURES.join()}`,
    ],
  };
}

/** Starts the one browser that `openChromium` then gives to this process and its children. */
export async function shareChromium(): Promise<BrowserServer> {
  const server = await chromium.launchServer({ ...launchOptions(), host: "127.0.0.1" });
  process.env.UDSM_SHARED_CHROMIUM = server.wsEndpoint();
  return server;
}

/** The shared browser, or else a new one. Closing the shared one closes only the caller's pages. */
export function openChromium(): Promise<Browser> {
  const shared = process.env.UDSM_SHARED_CHROMIUM;
  return shared ? chromium.connect(shared) : chromium.launch(launchOptions());
}
