import { appendFileSync, closeSync, mkdirSync, openSync, readSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { detailLayouts, prefixLayout, valueOf, withField } from "../src/core/layouts";
import { inventEstate, type InventedEstate, type InventedFile } from "../src/core/samples";
import { inventJanuary, type JanuaryFile } from "../src/core/samples/january-sample";
import { writeWorkbook } from "./workbook";

export const CHANGED_EVERY = 100;
export const LISTED_EVERY = 10;

/** Most reports of a real estate give a claim number and an SSN that the A file has too. */
const USUAL_HARD_SHARE = 0.1;
const DETAIL = detailLayouts.current;
const PROFILE = {
  rreId: "99101",
  tin: "361234567",
  reportsFrom: "2024-01-01",
  contactDepartment: "CLAIMS",
  contactPhone: "3125550100",
};

/** The files of one invented estate. Each is written when it is first asked for. */
export class Inputs {
  private readonly estate: InventedEstate;

  constructor(
    private readonly folder: string,
    readonly reports: number,
    hardShare = USUAL_HARD_SHARE,
  ) {
    mkdirSync(folder, { recursive: true });
    this.estate = inventEstate({ seed: 7, reports, tellableOnly: true, hardShare });
  }

  path(name: string): string {
    return join(this.folder, name);
  }

  readonly a = once(() => this.estate.aFiles().map((file) => writeInvented(this.folder, file)));
  readonly cms = once(() => writeInvented(this.folder, this.estate.cmsFile));
  /** As the receiver sends it. */
  readonly m = once(() => writeLines(this.path("m.txt"), mLines(this.estate)));
  /** Gives `diff` something to find, and `submit` something to update. */
  readonly laterM = once(() =>
    this.rewrite("later.txt", (detail, i) =>
      i % CHANGED_EVERY === 0 ? withField(detail, DETAIL.field("diagnosis1"), "S0181XA") : detail,
    ),
  );
  readonly changeList = once(() => {
    const rows = ["DCN,Policy Number"];
    let i = 0;
    for (const line of readLines(this.m())) {
      const detail = line.slice(prefixLayout.length);
      if (isDetail(detail) && i++ % LISTED_EVERY === 0) {
        rows.push(`${valueOf(detail, DETAIL.field("dcn"))},P-${i}`);
      }
    }
    return writeLines(this.path("changes.csv"), rows);
  });
  readonly profile = once(() => {
    writeFileSync(this.path("fund.json"), JSON.stringify(PROFILE));
    return this.path("fund.json");
  });
  readonly dumps = once(() => writeDumps(this.folder, this.reports));
  readonly workbook = once(() => writeWorkbook(this.path("book.xlsx"), this.a(), this.m()));

  private rewrite(name: string, change: (detail: string, index: number) => string): string {
    function* changed(lines: Iterable<string>): Iterable<string> {
      let index = 0;
      for (const line of lines) {
        const text = line.slice(prefixLayout.length);
        yield isDetail(text) ? line.slice(0, prefixLayout.length) + change(text, index++) : line;
      }
    }
    return writeLines(this.path(name), changed(readLines(this.m())));
  }
}

const isDetail = (text: string): boolean => valueOf(text, DETAIL.field("recordId")) === "NGCD";

function* mLines(estate: InventedEstate): Iterable<string> {
  for (const { report, answer } of estate.reports()) {
    for (const { text } of [report.detail, ...report.auxiliaries]) yield answer!.receiver + text;
  }
}

function writeInvented(folder: string, file: InventedFile): string {
  return writeLines(join(folder, file.name), file.lines());
}

export const DUMPS_DAY = "2026-01-15";
const FUNDS = 50;

/** Writes what a receiver has in January: the A files, the M files that she sent, and the dumps. */
function writeDumps(folder: string, reports: number): Record<JanuaryFile["kind"], string[]> {
  const paths = { a: [] as string[], sent: [] as string[], dump: [] as string[] };
  const today = DUMPS_DAY.replaceAll("-", "");
  for (const file of inventJanuary({ funds: FUNDS, reports, today })) {
    mkdirSync(join(folder, file.kind), { recursive: true });
    const path = join(folder, file.kind, file.name);
    file.write((bytes) => appendFileSync(path, bytes));
    paths[file.kind].push(path);
  }
  return paths;
}

const LINES_PER_WRITE = 1000;
const BYTES_PER_READ = 1 << 22;

/** Gives the path back. */
export function writeLines(path: string, lines: Iterable<string>): string {
  const fd = openSync(path, "w");
  const waiting: string[] = [];
  const flush = (): void => writeFileSync(fd, waiting.splice(0).join(""), "latin1");
  for (const line of lines) if (waiting.push(`${line}\r\n`) === LINES_PER_WRITE) flush();
  flush();
  closeSync(fd);
  return path;
}

/** In pieces, since the largest files are longer than a string can be. */
export function* readLines(path: string): Generator<string> {
  const fd = openSync(path, "r");
  const buffer = Buffer.allocUnsafe(BYTES_PER_READ);
  try {
    let rest = "";
    for (let size; (size = readSync(fd, buffer)) > 0;) {
      const lines = (rest + buffer.toString("latin1", 0, size)).split("\r\n");
      rest = lines.pop()!;
      yield* lines;
    }
  } finally {
    closeSync(fd);
  }
}

function once<T>(work: () => T): () => T {
  let made: T | undefined;
  return () => (made ??= work());
}
