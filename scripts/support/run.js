import { spawn } from "node:child_process";
import path from "node:path";
import { root } from "./paths.js";

/** Runs a command in the project's root with its output shown. Rejects unless it exits with 0. */
export function run(command, args, options = {}) {
  return new Promise((resolve, reject) => {
    const child = spawn(command, args, { cwd: root, stdio: "inherit", ...options });
    child.on("error", reject);
    child.on("exit", (code, signal) => {
      if (code === 0) resolve();
      else
        reject(new Error(`"${[path.basename(command), ...args].join(" ")}" ended with ${signal ?? `code ${code}`}.`));
    });
  });
}

/** Runs a script from node_modules, which needs no shell on any platform. */
export function runTool(script, args, options) {
  return run(process.execPath, [path.join(root, "node_modules", script), ...args], options);
}

export function npm(args, options) {
  return run("npm", [...args, "--prefer-offline", "--no-audit", "--no-fund"], {
    shell: process.platform === "win32",
    ...options,
  });
}

/** Ends a script with one line instead of a stack; the command that failed has already said why. */
export async function main(work) {
  try {
    await work();
  } catch (error) {
    console.error(error.message);
    process.exitCode = 1;
  }
}
