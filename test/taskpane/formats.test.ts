import { FORMAT_VERSION } from "../../src/core/book/settings";
import { people } from "../builders/estate";
import { afterFill } from "./analyst";

test("a workbook of a newer format is refused in words, and not written to", async () => {
  const me = await afterFill(people(2));
  await me.type("udsm_Settings", "Value", 0, String(FORMAT_VERSION + 1));
  me.excel.resetTraffic();
  await me.reopen();
  expect(me.state.lockedOut).toContain(`newer udsm (format ${FORMAT_VERSION + 1}`);
  expect(me.excel.traffic().writes).toBe(0);
});
