import { describe, expect, it } from "vitest";
import { dataUri, png, sizesIn } from "../image/images.js";
import { filled, paragraphOf, runOf, style, valuesOf } from "./filled.js";

const colorOf = (xml, text) => valuesOf(runOf(xml, text), "w:color")[0];

describe("style sheets", () => {
  const html = '<div id="d"><p class="a b">1</p><p title="t">2</p><section><p>3</p></section></div><p>4</p>';

  it.each([
    ["*", "1234"],
    [".b", "1"],
    ["#d", "123"],
    ["div p", "123"],
    ["div > p", "12"],
    ["div + p, p.a", "14"],
    ["[title]", "2"],
    ["P[title=t]", "2"],
    ["p:first-child", "13"],
    ["p:last-child", "34"],
    ["div > :nth-child(odd)", "13"],
    ["p:nth-last-of-type(2)", "1"],
    ["p:not(.a)", "234"],
    ["body", "1234"],
  ])("%s", async (selector, matched) => {
    const { xml } = await filled(html, { html: { styleSheet: `${selector} { color: red }` } });
    expect([..."1234"].filter((text) => colorOf(xml, text)).join("")).toBe(matched);
  });

  it.each([
    ["p { color: #111 } p { color: #222 }", "<p>a", "222222"],
    ["#i { color: #111 } .c.c { color: #222 } p { color: #333 }", '<p id="i" class="c">a', "111111"],
    ["p { color: #111 }", "<style>p { color: #222 }</style><p>a", "222222"],
    ["#i { color: #111 }", '<p id="i" style="color:#222">a', "222222"],
    ["p { color: #111 !important }", '<p style="color:#222">a', "111111"],
    ["font { color: #111 }", '<font color="#222222">a', "111111"],
    [":root { --ink: #111 } p { color: var(--ink, #222) }", "<p>a", "111111"],
    ["p { color: var(--missing, rgb(1, 1, 1)) }", "<p>a", "010101"],
    ["@media print { p { color: #111 } } @media (max-width: 9px) { p { color: #222 } }", "<p>a", "111111"],
  ])("ranks %s with %s", async (styleSheet, source, color) => {
    expect(colorOf((await filled(source, { html: { styleSheet } })).xml, "a")).toBe(color);
  });

  it("keeps one value's <style> from the next", async () => {
    const { xml } = await filled(["<style>p{color:red}</style><p>a", "<p>b"], { body: ["{#x}", "{~~.}", "{/}"] });
    expect([colorOf(xml, "a"), colorOf(xml, "b")]).toEqual(["FF0000", undefined]);
  });

  it("warns of a selector of the caller's that it cannot use, and applies the rest", async () => {
    const { xml, codes } = await filled("<p>a", { html: { styleSheet: "p::before, p { color: red }" } });
    expect([colorOf(xml, "a"), codes]).toEqual(["FF0000", ["unknown-selector"]]);
  });
});

describe("mapping to Word styles", () => {
  const extras = {
    styles:
      style("paragraph", "Note1", "Call Out") + style("character", "Term", "Term") + style("table", "Ruled", "Ruled"),
  };

  it("takes names or ids, for paragraphs, text, tables and cells", async () => {
    const styles = { h1: "Title", h2: "", "p.note, td": "call out", ".term": "Term", table: "Ruled" };
    const source = '<h1>a</h1><h2>b</h2><p class="note">c</p><p><span class="term">d</span></p><table><td>e</table>';
    const { xml, problems } = await filled(source, { extras, html: { styles } });
    expect([..."abcde"].map((text) => valuesOf(paragraphOf(xml, text), "w:pStyle")[0])).toEqual([
      "Title",
      undefined,
      "Note1",
      undefined,
      "Note1",
    ]);
    expect([runOf(xml, "d"), valuesOf(xml, "w:tblStyle"), problems]).toEqual([
      '<w:rStyle w:val="Term"/>',
      ["Ruled"],
      [],
    ]);
  });

  it("warns of a style that the template lacks, and uses the usual one", async () => {
    const { xml, codes } = await filled("<h1>a</h1>", { html: { styles: { h1: "Chapter" } } });
    expect([valuesOf(xml, "w:pStyle"), codes]).toEqual([["Heading1"], ["unknown-style"]]);
  });
});

it("scales widths, indents and pictures to pageWidth, but not text", async () => {
  const source = `<p style="padding-left:120px;font-size:20px">a</p><table width="600"><td><img src="${dataUri(png(300, 100))}"></table>`;
  const { xml } = await filled(source, { html: { pageWidth: 1200 } });
  expect([valuesOf(xml, "w:ind", "w:left"), valuesOf(xml, "w:tblW", "w:w"), sizesIn(xml)]).toEqual([
    ["936"],
    ["4680"],
    [[156, 52]],
  ]);
  expect(valuesOf(runOf(xml, "a"), "w:sz")).toEqual(["30"]);
});

it.each([{ styleSheet: 1 }, { styles: { p: 1 } }, { bullets: [] }, { bullets: "-" }, { pageWidth: 0 }])(
  "refuses %j",
  async (html) => {
    await expect(filled("a", { html })).rejects.toThrow(`The option html.${Object.keys(html)[0]} must be`);
  },
);
