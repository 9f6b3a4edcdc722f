import { describe, expect, it } from "vitest";
import { filled, runOf } from "./filled.js";

const row = (...cells: string[]) => ({ table: [cells.map((cell) => [cell])] });

describe("sloppy HTML", () => {
  it.each([
    ["<p>a<p>b", ["a", "b"]],
    ["<p>a<p>b</p>c</p>d", ["a", "b", "c", "d"]],
    ["<ul><li><b>a<li><p>b<li>c</ul>", ["a", "b", "c"]],
    ["<table><td><p>a<td><b>b</table>c", [row("a", "b"), "", "c"]],
    ["<table>a<tr><p>b</p><td>c</td></tr></table>", ["a", "b", row("c"), ""]],
    ["<div><table><tr><td>a</div>b<td>c</table>", [row("ab", "c"), ""]],
    ["<tr><td>a</td><td>b</td></tr>", ["a", "b"]],
    ["<h1>a</h2>b", ["a", "b"]],
    ["a</br>b</span></div>", ["a\nb"]],
    ["a < b <3 <made-up x=1>c</made-up>", ["a < b <3 c"]],
    ["<P CLASS=a>a</P><constructor __proto__=1>b", ["a", "b"]],
    ["<script>if (a<b) x('<p>')</script><style>p{}</style><template><p>t</p></template>a<!-- b -->", ["a"]],
    ['<p hidden>a</p><p style="display:none"><b>b</b></p>c', ["c"]],
    ["<!doctype html><html><head><title>t</title><meta charset=utf-8><body>a</body></html>b", ["ab"]],
    ['<span style="display:block">a</span><div style="display:inline">b</div>c', ["a", "bc"]],
  ])("%s", async (html, text) => {
    expect((await filled(html)).text).toEqual(text);
  });

  it("reads what Word puts on the clipboard", async () => {
    const html = `<html xmlns:o="urn:schemas-microsoft-com:office:office"><head>
      <!--[if gte mso 9]><xml><o:DocumentProperties><o:Author>Nobody</o:Author></o:DocumentProperties></xml><![endif]-->
      <style><!-- @font-face {font-family:"Cambria Math"} @list l0:level1 {mso-level-text:\\F0B7;}
      p.MsoNormal, li.MsoNormal {margin:0in; color:windowtext} --></style></head><body lang=EN-US><!--StartFragment-->
      <p class=MsoNormal><![if !supportLists]><span style='mso-list:Ignore'>1.<span>&nbsp;</span></span><![endif]>One<o:p></o:p></p>
      <p class=MsoNormal><st1:place w:st="on">Two</st1:place><o:p/></p></body></html>`;
    const { text, xml } = await filled(html);
    expect(text).toEqual(["1.\u00a0One", "Two"]);
    expect(runOf(xml, "Two")).toBe('<w:color w:val="000000"/><w:lang w:val="EN-US"/>');
  });

  it("carries formatting on as a browser does", async () => {
    const { xml } = await filled("<b>a<s>b</b>c</s>d<p><u>e<p>f</u>g");
    const underline = '<w:u w:val="single"/>';
    expect(["c", "d", "f", "g"].map((text) => runOf(xml, text))).toEqual(["<w:strike/>", "", underline, ""]);
  });

  it("does not count tags that were never closed as nesting", async () => {
    expect((await filled('<p><font size="2">a'.repeat(210))).text).toHaveLength(210);
  });
});

describe("limits", () => {
  const refusal = (words: string) => ({
    problems: [
      {
        code: "limit-exceeded",
        message: expect.stringContaining(words),
        location: expect.objectContaining({ text: "{~~x}" }),
      },
    ],
  });

  it.each(["<div>", "<ul><li>", "<table><tr><td>", "<svg><g>"])("refuses %s without end", async (tags) => {
    await expect(filled(tags.repeat(100_000))).rejects.toMatchObject(refusal("nested more than 200 deep"));
  });

  it.each([
    ["<span>", 200],
    ["<ol><li>", 100],
    ["<table><tr><td>", 50],
  ])("takes %s up to the limit", async (tags, times) => {
    expect((await filled(`${tags.repeat(times)}deep`)).xml).toContain(">deep<");
  });

  it("refuses too many elements", async () => {
    await expect(filled("<br>".repeat(250_001))).rejects.toMatchObject(refusal("more than 250,000 elements"));
  });

  it("refuses text that would make too much markup", async () => {
    await expect(filled(`<pre>${"\t".repeat(3_000_000)}`)).rejects.toMatchObject(refusal("than one document can hold"));
  });

  it("refuses a table that spans would make huge", async () => {
    const html = `<table><tr>${"<td rowspan=0>".repeat(60)}${"<tr>".repeat(10_000)}`;
    await expect(filled(html)).rejects.toMatchObject(refusal("more than 250,000 cells"));
  });

  it("refuses a selector that would never finish", async () => {
    const html = `<style>p ${"[title] ".repeat(30)}b {color:red}</style>${`<div title="${"x".repeat(9_000)}">`.repeat(100)}<b>a`;
    await expect(filled(html)).rejects.toMatchObject(refusal("take too long"));
  });
});
