import "fake-indexeddb/auto";
import { afterEach, beforeAll, describe, expect, test } from "vitest";
import { Bench } from "../../src/host/contract/bench.js";
import { contract } from "../../src/host/contract/index.js";
import { FileHost } from "../../src/host/file/file-host.js";
import { openWordHost } from "../../src/host/word/index.js";
import { ALL_SWITCHES, openWord, PROFILES, type SimulatedWord, type WordOptions } from "../simulator/index.js";
import { docx } from "../support/docx.js";
import { faultsOf } from "../support/validity.js";

const checks = contract.map(({ name, run }) => [name, run] as const);

describe("a file in the browser", () => {
  test.each(checks)("%s", async (_, run) => {
    const host = new FileHost(docx(""), () => {});
    await run(new Bench(host));
    expect(faultsOf(await host.read())).toEqual([]);
  });
});

const words: [string, WordOptions][] = [
  ...PROFILES.map((profile) => [profile, { profile }]),
  ...PROFILES.map((profile) => [`${profile} with every switch on`, { profile, switches: ALL_SWITCHES }]),
  ["web with a file that lags", { profile: "web", switches: ["fileLags"] }],
];

// One document serves all the checks, as it does in Diagnostics.
describe.each(words)("Word: %s", (_, options) => {
  let word: SimulatedWord, bench: Bench;
  beforeAll(async () => {
    word = await openWord(docx(""), options);
    bench = new Bench(await openWordHost());
  });
  afterEach(() => bench.clear());

  test.each(checks)("%s", async (_, run) => {
    await run(bench);
    expect(faultsOf(word.save())).toEqual([]);
  });
});
