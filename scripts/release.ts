import { execSync } from "node:child_process";
import { createHash } from "node:crypto";
import fs from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { zipSync } from "fflate";
import project from "../package.json";
import { distDir, ensureBuilt, projectDir } from "./build/ensure-built";

/** Every file is under a folder named for the version, so that no release overwrites another. */
function zipOfSite(): Uint8Array {
  const site = path.join(distDir, "site");
  const files = fs
    .readdirSync(site, { recursive: true, encoding: "utf8" })
    .filter((name) => fs.statSync(path.join(site, name)).isFile())
    .sort()
    .map((name) => [
      `${project.version}/${name.replaceAll(path.sep, "/")}`,
      fs.readFileSync(path.join(site, name)),
    ]);
  // With a fixed time, the same files give the same checksum.
  return zipSync(Object.fromEntries(files), { mtime: new Date(2000, 0, 1) });
}

/** Packs a copy without the scripts, since npm would otherwise build everything again. */
function packageOfCommand(): Uint8Array {
  const copy = fs.mkdtempSync(path.join(tmpdir(), "udsm-release-"));
  try {
    fs.writeFileSync(
      path.join(copy, "package.json"),
      JSON.stringify({ ...project, scripts: undefined, devDependencies: undefined }, null, 2),
    );
    fs.cpSync(path.join(projectDir, "README.md"), path.join(copy, "README.md"));
    for (const folder of project.files) {
      const built = path.join(distDir, path.relative("dist", folder));
      fs.cpSync(built, path.join(copy, folder), { recursive: true });
    }
    const name = execSync("npm pack --silent", { cwd: copy, encoding: "utf8" }).trim();
    return fs.readFileSync(path.join(copy, name));
  } finally {
    fs.rmSync(copy, { recursive: true });
  }
}

/** Writes the site's zip, the command's package and their checksums, from the present build. */
export function writeRelease(out: string): { site: string; command: string; checksums: string } {
  fs.mkdirSync(out, { recursive: true });
  let sums = "";
  function write(name: string, bytes: Uint8Array): string {
    fs.writeFileSync(path.join(out, name), bytes);
    sums += `${createHash("sha256").update(bytes).digest("hex")}  ${name}\n`;
    return path.join(out, name);
  }
  const site = write(`udsm-site-${project.version}.zip`, zipOfSite());
  const command = write(`udsm-${project.version}.tgz`, packageOfCommand());
  const checksums = path.join(out, "SHA256SUMS");
  fs.writeFileSync(checksums, sums);
  return { site, command, checksums };
}

if (require.main === module) {
  ensureBuilt(["site", "cli"]);
  const out = path.join(distDir, "release");
  fs.rmSync(out, { recursive: true, force: true });
  console.log(Object.values(writeRelease(out)).join("\n"));
}
