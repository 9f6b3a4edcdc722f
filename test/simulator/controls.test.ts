import { expect, test } from "vitest";
import { control, p, table, xmlOf } from "../support/docx.js";
import { codeOf, inBody, loaded, open, payload, saved } from "./support.js";

const tag = (name) => `<w:tag w:val="${name}"/>`;
const inline = (name, more = "") => control(tag(name) + more, name);
const withControl = (action) => inBody((body) => action(body.contentControls.getFirst()));
const tags = (collection) =>
  inBody(async (body, context) => (await loaded(collection(body, context), "tag")).items.map((item) => item.tag));

test("contentControls lists rich text only, and the document's list takes in headers", async () => {
  await open(p(inline("rich"), inline("plain", "<w:text/>")), {}, { header: p(inline("top")) });
  expect(await tags((body) => body.contentControls)).toEqual(["rich"]);
  expect(await tags((body) => body.getContentControls({ types: [Word.ContentControlType.plainText] }))).toEqual([
    "plain",
  ]);
  expect(await tags((_, { document }) => document.getContentControls())).toEqual(["rich", "plain", "top"]);
});

test("the web may leave out nested, table and header controls", async () => {
  const body = [control(tag("outer"), p(inline("nested"))), table([p(inline("cell"))])];
  await open(body, { profile: "web", switches: ["controlsUnlisted"] }, { header: p(inline("top")) });
  expect(await tags((_, { document }) => document.contentControls)).toEqual(["outer"]);
});

test("a new control keeps 64 characters of its tag, and the web may refuse it", async () => {
  const word = await open("a b", { profile: "web" });
  const wrap = (text) => inBody((body) => (body.search(text).getFirst().insertContentControl().tag = "x".repeat(70)));
  await wrap("a");
  word.turnOn("controlCallsFail");
  expect(await codeOf(wrap("b"))).toBe("GeneralException");
  expect(await tags((body) => body.contentControls)).toEqual(["x".repeat(64)]);
  expect(saved(word)).toEqual(["a b"]);
});

test("an emptied control shows its prompt until it is written to", async () => {
  const word = await open(p("[", inline("a"), "]"));
  await withControl((item) => item.insertText("", "Replace"));
  expect(saved(word)).toEqual(["[Click or tap here to enter text.]"]);
  await withControl((item) => item.insertText("b", "End"));
  expect(saved(word)).toEqual(["[b]"]);
  expect(xmlOf(word.save())).not.toContain("showingPlcHdr");
});

test("locks refuse writes until they are cleared", async () => {
  const word = await open([p(inline("a", '<w:lock w:val="sdtContentLocked"/>')), "end"]);
  expect(await codeOf(withControl((item) => item.insertText("b", "Replace")))).toBe("GeneralException");
  expect(await codeOf(inBody((body) => body.paragraphs.getFirst().delete()))).toBe("GeneralException");
  await withControl((item) => {
    item.set({ cannotEdit: false, cannotDelete: false });
    item.insertText("b", "Replace");
    item.delete(true);
  });
  expect(saved(word)).toEqual(["b", "end"]);
  expect(xmlOf(word.save())).not.toContain("w:sdt");
});

test("a table control cannot be replaced", async () => {
  await open([control("", table(["a"])), "end"]);
  expect((await withControl((item) => loaded(item, "subtype"))).subtype).toBe("RichTextTable");
  expect(await codeOf(withControl((item) => item.insertText("b", "Replace")))).toBe("GeneralException");
});

test("the end of a story that ends in a control is inside the control", async () => {
  await open(control("", p("a")));
  await inBody((body) => [body.insertText("b", "End"), body.insertParagraph("c", "End")]);
  expect((await withControl((item) => loaded(item, "text"))).text).toBe("ab\rc");
});

test("an inline control that is given paragraphs becomes a block", async () => {
  const word = await open([p(inline("a")), "end"]);
  await withControl((item) => item.insertOoxml(payload(["1", "2"]), "Replace"));
  expect(saved(word)).toEqual(["1", "2", "end"]);
  expect((await withControl((item) => loaded(item, "subtype"))).subtype).toBe("RichTextParagraphs");
});

test("the web may double OOXML in a control that shares its paragraph", async () => {
  const word = await open(p("[", inline("a"), "]"), { profile: "web", switches: ["inlineControlDoubles"] });
  await withControl((item) => item.insertOoxml(payload("b"), "Replace"));
  expect(saved(word)).toEqual(["[bb]"]);
});

test("bound controls and their property follow each other", async () => {
  const binding =
    '<w:dataBinding w:xpath="/ns1:coreProperties[1]/ns0:title[1]" w:storeItemID="{6C3C8BC8-F283-45AE-878A-BAB7291924A1}"/><w:text/>';
  const word = await open([p(inline("a", binding)), p(inline("b", binding)), ""], {
    switches: ["boundControlsFollow"],
  });
  await inBody((_, { document }) => (document.properties.title = "set"));
  expect(saved(word)).toEqual(["set", "set", ""]);
  word.user.replace("set", "typed");
  await inBody((body) => body.insertOoxml(payload(p(inline("pasted", binding))), "End"));
  expect(saved(word)).toEqual(["typed", "typed", "typed"]);
  expect(xmlOf(word.save(), "docProps/core.xml")).toContain(">typed<");
});
