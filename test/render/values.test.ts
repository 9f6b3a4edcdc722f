import { describe, expect, test } from "vitest";
import { bold, bookmark, control, docx, p, run, xmlOf } from "../support/docx.js";
import { outline } from "../support/outline.js";
import { refused, rendered, shown } from "../support/rendering.js";

const inserted = (...runs: string[]) => `<w:ins w:id="5" w:author="A">${runs.join("")}</w:ins>`;
const deleted = (text: string) => `<w:del w:id="6" w:author="A"><w:r><w:delText>${text}</w:delText></w:r></w:del>`;

describe("a value", () => {
  test.each([
    ["text", 'A & <B> "C"', 'A & <B> "C"'],
    ["zero", 0, "0"],
    ["false", false, "false"],
    ["null", null, ""],
    ["braces", "{#x} $& {y}", "{#x} $& {y}"],
    ["each kind of line end", "a\nb\r\nc\rd", "a\nb\nc\nd"],
    ["a tab", "a\tb", "a\tb"],
    ["characters that XML forbids", "a\u0000\u000b\ud800b\uffff😀", "ab😀"],
    ["a date", new Date("2026-03-04T00:00:00Z"), "March 4, 2026"],
  ])("prints %s", async (_, x, text) => {
    expect(await shown("[{x}]", { x })).toEqual([`[${text}]`]);
  });

  test.each([
    ["{x}", { a: 1 }, "", "object-printed"],
    ["{x}", ["a", "b"], "a,b", "list-printed"],
    ["{x * 2}", "two", "NaN", "not-a-number"],
  ])("%s of %j prints %j with a warning", async (tag, x, text, code) => {
    const { document, problems } = await rendered(`{#list}${tag}{/list}`, { x, list: [1] });
    expect(outline(document)).toEqual([text]);
    expect(problems).toMatchObject([{ code, severity: "warning", location: { paragraph: 0, offset: 7, text: tag } }]);
  });

  test("takes the formatting of the tag's opening brace, and leaves no empty run", async () => {
    const { document } = await rendered(p("Dear ", bold("{"), "na", "me}"), { name: "Ada" });
    expect(xmlOf(document)).toContain(p("Dear ", bold("Ada")));
  });

  test("is found across proofing marks, bookmarks and tracked changes", async () => {
    const template = p(
      "{cl",
      '<w:proofErr w:type="spellStart"/>',
      bookmark(1, "here", "ie"),
      deleted("xx"),
      inserted(run("nt")),
      "}!",
    );
    const { document } = await rendered(template, { client: "Acme" });
    expect(outline(document)).toEqual(["Acme!"]);
    expect(xmlOf(document)).toContain('w:name="here"');
  });

  test("joins the paragraphs that its tag spans", async () => {
    expect(await shown(["Sum: {a +", "", "b}.", "next"], { a: 1, b: 2 })).toEqual(["Sum: 3.", "next"]);
  });

  test("is not read from text that was moved away", async () => {
    const moved = `<w:moveFrom w:id="1" w:author="A">${run("{#list}")}</w:moveFrom>`;
    expect(await shown([p(moved), "{#list}{.}{/list}"], { list: [1] })).toEqual(["", "1"]);
  });

  test("reports every failure, each once, at its tag", async () => {
    const problems = await refused(["{#list}{x | currency}{/list}", "{x | date}"], { x: "soon", list: [1, 2] });
    expect(problems.map(({ code, location }) => [code, location.paragraph])).toEqual([
      ["bad-value", 0],
      ["bad-value", 1],
    ]);
  });

  test("follows a change of delimiters, and the delimiters option", async () => {
    expect(await shown(["{a}{=<% %>=}{a}<%a%>", "<%={ }=%>{a}"], { a: 1 })).toEqual(["1{a}1", "1"]);
    expect(await shown("{a} [[a]]", { a: 1 }, { delimiters: { start: "[[", end: "]]" } })).toEqual(["{a} 1"]);
    expect(await shown("$a$ and $a$", { a: 1 }, { delimiters: { start: "$", end: "$" } })).toEqual(["1 and 1"]);
  });
});

describe("a content control", () => {
  const tagged = '<w:id w:val="7"/><w:tag w:val="{name}"/>';

  test("whose Tag is a tag has its content replaced", async () => {
    const template = [
      p(control(tagged, bold("Client"), " here")),
      control(tagged.replace("7", "8"), p("One"), p("Two")),
    ];
    const { document } = await rendered(template, { name: "Acme" });
    expect(outline(document)).toEqual(["Acme", "Acme"]);
    expect(xmlOf(document)).toContain(bold("Acme"));
  });

  test("stops showing its placeholder", async () => {
    const template = p(control(`${tagged}<w:showingPlcHdr/>`, run("Click", '<w:rStyle w:val="PlaceholderText"/>')));
    expect(xmlOf((await rendered(template, { name: "Acme" })).document)).not.toMatch(/showingPlcHdr|PlaceholderText/);
  });

  test("gives way to a tag typed inside it", async () => {
    expect(await shown(p(control(tagged, "{other}")), { name: "A", other: "B" })).toEqual(["B"]);
  });

  test("with any other Tag is left alone", async () => {
    const template = docx(p(control('<w:tag w:val="{3F2504E0-4F89-11D3-9A0C-0305E82C3301}"/>', "Kept")));
    expect(await shown(template)).toEqual(["Kept"]);
  });

  test("in a loop reads the item, and gets an id of its own", async () => {
    const list = [{ name: "A" }, { name: "B" }];
    expect(await shown(["{#list}", p(control(tagged, "x")), "{/list}"], { list })).toEqual(["A", "B"]);
  });
});

describe("raw XML", () => {
  test("replaces its paragraph, or removes it", async () => {
    expect(await shown(["{@a}", "{@none}", "{@n = 2}", "{n}"], { a: p("One") + p("Two") })).toEqual([
      "One",
      "Two",
      "2",
    ]);
  });

  test("as a typed value goes inside the paragraph", async () => {
    expect(await shown("a{x}b", { x: { _type: "rawXml", xml: '<w:br w:type="page"/>' } })).toEqual(["a\fb"]);
  });

  test.each([
    "<w:p>",
    "<w:p/>text",
    "<x:p/>",
    "<w:p>&nbsp;</w:p>",
    '<w:p a="1" a="2"/>',
    "<w:p/><w:r/>",
    "<w:tr/>",
    '<w:p r:id="gone"/>',
    5,
  ])("refuses %j", async (x) =>
    expect(await refused("{@x}", { x })).toMatchObject([{ code: "invalid-raw-xml", location: { text: "{@x}" } }]),
  );

  test("must be alone in its paragraph", async () => {
    expect(await refused("Text {@x}")).toMatchObject([{ code: "misplaced-tag" }]);
  });

  test("an unknown _type is named", async () => {
    expect((await refused("{x}", { x: { _type: "video" } }))[0].message).toContain('"video"');
  });
});
