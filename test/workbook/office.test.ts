import { whenOfficeIsReady } from "../../src/workbook";
import { bootExcel } from "../preview/excel/boot";

const USUAL = {
  officeJsLoaded: true,
  inExcel: true,
  supported: true,
  canDownload: true,
  isDark: false,
};

test("a page without office.js says so", async () => {
  Reflect.deleteProperty(globalThis, "Office");
  expect(await whenOfficeIsReady()).toMatchObject({ officeJsLoaded: false, inExcel: false });
});

test.each([
  [{}, {}],
  [{ apiVersion: "1.7" }, { supported: false }],
  [{ platform: "Mac" }, { canDownload: false }],
  [{ isDark: true }, { isDark: true }],
  [{ hasThemes: false }, { isDark: undefined }],
] as const)("an Excel with %j differs from the usual by %j", async (options, difference) => {
  await bootExcel(options);
  expect(await whenOfficeIsReady()).toEqual({ ...USUAL, ...difference });
});
