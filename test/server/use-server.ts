import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { onTestFinished } from "vitest";
import { startServer } from "../../src/server/index.js";
import { useStandIn } from "../scopestack/use-stand-in.js";

export function useFolder() {
  const folder = mkdtempSync(path.join(tmpdir(), "tagwright-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

export function useWebFolder() {
  const folder = useFolder();
  mkdirSync(path.join(folder, "static"));
  writeFileSync(path.join(folder, "taskpane.html"), "<h1>Pane</h1>");
  writeFileSync(path.join(folder, "static/pane.0123.js"), "console.log(1);".repeat(500));
  return folder;
}

/** Our server in front of a stand-in, both for as long as the test lasts. */
export async function useServer({ env = {}, limits = {}, standIn: options = {} } = {}) {
  const standIn = await useStandIn(options);
  const logged: string[] = [];
  const server = await startServer({
    port: 0,
    webFolder: useWebFolder(),
    env: { ...standIn.env, ...env },
    limits: { shutdownGraceMs: 100, ...limits },
    log: (line) => logged.push(line),
  });
  onTestFinished(server.close);
  standIn.redirectUri = `${server.url}/sign-in/callback.html`;
  return { ...server, standIn, logged };
}
