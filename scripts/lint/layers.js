const { isBuiltin } = require("node:module");
const path = require("node:path");

const src = path.resolve(__dirname, "../../src");

/** What each folder of src may import, besides itself and libraries that run anywhere. */
const MAY_IMPORT = {
  core: [],
  workbook: ["core"],
  cli: ["core", "Node"],
  taskpane: ["core", "workbook", "browser libraries"],
};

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
      computed: "Import a fixed path, so that the layers can be checked.",
    },
  },
  create(context) {
    const layer = layerOf(context.filename);
    if (!(layer in MAY_IMPORT)) return {};

    function check(node) {
      if (typeof node.value !== "string") return context.report({ node, messageId: "computed" });
      const target = targetOf(node.value, context.filename);
      if (target === undefined || target === layer || MAY_IMPORT[layer].includes(target)) return;
      // The command line prints the version.
      if (node.value.endsWith("/package.json")) return;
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
