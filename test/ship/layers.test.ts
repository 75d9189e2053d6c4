import { Linter } from "eslint";
import typescript from "typescript-eslint";
import config from "../../eslint.config";
import { projectFile } from "./folders";

const linter = new Linter({ cwd: projectFile(".") });
// These files exist only here, so the type checker cannot know them.
const withoutTypes = [...config, typescript.configs.disableTypeChecked];
const brokenRules = (file: string, code: string) =>
  linter
    .verify(code, withoutTypes, projectFile(file))
    .map(({ ruleId, message }) => ruleId ?? message);

test.each([
  ["core/a.ts", 'import "../workbook/workbook";'],
  ["core/rules/a.ts", 'import "../../core/../cli/main";'],
  ["core/a.ts", 'export * from "../taskpane";'],
  ["core/a.ts", 'export type { Workbook } from "../workbook";'],
  ["core/a.ts", 'export type A = import("../workbook").Workbook;'],
  ["core/a.ts", 'void import("../cli/main");'],
  ["core/a.ts", "void import(String(1));"],
  ["core/a.ts", 'import "node:fs";'],
  ["core/a.ts", 'import "fs/promises";'],
  ["core/a.ts", 'import "react";'],
  ["core/a.ts", 'import "../../test/builders/records";'],
  ["core/rules/a.ts", 'import "../jobs/check";'],
  ["core/reports/a.ts", 'import type { Match } from "../matching"; export type A = Match;'],
  ["core/book/import/a.ts", 'import "../../samples";'],
  ["core/files/a.ts", 'import "../cells";'],
  ["core/a.ts", 'import "./files/zip";'],
  ["core/layouts/a.ts", 'import "../problem";'],
  ["core/unheard-of/a.ts", 'import "../problem";'],
  ["workbook/a.ts", 'import "../taskpane/App";'],
  ["workbook/a.ts", 'import "../../preview/excel";'],
  ["workbook/a.ts", 'import "@microsoft/office-js";'],
  ["cli/a.ts", 'import "../workbook/workbook";'],
  ["cli/a.ts", 'void import("../../preview/server");'],
  ["taskpane/a.tsx", 'import "../../preview";'],
  ["taskpane/a.ts", 'new Worker(new URL("../../preview/a.ts", import.meta.url));'],
  ["taskpane/a.ts", 'import "node:path";'],
])("src/%s may not say %s", (file, code) => {
  expect(brokenRules(`src/${file}`, code)).toEqual(["udsm/layers"]);
});

test.each([
  ["core", "document.title"],
  ["core", "globalThis.document.title"],
  ["core", "Buffer.from([])"],
  ["core", "process.env"],
  ["core", "Excel.run"],
  ["cli", "window.name"],
  ["cli", "Office.context"],
  ["cli", "fetch"],
  ["taskpane", "Office.context"],
  ["taskpane", "window.Excel"],
  ["taskpane", "localStorage.length"],
  ["workbook", "process.env"],
])("%s may not use the global in %s", (layer, value) => {
  expect(brokenRules(`src/${layer}/a.ts`, `export const a = ${value};`)).toEqual([
    expect.stringMatching(/^no-(undef|restricted-globals)$/),
  ]);
});

test("Office's types stay in the workbook layer too", () => {
  const code = "export type A = Excel.Range;";
  expect(brokenRules("src/core/a.ts", code)).toEqual(["no-undef"]);
  expect(brokenRules("src/taskpane/a.ts", code)).toEqual(["no-restricted-syntax"]);
  expect(brokenRules("src/workbook/a.ts", code)).toEqual([]);
});

test.each([
  ["core/lists/xlsx/a.ts", 'import "../workbook"; import "zod"; new TextDecoder();'],
  ["core/cells/a.ts", 'import "../files"; import "../problem"; import "../layouts/fields";'],
  ["workbook/a.ts", 'import "../core/problem"; void Excel.run;'],
  ["cli/a.ts", 'import "node:fs"; void import("../core/files"); void process.argv;'],
  ["taskpane/a.tsx", 'import "react"; import "../workbook/workbook"; void document.title;'],
])("src/%s may say %s", (file, code) => {
  expect(brokenRules(`src/${file}`, code)).toEqual([]);
});

test("the source's functions state their return types; callbacks and tests need not", () => {
  const rule = "@typescript-eslint/explicit-function-return-type";
  expect(brokenRules("src/core/a.ts", "export function one() { return 1; }")).toEqual([rule]);
  expect(brokenRules("src/core/a.ts", "export const one = () => 1;")).toEqual([rule]);
  expect(brokenRules("src/core/a.ts", "[1].map((one) => one);")).toEqual([]);
  expect(brokenRules("test/a.ts", "export const one = () => 1;")).toEqual([]);
});
