const path = require("node:path");
const CopyPlugin = require("copy-webpack-plugin");
const HtmlPlugin = require("html-webpack-plugin");
const MinimizerPlugin = require("minimizer-webpack-plugin");
const { BannerPlugin } = require("webpack");
const { version } = require("./package.json");
const { licenseNotices } = require("./scripts/build/license-notices");

const dist = path.resolve(__dirname, process.env.UDSM_DIST ?? "dist");

/** What the site and the command line have in common. `name` is also the folder under dist. */
function bundle(name, mode, output) {
  return {
    name,
    mode,
    context: __dirname,
    output: { path: path.join(dist, name), clean: true, ...output },
    resolve: { extensions: [".ts", ".tsx", "..."] },
    // The default for development wraps modules in eval, which the pane's policy forbids.
    devtool: mode === "development" && "source-map",
    cache: {
      type: "filesystem",
      cacheDirectory: path.join(dist, ".cache"),
      buildDependencies: { config: [__filename] },
    },
    performance: false,
    stats: "minimal",
  };
}

const typescript = {
  test: /\.tsx?$/,
  loader: "swc-loader",
  options: {
    jsc: {
      target: "es2022",
      // A class field that is undefined at first costs a check of its type at every later read.
      transform: { react: { runtime: "automatic" }, useDefineForClassFields: false },
    },
  },
};

/** A bundle then takes from an index of the core only the modules that it uses. */
const pureCore = { include: path.join(__dirname, "src/core"), sideEffects: false };

/** Microsoft serves office.js from an old address and a new one, and either may lead to the other. */
const OFFICE_JS =
  "https://appsforoffice.microsoft.com/lib/ https://officeapis.public.onecdn.static.microsoft/";

/** The content security policy of every page. docs/install.md gives the reason for each line. */
const policy = [
  "default-src 'none'",
  `script-src 'self' ${OFFICE_JS} https://ajax.aspnetcdn.com/ajax/3.5/MicrosoftAjax.js`,
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data:",
  "worker-src blob:",
  "child-src blob:",
  `frame-src ${OFFICE_JS}`,
  "connect-src 'none'",
  "form-action 'none'",
  "base-uri 'none'",
].join("; ");

/** A page gets the script of its own name, if there is one. */
function page(template) {
  return new HtmlPlugin({
    template,
    filename: path.basename(template),
    chunks: [path.basename(template, ".html")],
    templateParameters: { policy, version },
    minify: false,
  });
}

function site(mode) {
  return {
    ...bundle("site", mode, { filename: "[name].[contenthash:8].js" }),
    target: ["web", "es2022"],
    entry: {
      taskpane: "./src/taskpane/index.tsx",
      install: "./src/site/install.ts",
      files: "./src/site/files.ts",
    },
    module: {
      rules: [typescript, pureCore, { test: /\.xml$/, type: "asset/source" }],
      parser: {
        javascript: {
          worker: ["ConfinedWorker from ./confined-worker", "..."],
          // A worker that starts from a blob has no address to find further chunks by.
          dynamicImportMode: "eager",
        },
      },
    },
    optimization: {
      splitChunks: false,
      minimizer: [
        new MinimizerPlugin({
          minify: MinimizerPlugin.esbuildMinify,
          minimizerOptions: { target: "es2022", legalComments: "none" },
          extractComments: false,
        }),
      ],
    },
    plugins: [
      page("src/taskpane/taskpane.html"),
      ...["install", "files", "support"].map((name) => page(`src/site/${name}.html`)),
      new CopyPlugin({
        patterns: ["assets/*.png", "assets/shortcuts.json", { from: "src/site/site.css" }],
      }),
      licenseNotices(),
    ],
  };
}

function cli(mode) {
  return {
    ...bundle("cli", mode, { filename: "[name].js" }),
    target: "node20.19",
    entry: { udsm: "./src/cli/main.ts" },
    module: { rules: [typescript, pureCore] },
    // `udsm site` finds the site and the manifest from where it is installed.
    node: { __dirname: false },
    optimization: { minimize: false },
    plugins: [
      new BannerPlugin({ banner: "#!/usr/bin/env node", raw: true, test: /^udsm\.js$/ }),
      new CopyPlugin({ patterns: ["manifest.xml"] }),
      licenseNotices(),
    ],
  };
}

/** Serves the pane to a sideloaded add-in, at the address in manifest.xml. */
async function devServer() {
  const { getHttpsServerOptions } = require("office-addin-dev-certs");
  return {
    host: "localhost",
    port: 3000,
    server: { type: "https", options: await getHttpsServerOptions() },
    static: false,
    // Excel on the web fetches shortcuts.json from a page of its own.
    headers: { "Access-Control-Allow-Origin": "*" },
    // The pane's policy forbids the connection that live reloading needs.
    client: false,
    hot: false,
    webSocketServer: false,
  };
}

module.exports = async (env, { mode = "production" }) =>
  env.WEBPACK_SERVE ? { ...site(mode), devServer: await devServer() } : [site(mode), cli(mode)];
