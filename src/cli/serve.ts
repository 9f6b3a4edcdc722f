import type { Command } from "commander";
import type { Environment } from "../server/environment.js";
import type { ServerOptions } from "../server/index.js";
import { readInput } from "./files.js";
import type { Session } from "./terminal.js";

async function readTls({
  TAGWRIGHT_TLS_KEY: key,
  TAGWRIGHT_TLS_CERT: cert,
}: Environment): Promise<ServerOptions["tls"]> {
  if (!key && !cert) return undefined;
  if (!key || !cert) throw new Error("Set both TAGWRIGHT_TLS_KEY and TAGWRIGHT_TLS_CERT, or neither.");
  return { key: Buffer.from(await readInput(key)), cert: Buffer.from(await readInput(cert)) };
}

/** Resolves at the first signal to stop. A second one then ends the process at once. */
function stopRequested(): Promise<void> {
  return new Promise((resolve) => {
    const stop = (): void => {
      process.off("SIGINT", stop).off("SIGTERM", stop);
      resolve();
    };
    process.on("SIGINT", stop).on("SIGTERM", stop);
  });
}

async function serve({ env, print, warn }: Session): Promise<void> {
  // The other commands start faster without the web framework.
  const { startServer } = await import("../server/index.js");
  const webFolder = env.TAGWRIGHT_WEB_DIR || undefined;
  const server = await startServer({ env, webFolder, tls: await readTls(env), log: (line) => warn(`${line}\n`) });
  const stopping = stopRequested();
  print(`Tagwright is running at ${server.url}\n`);
  if (server.missing.length > 0) {
    print(`Signing in to ScopeStack needs ${server.missing.join(" and ")}. A pasted token works without.\n`);
  }
  await stopping;
  await server.close();
}

export function addServe(program: Command, session: Session): void {
  program
    .command("serve")
    .description("serve the add-in and relay to ScopeStack")
    .addHelpText(
      "after",
      "\nSettings come from the environment: PORT, TAGWRIGHT_HOST, SCOPESTACK_CLIENT_ID and SCOPESTACK_CLIENT_SECRET.\nThe deployment guide lists the rest.",
    )
    .action(() => serve(session));
}
