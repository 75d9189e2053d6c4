const { availableParallelism } = require("node:os");

const common = {
  roots: ["<rootDir>/test"],
  transform: {
    "\\.m?[jt]sx?$": [
      "@swc/jest",
      {
        jsc: {
          target: "es2022",
          transform: { react: { runtime: "automatic" }, useDefineForClassFields: false },
        },
      },
    ],
  },
  // Jest's global object is a proxy, which makes every use of a global many times slower.
  sandboxInjectedGlobals: [
    ...["Array", "Boolean", "Infinity", "JSON", "Map", "Math", "Number", "Object", "Reflect"],
    ...["Set", "String", "Uint8Array"],
  ],
  // These ship as ES modules only.
  transformIgnorePatterns: ["/node_modules/(?!.*strip-bom/|uuid/|@noble/|@exodus/|hucre/|saxen/)"],
};

// Tests that run what webpack has built. The build is made only when one of them is to run.
const NEEDS_BUILD = "/test/(browser|package)/.*\\.test\\.ts$|\\.built\\.test\\.ts$";
// Tests that work the pane through office.js, which takes seconds to lay out each workbook.
const WORKS_THE_PANE = "/test/taskpane/.*\\.test\\.ts$";

module.exports = {
  projects: [
    {
      ...common,
      displayName: "unit",
      testMatch: ["**/*.test.ts"],
      testPathIgnorePatterns: [NEEDS_BUILD, WORKS_THE_PANE],
    },
    {
      ...common,
      displayName: "pane",
      testRegex: WORKS_THE_PANE,
      testPathIgnorePatterns: [NEEDS_BUILD],
    },
    {
      ...common,
      displayName: "built",
      testRegex: NEEDS_BUILD,
      globalSetup: "<rootDir>/test/browser/global-setup.ts",
      globalTeardown: "<rootDir>/test/browser/global-teardown.ts",
    },
  ],
  // Jest would leave one core free, which on two cores doubles the run.
  maxWorkers: Math.max(2, availableParallelism() - 1),
  reporters: ["default", "<rootDir>/test/totals-reporter.js"],
  testSequencer: "<rootDir>/test/slow-first.js",
  testTimeout: 180_000,
};
