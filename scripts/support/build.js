import { createHash } from "node:crypto";
import { chmodSync, existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync } from "node:fs";
import { writeFile } from "node:fs/promises";
import path from "node:path";
import { libraryFolder, paneFolder, root } from "./paths.js";
import { runTool } from "./run.js";

const inputs = ["src", "assets", "package-lock.json", "tsconfig.json", "tsconfig.build.json", "webpack.config.js"];

function filesUnder(place) {
  if (!statSync(path.join(root, place)).isDirectory()) return [place];
  return readdirSync(path.join(root, place))
    .sort()
    .flatMap((name) => filesUnder(`${place}/${name}`));
}

function fingerprint() {
  const hash = createHash("sha256").update(String(process.env.TAGWRIGHT_MINIFY));
  for (const file of inputs.flatMap(filesUnder)) hash.update(file).update(readFileSync(path.join(root, file)));
  return hash.digest("hex");
}

const stampOf = (folder) => `${folder}.built-from`;

function isCurrent(folder) {
  return existsSync(folder) && existsSync(stampOf(folder)) && readFileSync(stampOf(folder), "utf8") === fingerprint();
}

/** Builds beside the folder and then swaps, so that a failed build leaves the last good one in use. */
async function replaceFolder(folder, fill) {
  const draft = `${folder}.${process.pid}`;
  const stamp = fingerprint();
  mkdirSync(draft, { recursive: true });
  try {
    await fill(draft);
    rmSync(folder, { recursive: true, force: true });
    renameSync(draft, folder);
    await writeFile(stampOf(folder), stamp);
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
}

// Builds report on stderr, since `npm pack` prints its result on stdout.
const toStderr = { stdio: ["ignore", 2, 2] };

export function buildLibrary() {
  console.error("Building the library and the command…");
  return replaceFolder(libraryFolder, async (draft) => {
    await runTool("typescript/bin/tsc", ["-p", "tsconfig.build.json", "--outDir", draft], toStderr);
    const command = path.join(draft, "cli/main.js");
    if (existsSync(command)) chmodSync(command, 0o755);
  });
}

export function buildPane() {
  console.error("Building the task pane…");
  return replaceFolder(paneFolder, (draft) => runTool("webpack/bin/webpack.js", ["--output-path", draft], toStderr));
}

export async function ensureLibraryBuilt() {
  if (!isCurrent(libraryFolder)) await buildLibrary();
}

export async function ensurePaneBuilt() {
  if (!isCurrent(paneFolder)) await buildPane();
}

/** Builds whatever is missing or older than its sources. */
export async function ensureBuilt() {
  await Promise.all([ensureLibraryBuilt(), ensurePaneBuilt()]);
}
