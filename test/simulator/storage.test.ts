import { expect, test } from "vitest";
import { openWord } from "./index.js";
import { called, codeOf, inBody, loaded, open, saved } from "./support.js";

const parts = () => Office.context.document.customXmlParts;
const addXml = (xml) => called((done) => parts().addAsync(xml, done));
const partsIn = (namespace) => called((done) => parts().getByNamespaceAsync(namespace, done));

async function saveSetting(value) {
  const { settings } = Office.context.document;
  settings.set("key", value);
  await called((done) => settings.saveAsync(done));
}

test("settings and custom XML travel with the file", async () => {
  const word = await open("a");
  await saveSetting({ text: '<"\n>' });
  await addXml('<one xmlns="urn:test"/>');
  await addXml('<t:two xmlns:t="urn:test"/>');
  expect(saved(word)).toEqual(["a"]);

  await openWord(word.save(), { profile: "windows-1.3" });
  expect(Office.context.document.settings.get("key")).toEqual({ text: '<"\n>' });
  const [one, two] = await partsIn("urn:test");
  expect(await called((done) => two.getXmlAsync(done))).toBe('<t:two xmlns:t="urn:test"/>');
  await called((done) => one.deleteAsync(done));
  expect((await partsIn("urn:test")).map(({ id }) => id)).toEqual([two.id]);
  expect(await codeOf(called((done) => parts().getByIdAsync(one.id, done)))).toBe(6000);
  expect(await partsIn("urn:other")).toEqual([]);
});

test("a node's text can be set, and the Word API sees the same part", async () => {
  await open("a");
  const part = await addXml('<a xmlns="urn:test"><b>1</b><c>2</c></a>');
  const [node] = await called((done) => part.getNodesAsync("/*[1]/*[2]", done));
  await called((done) => node.setTextAsync("3", done));
  const xml = await inBody((_, { document }) =>
    document.customXmlParts.getByNamespace("urn:test").getOnlyItem().getXml(),
  );
  expect([node.baseName, await called((done) => node.getTextAsync(done))]).toEqual(["c", "3"]);
  expect(xml.value).toContain("<b>1</b><c>3</c>");
});

test.each([
  ["windows", "no error"],
  ["web", 6100],
])("custom XML over 1 MB on %s gives %s", async (profile, code) => {
  await open("a", { profile });
  expect(await codeOf(addXml(`<a>${"x".repeat(1_100_000)}</a>`))).toBe(code);
});

test("settings over 5 MB save, and read back as null", async () => {
  const word = await open("a");
  await saveSetting("x".repeat(5_300_000));
  await word.reopenPane();
  expect(Office.context.document.settings.get("key")).toBeNull();
});

test("a read-only document stores nothing", async () => {
  await open("a", { readOnly: true });
  await expect(saveSetting(1)).rejects.toBeDefined();
  await expect(addXml("<a/>")).rejects.toBeDefined();
});

test.each([
  ["windows", 255],
  ["web", 300],
])("properties are stored, and %s keeps %i characters of a custom one", async (profile, length) => {
  const word = await open("a", { profile });
  await inBody((_, { document: { properties } }) => {
    properties.set({ title: "Plan", company: "Acme" });
    properties.customProperties.add("long", "x".repeat(300));
  });
  expect(saved(word)).toEqual(["a"]);
  await openWord(word.save(), { profile });
  const properties = await inBody((_, { document }) =>
    loaded(document.properties, "title,company,customProperties/value"),
  );
  expect([properties.title, properties.company, properties.customProperties.items[0].value.length]).toEqual([
    "Plan",
    "Acme",
    length,
  ]);
});
