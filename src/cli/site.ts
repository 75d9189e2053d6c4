import fs from "node:fs";
import path from "node:path";
import { manifestFor } from "../core/manifest";
import { Refusal } from "../core/problem";
import { accessing } from "./file-errors";

const MANIFEST = "manifest.xml";
const PANE = "taskpane.html";
/**
 * Office takes addresses of up to 2,048 characters, and the manifest adds file names to this one.
 */
const LONGEST_ADDRESS = 2000;

type SiteFiles = ReadonlyMap<string, Buffer>;

/** The folder's address with a closing slash. No message repeats it, as it may hold a password. */
function siteAddress(text: string): string {
  const refuse = (cause: string): Refusal =>
    new Refusal(
      `--url ${cause}. Give the address of the site's folder, as in https://example.org/udsm.`,
    );
  if (!/^\s*https:\/\//i.test(text)) throw refuse("must start with https://, as Office requires");
  if (!URL.canParse(text)) throw refuse("is not a valid address");
  const url = new URL(text);
  if (url.username || url.password) throw refuse("must not contain a user name or password");
  if (/[?#]/.test(url.href)) throw refuse("must not contain ? or #");
  if (/\.(html?|xml)$/i.test(url.pathname)) throw refuse("names a file");
  if (url.href.length > LONGEST_ADDRESS) {
    throw refuse(`is over the limit of ${LONGEST_ADDRESS} characters`);
  }
  return url.href.replace(/\/*$/, "/");
}

/** In the order of writing: no page or manifest is in place before the files that it names. */
function siteFiles(dist: string, address: string): SiteFiles {
  const site = path.join(dist, "site");
  const template = path.join(dist, "cli", MANIFEST);
  if (!fs.existsSync(path.join(site, PANE)) || !fs.existsSync(template)) {
    throw new Refusal(
      `${site} does not hold the built site. Install udsm again, or run "npm run build" in a checkout.`,
    );
  }
  const names = fs
    .readdirSync(site, { recursive: true, encoding: "utf8" })
    .filter((name) => fs.statSync(path.join(site, name)).isFile())
    .sort((a, b) => Number(a.endsWith(".html")) - Number(b.endsWith(".html")));
  const files = new Map(names.map((name) => [name, fs.readFileSync(path.join(site, name))]));
  const manifest = manifestFor(fs.readFileSync(template, "utf8"), address);
  return files.set(MANIFEST, Buffer.from(manifest));
}

function isFile(file: string): boolean {
  return fs.lstatSync(file, { throwIfNoEntry: false })?.isFile() ?? false;
}

function addInId(manifest: Buffer | undefined): string | undefined {
  return manifest?.toString().match(/<Id>(.+?)<\/Id>/)?.[1];
}

/** Only an earlier udsm site, known by the id in its manifest, may be written over. */
function refuseToReplaceOthers(out: string, files: SiteFiles): void {
  const manifest = path.join(out, MANIFEST);
  const isEarlierSite =
    isFile(manifest) && addInId(fs.readFileSync(manifest)) === addInId(files.get(MANIFEST));
  for (const [name, bytes] of files) {
    const target = path.join(out, name);
    if (!fs.lstatSync(target, { throwIfNoEntry: false })) continue;
    if (isFile(target) && (isEarlierSite || bytes.equals(fs.readFileSync(target)))) continue;
    throw new Refusal(
      `${target} already exists and is not part of a udsm site. Nothing was written. Choose another folder.`,
    );
  }
}

/**
 * Writes every file under a temporary name, then renames each into place. The folder itself is
 * never swapped, as it may hold other things and a web server's permissions. An earlier site's
 * scripts stay, for panes that are still open.
 */
function publish(out: string, files: SiteFiles): void {
  const created = fs.mkdirSync(out, { recursive: true });
  let staging: string | undefined;
  try {
    staging = fs.mkdtempSync(path.join(out, ".udsm-"));
    for (const [name, bytes] of files) {
      for (const root of [staging, out]) {
        fs.mkdirSync(path.dirname(path.join(root, name)), { recursive: true });
      }
      fs.writeFileSync(path.join(staging, name), bytes, { flush: true });
    }
    for (const name of files.keys()) fs.renameSync(path.join(staging, name), path.join(out, name));
  } catch (error) {
    if (created) fs.rmSync(created, { recursive: true, force: true });
    throw error;
  } finally {
    if (staging) fs.rmSync(staging, { recursive: true, force: true });
  }
}

/**
 * Writes the add-in's static site and its manifest into `out`, to be served at `url`.
 * `dist` holds the built site and command line.
 */
export function writeSite(
  { url, out }: { url: string; out: string },
  dist = path.dirname(__dirname),
): { manifest: string; taskpane: string } {
  const address = siteAddress(url);
  const files = siteFiles(dist, address);
  if (`${path.resolve(out)}${path.sep}`.startsWith(path.resolve(dist, "site") + path.sep)) {
    throw new Refusal(`${out} is part of udsm itself. Choose another folder.`);
  }
  accessing("written", out, () => {
    refuseToReplaceOthers(out, files);
    publish(out, files);
  });
  return { manifest: path.join(out, MANIFEST), taskpane: address + PANE };
}
