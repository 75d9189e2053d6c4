import { readFileSync } from "node:fs";
import path from "node:path";
import Papa from "papaparse";
import * as layouts from "../../src/core/layouts";
import { describeWithReference, referenceDir } from "./shared";

describeWithReference("the reference layouts", () => {
  test.each(
    Object.entries({
      "m-prefix": layouts.prefixLayout,
      "cms-detail-2010": layouts.detailLayouts["2010"],
      "cms-detail-current": layouts.detailLayouts.current,
      "cms-auxiliary": layouts.auxiliaryLayout,
      "cms-header": layouts.cmsHeaderLayout,
      "cms-trailer": layouts.cmsTrailerLayout,
      "cms-response": layouts.responseLayout,
      "tin-header": layouts.tinHeaderLayout,
      "tin-detail": layouts.tinDetailLayout,
      "tin-trailer": layouts.tinTrailerLayout,
      "query-header": layouts.queryHeaderLayout,
      "query-detail": layouts.queryDetailLayout,
      "query-trailer": layouts.queryTrailerLayout,
      "query-response": layouts.queryResponseLayout,
      "uds-a": layouts.aLayout,
      "uds-header": layouts.udsHeaderLayout,
      "uds-trailer": layouts.udsTrailerLayout,
    }),
  )("%s is declared field for field", (name, layout) => {
    const csv = readFileSync(path.join(referenceDir, "layouts", `${name}.csv`), "utf8");
    const rows = Papa.parse(csv, { header: true, skipEmptyLines: true }).data;
    expect(layout.fields).toMatchObject(
      rows.map((row) => ({
        no: Number(row.no),
        key: row.key,
        name: row.name,
        start: Number(row.start),
        type: row.type,
        empty: (row.empty === "zeros" ? "0" : " ").repeat(row.length),
        need: row.need || "optional",
      })),
    );
  });
});
