import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { installOnDemand } from "./packages.js";
import { root } from "./paths.js";

export function hasDesktopWord() {
  if (process.platform === "win32") return spawnSync("reg", ["query", "HKCR\\Word.Application\\CurVer"]).status === 0;
  if (process.platform !== "darwin") return false;
  return ["/", os.homedir()].some((folder) => existsSync(path.join(folder, "Applications/Microsoft Word.app")));
}

/** Word loads add-ins only over HTTPS. The first call asks the user to trust a certificate for localhost. */
export async function trustedCertificate() {
  const { default: certificates } = await import(await installOnDemand("office-addin-dev-certs", "3.0.0"));
  const { key, cert } = await certificates.getHttpsServerOptions();
  return { key: String(key), cert: String(cert) };
}

/** Registers the add-in that is served at `url` with Word, and opens a document that shows it. */
export async function sideload(url) {
  const { default: settings } = await import(await installOnDemand("office-addin-dev-settings", "4.0.0"));
  // Word reads this file again at each start, so it cannot be a temporary one.
  const manifest = path.join(root, "dist/manifest.xml");
  const original = readFileSync(path.join(root, "manifest.xml"), "utf8");
  writeFileSync(manifest, original.replaceAll("https://localhost:3000", new URL(url).origin));
  await settings.sideloadAddIn(manifest);
}
