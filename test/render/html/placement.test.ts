import { describe, expect, it } from "vitest";
import { html } from "../../../src/render/html/index.js";
import { p, table, xmlOf } from "../../support/docx.js";
import { outline } from "../../support/outline.js";
import { rendered, shown } from "../../support/rendering.js";
import { filled } from "./filled.js";

describe("where HTML goes", () => {
  it.each([
    ["A {~x} Z", "<b>b</b>", ["A b Z"]],
    ["A {~x} Z", '<p style="margin:0">b</p>', ["A b Z"]],
    ["A {~x} Z", "\n b \n", ["A b Z"]],
    ["A{~x}Z", " b ", ["A b Z"]],
    ["A{~x}", " b ", ["A b"]],
    ["A{~x}Z", "b<br>", ["Ab\nZ"]],
    ["A{~x}Z", " b <p>c</p>", ["A", "b", "c", "Z"]],
    ["A{~x}Z", "<h1>b</h1>", ["A", "b", "Z"]],
    ["A{~~x}Z", "b", ["A", "b", "Z"]],
    ["{~x}", "<ul><li>a<li>b</ul>", ["a", "b"]],
    ["{~x}{~x}", "<p>a</p><p>b</p>", ["a", "b", "a", "b"]],
    ["{x}", { _type: "html", html: "<p>a</p><p>b</p>" }, ["a", "b"]],
    ["{~~x}", ["<p>a</p>", null, "b.", "c.", 4], ["a", "b. c. 4"]],
  ])("%s with %j", async (body, value, text) => {
    expect(await filled(value, { body })).toMatchObject({ text, problems: [] });
  });

  it.each([[null], [undefined], [""], [[]], [" <p> </p><!-- a -->"]])("%j gives nothing", async (value) => {
    const body = ["A{~x}{~~x}Z", "{~~x}", table(["{~~x}"]), "{~x}"];
    expect((await filled(value, { body })).text).toEqual(["AZ", { table: [[[""]]] }, ""]);
  });

  it("warns of an object and prints nothing", async () => {
    expect(await filled({ a: 1 }, { body: "A{~x}" })).toMatchObject({ text: ["A"], codes: ["object-printed"] });
  });

  it("fills a cell, ending it with a paragraph", async () => {
    const { text } = await filled("<p>a</p><table><tr><td>b</table>", { body: [table(["{~x}", "c"]), p()] });
    expect(text[0]).toEqual({ table: [[["a", { table: [[["b"]]] }, ""], ["c"]]] });
  });

  it("fills headers and notes, with relationships of their own", async () => {
    const extras = { header: "{~x}", footnotes: ["{~~x}"] };
    const { file, part } = await filled('<ol><li><a href="https://example.com/">a</a></ol>', { extras });
    for (const name of ["header1.xml", "footnotes.xml"]) {
      expect(outline(file, `word/${name}`)).toEqual(["a"]);
      expect(part(`_rels/${name}.rels`)).toContain("https://example.com/");
    }
  });

  it("gives plain text for places that hold nothing else", () => {
    const source =
      "<style>.x{display:none}</style><h1>A  <b>b</b></h1><p class=x>no<table><tr><td>c<td>d&amp;<tr><td>e</table>f<br>g";
    expect(html.asText(source)).toBe("A b\nc d&\ne\nf\ng");
    expect(html.asText(null)).toBe("");
  });
});

it("keeps two tables apart when the HTML between them is empty", async () => {
  const holding = (text: string) => ({ table: [[[text]]] });
  expect(await shown([table(["a"]), "{~~x}", table(["b"]), "{~~x}", "End"])).toEqual([
    holding("a"),
    "",
    holding("b"),
    "End",
  ]);
});

it("gives a table the background of the block around it", async () => {
  const x = '<div style="background:#14304f;color:#fff"><table><tr><td>a<td bgcolor="red">b</table></div>';
  const xml = xmlOf((await rendered("{~~x}", { x })).document);
  expect(Array.from(xml.matchAll(/w:fill="(\w+)"\/><\/w:tcPr>/g), ([, fill]) => fill)).toEqual(["14304F", "FF0000"]);
});
