import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import type { SvgFiles } from "./render/image/svg-files.js";

export const nodeSvgFiles: SvgFiles = () =>
  Promise.all(
    [
      "@resvg/resvg-wasm/index_bg.wasm",
      "@fontsource/arimo/files/arimo-latin-400-normal.woff2",
      "@fontsource/arimo/files/arimo-latin-700-normal.woff2",
    ].map((name) => readFile(createRequire(import.meta.url).resolve(name))),
  );
