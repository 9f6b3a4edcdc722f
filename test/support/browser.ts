import { chromium, type Browser, type LaunchOptions } from "playwright-core";
import { ensurePaneBuilt } from "../../scripts/support/build.js";
import { findBrowsers } from "../../scripts/support/find-browser.js";
import { paneFolder } from "../../scripts/support/paths.js";
import { startServer, type RunningServer } from "../../src/server/index.js";

export function launchBrowser(options: LaunchOptions = {}): Promise<Browser> {
  const [executablePath] = findBrowsers();
  if (!executablePath)
    throw new Error("No Chromium was found. Run `npm test`, which installs one, or set CHROMIUM_PATH.");
  return chromium.launch({ executablePath, ...options });
}

/** The folder that holds the pane's production bundle. `npm test` builds it beforehand; a lone test builds it here. */
export async function builtPane(): Promise<string> {
  await ensurePaneBuilt();
  return paneFolder;
}

/** Serves the production bundle with the product's server, on a free loopback port. `env` is its only settings. */
export async function servePane(env: Record<string, string> = {}): Promise<RunningServer> {
  return startServer({ port: 0, webFolder: await builtPane(), env });
}
