/*
 * Builds dist/, which is not in git. npm runs this after `npm ci`, before `npm pack`, and in a
 * temporary clone when it installs from a git URL.
 *
 * After `npm ci` it only builds. The two other steps make up for what npm leaves undone elsewhere,
 * and each says so when it runs. An install from a tarball runs none of this.
 */
const { execSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");
const { name } = require("../package.json");

const isGlobal =
  process.env.npm_config_global === "true" || process.env.npm_config_location === "global";

// Output goes to stderr, since scripts read the tarball's name from the stdout of `npm pack`.
const say = (text) => console.error(`${name}: ${text}`);
const run = (command) => execSync(command, { stdio: ["ignore", process.stderr, process.stderr] });

/**
 * npm fetches no build tools for a global install, or for `npm pack` in a fresh clone. They go
 * into this folder alone, at the versions of the lock file, and none of their own scripts is run.
 * The flags undo the settings that the outer npm hands down.
 */
function fetchBuildTools() {
  say(`Fetching the build tools into ${path.resolve("node_modules")}.`);
  run(
    "npm ci --global=false --location=project --dry-run=false --include=dev " +
      "--ignore-scripts --no-audit --no-fund",
  );
}

/**
 * To install from git, npm runs `npm install` in its temporary clone, and hands --global down to
 * it by mistake. That links the clone where the package belongs. npm then unpacks the package into
 * the link and deletes the clone, so it reports success and leaves no command. An empty folder in
 * place of the link keeps what is unpacked. Only a link to this very clone is replaced, so
 * `npm link` and `npm install --global .` keep theirs.
 */
function replaceLinkToTemporaryClone() {
  if (!path.basename(process.cwd()).startsWith("git-clone")) return;
  const installed = path.join(execSync("npm root --global", { encoding: "utf8" }).trim(), name);
  const isLink = fs.existsSync(installed) && fs.lstatSync(installed).isSymbolicLink();
  if (!isLink || fs.realpathSync(installed) !== fs.realpathSync(".")) return;
  say(`Replacing ${installed}, which is npm's link to its temporary clone, with a folder.`);
  fs.unlinkSync(installed);
  fs.mkdirSync(installed);
}

function prepare() {
  if (!fs.existsSync("node_modules/webpack")) {
    // Whoever installs in a checkout with --omit=dev has asked not to have the tools.
    if (!isGlobal && ["ci", "install"].includes(process.env.npm_command)) {
      return say('Nothing was built, because the build tools were omitted. "npm ci" builds it.');
    }
    fetchBuildTools();
  }
  run("npm run build");
  if (isGlobal) replaceLinkToTemporaryClone();
}

prepare();
