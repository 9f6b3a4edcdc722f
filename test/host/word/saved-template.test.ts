import { createHash, randomBytes } from "node:crypto";
import { strFromU8 } from "fflate";
import { createStore, get, set } from "idb-keyval";
import { beforeEach, describe, expect, test } from "vitest";
import { keep, listKept } from "../../../src/host/template-store.js";
import { render } from "../../../src/node.js";
import { called } from "../../simulator/support.js";
import { docx, partsOf } from "../../support/docx.js";
import { outline } from "../../support/outline.js";
import { codesOf, DISCARD, DONE, open, useAnotherComputer } from "./support.js";

const BODY = ["Dear {name}", "{#secret}", "Our margin", "{/secret}", "End"];
const TEMPLATE = docx(BODY);
const FILLED = ["Dear Ada", "End"];
const DATA = { name: "Ada" };
const LARGE = docx(BODY, {
  parts: [
    { name: "word/media/scan.bin", type: "application/octet-stream", role: "oleObject", content: randomBytes(700_000) },
  ],
});
const HERE_ONLY = { consent: ["template-not-embedded"] };

const sha256 = (bytes: Uint8Array) => createHash("sha256").update(bytes).digest("hex");
const everythingIn = (file: Uint8Array) =>
  Object.values(partsOf(file))
    .map((part) => strFromU8(part))
    .join();
const database = () => createStore("tagwright-templates", "templates");
const addXml = (xml: string) => called((done) => Office.context.document.customXmlParts.addAsync(xml, done));
function storeRecord(record: object | null) {
  Office.context.document.settings.set("tagwright.state", record);
  return called((done) => Office.context.document.settings.saveAsync(done));
}

async function generated(template = TEMPLATE, options = {}) {
  const pane = await open(template);
  expect(await pane.generate(DATA, options)).toEqual(DONE);
  return pane;
}

beforeEach(useAnotherComputer);

test("both copies and the record are stored before the first write", async () => {
  const pane = await open(TEMPLATE);
  const stored: unknown[] = [];
  const watch = async () => {
    if (pane.word.user.paragraphs().join() !== BODY.join()) return;
    stored.splice(
      0,
      2,
      (await listKept()).length,
      everythingIn(pane.word.save())
        .match(/urn:tagwright:saved-template|tagwright\.state/g)
        ?.sort(),
    );
    pane.word.beforeSync(1, watch);
  };
  await watch();
  await pane.generate(DATA);
  expect(stored).toEqual([1, ["tagwright.state", "urn:tagwright:saved-template"]]);
});

test("Restore works on another computer, in another Word, and leaves nothing behind", async () => {
  const file = (await generated()).saved();
  useAnotherComputer();
  const pane = await open(file, { profile: "web" });
  expect(await pane.host.state()).toEqual({
    kind: "generated",
    label: "data chosen on another computer",
    embedded: true,
    restorable: true,
  });
  expect(await pane.host.restore()).toEqual(DONE);
  expect(pane.text()).toEqual(BODY);
  expect(everythingIn(pane.saved())).not.toContain("tagwright");
});

test("the project's name is kept on the computer, and not in the document", async () => {
  const pane = await generated();
  await pane.reopen();
  expect(await pane.host.state()).toMatchObject({ label: "Acme" });
  expect(everythingIn(pane.saved())).not.toContain("Acme");
});

test("a large template stays on this computer, with consent", async () => {
  expect(codesOf(await (await open(LARGE)).generate(DATA))).toEqual(["needs-consent", "template-not-embedded"]);
  const file = (await generated(LARGE, HERE_ONLY)).saved();
  const here = await open(file);
  expect(await here.host.state()).toMatchObject({ embedded: false, restorable: true });
  expect([await here.host.restore(), here.text()]).toEqual([DONE, BODY]);

  useAnotherComputer();
  const there = await open(file);
  expect(await there.host.state()).toMatchObject({ embedded: false, restorable: false });
  for (const outcome of [await there.host.restore(), await there.generate(DATA)]) {
    expect(codesOf(outcome)).toEqual(["declined", "no-saved-template"]);
  }
});

test("without browser storage the embedded copy serves, and without either nothing is written", async () => {
  globalThis.indexedDB = undefined;
  const small = await generated();
  expect([await small.host.restore(), small.text()]).toEqual([DONE, BODY]);
  const large = await open(LARGE);
  expect([codesOf(await large.generate(DATA, HERE_ONLY)), large.text()]).toEqual([
    ["declined", "cannot-save-template"],
    BODY,
  ]);
});

test("a damaged copy is passed over", async () => {
  const pane = await generated();
  const [kept] = await listKept();
  await set(kept.id, { ...kept, docx: docx("Something else") }, database());
  expect([await pane.host.restore(), pane.text()]).toEqual([DONE, BODY]);
});

test("the embedded template is found when the settings are lost", async () => {
  const pane = await generated();
  await storeRecord(null);
  expect(await pane.host.state()).toMatchObject({ kind: "interrupted", restorable: true });
  expect([await pane.host.restore(DISCARD), pane.text()]).toEqual([DONE, BODY]);
});

test("generating again starts from the template, and embeds it once", async () => {
  const pane = await generated();
  expect(await pane.generate({ name: "Bo", secret: true })).toEqual(DONE);
  expect(pane.text()).toEqual(["Dear Bo", "Our margin", "End"]);
  expect(everythingIn(pane.saved()).match(/<template /g)).toHaveLength(1);
  expect([await pane.host.restore(), pane.text()]).toEqual([DONE, BODY]);
});

test("Finish takes everything out of the file, and the template stays on the computer for good", async () => {
  const pane = await generated();
  await pane.host.writeSetting("locale", "fr");
  await pane.host.finish();
  expect([pane.text(), everythingIn(pane.saved()).includes("tagwright")]).toEqual([FILLED, false]);
  for (let count = 0; count < 35; count++) {
    const bytes = Uint8Array.of(count);
    await keep({ id: sha256(bytes), docx: bytes, fileName: "Other.docx", label: "", released: true });
  }
  const kept = await listKept();
  expect(kept).toHaveLength(31);
  expect(kept.filter(({ fileName }) => fileName === "Template.docx").map((each) => outline(each.docx))).toEqual([BODY]);
});

test("nothing that is read from the document carries the saved template", async () => {
  const pane = await open(docx("Old"));
  await pane.host.write({ kind: "converted", label: "", make: async () => ({ document: TEMPLATE }) });
  await pane.host.openAsNew((await render(await pane.host.readTemplate(), DATA)).document, "New.docx");
  expect(pane.word.openedDocuments.map((file) => [outline(file), everythingIn(file).includes("tagwright")])).toEqual([
    [FILLED, false],
  ]);
});

test("a conversion can still be undone after a fix, and its original is kept after Generate", async () => {
  const pane = await open(docx("Old"));
  const change = (kind, document) => pane.host.write({ kind, label: "", make: async () => ({ document }) });
  await change("converted", docx("Dear {nmae}"));
  expect([await change("fixed", TEMPLATE), (await pane.host.state()).kind]).toEqual([DONE, "converted"]);
  expect(codesOf(await pane.host.restore())).toEqual(["needs-consent", "discard-edits"]);
  await pane.generate(DATA);
  expect([await pane.host.restore(), pane.text()]).toEqual([DONE, BODY]);
  expect((await listKept()).filter(({ released }) => !released).map((each) => outline(each.docx))).toEqual([["Old"]]);
});

describe("stored formats", () => {
  const id = sha256(TEMPLATE);
  const embedded = (version: number) =>
    `<template xmlns="urn:tagwright:saved-template" version="${version}" id="${id}">${Buffer.from(TEMPLATE).toString("base64")}</template>`;

  test("version 1 is read from the document", async () => {
    const pane = await open(docx(FILLED));
    await addXml(embedded(1));
    await storeRecord({ version: 1, id, kind: "generated", result: "0".repeat(64) });
    expect(await pane.host.state()).toMatchObject({ kind: "generated", embedded: true, restorable: true });
    expect([await pane.host.restore(DISCARD), pane.text()]).toEqual([DONE, BODY]);
  });

  test("version 1 is read from the browser", async () => {
    const pane = await open(docx(FILLED));
    await set(
      id,
      { version: 1, id, docx: TEMPLATE, fileName: "A.docx", label: "Acme", savedAt: 1, released: false },
      database(),
    );
    await storeRecord({ version: 1, id, kind: "generated", tracking: "TrackAll" });
    expect(await pane.host.state()).toEqual({ kind: "interrupted", label: "Acme", embedded: false, restorable: true });
    expect([await pane.host.restore(DISCARD), pane.text(), pane.word.tracking]).toEqual([DONE, BODY, true]);
  });

  test("version 1 of the pane's settings is read, and a newer one is not overwritten", async () => {
    const pane = await open(TEMPLATE);
    await addXml('<settings xmlns="urn:tagwright:settings" version="1">{"locale":"fr"}</settings>');
    expect(await pane.host.readSetting("locale")).toBe("fr");
    await addXml('<settings xmlns="urn:tagwright:settings" version="2">new</settings>');
    await expect(pane.host.writeSetting("locale", "de")).rejects.toThrow("newer Tagwright");
    expect(everythingIn(pane.saved())).toContain('version="2">new<');
  });

  test.each([
    ["record", () => storeRecord({ version: 2 })],
    ["embedded template", () => addXml(embedded(2))],
  ])("a newer %s is refused and left as it is", async (_, store) => {
    const pane = await open(docx(FILLED));
    await store();
    const before = everythingIn(pane.saved());
    expect(await pane.host.state()).toMatchObject({ kind: "generated", restorable: false });
    for (const outcome of [await pane.generate(DATA), await pane.host.restore(DISCARD)]) {
      expect(codesOf(outcome)).toEqual(["declined", "newer-version"]);
    }
    await expect(pane.host.finish()).rejects.toThrow("newer version");
    expect(everythingIn(pane.saved())).toBe(before);
  });

  test("a newer entry in the browser is not overwritten", async () => {
    await set(id, { version: 2 }, database());
    expect(await keep({ id, docx: TEMPLATE, fileName: "", label: "", released: true })).toBe(false);
    expect([await get(id, database()), await listKept()]).toEqual([{ version: 2 }, []]);
  });
});
