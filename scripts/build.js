import { buildLibrary, buildPane, ensureBuilt } from "./support/build.js";
import { ensurePackages } from "./support/packages.js";
import { main } from "./support/run.js";

const given = (flag) => process.argv.includes(flag);

await main(async () => {
  // npm runs "prepare" at the end of an install, and again when it packs; starting another install there would loop.
  if (given("--prepare")) return ensureBuilt();
  await ensurePackages();
  if (given("--library")) return buildLibrary();
  if (given("--pane")) return buildPane();
  await Promise.all([buildLibrary(), buildPane()]);
});
