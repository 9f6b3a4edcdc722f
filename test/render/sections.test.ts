import { describe, expect, test } from "vitest";
import {
  bold,
  bookmark,
  control,
  docx,
  fieldMark,
  fieldStart,
  p,
  pageBreak,
  partsOf,
  pWith,
  run,
  table,
  textBox,
  xmlOf,
} from "../support/docx.js";
import { outline } from "../support/outline.js";
import { rendered, shown } from "../support/rendering.js";

const list = ["a", "b"];
const LANDSCAPE = '<w:sectPr><w:pgSz w:w="15840" w:h="12240" w:orient="landscape"/></w:sectPr>';
const count = (xml: string, pattern: RegExp) => xml.match(new RegExp(pattern, "g"))?.length ?? 0;

describe("a section", () => {
  test.each([
    [[], "no"],
    [null, "no"],
    [0, "no"],
    ["", "no"],
    [{}, "yes"],
    ["0", "yes"],
    [[0, 0], "yesyes"],
  ])("of %j shows %j", async (x, text) => {
    expect(await shown("{#x}yes{/x}{^x}no{/}", { x })).toEqual([text]);
  });

  test("takes away the paragraphs in which its tags stand alone", async () => {
    expect(await shown(["{#list}", "{.}", "{/list}"], { list })).toEqual(["a", "b"]);
  });

  test("otherwise repeats what lies between its tags", async () => {
    expect(await shown(["<{#list}", "{.}{/list}>"], { list })).toEqual(["<", "a", "b>"]);
  });

  test("lends no formatting to the text around it", async () => {
    const template = p(bold("{#x}bold"), "{/x}plain");
    expect(xmlOf((await rendered(template, { x: false })).document)).toContain(p("plain"));
    expect(xmlOf((await rendered(template, { x: list })).document)).toContain(p(bold("bold"), bold("bold"), "plain"));
  });

  test("repeats rows, with whatever else is in them, at any depth", async () => {
    const template = table(["{name}{#groups}", ""], ["{#items}{.}", "{name}{/items}"], ["", "{/groups}"]);
    const groups = [{ name: "G", items: list }, { name: "H" }];
    const rows = [
      ["G", ""],
      ["a", "G"],
      ["b", "G"],
      ["", ""],
      ["H", ""],
      ["", ""],
    ];
    expect(await shown(template, { groups })).toEqual([{ table: rows.map((row) => row.map((cell) => [cell])) }]);
  });

  test("leaves no table without rows, and no cell without a paragraph", async () => {
    const template = [table(["{#x}", "{/x}"]), "end", table([["{#x}", "gone", "{/x}"]])];
    expect(await shown(template)).toEqual(["end", { table: [[[""]]] }]);
  });

  test("keeps a paragraph where an emptied table stood between two others", async () => {
    const template = ["{#groups}", table(["{#items}{.}", "{/items}"]), "{/groups}", "end"];
    const groups = [{ items: ["a"] }, { items: [] }, { items: [] }, { items: ["b"] }];
    const holding = (text: string) => ({ table: [[[text], [""]]] });
    expect(await shown(template, { groups })).toEqual([holding("a"), "", holding("b"), "end"]);
  });

  test("repeats the element that it names", async () => {
    expect(await shown("- {-w:p list}{.}{/list}", { list })).toEqual(["- a", "- b"]);
    expect(await shown(table(["{-w:tr list}{.}{/}"]), { list })).toEqual([{ table: [[["a"]], [["b"]]] }]);
  });

  test("may start inside a tracked insertion, a link or a control", async () => {
    const insertion = `<w:ins w:id="1" w:author="A">${run("[{#list}(")}</w:ins>`;
    expect(await shown(p(insertion, "{.}){/list}]"), { list })).toEqual(["[(a)(b)]"]);
    expect(await shown(p(control("", "{#list}"), "{.}{/list}"), { list })).toEqual(["ab"]);
    expect(await shown([control("", p("{#list}")), "{.}", "{/list}"], { list })).toEqual(["a", "b"]);
  });

  test("reads odd spaces and curly quotes as meant", async () => {
    expect(await shown('{ #a\u00a0== “b”}yes{/a=="b"}', { a: "b" })).toEqual(["yes"]);
  });
});

describe("breaks in a section tag's paragraph", () => {
  test("a page break after the closing tag comes once, and before the opening tag comes for each item", async () => {
    expect(await shown(["{#list}", "{.}", p("{/list}", pageBreak)], { list })).toEqual(["a", "b\f"]);
    expect(await shown(["{#list}", "{.}", p("{/list}", pageBreak)], {})).toEqual(["\f"]);
    expect(await shown([p(pageBreak, "{#list}"), "{.}", "{/list}"], { list })).toEqual(["\f", "a", "\f", "b"]);
  });

  test.each([
    ["closing", ["{#list}", "{.}", pWith(LANDSCAPE, "{/list}"), "end"], { list }, ["a", "b", "end"]],
    ["closing, of an empty list", ["{#list}", "{.}", pWith(LANDSCAPE, "{/list}"), "end"], {}, ["", "end"]],
    ["opening", ["start", pWith(LANDSCAPE, "{#list}"), "{.}", "{/list}"], { list }, ["start", "a", "b"]],
    ["closing, within text", ["a{#list}", pWith(LANDSCAPE, "{/list}b")], {}, ["a", "b"]],
  ])("a section break survives, once: %s", async (_, template, data, blocks) => {
    const { document } = await rendered(template, data);
    expect(outline(document)).toEqual(blocks);
    expect(count(xmlOf(document), /landscape/)).toBe(1);
  });

  test("items that end in a continuous section run on", async () => {
    const continuous = '<w:sectPr><w:type w:val="continuous"/></w:sectPr>';
    const { document } = await rendered(["{#list}", pWith(LANDSCAPE, "{.}"), pWith(continuous, "columns"), "{/list}"], {
      list,
    });
    expect(count(xmlOf(document), /continuous/)).toBe(3);
  });
});

describe("what repeating or leaving out would break", () => {
  test("ids and bookmark names become unique, and the first keeps its own", async () => {
    const body = `<w:p w14:paraId="0000000A">${bookmark(1, "item", "x")}${textBox("{.}")}</w:p>`;
    const template = docx(["{#list}", body, "{/list}"], { header: p(bookmark(2, "item_2", "h")) });
    const xml = xmlOf((await rendered(template, { list })).document);
    expect(xml.match(/w:name="item\w*"/g)).toEqual(['w:name="item"', 'w:name="item_3"']);
  });

  test.each(["footnote", "endnote"])("each item has its own %s, and one that is left out goes", async (kind) => {
    const note = (id: number) => `<w:r><w:${kind}Reference w:id="${id}"/></w:r>`;
    const body = [p("{#list}{.}", note(1), "{/list}"), p("{#no}", note(2), "{/no}Total", note(3))];
    const { document } = await rendered(docx(body, { [`${kind}s`]: ["Item", "Hidden", "Sum"] }), { list });
    const idsIn = (xml: string) =>
      Array.from(xml.matchAll(/note(?:Reference)? w:id="([1-9])"/g), ([, id]) => id).join();
    const part = `word/${kind}s.xml`;
    expect(outline(document, part)).toEqual(["Item", "Item", "Sum"]);
    expect([idsIn(xmlOf(document)), idsIn(xmlOf(document, part))]).toEqual(["1,2,3", "1,2,3"]);
  });

  test("a bound control is unbound only where its tags depend on a section", async () => {
    const bound = (text: string) => control('<w:dataBinding w:xpath="/a" w:storeItemID="{1}"/>', text);
    const body = [p(bound("{#no}DRAFT{/no}")), p("{#list}", bound("{.}"), bound("Fixed"), "{/list}"), p(bound("{a}"))];
    expect(count(xmlOf((await rendered(docx(body), { list })).document), /<w:dataBinding/)).toBe(3);
  });

  test("a comment stays on the first item", async () => {
    const commented = p(
      '<w:commentRangeStart w:id="1"/>',
      "{.}",
      '<w:commentRangeEnd w:id="1"/><w:r><w:commentReference w:id="1"/></w:r>',
    );
    const { document } = await rendered(docx(["{#list}", commented, "{/list}"], { comments: ["Check"] }), { list });
    expect(count(xmlOf(document), /<w:comment/)).toBe(3);
  });

  test.each([[[]], [list]])("a bookmark or field with one end inside stays balanced for %j", async (items) => {
    const template = p(
      '<w:bookmarkStart w:id="1" w:name="b"/>',
      fieldStart("DATE"),
      "{#items}x",
      fieldMark("end"),
      '<w:bookmarkEnd w:id="1"/>',
      "{/items}",
    );
    expect(await shown(template, { items })).toEqual(["x".repeat(items.length)]);
  });

  test("a bookmark that starts in a tag's paragraph stays", async () => {
    const template = [
      p('<w:bookmarkStart w:id="1" w:name="all"/>', "{#list}"),
      "{.}",
      p("{/list}", '<w:bookmarkEnd w:id="1"/>'),
    ];
    expect(xmlOf((await rendered(template, { list })).document)).toMatch(/w:name="all".*>a<.*>b<.*bookmarkEnd/);
  });

  test("a picture that is left out leaves the file", async () => {
    const picture = '<w:r><w:pict><v:shape><v:imagedata r:id="picture"/></v:shape></w:pict></w:r>';
    const parts = [{ name: "word/media/a.png", content: "png", type: "image/png", role: "image", id: "picture" }];
    const template = docx(p("{#show}", picture, "{/show}"), { parts });
    expect(partsOf((await rendered(template, { show: false })).document)).not.toHaveProperty(["word/media/a.png"]);
    expect(partsOf((await rendered(template, { show: true })).document)).toHaveProperty(["word/media/a.png"]);
  });
});
