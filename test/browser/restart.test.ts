import { inPane, samples } from "../../scripts/browser/pane-driver";

test("the worker starts and imports under Trusted Types", () =>
  inPane(
    async (me, app) => {
      expect(await app.pane.locator("meta[content^=require-trusted-types]").count()).toBe(1);
      await app.importFiles(samples("a"));
      await me.done();
      expect(await app.sheet.tableNames()).toContain("udsm_ARecords");
    },
    { requiresTrustedTypes: true },
  ));
