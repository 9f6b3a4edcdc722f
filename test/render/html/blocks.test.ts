import { describe, expect, it } from "vitest";
import { pWith, run } from "../../support/docx.js";
import { filled, insides, paragraphOf, runOf, style, valuesOf } from "./filled.js";

const indent = (left, right = 0, first = 'w:firstLine="0"') => `<w:ind w:left="${left}" w:right="${right}" ${first}/>`;

describe("paragraphs", () => {
  it.each([
    ['style="text-align:center"', '<w:jc w:val="center"/>'],
    ['style="text-align:justify"', '<w:jc w:val="both"/>'],
    ['align="RIGHT"', '<w:jc w:val="right"/>'],
    ['style="padding-left:30px"', indent(450)],
    ['style="margin-left:.5in;padding-right:10%;text-indent:-.25in"', indent(720, 936, 'w:hanging="360"')],
    ['style="margin-top:10px;margin-bottom:1em"', '<w:spacing w:before="150" w:after="200"/>'],
    ['style="margin:0"', '<w:spacing w:before="0" w:after="0"/>'],
    ['style="line-height:1.8"', '<w:spacing w:line="360" w:lineRule="auto"/>'],
    ['style="line-height:18pt"', '<w:spacing w:line="360" w:lineRule="atLeast"/>'],
    ['style="background-color:#eee"', '<w:shd w:val="clear" w:color="auto" w:fill="EEEEEE"/>'],
    [
      'style="border-bottom:2px dotted red"',
      '<w:pBdr><w:bottom w:val="dotted" w:sz="12" w:space="0" w:color="FF0000"/></w:pBdr>',
    ],
    ['style="page-break-before:always"', "<w:pageBreakBefore/>"],
    ['style="break-inside:avoid;break-after:avoid"', "<w:keepNext/><w:keepLines/>"],
  ])("%s applies to its paragraph alone", async (attribute, properties) => {
    const { xml } = await filled(`<p>a</p><p ${attribute}>b</p><p>c</p>`);
    expect(["a", "b", "c"].map((text) => paragraphOf(xml, text))).toEqual(["", properties, ""]);
  });

  it("passes a container's look down, and puts its margins at its ends", async () => {
    const { xml } = await filled(
      '<div style="text-align:right;margin:5pt 0 6pt 10pt"><div style="padding-left:10pt">a</div>b</div>',
    );
    expect(paragraphOf(xml, "a")).toBe(`<w:spacing w:before="100"/>${indent(400)}<w:jc w:val="right"/>`);
    expect(paragraphOf(xml, "b")).toBe(`<w:spacing w:after="120"/>${indent(200)}<w:jc w:val="right"/>`);
  });

  it("gives each the style, indent, spacing and alignment of the tag's paragraph", async () => {
    const properties = '<w:pStyle w:val="Body"/><w:spacing w:after="40"/><w:ind w:left="300"/><w:jc w:val="both"/>';
    const { xml } = await filled('<p>a</p><p style="margin:3pt 0 0 5pt">b</p>', { body: pWith(properties, "{~~x}") });
    expect(paragraphOf(xml, "a")).toBe(properties);
    expect(paragraphOf(xml, "b")).toContain(`<w:spacing w:after="0" w:before="60"/>${indent(400)}`);
  });

  it("starts a page only once for a tag whose paragraph does", async () => {
    const { xml } = await filled("<p>a</p><p>b</p>", { body: pWith("<w:pageBreakBefore/>", "{~~x}") });
    expect([paragraphOf(xml, "a"), paragraphOf(xml, "b")]).toEqual(["<w:pageBreakBefore/>", ""]);
  });

  it("breaks the page where Word's HTML does, and after the last block", async () => {
    const { xml, text } = await filled(
      'a<br style="page-break-before:always"><p style="page-break-after:always">b</p>',
    );
    expect(paragraphOf(xml, "b")).toBe("<w:pageBreakBefore/>");
    expect(text).toEqual(["a", "b", "\f"]);
  });

  it("draws <hr> as a border", async () => {
    const { xml, text } = await filled("a<hr>b");
    expect(text).toEqual(["a", "", "b"]);
    expect(paragraphOf(xml, "")).toContain('<w:pBdr><w:bottom w:val="single"');
  });

  it("leaves a line some room however far it is indented", async () => {
    expect(paragraphOf((await filled('<p style="margin-left:99in">a</p>')).xml, "a")).toBe(indent(8640));
  });
});

describe("styles", () => {
  it("maps headings, quotes and code, and defines each style once", async () => {
    const html =
      "<h1>a</h1><h2>b</h2><h3>c</h3><h4>d</h4><h5>e</h5><h6>f</h6><h1>g</h1><blockquote><p>h</p></blockquote><pre>i</pre>";
    const { xml, part } = await filled(html);
    const headings = [1, 2, 3, 4, 5, 6].map((level) => `Heading${level}`);
    expect(valuesOf(xml, "w:pStyle")).toEqual([...headings, "Heading1", "Quote", "HTMLPreformatted"]);
    expect(valuesOf(part("styles.xml"), "w:style", "w:styleId")).toEqual([
      "Normal",
      ...headings,
      "Quote",
      "HTMLPreformatted",
    ]);
  });

  it("adds no styles for text that needs none", async () => {
    expect((await filled("<p>a</p><p><b>b</b></p>")).part("styles.xml")).toBe("");
  });

  it("uses the template's heading as it is, whatever its id", async () => {
    const styles = style("paragraph", "berschrift1", "heading 1");
    const { xml, part } = await filled("<h1>a</h1>", { extras: { styles } });
    expect(paragraphOf(xml, "a")).toBe('<w:pStyle w:val="berschrift1"/>');
    expect(insides(part("styles.xml"), "w:styles")).toEqual([styles]);
  });

  it("lets a heading's style outrank the tag's own formatting", async () => {
    const styles = style(
      "paragraph",
      "Heading1",
      "heading 1",
      '<w:rPr><w:color w:val="0000FF"/><w:sz w:val="40"/></w:rPr>',
    );
    const body = pWith('<w:spacing w:after="0"/>', run("{~~x}", '<w:i/><w:color w:val="111111"/><w:sz w:val="18"/>'));
    const { xml } = await filled("<h1>a<small>b</small></h1>", { body, extras: { styles } });
    expect([paragraphOf(xml, "ab"), runOf(xml, "a")]).toEqual(['<w:pStyle w:val="Heading1"/>', "<w:i/>"]);
    expect(runOf(xml, "b")).toContain('<w:sz w:val="33"/>');
  });

  it("indents a quotation within a quotation further", async () => {
    const { xml } = await filled("<blockquote>a<blockquote>b</blockquote></blockquote>");
    expect(paragraphOf(xml, "a")).toBe('<w:pStyle w:val="Quote"/>');
    expect(paragraphOf(xml, "b")).toBe(`<w:pStyle w:val="Quote"/>${indent(1440, 1440)}`);
  });
});
