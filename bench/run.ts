import { mkdtempSync, rmSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { parseArgs } from "node:util";
import { ensureLibraryBuilt } from "../scripts/support/build.js";
import { main } from "../scripts/support/run.js";
import { reportPeers } from "./peers.js";
import { reportScaling } from "./scaling.js";
import { writeDefaultWorkloads } from "./workloads.js";

const usage = "Usage: npm run bench -- [FOLDER] [--only peers|scaling|pane]";

function workloadsIn(folder: string | undefined, scratch: string): string {
  // npm runs scripts in the project's root, and a relative path is meant from where it was typed.
  if (folder) return path.resolve(process.env.INIT_CWD ?? "", folder);
  writeDefaultWorkloads(path.join(scratch, "workloads"));
  return path.join(scratch, "workloads");
}

await main(async () => {
  const { values, positionals } = parseArgs({ allowPositionals: true, options: { only: { type: "string" } } });
  const parts = Object.entries({
    peers: (scratch: string) => reportPeers(workloadsIn(positionals[0], scratch), scratch),
    scaling: reportScaling,
    // Imported late, since it needs a browser and the simulator.
    pane: async () => (await import("./pane.js")).reportPane(),
  }).filter(([name]) => name === (values.only ?? name));
  if (parts.length === 0 || positionals.length > 1) throw new Error(usage);

  await ensureLibraryBuilt();
  const machine = `${os.cpus()[0]?.model.trim()}, ${os.availableParallelism()} cores, ${os.type()}`;
  console.log(`Measured on ${machine}, with Node ${process.versions.node}.\n`);
  const scratch = mkdtempSync(path.join(os.tmpdir(), "tagwright-bench-"));
  try {
    for (const [, report] of parts) await report(scratch);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
});
