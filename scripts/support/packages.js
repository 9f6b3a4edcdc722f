import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { root } from "./paths.js";
import { npm } from "./run.js";

function readJson(file) {
  return JSON.parse(readFileSync(file, "utf8"));
}

function isInstalled(folder, version) {
  const file = path.join(folder, "package.json");
  return existsSync(file) && readJson(file).version === version;
}

/** Installs the project's packages, unless they are there in the versions that package-lock.json gives. */
export async function ensurePackages() {
  const { packages } = readJson(path.join(root, "package-lock.json"));
  const required = Object.entries(packages).filter(([, entry]) => !entry.optional && !entry.devOptional);
  if (required.every(([folder, { version }]) => folder === "" || isInstalled(path.join(root, folder), version))) return;
  console.log("Installing packages…");
  // `npm ci` would throw away the packages, the browser and the build cache that are already there.
  const command = existsSync(path.join(root, "node_modules")) ? ["install", "--no-save"] : ["ci"];
  await npm([...command, "--include=dev", "--ignore-scripts"]);
}

/** Fetches a large package that few machines need, and that package.json therefore omits. Gives the URL to import. */
export async function installOnDemand(name, version) {
  const folder = path.join(root, "node_modules/.cache/on-demand", name.replace(/\W+/g, "-"));
  const manifest = path.join(folder, "package.json");
  if (!isInstalled(path.join(folder, "node_modules", name), version)) {
    console.log(`Installing ${name}…`);
    mkdirSync(folder, { recursive: true });
    writeFileSync(manifest, JSON.stringify({ private: true, dependencies: { [name]: version } }));
    await npm(["install", "--ignore-scripts", "--prefix", "."], { cwd: folder });
  }
  return pathToFileURL(createRequire(manifest).resolve(name)).href;
}
