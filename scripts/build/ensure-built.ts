import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, statSync, utimesSync, writeFileSync } from "node:fs";
import path from "node:path";

export const projectDir = path.resolve(__dirname, "../..");
export const distDir = path.resolve(projectDir, process.env.UDSM_DIST ?? "dist");

const COMMON = ["src/core", "scripts/build", "package.json", "package-lock.json", "tsconfig.json"];
const BUILDS = {
  site: {
    args: ["--config-name", "site"],
    output: "site/taskpane.html",
    sources: [
      "src/taskpane",
      "src/site",
      "src/workbook",
      "assets",
      "manifest.xml",
      "webpack.config.js",
    ],
  },
  cli: {
    args: ["--config-name", "cli"],
    output: "cli/udsm.js",
    sources: ["src/cli", "manifest.xml", "webpack.config.js"],
  },
  preview: {
    args: ["--config", "preview/webpack.config.js"],
    output: "preview/index.html",
    sources: ["preview", "src/workbook", "manifest.xml"],
  },
};
type BuildName = keyof typeof BUILDS;

/** A folder's own time counts too, so that a deleted file is noticed. */
function lastChange(source: string): number {
  const stats = statSync(source, { throwIfNoEntry: false });
  if (!stats?.isDirectory()) return stats?.mtimeMs ?? 0;
  const children = readdirSync(source).map((name) => lastChange(path.join(source, name)));
  return Math.max(stats.mtimeMs, ...children);
}

// Webpack leaves an unchanged output untouched, so the output's own time tells nothing.
const stampOf = (name: BuildName): string => path.join(distDir, `.${name}-built`);

function isUpToDate(name: BuildName): boolean {
  const { output, sources } = BUILDS[name];
  const changed = [...COMMON, ...sources].map((file) => lastChange(path.join(projectDir, file)));
  return existsSync(path.join(distDir, output)) && lastChange(stampOf(name)) > Math.max(...changed);
}

export function build(name: BuildName): void {
  process.stderr.write(`Building ${name} into ${distDir}\n`);
  const started = new Date();
  const webpack = path.join(projectDir, "node_modules/webpack/bin/webpack.js");
  const run = spawnSync(process.execPath, [webpack, ...BUILDS[name].args], {
    cwd: projectDir,
    env: { ...process.env, NODE_ENV: "production", UDSM_DIST: distDir },
    encoding: "utf8",
  });
  if (run.status !== 0) throw new Error(`The ${name} build failed.\n${run.stdout}${run.stderr}`);
  mkdirSync(distDir, { recursive: true });
  writeFileSync(stampOf(name), "");
  utimesSync(stampOf(name), started, started);
}

/** Runs each production build whose sources have changed since it last ran. */
export function ensureBuilt(names = Object.keys(BUILDS) as BuildName[]): void {
  for (const name of names) if (!isUpToDate(name)) build(name);
}
