import path from "node:path";
import { pathToFileURL } from "node:url";
import { ensureBuilt } from "./support/build.js";
import { ensurePackages } from "./support/packages.js";
import { libraryFolder, paneFolder } from "./support/paths.js";
import { main } from "./support/run.js";
import { hasDesktopWord, sideload, trustedCertificate } from "./support/word.js";

function chosenPort() {
  const port = process.env.PORT || "3000";
  if (/^\d+$/.test(port) && Number(port) <= 65535) return Number(port);
  throw new Error(`PORT is "${port}", but it must be a number up to 65535.`);
}

await main(async () => {
  const port = chosenPort();
  const inWord = !process.argv.includes("--browser") && hasDesktopWord();
  await ensurePackages();
  await ensureBuilt();

  const { startServer } = await import(pathToFileURL(path.join(libraryFolder, "server/index.js")).href);
  const tls = inWord ? await trustedCertificate() : undefined;
  const server = await startServer({ port, tls, webFolder: paneFolder });
  for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => server.close());
  console.log(`Tagwright is running at ${server.url} (Ctrl+C stops it)`);
  if (server.missing.length > 0) {
    console.log(`Signing in to ScopeStack needs ${server.missing.join(" and ")}. A pasted token works without.`);
  }
  if (!inWord) return console.log("Open the address in a browser. It starts on a sample statement of work.");

  try {
    await sideload(server.url);
    console.log("Word is opening. Tagwright's buttons are on the Home tab.");
  } catch (error) {
    console.error(`The add-in could not be loaded into Word: ${error.message} The address still works in a browser.`);
  }
});
