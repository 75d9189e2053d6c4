import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { GENERATED_PAGES } from "../../../scripts/docs/pages";
import { reportCases } from "./cases";
import { aCases } from "./cases/a-record";
import { check, checkRows } from "./report";

const ROOT = path.join(__dirname, "../../..");
const read = (file: string) =>
  readFileSync(path.resolve(ROOT, file), "utf8").replaceAll("\r\n", "\n");

/** The rows of the published page, as a reader would look a code up. */
const rows = read("docs/rules.md")
  .split("\n")
  .filter((line) => line.startsWith("| "))
  .map((line) => line.slice(2, -2).split(" | "))
  .map(([codes, ...cells]) => ({ codes: codes.split(", "), cells }));

test.each(GENERATED_PAGES.map((page) => ({ ...page, name: path.basename(page.file) })))(
  "docs/$name has been written again since the code last changed",
  ({ file, write }) => {
    expect(read(file)).toBe(write());
  },
);

test("each problem that a faulty record really gets is on the page, under its severity", () => {
  const raised = [
    ...reportCases.flatMap(({ breaking, setup }) => check(breaking, setup)),
    ...aCases.flatMap(({ breaking }) => checkRows(breaking)),
  ].filter(({ code }) => !["M01", "M02"].includes(code));
  const unlisted = raised.filter(
    ({ code, severity }) =>
      !rows.some(
        ({ codes, cells }) =>
          codes.includes(code) && cells.length === 3 && cells[severity === "error" ? 1 : 2],
      ),
  );
  expect(raised.length).toBeGreaterThan(500);
  expect(unlisted).toEqual([]);
});

test("each of udsm's own codes that the source or the manual names is explained on the page", () => {
  const files = ["src", "docs"].flatMap((folder) =>
    readdirSync(path.join(ROOT, folder), { recursive: true, encoding: "utf8" })
      .filter((name) => /\.(tsx?|md)$/.test(name))
      .map((name) => path.join(folder, name)),
  );
  const named = files.flatMap((file) =>
    [...read(file).matchAll(/(?<![\w.-])(?:M\d\d|A0\d)(?![\w-]|\.\d)/g)].map(([code]) => ({
      file,
      code,
    })),
  );
  const explained = new Set(rows.flatMap(({ codes }) => codes));
  expect(named.length).toBeGreaterThan(50);
  expect(named.filter(({ code }) => !explained.has(code))).toEqual([]);
});
