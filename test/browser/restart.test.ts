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

test("a pane that has stopped says why, and its restart takes up a workbook that is whole again", () =>
  inPane(
    async (me, app) => {
      await app.importFiles(samples("a"));
      await me.done();
      const whole = await app.saveWorkbook();
      await app.sheet.act({ type: "removeHiddenSheets" });
      await app.reopen();
      await app.pane.getByRole("alert").getByText("Document Inspector").waitFor();
      await app.screenshot("stopped");
      expect(await app.axe()).toEqual([]);
      await app.page.evaluate(
        (bytes) => window.udsmPreview.host.open(new Uint8Array(bytes)),
        [...whole.bytes],
      );
      await me.button("Restart udsm").click();
      await me.ready();
      expect(await me.text()).not.toContain("hidden sheets");
    },
    { width: 320 },
  ));
