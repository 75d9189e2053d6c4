const path = require("node:path");
const CopyPlugin = require("copy-webpack-plugin");

const projectDir = path.resolve(__dirname, "..");

// Kept apart from the product's own build, so that no part of the stand-in can reach the site.
module.exports = {
  name: "preview",
  mode: "production",
  context: __dirname,
  entry: { preview: "./page/main.tsx", bridge: "./pane-bridge.ts" },
  output: {
    path: path.resolve(projectDir, process.env.UDSM_DIST ?? "dist", "preview"),
    publicPath: "/",
    clean: true,
  },
  resolve: { extensions: [".ts", ".tsx", ".js"] },
  module: {
    rules: [
      {
        test: /\.tsx?$/,
        loader: "swc-loader",
        options: { jsc: { target: "es2022", transform: { react: { runtime: "automatic" } } } },
      },
    ],
  },
  plugins: [
    new CopyPlugin({
      patterns: [
        "page/index.html",
        "page/page.css",
        "sheet/sheet.css",
        "../manifest.xml",
        { from: require.resolve("react-data-grid/lib/styles.css"), to: "grid.css" },
      ],
    }),
  ],
  // It is only ever served to this computer: a quick build and readable errors matter more.
  optimization: { minimize: false },
  performance: false,
  stats: "errors-warnings",
};
