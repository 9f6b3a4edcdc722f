import { describe, expect, it } from "vitest";
import { pWith, run } from "../../support/docx.js";
import { filled, inList, insides, listDefinition, paragraphOf, style, valuesOf } from "./filled.js";

/** Each paragraph's level, marker and text, counted as Word does: by definition, restarting at a list's first use. */
async function items(html, options?) {
  const { xml, part } = await filled(html, options);
  const numbering = part("numbering.xml");
  const byId = (name, id) => {
    const ids = valuesOf(numbering, name, `${name}Id`);
    return insides(numbering, name)[ids.indexOf(id)];
  };
  const [counts, used] = [{}, new Set()];
  return insides(xml, "w:p").map((paragraph) => {
    const [[id], [level]] = [valuesOf(paragraph, "w:numId"), valuesOf(paragraph, "w:ilvl")];
    const text = insides(paragraph, "w:t").join("");
    if (!id || id === "0") return text;
    const [definition] = valuesOf(byId("w:num", id), "w:abstractNumId");
    const shape = insides(byId("w:abstractNum", definition), "w:lvl")[level];
    const [format] = valuesOf(shape, "w:numFmt");
    const [start] = used.has(id) ? [] : valuesOf(byId("w:num", id), "w:startOverride");
    used.add(id);
    const count = (counts[definition] ??= []);
    count.splice(Number(level) + 1);
    count[level] = Number(start ?? (count[level] ?? 0) + 1);
    const marker =
      format === "bullet" ? valuesOf(shape, "w:lvlText")[0] : `${format === "decimal" ? "" : format}${count[level]}.`;
    return `${">".repeat(Number(level))}${marker} ${text}`;
  });
}

describe("lists", () => {
  it.each([
    ["<ul><li>a<ul><li>b<ul><li>c</ul></ul><li><em>d</em> <b>e</b></ul>", ["• a", ">◦ b", ">>▪ c", "• d e"]],
    ["<ol><li>a<li>b</ol><ol><li>c</ol>", ["1. a", "2. b", "1. c"]],
    ['<ol start="7"><li>a<li value="20">b<li>c</ol>', ["7. a", "20. b", "21. c"]],
    ["<ol reversed><li>a<li>b<li>c</ol>", ["3. a", "2. b", "1. c"]],
    [
      "<ol><li>a<ol start=5><li>b</ol><li>c<ul><li>d<ol><li>e</ol></ul></ol>",
      ["1. a", ">5. b", "2. c", ">◦ d", ">>1. e"],
    ],
    ["<ol><li>a</li><ul><li>b</li></ul><li>c</li></ol>", ["1. a", ">◦ b", "2. c"]],
    ["<ol><li>a<table><tr><td><ol><li>b<li>c</ol></table><li>d</ol>", ["1. a", "1. b", "2. c", "", "2. d"]],
    [
      '<ol type="A"><li>a</ol><ol style="list-style: inside lower-roman"><li>b</ol>',
      ["upperLetter1. a", "lowerRoman1. b"],
    ],
    ['<ol style="list-style-type:klingon"><li>a</ol>', ["1. a"]],
    [
      `<ul type="square"><li>a<li style="list-style-type:'\\2013 '">b<li style="list-style:none">c</ul>`,
      ["▪ a", "– b", "c"],
    ],
    ["<ol><li><p>a</p><p>b</p><li><li><ul><li>c</ul></ol>", ["1. a", "b", "2. ", "3. ", ">◦ c"]],
    ['<ol><li data-list="bullet">a<li data-list="ordered">b</ol>', ["• a", "1. b"]],
    ["<li>a<li>b", ["• a", "• b"]],
  ])("%s", async (html, expected) => {
    expect(await items(html)).toEqual(expected);
  });

  it("restarts in each pass of a loop, from one definition", async () => {
    const [value, body] = [Array(3).fill("<ol><li>a<li>b</ol>"), ["{#x}", "{~~.}", "{/}"]];
    expect(await items(value, { body })).toEqual(["1. a", "2. b", "1. a", "2. b", "1. a", "2. b"]);
    expect(insides((await filled(value, { body })).part("numbering.xml"), "w:abstractNum")).toHaveLength(1);
  });

  it("goes on indenting past Word's nine levels", async () => {
    const { xml } = await filled(`${"<ul><li>a".repeat(9)}<ul><li>b`);
    expect(paragraphOf(xml, "b")).toMatch(/<w:ilvl w:val="8"\/>.*<w:ind w:left="7200"/);
  });

  it("is List Paragraph in ordinary text, with the indent left to the definition", async () => {
    const { xml } = await filled("<ul><li>a<p>b</p></ul>");
    expect(paragraphOf(xml, "a")).toBe(`<w:pStyle w:val="ListParagraph"/>${inList(1)}`);
    expect(paragraphOf(xml, "b")).toBe('<w:pStyle w:val="ListParagraph"/>');
  });

  it("keeps the tag's style, and gives the bullet the tag's size", async () => {
    const { xml } = await filled("<ul><li>a</ul>", {
      body: pWith('<w:pStyle w:val="Small"/>', run("{~~x}", '<w:sz w:val="16"/>')),
    });
    expect(insides(xml, "w:pPr")).toEqual([`<w:pStyle w:val="Small"/>${inList(1)}<w:rPr><w:sz w:val="16"/></w:rPr>`]);
  });

  it("takes margins", async () => {
    const { xml } = await filled('<ul style="margin-left:10pt"><li style="margin-bottom:6pt">a</ul>');
    expect(paragraphOf(xml, "a")).toContain(
      '<w:spacing w:after="120"/><w:ind w:left="920" w:right="0" w:hanging="360"/><w:contextualSpacing w:val="0"/>',
    );
  });

  it("keeps a space between two lists", async () => {
    const { xml } = await filled("<ul><li>a<li>b</ul><ol><li>c</ol>");
    expect(["a", "b", "c"].map((text) => paragraphOf(xml, text).includes("contextualSpacing"))).toEqual([
      false,
      true,
      false,
    ]);
  });

  it("takes the caller's bullets", async () => {
    const html = { bullets: ["-", "+"] };
    expect(await items("<ul><li>a<ul><li>b<ul><li>c", { html })).toEqual(["- a", ">+ b", ">>- c"]);
  });

  it("uses the numbering of a style that it is mapped to, restarting it", async () => {
    const styles = style("paragraph", "Steps", "Steps", `<w:pPr>${inList(4)}</w:pPr>`);
    const options = {
      extras: { styles, numbering: listDefinition(4, "upperRoman", 500) },
      html: { styles: { ol: "Steps" } },
    };
    const html = "<ol><li>a<p>b</p><ol><li>c</ol><li>d</ol><ol><li>e</ol>";
    expect(await items(html, options)).toEqual(["upperRoman1. a", "b", ">1. c", "upperRoman2. d", "upperRoman1. e"]);
    expect(paragraphOf((await filled(html, options)).xml, "b")).toMatch(/"Steps".*<w:numId w:val="0"\/>.*w:left="500"/);
  });

  it("maps each level to a style of its own", async () => {
    const styles = ["One", "Two"].map((name) => style("paragraph", name, name)).join("");
    const { xml } = await filled("<ul><li>a<ul><li>b<ul><li>c", {
      extras: { styles },
      html: { styles: { ul: ["One", "Two"] } },
    });
    expect(valuesOf(xml, "w:pStyle")).toEqual(["One", "Two", "Two"]);
  });
});

describe("HTML in a list item of the template", () => {
  const options = { body: pWith(inList(4), "{~x}"), extras: { numbering: listDefinition(4, "decimal", 720) } };

  it("makes an item of each paragraph, with lists one level down", async () => {
    expect(await items("<p>a</p><ul><li>b</ul><p>c</p>", options)).toEqual(["1. a", ">◦ b", "2. c"]);
  });

  it("puts a list that comes first at the item's own level", async () => {
    expect(paragraphOf((await filled("<ul><li>a</ul>", options)).xml, "a")).toBe(
      `<w:pStyle w:val="ListParagraph"/>${inList(5)}`,
    );
  });

  it("indents a table, and numbers nothing in it", async () => {
    const { xml } = await filled("<table><tr><td>a</table>", options);
    expect(xml).toContain('<w:tblW w:w="8640" w:type="dxa"/><w:tblInd w:w="720" w:type="dxa"/>');
    expect(xml).not.toContain("w:numPr");
  });
});
