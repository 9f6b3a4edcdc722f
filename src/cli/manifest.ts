import { readFile } from "node:fs/promises";
import path from "node:path";
import { InvalidArgumentError, type Command } from "commander";
import { escapeAttribute } from "../ooxml/xml/escape.js";
import { defaultAppUrl } from "../scopestack/api/assumptions.js";
import { ownPaths } from "../scopestack/auth/deployment.js";
import { readAddress } from "../server/environment.js";
import { packageRoot } from "../server/package-root.js";
import { writeOutput } from "./files.js";
import type { Session } from "./terminal.js";

/** The address that manifest.xml is written for. */
const developmentUrl = "https://localhost:3000";

function parseUrl(text: string): string {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url?.protocol !== "https:" || url.search || url.hash || url.username) {
    throw new InvalidArgumentError(
      "Word loads add-ins only over HTTPS. Give an address such as https://tags.example.com.",
    );
  }
  return url.origin + url.pathname.replace(/\/((taskpane|index)\.html)?$/, "");
}

async function writeManifest(
  { url, out }: { url: string; out?: string },
  { env, print, warn }: Session,
): Promise<void> {
  const signInOrigin = new URL(readAddress(env, "SCOPESTACK_APP_URL", defaultAppUrl)).origin;
  const manifest = (await readFile(path.join(packageRoot(), "manifest.xml"), "utf8"))
    .replaceAll(defaultAppUrl, () => escapeAttribute(signInOrigin))
    .replaceAll(developmentUrl, () => escapeAttribute(url));
  if (out) await writeOutput(out, manifest);
  else print(manifest);
  warn(`The callback address to register with ScopeStack is ${url}/${ownPaths.signInCallback}\n`);
}

export function addManifest(program: Command, session: Session): void {
  program
    .command("manifest")
    .description("print the add-in's manifest for the address that it is hosted at")
    .requiredOption("--url <url>", "an https address", parseUrl)
    .option("--out <file>", "write to this file instead")
    .action((flags: { url: string; out?: string }) => writeManifest(flags, session));
}
