import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { detailLayouts, prefixLayout, valueOf, withField } from "../../src/core/layouts";
import type { InventedEstate } from "../../src/core/samples";
import { estateOf, writeInvented, type EstateKind } from "../estate";
import { readLines, writeLines } from "../lines";
import { writeDumps } from "./dumps";
import { once } from "./once";
import { writeWorkbook } from "./workbook";

export const CHANGED_EVERY = 100;
export const LISTED_EVERY = 10;
/** Each is an error of its own. */
export const FAULTS = { gender: "7", venueState: "ZZ", planType: "X", birthDate: "19481341" };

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
    kind?: EstateKind,
  ) {
    mkdirSync(folder);
    this.estate = estateOf(reports, kind);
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
  readonly faultyM = once(() =>
    this.rewrite("faulty.txt", (detail) =>
      Object.entries(FAULTS).reduce(
        (text, [key, value]) => withField(text, DETAIL.field(key), value),
        detail,
      ),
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
