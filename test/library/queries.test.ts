import { describe, expect, it } from "vitest";
import {
  findText,
  listBookmarks,
  listLoops,
  listPageBreaks,
  readProperties,
  replaceBookmarks,
  TemplateError,
} from "../../src/node.js";
import { sectionEnd } from "../finish/support.js";
import { bold, bookmark, docx, p, pageBreak, pWith, table, xmlOf } from "../support/docx.js";
import { outline } from "../support/outline.js";
import { faultsOf } from "../support/validity.js";

const [opening, closing] = ['<w:bookmarkStart w:id="1" w:name="B"/>', '<w:bookmarkEnd w:id="1"/>'];

describe("listBookmarks", () => {
  it("gives each one's text, XML and place", async () => {
    const file = docx(["a", opening, "b", p("c", closing, "d")], { footer: p(bookmark(2, "F", bold("e"))) });
    expect(await listBookmarks(file)).toMatchObject([
      { name: "B", text: "b\nc", location: { part: "word/document.xml", paragraph: 1 } },
      { name: "F", text: "e", xml: bold("e"), location: { part: "word/footer1.xml", paragraph: 0 } },
    ]);
  });
});

describe("replaceBookmarks", () => {
  async function replaced(body, content) {
    const { document } = await replaceBookmarks(docx(body), { B: content });
    expect(faultsOf(document)).toEqual([]);
    return document;
  }

  it.each([
    ["in a paragraph", [p("a ", opening, "b", closing, " ", "c")], ["a {x} c"]],
    ["that is empty", [p("a", opening, closing)], ["a{x}"]],
    ["over paragraphs", [p("a", opening, "b"), table(["c"]), p("d", closing, "e")], ["a{x}", "e"]],
    ["that ends after its paragraph", [p(opening, "a"), "b", closing, "c"], ["{x}", "c"]],
    ["around paragraphs", ["a", opening, "b", "c", closing, "d"], ["a", "{x}", "d"]],
    ["between paragraphs", ["a", opening, closing, "b"], ["a", "{x}", "b"]],
    ["over a section break", [p(opening, "a"), sectionEnd("", "b"), p("c", closing)], ["{x}", ""]],
    ["over cells", [table([p(opening, "a"), "b", p("c", closing)]), "d"], [{ table: [[["{x}"], [""], [""]]] }, "d"]],
  ])("fills a bookmark %s, which stays", async (_, body, shown) => {
    const file = await replaced(body, "{x}");
    expect(outline(file)).toEqual(shown);
    expect(await listBookmarks(file)).toMatchObject([{ name: "B", text: "{x}" }]);
  });

  it("keeps the formatting of the first text", async () => {
    expect(xmlOf(await replaced(p(bookmark(1, "B", bold("a"), "b")), "x"))).toContain(bold("x"));
  });

  it("takes content, even whole blocks", async () => {
    const file = await replaced(p("a", bookmark(1, "B", "b"), "c"), { _type: "rawXml", xml: table(["x"]) });
    expect(outline(file)).toEqual(["a", { table: [[["x"]]] }, "c"]);
    expect(await listBookmarks(file)).toMatchObject([{ text: "x" }]);
  });

  it("fills bookmarks that touch", async () => {
    const { document } = await replaceBookmarks(docx(p(bookmark(1, "A", "a"), bookmark(2, "B", "b"))), {
      A: 1,
      B: null,
    });
    expect(outline(document)).toEqual(["1"]);
  });

  it.each([
    [{ C: "x" }, 'There is no bookmark named "C".'],
    [{ A: "x", B: "y" }, 'The bookmarks "A" and "B" overlap'],
    [{ A: { _type: "rawXml", xml: "<w:r>" } }, 'The XML for "A" has'],
  ])("refuses %j", async (contents, message) => {
    const file = docx(p(bookmark(1, "A", "a", bookmark(2, "B", "b"))));
    await expect(replaceBookmarks(file, contents)).rejects.toThrow(message);
  });
});

describe("listPageBreaks", () => {
  it("lists what starts a page, but not continuous sections or a second reason to start the same page", async () => {
    const styles =
      '<w:style w:styleId="A"><w:pPr><w:pageBreakBefore/></w:pPr></w:style><w:style w:styleId="B"><w:basedOn w:val="A"/></w:style>';
    const heading = pWith('<w:pStyle w:val="B"/>', "Heading");
    const body = [
      heading,
      p(pageBreak),
      heading,
      heading,
      sectionEnd(""),
      sectionEnd('<w:type w:val="continuous"/>'),
      "End",
    ];
    const breaks = await listPageBreaks(docx(body, { styles }));
    expect(breaks.map(({ number, kind, location }) => [number, kind, location.paragraph])).toEqual([
      [1, "page", 1],
      [2, "paragraph", 3],
      [3, "section", 5],
    ]);
  });
});

describe("listLoops", () => {
  it("lists sections with their depth, but not inverted ones", async () => {
    const loops = await listLoops(docx(["{#phases}{^none}{#services}{name}{/}{/}{/}", "{#notes}{/notes}"]));
    expect(loops.map(({ expression, depth, location }) => [expression, depth, location.paragraph])).toEqual([
      ["phases", 0, 0],
      ["services", 1, 0],
      ["notes", 0, 1],
    ]);
  });

  it("refuses a template whose sections do not pair", async () => {
    await expect(listLoops(docx("{#a}"))).rejects.toThrow(TemplateError);
  });
});

describe("findText", () => {
  it("finds text across runs and parts, at offsets that leave out tabs", async () => {
    const file = docx(["x", p("a", "<w:r><w:tab/></w:r>", "<F", bold("oo>"))], { header: "<foo>" });
    expect(await findText(file, /<foo>/i)).toMatchObject([
      { text: "<Foo>", location: { part: "word/document.xml", paragraph: 1, offset: 1 } },
      { text: "<foo>", location: { part: "word/header1.xml", paragraph: 0, offset: 0 } },
    ]);
  });

  it("refuses to search for nothing", async () => {
    await expect(findText(docx("a"), "")).rejects.toThrow("The text to find must be");
  });
});

describe("readProperties", () => {
  const part = (name, role, content) => ({ name: `docProps/${name}.xml`, role, from: "", content });

  it("reads the built-in and the custom ones", async () => {
    const custom = (name, type, value) => `<property name="${name}"><vt:${type}>${value}</vt:${type}></property>`;
    const parts = [
      part(
        "core",
        "metadata/core-properties",
        "<cp:c><dc:title>A &amp; B</dc:title><dc:creator>Al</dc:creator><dc:subject/></cp:c>",
      ),
      part("app", "extended-properties", "<Properties><Pages>3</Pages><Company>Acme</Company></Properties>"),
      part(
        "custom",
        "custom-properties",
        `<P>${custom("a", "lpwstr", "7")}${custom("b", "i4", 7)}${custom("c", "bool", "true")}</P>`,
      ),
    ];
    expect(await readProperties(docx("", { parts }))).toEqual({
      title: "A & B",
      author: "Al",
      pages: 3,
      company: "Acme",
      custom: { a: "7", b: 7, c: true },
    });
  });

  it("gives none for a file that has none, and refuses what is not a document", async () => {
    expect(await readProperties(docx(""))).toEqual({ custom: {} });
    await expect(readProperties(Uint8Array.of(1, 2))).rejects.toThrow(TemplateError);
  });
});
