// What Generate costs on the benchmark's statement of work. SHARED_DIR holds the script that makes it.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { DONE, open } from "../host/word/support.js";

const shared = path.resolve(process.env.SHARED_DIR ?? "../shared");
const workloads = mkdtempSync(path.join(tmpdir(), "tagwright-workloads-"));
const read = (name: string) => readFileSync(path.join(workloads, "sow", name));

beforeAll(() => void execFileSync("python3", [path.join(shared, "bench/make-workloads.py"), workloads]));
afterAll(() => rmSync(workloads, { recursive: true }));

test.each(["windows", "web"])("takes at most 20 syncs and 6 insertions: %s", { timeout: 180_000 }, async (profile) => {
  const pane = await open(new Uint8Array(read("template.docx")), { profile });
  expect(await pane.generate(JSON.parse(String(read("data.json"))))).toEqual(DONE);
  expect(pane.word.counters.syncs).toBeLessThanOrEqual(20);
  expect(pane.word.counters.insertOoxml).toBeLessThanOrEqual(6);
});
