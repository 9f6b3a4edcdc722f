import { existsSync } from "node:fs";
import path from "node:path";
import { chromium } from "playwright-core";
import { root } from "./paths.js";

/** Starts the Chromium that `npm test` unpacks from an npm package, on a machine that has no other. */
export const unpackedBrowser = path.join(root, "node_modules/.cache/chromium/launch");

const commands = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "microsoft-edge"];

function candidates() {
  const { PATH = "", ProgramFiles, LOCALAPPDATA, "ProgramFiles(x86)": programFiles32 } = process.env;
  const windowsFolders = [ProgramFiles, programFiles32, LOCALAPPDATA].filter(Boolean);
  return [
    ...PATH.split(path.delimiter).flatMap((folder) => commands.map((command) => path.join(folder, command))),
    ...["Google Chrome", "Chromium", "Microsoft Edge"].map((app) => `/Applications/${app}.app/Contents/MacOS/${app}`),
    ...windowsFolders.map((folder) => path.join(folder, "Google/Chrome/Application/chrome.exe")),
    ...windowsFolders.map((folder) => path.join(folder, "Microsoft/Edge/Application/msedge.exe")),
    chromium.executablePath(),
    unpackedBrowser,
  ];
}

/** The Chromium-based browsers on this machine, the preferred one first. CHROMIUM_PATH overrules the search. */
export function findBrowsers() {
  const chosen = process.env.CHROMIUM_PATH;
  if (!chosen) return candidates().filter((file) => existsSync(file));
  if (!existsSync(chosen)) throw new Error(`CHROMIUM_PATH is ${chosen}, but there is no such file.`);
  return [chosen];
}
