import { expect, test } from "vitest";
import { listKept } from "../../../src/host/template-store.js";
import { type Finding, obstacleToSelfTest, reportOf, runSelfTest } from "../../../src/host/word/self-test/index.js";
import { ALL_SWITCHES, type WordOptions } from "../../simulator/index.js";
import { docx, p } from "../../support/docx.js";
import { open, useAnotherComputer } from "./support.js";

async function observations(options: WordOptions) {
  useAnotherComputer();
  await (await open(docx("{mine}"), { url: "https://documents.example/Mine.docx" })).generate({});
  const pane = await open(docx(p()), { ...options, url: "https://documents.example/Secret.docx" });
  const findings: Finding[] = [];
  await runSelfTest(pane.host, (finding) => findings.push(finding));
  expect(findings.filter(({ result }) => result === "failed")).toEqual([]);
  expect([pane.text(), await obstacleToSelfTest(pane.host)]).toEqual([[""], undefined]);
  expect((await listKept()).map(({ fileName }) => fileName)).toEqual(["Mine.docx"]);
  expect(reportOf(findings, "A browser")).toMatch(/^Tagwright self-test, (\d+) of \1 steps\nWord .*\nWordApi 1\.9/);
  expect(reportOf(findings, "A browser")).not.toMatch(/Secret|mine/i);
  return findings.flatMap(({ detail }) => detail ?? []);
}

test("the probes tell a well-behaved Word", async () => {
  expect(await observations({ profile: "windows" })).toEqual([
    "insertOoxml leaves 0; getOoxml adds 0",
    "1 left, with the formatting of the second",
    "joins the existing list: no; leaks into the next paragraph: no",
    "creates 0 parts beside the 6 there were",
    "finds 1 of 1",
    "has the latest edit: yes",
    "works in 3 sections",
    "keeps 64",
  ]);
});

test("from one with every quirk", async () => {
  expect(await observations({ profile: "web", switches: ALL_SWITCHES })).toEqual(
    expect.arrayContaining([
      "insertOoxml leaves 1; getOoxml adds 1",
      expect.stringContaining("read through getOoxml"),
      "is refused",
    ]),
  );
});

test.each([
  ["text", docx("Mine")],
  ["a header", docx(p(), { header: "Mine" })],
])("it does not run in a document with %s", async (_, file) => {
  const pane = await open(file);
  const before = pane.saved();
  await expect(runSelfTest(pane.host, () => {})).rejects.toThrow("only in an empty one");
  expect(pane.text()).toEqual((await open(before)).text());
});
