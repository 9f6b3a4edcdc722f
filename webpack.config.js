import { existsSync } from "node:fs";
import path from "node:path";
import CopyPlugin from "copy-webpack-plugin";
import HtmlPlugin from "html-webpack-plugin";
import TerserPlugin from "terser-webpack-plugin";
import { paneFolder, root } from "./scripts/support/paths.js";

const pages = [
  { name: "taskpane", entry: "index.tsx", template: "taskpane.html", files: ["taskpane.html", "index.html"] },
  { name: "start", entry: "sign-in/start.ts", template: "sign-in/start.html", files: ["sign-in/start.html"] },
  {
    name: "callback",
    entry: "sign-in/callback.ts",
    template: "sign-in/callback.html",
    files: ["sign-in/callback.html"],
  },
].filter((page) => existsSync(source(page.entry)));

function source(file) {
  return path.join(root, "src/taskpane", file);
}

const minimize = process.env.TAGWRIGHT_MINIFY !== "0";

export default {
  mode: "production",
  context: root,
  target: ["web", "es2022"],
  entry: Object.fromEntries(pages.map((page) => [page.name, source(page.entry)])),
  output: {
    path: paneFolder,
    filename: "static/[name].[contenthash:12].js",
    assetModuleFilename: "static/[name].[contenthash:12][ext]",
  },
  resolve: { extensionAlias: { ".js": [".ts", ".tsx", ".js"] } },
  module: {
    // The loader only strips types, so a misspelt import would otherwise be a mere warning.
    parser: { javascript: { exportsPresence: "error" } },
    rules: [
      { test: /\.tsx?$/, loader: "esbuild-loader", options: { target: "es2022" } },
      { test: /\.(wasm|docx|png|svg)$/, type: "asset/resource" },
    ],
  },
  plugins: [
    ...pages.flatMap(({ name, template, files }) =>
      files.map(
        (filename) =>
          new HtmlPlugin({
            filename,
            template: source(template),
            chunks: [name],
            // index.html is the browser mode, which must not fetch Office.js.
            templateParameters: { inWord: filename !== "index.html" },
          }),
      ),
    ),
    // The manifest names the icons, so their addresses stay fixed.
    new CopyPlugin({ patterns: [{ from: "assets", to: "assets", info: { minimized: true } }] }),
  ],
  optimization: {
    minimize,
    // webpack's own minifier builds without complaint and leaves the pane blank.
    minimizer: [new TerserPlugin()],
    // Libraries change seldom. In a file of their own they stay in the browser's cache, and in the minifier's.
    splitChunks: {
      cacheGroups: {
        libraries: { test: /node_modules/, name: "libraries", chunks: (chunk) => chunk.name === "taskpane" },
      },
    },
  },
  cache: {
    type: "filesystem",
    name: `${path.relative(root, paneFolder).replace(/\W+/g, "-")}-${minimize ? "minified" : "plain"}`,
    buildDependencies: { config: [import.meta.filename] },
  },
  performance: false,
  stats: "errors-warnings",
};
