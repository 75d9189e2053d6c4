const { isBuiltin } = require("node:module");
const path = require("node:path");

const src = path.resolve(__dirname, "../../src");

/** What each folder of src may import, besides itself and libraries that run anywhere. */
const MAY_IMPORT = {
  core: [],
  workbook: ["core"],
  site: ["core"],
  cli: ["core", "Node"],
  taskpane: ["core", "workbook", "browser libraries"],
};

/**
 * The core's folders, from the top. Each imports only from those after it, so the folders of one
 * row may change places. BASICS are the files that lie directly in src/core.
 */
const BASICS = "the basics";
const CORE_ORDER = [
  ["samples"],
  ["book"],
  ["jobs"],
  ["audit", "claimants", "reporting"],
  ["addressing", "history"],
  ["rules", "lists", "matching"],
  ["reports", "people"],
  ["cells", "files"],
  [BASICS, "layouts"],
].flat();

/** Undefined outside the core. A path without an ending is a folder if the order names it. */
function corePartOf(file) {
  const [layer, first, ...rest] = path.relative(src, file).split(path.sep);
  if (layer !== "core") return undefined;
  return rest.length > 0 || CORE_ORDER.includes(first) ? first : BASICS;
}

function layerOf(file) {
  const [folder] = path.relative(src, file).split(path.sep);
  return folder in MAY_IMPORT ? folder : "the project";
}

function targetOf(specifier, importer) {
  if (/^[./]/.test(specifier)) return layerOf(path.resolve(path.dirname(importer), specifier));
  if (isBuiltin(specifier)) return "Node";
  if (/^(react|@fluentui\/|@griffel\/|@tanstack\/react|zustand|comlink)/.test(specifier)) {
    return "browser libraries";
  }
  if (/^(@microsoft\/office-js|office-addin-)/.test(specifier)) return "Office libraries";
  return undefined;
}

/** An ESLint rule. It resolves each path, so a folder's name deeper in a layer cannot fool it. */
module.exports = {
  meta: {
    type: "problem",
    schema: [],
    messages: {
      breach: "{{layer}} must not import from {{target}}.",
      upward: "In the core, {{from}} must not import from {{to}}: see docs/architecture.md.",
      unordered: "Give core/{{from}} its place in CORE_ORDER, in scripts/lint/layers.js.",
      computed: "Import a fixed path, so that the layers can be checked.",
    },
  },
  create(context) {
    const layer = layerOf(context.filename);
    if (!(layer in MAY_IMPORT)) return {};

    const from = corePartOf(context.filename);
    if (from !== undefined && !CORE_ORDER.includes(from)) {
      return {
        Program: (node) => context.report({ node, messageId: "unordered", data: { from } }),
      };
    }

    function checkOrder(node) {
      const to = corePartOf(path.resolve(path.dirname(context.filename), node.value));
      if (CORE_ORDER.indexOf(to) >= CORE_ORDER.indexOf(from)) return;
      context.report({ node, messageId: "upward", data: { from, to } });
    }

    function check(node) {
      if (typeof node.value !== "string") return context.report({ node, messageId: "computed" });
      const target = targetOf(node.value, context.filename);
      if (layer === "core" && target === "core") return checkOrder(node);
      if (target === undefined || target === layer || MAY_IMPORT[layer].includes(target)) return;
      // The version is shown, and the install page hands out the manifest.
      if (/\/(package\.json|manifest\.xml)$/.test(node.value)) return;
      context.report({ node, messageId: "breach", data: { layer, target } });
    }

    return {
      "ImportDeclaration, ImportExpression, ExportAllDeclaration, ExportNamedDeclaration[source]": (
        node,
      ) => check(node.source),
      TSImportType: (node) => check(node.source),
      "CallExpression[callee.name='require']": (node) => check(node.arguments[0] ?? node),
      "NewExpression[callee.name='URL'][arguments.1.object.type='MetaProperty']": (node) =>
        check(node.arguments[0]),
    };
  },
};
