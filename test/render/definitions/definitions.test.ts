import { describe, expect, it } from "vitest";
import { p, pWith, table, textBox } from "../../support/docx.js";
import { filled, inList, listDefinition, style, valuesOf } from "../html/filled.js";
import { png, sizesIn } from "../image/images.js";

describe("the width at a tag", () => {
  const source = png(1, 1);
  const twipsAt = async (body, extras = {}, name = "document.xml") => {
    const { part } = await filled({ source, width: "100%", height: 1 }, { body, extras });
    return sizesIn(part(name)).flatMap(([width, height]) => (height === 1 ? Math.round(width * 15) : []));
  };
  const section = (inside: string) => pWith(`<w:sectPr>${inside}</w:sectPr>`, "{%x}");

  it("is that of its own section and column", async () => {
    const body = [section('<w:pgSz w:w="15840" w:h="12240"/>'), section('<w:cols w:num="2" w:space="360"/>'), "{%x}"];
    expect(await twipsAt(body)).toEqual([12960, 4500, 9360]);
  });

  it("is that of the section that shows a header", async () => {
    const body = [section('<w:pgSz w:w="15840" w:h="12240"/>'), p()];
    expect(await twipsAt(body, { header: "{%x}" }, "header1.xml")).toEqual([9360]);
  });

  it("allows for indents that come from a style or a list", async () => {
    const styles =
      style("paragraph", "Base", "Base", '<w:basedOn w:val="Deep"/><w:pPr><w:ind w:left="300" w:right="60"/></w:pPr>') +
      style("paragraph", "Deep", "Deep", '<w:basedOn w:val="Base"/>');
    const body = [pWith('<w:pStyle w:val="Deep"/>', "{%x}"), pWith(inList(1), "{%x}")];
    expect(await twipsAt(body, { styles, numbering: listDefinition(1, "decimal", 1860) })).toEqual([9000, 7500]);
  });

  it("comes from the grid for a cell without a width, less its margins", async () => {
    const margins = '<w:tcW w:w="0" w:type="auto"/><w:tcMar><w:left w:w="72" w:type="dxa"/></w:tcMar>';
    expect(await twipsAt([table(["", "{%x}"]).replace(/<w:tcW [^>]*>/g, margins), p()])).toEqual([4500]);
  });

  it("is that of a text box", async () => {
    expect((await twipsAt(p(textBox("{%x}"))))[0]).toBe(2592);
  });
});

describe("definitions that are added", () => {
  it("leave a style alone that has the usual id but another type", async () => {
    const { xml, part } = await filled("<h1>a</h1>", { extras: { styles: style("character", "Heading1", "Mine") } });
    expect(valuesOf(xml, "w:pStyle")).toEqual(["Heading11"]);
    expect(valuesOf(part("styles.xml"), "w:name")).toEqual(["Mine", "Normal", "heading 1"]);
  });

  it("take new ids, with every list definition before every list", async () => {
    const numbering = `${listDefinition(7, "decimal", 0)}<w:numIdMacAtCleanup w:val="1"/>`;
    const { part } = await filled("<ol><li>a</ol>", { extras: { numbering } });
    expect(part("numbering.xml").match(/(?<=<w:)(abstractNum |num |numIdMac)[^>]*/g)).toEqual([
      'abstractNum w:abstractNumId="7"',
      'abstractNum w:abstractNumId="8"',
      'num w:numId="7"',
      'num w:numId="8"',
      'numIdMacAtCleanup w:val="1"/',
    ]);
  });
});
