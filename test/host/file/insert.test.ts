import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { FileHost } from "../../../src/host/file/file-host.js";
import { bold, control, docx, p, partsOf, pWith, run, table, xmlOf } from "../../support/docx.js";
import { outline } from "../../support/outline.js";
import { faultsOf } from "../../support/validity.js";

const at = (paragraph, offset, part = "word/document.xml") => ({ part, paragraph, offset });
const text = (text) => ({ kind: "text", text }) as const;
const around = { kind: "around", before: "{#a}", after: "{/a}" } as const;
const tagControl = { kind: "control", tag: "{x}", title: 'R&D "x"' } as const;
const blocks = (...args: Parameters<typeof docx>) => ({ kind: "blocks", docx: docx(...args) }) as const;
const tab = "<w:r><w:tab/></w:r>";

async function after(file, selection, ...insertions) {
  const host = new FileHost(file, () => {});
  host.setSelection({ end: selection.start, ...selection });
  await Promise.all(insertions.map((insertion) => host.insert(insertion)));
  const result = await host.read();
  expect(faultsOf(result)).toEqual([]);
  return result;
}

describe("text", () => {
  it("replaces any stretch of a paragraph, however it is split into runs", async () => {
    const runs = fc.array(fc.stringMatching(/^[a&> ]{0,4}$/), { maxLength: 4 });
    const property = fc.asyncProperty(runs, fc.nat(), fc.nat(), fc.boolean(), async (pieces, a, b, asControl) => {
      const whole = pieces.join("");
      const [from, to] = [a % (whole.length + 1), b % (whole.length + 1)].sort((x, y) => x - y);
      const selection = { start: at(0, from), end: at(0, to) };
      const result = await after(docx(p(...pieces)), selection, asControl ? tagControl : text("{x}"));
      expect(outline(result)).toEqual([`${whole.slice(0, from)}{x}${whole.slice(to)}`]);
    });
    await fc.assert(property, { seed: 1, numRuns: 80 });
  });

  it("takes the formatting of the text before the cursor, or of the text it replaces", async () => {
    const file = docx(p(bold("ab"), "cd"));
    expect(xmlOf(await after(file, { start: at(0, 2) }, text("{x}")))).toContain(bold("ab{x}"));
    expect(xmlOf(await after(file, { start: at(0, 2), end: at(0, 3) }, text("{x}")))).toContain(run("{x}d"));
  });

  it("takes an empty paragraph's formatting from its mark, but not its tracked change", async () => {
    const file = docx(pWith('<w:rPr><w:ins w:id="1" w:author="A"/><w:b/></w:rPr>'));
    expect(xmlOf(await after(file, { start: at(0, 0) }, text("{x}")))).toContain(bold("{x}"));
  });

  it("goes on the side of a tab that was clicked", async () => {
    const file = docx([p("Name:", tab, "!"), p("Date:", tab)]);
    expect(outline(await after(file, { start: at(0, 5) }, text("{x}")))[0]).toBe("Name:{x}\t!");
    expect(outline(await after(file, { start: at(0, 5), afterGap: true }, text("{x}")))[0]).toBe("Name:\t{x}!");
    expect(outline(await after(file, { start: at(1, 5), afterGap: true }, text("{x}")))[1]).toBe("Date:\t{x}");
  });

  it("keeps quick insertions in order", async () => {
    const result = await after(docx("ab"), { start: at(0, 1) }, text("1"), text("2"), text("3"));
    expect(outline(result)).toEqual(["a123b"]);
  });

  it("goes into a header", async () => {
    const result = await after(docx("a", { header: "h" }), { start: at(0, 1, "word/header1.xml") }, text("{x}"));
    expect(outline(result, "word/header1.xml")).toEqual(["h{x}"]);
  });

  it("refuses to replace several paragraphs, and changes nothing", async () => {
    const file = docx(["ab", "cd"]);
    const host = new FileHost(file, () => {});
    host.setSelection({ start: at(0, 1), end: at(1, 1) });
    await expect(host.insert(text("{x}"))).rejects.toThrow("within one paragraph");
    expect(await host.read()).toBe(file);
  });
});

describe("a content control", () => {
  it("has the tag as its Tag property and as its text", async () => {
    const xml = xmlOf(await after(docx(p(bold("ab"))), { start: at(0, 1) }, tagControl));
    const names = '<w:alias w:val="R&amp;D &quot;x&quot;"/><w:tag w:val="{x}"/>';
    expect(xml).toContain(control(`<w:rPr><w:b/></w:rPr>${names}`, bold("{x}")));
  });

  it("does not swallow what is inserted next", async () => {
    const xml = xmlOf(await after(docx("a"), { start: at(0, 1) }, tagControl, text("{y}")));
    expect(xml).toContain(`</w:sdt>${run("{y}")}`);
  });
});

describe("tags around the selection", () => {
  it.each([
    ["part of a paragraph", at(0, 1), at(0, 2), ["a{#a}b{/a}c", "de"]],
    ["a cursor", at(0, 1), at(0, 1), ["a{#a}{/a}bc", "de"]],
    ["whole paragraphs", at(0, 0), at(1, 2), ["{#a}", "abc", "de", "{/a}"]],
    ["a triple click", at(0, 0), at(1, 0), ["{#a}", "abc", "{/a}", "de"]],
    ["parts of two paragraphs", at(0, 2), at(1, 1), ["ab{#a}c", "d{/a}e"]],
  ])("%s", async (_, start, end, wanted) => {
    expect(outline(await after(docx(["abc", "de"]), { start, end }, around))).toEqual(wanted);
  });

  it("stay inside the cells of a row", async () => {
    const result = await after(docx([table(["a", "b"]), ""]), { start: at(0, 0), end: at(1, 1) }, around);
    expect(outline(result)[0]).toEqual({ table: [[["{#a}a"], ["b{/a}"]]] });
  });

  it("leave the cursor between them", async () => {
    expect(outline(await after(docx(""), { start: at(0, 0) }, around, text("x")))).toEqual(["{#a}x{/a}"]);
  });
});

describe("blocks", () => {
  const style = (id, name, inside = "") =>
    `<w:style w:type="paragraph" w:styleId="${id}"><w:name w:val="${name}"/>${inside}</w:style>`;
  const list = (format) =>
    `<w:abstractNum w:abstractNumId="1"><w:lvl w:ilvl="0"><w:numFmt w:val="${format}"/></w:lvl></w:abstractNum>` +
    '<w:num w:numId="1"><w:abstractNumId w:val="1"/></w:num>';

  it("go after the table at the cursor, and never touch another", async () => {
    const result = await after(docx([table(["a"]), "z"]), { start: at(0, 0) }, blocks(table(["b"])));
    expect(outline(result)).toEqual([{ table: [[["a"]]] }, "", { table: [[["b"]]] }, "z"]);
  });

  it("leave a paragraph after a final table, with the cursor in it", async () => {
    const result = await after(docx("a"), { start: at(0, 0) }, blocks(table(["b"])), text("next"));
    expect(outline(result)).toEqual(["a", { table: [[["b"]]] }, "next"]);
  });

  it("bring the styles they need, and use the document's own where it has one of that name", async () => {
    const styles = style("Heading1", "heading 1") + style("Price", "Price", '<w:basedOn w:val="Heading1"/>');
    const source = blocks(pWith('<w:pStyle w:val="Price"/>', "b"), { styles: styles + style("Unused", "Unused") });
    const result = await after(docx("a", { styles: style("Titre1", "Heading 1") }), { start: at(0, 0) }, source);
    expect(xmlOf(result, "word/styles.xml")).toContain(
      `${style("Titre1", "Heading 1")}${style("Price", "Price", '<w:basedOn w:val="Titre1"/>')}</w:styles>`,
    );
  });

  it("bring their lists under ids of their own", async () => {
    const item = pWith('<w:numPr><w:ilvl w:val="0"/><w:numId w:val="1"/></w:numPr>', "b");
    const source = blocks(item, { numbering: list("bullet") });
    const result = await after(docx("a", { numbering: list("decimal") }), { start: at(0, 0) }, source);
    expect(xmlOf(result)).toContain('<w:numId w:val="2"/>');
    expect(xmlOf(result, "word/numbering.xml")).toMatch(
      /decimal.*abstractNumId="2".*bullet.*w:numId="1".*<w:num w:numId="2"><w:abstractNumId w:val="2"\/>/,
    );
  });

  it("bring their links and pictures", async () => {
    const link = `<w:hyperlink r:id="site">${run("b")}</w:hyperlink>`;
    const picture = '<w:r><w:pict><v:shape><v:imagedata r:id="logo"/></v:shape></w:pict></w:r>';
    const logo = { name: "word/media/logo.png", content: "PNG", type: "image/png", role: "image", id: "logo" };
    const source = blocks(p(link, picture), { links: { site: "https://example.com/" }, parts: [logo] });
    const result = await after(docx("a"), { start: at(0, 0) }, source);
    expect(xmlOf(result, "word/_rels/document.xml.rels")).toContain("https://example.com/");
    expect(Object.keys(partsOf(result))).toContain("word/media/image1.png");
  });
});
