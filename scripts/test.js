import { ensureBuilt } from "./support/build.js";
import { ensurePackages } from "./support/packages.js";
import { main, runTool } from "./support/run.js";

await main(async () => {
  await ensurePackages();
  // Imported late, since it needs the packages.
  const { ensureBrowser } = await import("./support/install-browser.js");
  await Promise.all([ensureBrowser(), ensureBuilt()]);
  await runTool("vitest/vitest.mjs", ["run", ...process.argv.slice(2)]);
});
