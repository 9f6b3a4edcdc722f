import { describe, expect, it } from "vitest";
import { p, run } from "../../support/docx.js";
import { filled, insides, runOf, style, valuesOf } from "./filled.js";

const BOLD = "<w:b/><w:bCs/>";
const size = (halfPoints) => `<w:sz w:val="${halfPoints}"/><w:szCs w:val="${halfPoints}"/>`;
const font = (name) => `<w:rFonts w:ascii="${name}" w:hAnsi="${name}" w:cs="${name}"/>`;
const shade = (fill) => `<w:shd w:val="clear" w:color="auto" w:fill="${fill}"/>`;

describe("inline formatting", () => {
  it.each([
    ["b", BOLD],
    ["strong", BOLD],
    ["i", "<w:i/><w:iCs/>"],
    ["em", "<w:i/><w:iCs/>"],
    ["u", '<w:u w:val="single"/>'],
    ["s", "<w:strike/>"],
    ["del", "<w:strike/>"],
    ["sub", '<w:vertAlign w:val="subscript"/>'],
    ["sup", '<w:vertAlign w:val="superscript"/>'],
    ["small", size(17)],
    ["mark", shade("FFFF00")],
    ["code", '<w:rStyle w:val="HTMLCode"/>'],
    ["span", ""],
    ['span lang="fr-CA"', '<w:lang w:val="fr-CA"/>'],
    ['font color="ff0000" face="Georgia" size="5"', `${font("Georgia")}<w:color w:val="FF0000"/>${size(30)}`],
  ])("<%s>", async (tag, properties) => {
    const { xml } = await filled(`a<${tag}>b</${tag.split(" ")[0]}>c`);
    expect(["a", "b", "c"].map((text) => runOf(xml, properties ? text : "abc"))).toEqual(["", properties, ""]);
  });

  it.each([
    ["color: #bbb", '<w:color w:val="BBBBBB"/>'],
    ["COLOR&#58; Red", '<w:color w:val="FF0000"/>'],
    ["background-color: blue", shade("0000FF")],
    ["background: url(a;b.png) rgb(1, 2, 3) no-repeat", shade("010203")],
    ["font-size: 30px", size(45)],
    ["font-size: 13.3px", size(20)],
    ["font-size: 14pt", size(28)],
    ["font-size: 150%", size(30)],
    ["font-size: 2em", size(40)],
    ["font-weight: 700", BOLD],
    ["font-weight: 400", '<w:b w:val="0"/><w:bCs w:val="0"/>'],
    ["font-family: -apple-system, 'Segoe UI', serif", font("Segoe UI")],
    ["font-family: monospace", font("Courier New")],
    ["text-decoration: underline line-through", '<w:strike/><w:u w:val="single"/>'],
    ["text-decoration: underline wavy red", '<w:u w:val="wave" w:color="FF0000"/>'],
    ["text-transform: uppercase", "<w:caps/>"],
    ["font-variant: small-caps", "<w:smallCaps/>"],
    ["letter-spacing: 1pt", '<w:spacing w:val="20"/>'],
    ["color: nonsense; font-size: big; ; : ; width", ""],
  ])("%s", async (css, properties) => {
    expect(runOf((await filled(`<span style="${css}">a</span>`)).xml, "a")).toBe(properties);
  });

  it("reads the font shorthand", async () => {
    const { xml } = await filled(`<span style='font: italic bold 7pt / 2 "Times New Roman", serif'>a</span>`);
    expect(runOf(xml, "a")).toBe(`${font("Times New Roman")}${BOLD}<w:i/><w:iCs/><w:smallCaps w:val="0"/>${size(14)}`);
  });

  it("changes the letters for the transforms that Word lacks", async () => {
    const html = `<p style="text-transform:capitalize">it's o<b>ne</b> two<p style="text-transform:lowercase">AB`;
    expect((await filled(html)).text).toEqual(["It's One Two", "ab"]);
  });

  it("adds to the formatting of the tag's run, writing each property once", async () => {
    const body = p(run("{~x}", `${font("Georgia")}<w:color w:val="FF0000"/><w:sz w:val="30"/>`));
    const { xml } = await filled('a<b style="color:blue">b</b><span style="font-size:2em">c</span>', { body });
    expect(runOf(xml, "a")).toBe(`${font("Georgia")}<w:color w:val="FF0000"/><w:sz w:val="30"/>`);
    expect(runOf(xml, "b")).toBe(`${font("Georgia")}${BOLD}<w:color w:val="0000FF"/><w:sz w:val="30"/>`);
    expect(runOf(xml, "c")).toContain(size(60));
  });

  it("keeps the look of the tag's character style under another", async () => {
    const extras = { styles: style("character", "Loud", "Loud", "<w:rPr><w:caps/></w:rPr>") };
    const { xml } = await filled("a<code>b</code>", { body: p(run("{~x}", '<w:rStyle w:val="Loud"/>')), extras });
    expect(runOf(xml, "a")).toBe('<w:rStyle w:val="Loud"/>');
    expect(runOf(xml, "b")).toBe('<w:rStyle w:val="HTMLCode"/><w:caps/>');
  });
});

describe("white space and characters", () => {
  it.each([
    ["<p> a \n\t b </p>\n<p>c</p>", ["a b", "c"]],
    ["<b>a</b> <u>b</u>", ["a b"]],
    ["<b>a </b> <i> b</i>", ["a b"]],
    ["a&nbsp;&nbsp; b&#xA0;", ["a\u00a0\u00a0 b\u00a0"]],
    ["&lt;&amp;&gt; &quot;&#x27; &and; &copy &#128512; &bogus;", ["<&> \"' ∧ © 😀 &bogus;"]],
    ["a <br> b<br>", ["a\nb"]],
    ["<p>a<br><br></p><p><br></p><p></p><p>b</p>", ["a\n", "", "b"]],
    ["<pre>\n a\tb\r\n  c\n</pre>", [" a\tb\n  c"]],
    ['<p style="white-space:pre-line">a  b \n c</p>', ["a b\nc"]],
    ["a\u0000\u000b\ud800b {y}", ["ab {y}"]],
    ["<q>a</q>", ["“a”"]],
  ])("%j", async (html, text) => {
    expect((await filled(html)).text).toEqual(text);
  });

  it("writes Word's own hyphens", async () => {
    const { xml } = await filled("a&#8209;b&#8209;c&shy;d");
    expect(xml.match(/<w:\w+Hyphen\/>/g)).toEqual(["<w:noBreakHyphen/>", "<w:noBreakHyphen/>", "<w:softHyphen/>"]);
  });
});

describe("right-to-left text", () => {
  it("marks the paragraph, and all but its left-to-right words", async () => {
    const { xml } = await filled('<p dir="rtl">שלום Word 2016 עולם.</p>');
    expect(xml).toContain('<w:bidi w:val="1"/>');
    expect(["שלום ", "Word", " 2016 עולם."].map((text) => runOf(xml, text))).toEqual(["<w:rtl/>", "", "<w:rtl/>"]);
  });

  it("marks only the right-to-left words of another paragraph", async () => {
    const { xml } = await filled("a مرحبا بك b");
    expect(xml).not.toContain("w:bidi");
    expect(["a ", "مرحبا بك", " b"].map((text) => runOf(xml, text))).toEqual(["", "<w:rtl/>", ""]);
  });

  it("mirrors alignment and indents", async () => {
    const { xml } = await filled('<p style="direction:rtl;text-align:left;padding-right:10pt">א</p>');
    expect(xml).toContain('<w:ind w:left="200" w:right="0" w:firstLine="0"/><w:jc w:val="right"/>');
  });

  it("takes dir=auto from the first letter", async () => {
    const { xml } = await filled('<p dir="auto">1 <b>א</b> a</p><p dir="auto">a א</p>');
    expect(insides(xml, "w:p").map((paragraph) => paragraph.includes("w:bidi"))).toEqual([true, false]);
  });
});

describe("form fields", () => {
  it("makes check boxes that can be ticked", async () => {
    const { xml, text } = await filled('<input type="checkbox" checked> a <input type="CHECKBOX"> b');
    expect(text).toEqual(["☒ a ☐ b"]);
    expect(valuesOf(xml, "w14:checked", "w14:val")).toEqual(["1", "0"]);
  });

  it("shows what other fields show", async () => {
    const html =
      "<input value=a> <input type=password value=s> <input type=radio checked> <select><option>b<option selected>c</select>";
    expect((await filled(html)).text).toEqual(["a ◉ c"]);
  });
});
