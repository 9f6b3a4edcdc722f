import { mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { findBrowsers, unpackedBrowser } from "./find-browser.js";
import { installOnDemand } from "./packages.js";
import { run, runTool } from "./run.js";

/** On Linux, Chromium comes from an npm package with its libraries and a font: that needs no root and no other host. */
async function unpackBrowser() {
  const folder = path.dirname(unpackedBrowser);
  const entry = await installOnDemand("@sparticuz/chromium", "143.0.4");
  mkdirSync(folder, { recursive: true });

  // The package unpacks into the temporary folder, and adds its libraries only where it takes itself to be on Lambda.
  const settings = { TMPDIR: folder, AWS_EXECUTION_ENV: "AWS_Lambda_nodejs20.x" };
  const unpack = `await (await import(process.argv[1])).default.executablePath();`;
  await run(process.execPath, ["--input-type=module", "--eval", unpack, entry], {
    env: { ...process.env, ...settings },
  });

  writeFileSync(
    path.join(folder, "fonts.conf"),
    `<fontconfig><include ignore_missing="yes">/etc/fonts/fonts.conf</include>` +
      `<dir prefix="relative">fonts</dir><cachedir prefix="relative">font-cache</cachedir></fontconfig>`,
  );
  const launch = [
    "#!/bin/sh",
    'here=$(dirname "$0")',
    'FONTCONFIG_FILE="$here/fonts.conf" LD_LIBRARY_PATH="$here/al2023/lib" exec "$here/chromium" "$@"',
  ];
  writeFileSync(unpackedBrowser, `${launch.join("\n")}\n`, { mode: 0o755 });
}

export async function ensureBrowser() {
  if (findBrowsers().length > 0) return;
  console.log("No Chrome, Edge or Chromium was found. Installing Chromium for the tests…");
  if (process.platform === "linux" && process.arch === "x64") await unpackBrowser();
  else await runTool("playwright-core/cli.js", ["install", "--no-shell", "chromium"]);
}
