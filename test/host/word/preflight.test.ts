// What stops a write before anything is written.
import { expect, test } from "vitest";
import { render } from "../../../src/node.js";
import { PROFILES, type WordOptions } from "../../simulator/index.js";
import { control, docx, p, partsOf, pWith, run, table, xmlOf } from "../../support/docx.js";
import { codesOf, DONE, inserted, markupOf, NUMBERED, NUMBERING, open, SECTION_BREAK } from "./support.js";

const TEMPLATE = docx(["Dear {name}", "End"]);
const DATA = { name: "Ada", items: [1, 2] };

async function expectUntouched(template: Uint8Array, options: WordOptions, codes: string[], setUp?) {
  const pane = await open(template, options);
  setUp?.(pane.word);
  const outcome = await pane.generate(DATA);
  expect(codesOf(outcome)).toEqual(codes);
  expect([markupOf(pane.word.save()), await pane.host.state()]).toEqual([markupOf(template), { kind: "template" }]);
  expect(Object.keys(partsOf(pane.word.save())).filter((name) => name.startsWith("customXml"))).toEqual([]);
  return outcome;
}

test.each(PROFILES)("a read-only document: %s", async (profile) => {
  await expectUntouched(TEMPLATE, { profile, readOnly: true }, ["declined", "read-only"]);
});

test.each(PROFILES)("a protected document: %s", async (profile) => {
  await expectUntouched(TEMPLATE, { profile }, ["declined", "protected"], (word) => word.setProtection("readOnly"));
});

test("a read-only document that does not say so", async () => {
  const outcome = await expectUntouched(TEMPLATE, { readOnly: true, switches: ["readOnlyUnreported"] }, [
    "declined",
    "cannot-save-template",
  ]);
  expect(JSON.stringify(outcome)).toContain("read-only");
});

test("a protected document that does not say so", async () => {
  const pane = await open(TEMPLATE, { profile: "windows-1.3" });
  pane.word.setProtection("forms");
  const outcome = await pane.generate(DATA);
  expect(JSON.stringify(outcome)).toMatch(/protected|read-only/);
  expect([pane.text(), await pane.host.state()]).toEqual([["Dear {name}", "End"], { kind: "template" }]);
});

test("tracked changes in text that would change, and only there", async () => {
  const outcome = await expectUntouched(docx([p("{name}", inserted(run(" again"))), "End"]), {}, [
    "declined",
    "tracked-changes",
  ]);
  expect(JSON.stringify(outcome)).toContain("{name} again");
  const deleted = '<w:del w:id="8" w:author="A"><w:r><w:delText>Some older words</w:delText></w:r></w:del>';
  const pane = await open(docx(["{name}", p(deleted, inserted(run("Later")))]), { switches: ["deletedTextShows"] });
  expect(await pane.generate(DATA)).toEqual(DONE);
  expect(xmlOf(pane.saved())).toMatch(/<w:del .*<w:ins /);
});

test("Track Changes is paused with consent, and leaves no marks", async () => {
  await expectUntouched(TEMPLATE, { tracking: true }, ["needs-consent", "pause-tracking"]);
  const pane = await open(TEMPLATE, { tracking: true });
  expect(await pane.generate(DATA, { consent: ["pause-tracking"] })).toEqual(DONE);
  expect(xmlOf(pane.saved())).not.toMatch(/<w:(ins|del) /);
  expect(await pane.host.restore({ consent: ["pause-tracking"] })).toEqual(DONE);
  expect([markupOf(pane.saved()), pane.word.tracking]).toEqual([markupOf(TEMPLATE), true]);
});

test("Track Changes cannot be paused below WordApi 1.4", async () => {
  await expectUntouched(TEMPLATE, { profile: "windows-1.3", tracking: true }, ["declined", "tracking-on"]);
});

test("a document that changes while the template is being filled", async () => {
  const pane = await open(TEMPLATE);
  const make = (template: Uint8Array) => (pane.word.user.replace("End", "Theirs"), render(template, DATA));
  expect(codesOf(await pane.host.write({ kind: "generated", label: "", make }))).toEqual([
    "declined",
    "document-changed",
  ]);
  expect(pane.text()).toEqual(["Dear {name}", "Theirs"]);
});

test("a second write while one is under way", async () => {
  const pane = await open(TEMPLATE);
  const outcomes = await Promise.all([pane.generate(DATA), pane.host.restore()]);
  expect(outcomes.map(codesOf)).toEqual([["done"], ["declined", "busy"]]);
});

const locked = p(control('<w:id w:val="4"/><w:lock w:val="sdtContentLocked"/><w:text/>', "{name}"));

test.each<[string, string[], WordOptions, string]>([
  ["a section break in a loop", ["{#items}", pWith(SECTION_BREAK, "{.}"), "{/items}", "End"], {}, "section-breaks"],
  ["tables that would touch", ["{#items}", table(["{.}"]), "{/items}", "End"], {}, "tables-would-join"],
  [
    "touching tables that could not be put back",
    ["{#none}", table(["a"]), table(["b"]), "{/none}", "End"],
    {},
    "cannot-restore",
  ],
  ["a locked control that Word does not list", [locked, "End"], { profile: "windows-1.3" }, "locked-control"],
])("%s", async (_, body, options, code) => {
  const pane = await open(docx(body), options);
  const before = pane.text();
  expect(codesOf(await pane.generate(DATA))).toEqual(["declined", code]);
  expect([pane.text(), await pane.host.state()]).toEqual([before, { kind: "template" }]);
});

test("a numbered list that runs on across a section break is named first", async () => {
  const loop = ["{#items}", pWith(NUMBERED, "{.}"), pWith(NUMBERED, "More"), "{/items}"];
  const template = docx([pWith(NUMBERED, "One"), pWith(SECTION_BREAK, "End"), ...loop, "End"], {
    numbering: NUMBERING,
  });
  await expectUntouched(template, {}, ["needs-consent", "numbering-may-restart"]);
  const pane = await open(template);
  expect(codesOf(await pane.generate(DATA, { consent: ["numbering-may-restart"] }))).toEqual(["done"]);
});

test("page setup and protection are named first", async () => {
  const pane = await open(TEMPLATE);
  const protection = '<w:documentProtection w:edit="readOnly" w:enforcement="1"/>';
  const outcome = await pane.become(docx(["Dear Ada", "End"], { settings: protection }));
  expect(outcome).toEqual({
    status: "needs-consent",
    reasons: [{ code: "left-unchanged", message: expect.stringContaining("editing restrictions") }],
  });
});
