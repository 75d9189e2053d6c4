import { entriesOf, unpack, type ZipEntry } from "../../files";
import { Refusal } from "../../problem";
import type { Source } from "../../source";
import { MOST_PACKING, MOST_PARTS, SMALL_PART, type Limits } from "../limits";
import { refusals, type UnreadableFormat } from "../wording";
import { damaged, findElements, type Part } from "./xml";

export interface Relationship {
  readonly id: string;
  /** The last word of its type, such as "worksheet". Strict and ordinary workbooks share it. */
  readonly type: string;
  readonly path: string;
}

const OTHER_FORMATS: readonly [string, UnreadableFormat][] = [
  ["xl/workbook.bin", "xlsb"],
  ["content.xml", "ods"],
];
const USUAL_WORKBOOK = "xl/workbook.xml";

/** Programs differ in slashes, letter case and escapes, and Excel accepts them all. */
function normalPath(path: string): string {
  const segments: string[] = [];
  for (const segment of path.replace(/%20/g, " ").toLowerCase().split(/[\\/]/)) {
    if (segment === "..") segments.pop();
    else if (segment !== "" && segment !== ".") segments.push(segment);
  }
  return segments.join("/");
}

/** The zip that an .xlsx file is: parts that name each other through relationships. */
export class Package {
  private readonly entries = new Map<string, ZipEntry>();
  private keptBytes = 0;

  constructor(
    private readonly zip: Source,
    private readonly limits: Limits,
  ) {
    let count = 0;
    for (const entry of entriesOf(zip)) {
      if (++count > MOST_PARTS) throw new Refusal(refusals.many(zip.name, MOST_PARTS, "parts"));
      this.entries.set(normalPath(entry.path), entry);
    }
  }

  /** Undefined for a zip of ordinary files. Throws on a document of another kind. */
  workbookPath(): string | undefined {
    const other = OTHER_FORMATS.find(([path]) => this.entries.has(path));
    if (other) throw new Refusal(refusals.format(this.zip.name, other[1]));
    const marks = ["_rels/.rels", "[content_types].xml", USUAL_WORKBOOK];
    if (!marks.some((path) => this.entries.has(path))) return undefined;
    this.checkSizes();
    const main = this.relationshipsOf("").find(({ type }) => type === "officeDocument");
    if (!main && !this.entries.has(USUAL_WORKBOOK)) {
      throw new Refusal(refusals.format(this.zip.name, "document"));
    }
    return main?.path ?? USUAL_WORKBOOK;
  }

  /** A part that is streamed, and so may be as large as the workbook's limit allows. */
  part(path: string): Part {
    const entry = this.entryAt(path);
    return { file: this.zip.name, path, chunks: () => unpack(this.zip, entry) };
  }

  /** A part whose content stays in memory. Together they have a limit of their own. */
  keptPart(path: string): Part {
    this.keptBytes += this.entryAt(path).size;
    if (this.keptBytes > this.limits.partBytes) {
      throw new Refusal(refusals.largePart(this.zip.name, this.limits.partBytes));
    }
    return this.part(path);
  }

  /** The parts that the one at `path` names. "" is the package itself. */
  relationshipsOf(path: string): Relationship[] {
    const folder = path.slice(0, path.lastIndexOf("/") + 1);
    const listPath = `${folder}_rels/${path.slice(folder.length)}.rels`;
    if (!this.entries.has(listPath)) return [];
    return findElements(this.keptPart(listPath), "Relationship").map(
      ({ attributes: { Id = "", Type = "", Target = "" } }) => ({
        id: Id,
        type: Type.slice(Type.lastIndexOf("/") + 1),
        path: normalPath(/^[\\/]/.test(Target) ? Target : folder + Target),
      }),
    );
  }

  has(path: string): boolean {
    return this.entries.has(path);
  }

  private entryAt(path: string): ZipEntry {
    const entry = this.entries.get(path);
    if (!entry) throw damaged(this.zip.name);
    return entry;
  }

  /** Refuses what is too large by its stated size, before any of it is unpacked. */
  private checkSizes(): void {
    const { name, size } = this.zip;
    const { fileBytes, unpackedBytes } = this.limits;
    const total = (entries: ZipEntry[]): number => entries.reduce((sum, e) => sum + e.size, 0);
    const entries = [...this.entries.values()];
    if (size > fileBytes) throw new Refusal(refusals.large(name, fileBytes));
    if (total(entries) > unpackedBytes) {
      throw new Refusal(refusals.unpacksLarge(name, unpackedBytes));
    }
    if (total(entries.filter((e) => e.size > e.packedSize * MOST_PACKING)) > SMALL_PART) {
      throw new Refusal(refusals.packing(name, MOST_PACKING));
    }
  }
}
