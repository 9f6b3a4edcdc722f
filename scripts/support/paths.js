import path from "node:path";

export const root = path.resolve(import.meta.dirname, "../..");

export const libraryFolder = path.join(root, "dist/lib");

/** Where the pane is built to, and where browser tests load it from. */
export const paneFolder = path.resolve(root, process.env.TAGWRIGHT_WEB_DIR || "dist/web");
