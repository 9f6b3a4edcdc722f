// Holds 200 clients against the server, which runs in a process of its own, and watches that process's memory.
// Usage: npx tsx bench/server-load.ts [seconds]
import { fork } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { startServer } from "../src/server/index.js";
import { standInProject } from "../test/support/scopestack-stand-in-state.js";
import { startStandIn, type StandIn } from "../test/support/scopestack-stand-in.js";

const CLIENTS = 200;
const ROUNDS = 6;
const ALLOWED_GROWTH = 1.2;

async function serve(webFolder: string) {
  const { url } = await startServer({ port: 0, webFolder });
  process.on("message", () => {
    gc();
    process.send(process.memoryUsage());
  });
  process.on("disconnect", () => process.exit());
  process.send(url);
}

/** What one pane does: loads, refreshes its token, searches, and fetches a project's data and logo. */
async function visit(url: string, standIn: StandIn, refreshToken: string, times: number[]) {
  async function request(route: string, options?: RequestInit) {
    const start = performance.now();
    const response = await fetch(url + route, options);
    const body = await response.text();
    if (!response.ok) throw new Error(`${route}: ${response.status}`);
    times.push(performance.now() - start);
    return body;
  }
  await request("/taskpane.html");
  await request("/config.json");
  const form = new URLSearchParams({ grant_type: "refresh_token", refresh_token: refreshToken });
  const tokens = JSON.parse(await request("/relay/token", { method: "POST", body: form }));
  const headers = { Authorization: `Bearer ${tokens.access_token}`, Accept: "application/vnd.api+json" };
  await request("/relay/api/larkspindle/v1/projects?sort=-created-at", { headers });
  JSON.parse(await request("/relay/api/larkspindle/v1/projects/1/merge-data?filter[version]=2", { headers }));
  const body = JSON.stringify({ url: `${standIn.filesUrl}/logo` });
  await request("/relay/file", { method: "POST", headers: { "Content-Type": "application/json" }, body });
  return tokens.refresh_token;
}

async function runRound(url: string, standIn: StandIn, seconds: number) {
  const times: number[] = [];
  const errors: string[] = [];
  const start = performance.now();
  async function client(_: unknown, number: number) {
    let token = `client-${number}`;
    standIn.refreshTokens.add(token);
    while (performance.now() - start < seconds * 1000) token = await visit(url, standIn, token, times);
  }
  await Promise.all(Array.from({ length: CLIENTS }, client).map((done) => done.catch((error) => errors.push(error))));
  return { errors, times: times.sort((a, b) => a - b), seconds: (performance.now() - start) / 1000 };
}

async function measure(seconds: number) {
  const data = JSON.parse(readFileSync(new URL("../assets/sample/project.json", import.meta.url), "utf8"));
  const files = new Map([["logo", new Uint8Array(50_000)]]);
  const standIn = await startStandIn({ requests: undefined, files, projects: [standInProject(1, "A", "B", data)] });
  const webFolder = mkdtempSync(path.join(tmpdir(), "tagwright-load-"));
  writeFileSync(path.join(webFolder, "taskpane.html"), "<p>Pane</p>".repeat(200));
  // Every client here has the same address and never pauses, so the limit is raised. It is still counted.
  const env = { ...standIn.env, TAGWRIGHT_RATE_LIMIT: "10000000" };
  const execArgv = [...process.execArgv, "--expose-gc"];
  const server = fork(import.meta.filename, ["--serve", webFolder], { env, execArgv });
  const [url] = await once(server, "message");

  const rows = [];
  for (let round = 0; round < ROUNDS; round++) {
    const { errors, times, seconds: taken } = await runRound(url, standIn, seconds / ROUNDS);
    if (errors.length > 0) console.error(errors[0]);
    server.send("memory");
    const [{ heapUsed, rss }] = await once(server, "message");
    rows.push({
      requests: times.length,
      errors: errors.length,
      "per second": Math.round(times.length / taken),
      "p99 ms": Math.round(times[Math.floor(times.length * 0.99)]),
      "heap MB": Math.round(heapUsed / 1e5) / 10,
      "resident MB": Math.round(rss / 1e6),
    });
  }
  server.disconnect();
  await standIn.close();
  rmSync(webFolder, { recursive: true });

  console.table(rows);
  // The first round warms up.
  const isFlat = rows.at(-1)["heap MB"] <= rows[1]["heap MB"] * ALLOWED_GROWTH;
  const passed = isFlat && rows.every(({ errors }) => errors === 0);
  console.log(passed ? `${CLIENTS} clients: no errors, flat memory.` : "FAILED: errors, or growing memory.");
  process.exitCode = passed ? 0 : 1;
}

const [first, second] = process.argv.slice(2);
await (first === "--serve" ? serve(second) : measure(Number(first ?? 60)));
