import { expect, it } from "vitest";
import { byTag } from "../../src/taskpane/trial/findings.js";
import { tryProject } from "../../src/taskpane/trial/try-project.js";
import { docx } from "../support/docx.js";

const context = { signal: new AbortController().signal, report() {} };
const findingsOf = (body, data) => tryProject({ template: docx(body), data, options: {} }, context);
const tried = async (body, data) =>
  (await findingsOf(body, data)).map(({ kind, location, message }) => [kind, location.text, message]);

it("finds nothing in a project that fills every tag, even with 0", async () => {
  expect(await tried(["{a} {b}", "{#list}{x}{/list}"], { a: "A", b: 0, list: [{ x: 1 }] })).toEqual([]);
});

it("finds blank values, lists without items, and tags that only some items fill", async () => {
  const data = { a: " ", none: [], list: [{ x: "1" }, { x: "" }] };
  expect(await tried(["{a}", "{#none}{y}{/none}", "{#list}{x}{/list}"], data)).toEqual([
    ["empty", "{a}", "Comes out empty."],
    ["empty", "{#none}", "Comes out empty."],
    ["empty", "{x}", "Comes out empty for some items."],
  ]);
});

it("passes over a branch that the project does not take", async () => {
  expect(await tried("{#show}{a}{/show}", { show: false, a: "" })).toEqual([]);
});

it("reports a tag that breaks once", async () => {
  expect(await tried("{total.to_currency}", { total: "soon" })).toEqual([
    ["breaks", "{total.to_currency}", expect.any(String)],
  ]);
});

it("lists projects under each tag, the tags that break first", async () => {
  const body = "{note} {total.to_currency}";
  const project = (name) => ({ id: name, name });
  const trial = async (name, data) => ({ project: project(name), findings: await findingsOf(body, data) });
  const reports = byTag([
    await trial("A", { note: "", total: 1 }),
    await trial("B", { note: "", total: 2 }),
    await trial("C", { note: "n", total: "soon" }),
    { project: project("D"), error: "Not found." },
  ]);
  expect(reports.map(({ location, outcomes }) => [location.text, outcomes.map(({ projects }) => projects)])).toEqual([
    ["{total.to_currency}", [[project("C")]]],
    ["{note}", [[project("A"), project("B")]]],
  ]);
});
