const js = require("@eslint/js");
// The rules alone: the plugin's entry loads Prettier and two React plugins as well.
const officeRules = require("eslint-plugin-office-addins/lib/rules").default;
const reactHooks = require("eslint-plugin-react-hooks");
const globals = require("globals");
const typescript = require("typescript-eslint");
const layers = require("./scripts/lint/layers");

const OFFICE = ["Office", "Excel", "OfficeExtension", "OfficeRuntime", "OSF"];
const NODE = ["process", "Buffer", "global", "require", "__dirname", "__filename", "setImmediate"];
const NETWORK = ["fetch", "XMLHttpRequest", "WebSocket", "EventSource", "RTCPeerConnection"];
const STORAGE = ["localStorage", "sessionStorage", "indexedDB", "caches"];

const layer = (name) => [`src/${name}/**/*.{ts,tsx}`];
const PREVIEW = "preview/**/*.{ts,tsx}";

/** Keeps globals out of a layer, also as members of `window` and as namespaces of types. */
function forbid(name, names) {
  const message = `It is not available to ${name}: see docs/architecture.md.`;
  const forbidden = [...names, ...NETWORK, ...STORAGE];
  return {
    files: layer(name),
    rules: {
      "no-restricted-globals": [
        "error",
        { globals: forbidden.map((name) => ({ name, message })), checkGlobalObject: true },
      ],
      "no-restricted-syntax": [
        "error",
        { selector: `TSQualifiedName[left.name=/^(${forbidden.join("|")})$/]`, message },
      ],
    },
  };
}

/** Gives a layer the language's own globals and these, and no others. */
function allowOnly(name, allowed) {
  return {
    files: layer(name),
    languageOptions: { globals: allowed, parserOptions: { lib: ["es2023"] } },
    rules: { "no-undef": "error" },
  };
}

module.exports = [
  { ignores: ["dist/", "coverage/", "test-results/"] },
  js.configs.recommended,
  ...typescript.configs.recommended,
  {
    linterOptions: { reportUnusedDisableDirectives: "error" },
    rules: {
      eqeqeq: "error",
      "no-eval": "error",
      "no-implied-eval": "error",
      "no-new-func": "error",
      // Control characters are what a reader of fixed-width files looks for.
      "no-control-regex": "off",
      "@typescript-eslint/no-unused-vars": [
        "error",
        { argsIgnorePattern: "^_", ignoreRestSiblings: true },
      ],
    },
  },
  {
    files: ["**/*.{ts,tsx}"],
    languageOptions: {
      parserOptions: { project: "tsconfig.eslint.json", tsconfigRootDir: __dirname },
    },
    // Only these of the rules that need types, since each one costs time.
    rules: {
      "@typescript-eslint/no-floating-promises": "error",
      "@typescript-eslint/no-misused-promises": "error",
    },
  },
  // It is by far the slowest rule, and a test's arguments have few types for it to judge.
  { files: ["test/**"], rules: { "@typescript-eslint/no-misused-promises": "off" } },
  {
    files: ["**/*.{js,cjs}"],
    languageOptions: { sourceType: "commonjs", globals: globals.node },
    rules: { "@typescript-eslint/no-require-imports": "off" },
  },
  {
    files: ["src/**/*.{ts,tsx}", PREVIEW],
    plugins: { udsm: { rules: { layers } } },
    rules: {
      "udsm/layers": "error",
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
    },
  },
  allowOnly("core", { TextDecoder: false, TextEncoder: false, atob: false, btoa: false }),
  forbid("core", ["globalThis"]),
  allowOnly("cli", { ...globals.node, NodeJS: false, BufferEncoding: false }),
  forbid("cli", ["globalThis"]),
  { files: layer("{workbook,taskpane,site}"), languageOptions: { globals: globals.browser } },
  forbid("workbook", NODE),
  forbid("site", [...NODE, ...OFFICE]),
  forbid("taskpane", [...NODE, ...OFFICE]),
  {
    files: [...layer("taskpane"), PREVIEW],
    plugins: { "react-hooks": reactHooks },
    rules: { "react-hooks/rules-of-hooks": "error", "react-hooks/exhaustive-deps": "error" },
  },
  {
    files: layer("workbook"),
    plugins: { "office-addins": { rules: officeRules } },
    rules: {
      "office-addins/no-empty-load": "error",
      "office-addins/no-navigational-load": "error",
      "office-addins/no-office-initialize": "error",
      "office-addins/test-for-null-using-isNullObject": "error",
    },
  },
];
