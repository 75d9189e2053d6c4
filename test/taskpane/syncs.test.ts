import { madeFilesOf } from "../../src/core/book/store/stored-files";
import { inventEstate } from "../../src/core/samples";
import { analyst, file } from "./analyst";

// Round trips decide the time in Excel, and most estates are about this small.
test("each job on an estate of 200 reports takes a known number of syncs", async () => {
  const estate = inventEstate({ seed: 7, reports: 200, tellableOnly: true, hardShare: 0.1 });
  const files = [...estate.aFiles(), estate.cmsFile].map((one) => file(one.name, [...one.lines()]));
  const me = await analyst();
  async function syncsOf(job: () => Promise<unknown>): Promise<number> {
    me.excel.resetTraffic();
    await job();
    await me.settle();
    return me.excel.traffic().syncs;
  }
  expect({
    import: await syncsOf(() => me.import(...files)),
    fill: await syncsOf(() => me.pane.jobs.fill.fill()),
    open: await syncsOf(() => me.reopen()),
    check: await syncsOf(() => me.pane.jobs.check.checkAll()),
    export: await syncsOf(() => me.export()),
  }).toEqual({ import: 45, fill: 17, open: 16, check: 12, export: 25 });
  expect(madeFilesOf(me.state.settings)).toMatchObject([{ records: 100 }, { records: 114 }]);
});
