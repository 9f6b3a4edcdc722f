import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { bold, control, docx, field, p, pageBreak, table, textBox, xmlOf } from "../support/docx.js";
import { outline } from "../support/outline.js";
import { rendered } from "../support/rendering.js";
import { attributesOf, elementsOf, finished, textAfter } from "./support.js";

const COMMENTS = "word/comments.xml";
const tab = "<w:r><w:tab/></w:r>";
const replacing = (find, text, more = {}) => ({ replace: [{ find, with: text, ...more }] });

describe("replace", () => {
  it("works on the rendered text, across runs, in the first character's formatting", async () => {
    const file = await finished(p("Dear ", bold("Ac"), "{rest} Ltd"), replacing("Acme", "<B&B>"), { rest: "me" });
    expect(outline(file)).toEqual(["Dear <B&B> Ltd"]);
    expect(xmlOf(file)).toContain(bold("<B&B>"));
  });

  it("agrees with JavaScript wherever the runs are cut", async () => {
    const runs = fc.array(fc.string({ unit: fc.constantFrom("a", "b", " "), minLength: 1, maxLength: 4 }));
    const pattern = fc.constantFrom(/ab/, /a+/, /(a)(b)?/, /(?<first>b) a/, /^a|b$/);
    const text = fc.constantFrom("", "x", "ab", "[$2$1]", "$&$&", "$$1", "$<first>", "$10", "$0");
    const agrees = async (pieces, find, by) => {
      expect(await textAfter(p(...pieces), replacing(find, by))).toEqual([
        pieces.join("").replace(new RegExp(find, "g"), by),
      ]);
    };
    await fc.assert(fc.asyncProperty(runs, pattern, text, agrees), { seed: 7, numRuns: 150 });
  });

  it("takes a string literally, on both sides, and never reads the result as a tag", async () => {
    expect(await textAfter("a.c abc", replacing("a.c", "$& {x}"), { x: 1 })).toEqual(["$& {x} abc"]);
  });

  it("reaches tables, headers, notes and both copies of a text box, but not a field's code", async () => {
    const template = docx([table(["old"]), p(textBox("old"), field("REF old", "old"))], {
      header: "old",
      footnotes: ["old"],
    });
    const file = await finished(template, replacing("old", "new"));
    expect(xmlOf(file).match(/\b(old|new)\b/g)).toEqual(["new", "new", "new", "old", "new"]);
    for (const part of ["header1", "footnotes"]) expect(outline(file, `word/${part}.xml`)).toEqual(["new"]);
  });

  it("can stop at the first match", async () => {
    const file = await finished(docx(["b", "a a", "a"], { header: "a" }), replacing("a", "x", { first: true }));
    expect([...outline(file), ...outline(file, "word/header1.xml")]).toEqual(["b", "x a", "a", "a"]);
  });

  it("sees tabs and line breaks, and writes them", async () => {
    expect(await textAfter(p("a", tab, "b"), replacing("ab", "x"))).toEqual(["a\tb"]);
    expect(await textAfter(p("a", tab, "b", pageBreak), replacing(/\t|\n/, "\n-"))).toEqual(["a\n-b\f"]);
  });

  it("unbinds a control whose text it changes, which Word would otherwise refill", async () => {
    const bound = (text) => control('<w:dataBinding w:xpath="/a" w:storeItemID="1"/>', text);
    expect(elementsOf(await finished(p(bound("a"), bound("b")), replacing("a", "x")), "w:dataBinding")).toHaveLength(1);
  });

  it("notes text that is not there", async () => {
    const { problems } = await rendered("Text", {}, { finish: replacing(/z*/, "x") });
    expect(problems).toMatchObject([
      { code: "text-not-found", severity: "info", message: expect.stringContaining("/z*/") },
    ]);
  });
});

/** The body's text, with brackets where comments start and end. */
const bracketed = (file) =>
  xmlOf(file)
    .replace(/<w:commentRangeStart w:id="(\d+)"\/>/g, "[$1:")
    .replace(/<w:commentRangeEnd[^>]*>/g, "]")
    .replace(/<[^>]*>|\n/g, "");

describe("comments on found text", () => {
  it("surround each match and keep the runs' formatting", async () => {
    const comments = [
      { find: "net 30", comment: "Check & agree\nwith legal", author: "Ada Byron", date: "2026-03-02" },
    ];
    const file = await finished(p("Pay ne", bold("t 30net 30 days")), { comments });
    expect(bracketed(file)).toBe("Pay [0:net 30][1:net 30] days");
    expect(xmlOf(file)).toContain(bold(" days"));
    expect(attributesOf(elementsOf(file, "w:comment", COMMENTS)[0])).toEqual({
      id: "0",
      author: "Ada Byron",
      initials: "AB",
      date: "2026-03-02T00:00:00Z",
    });
    expect(outline(file, COMMENTS).slice(0, 2)).toEqual(["Check & agree", "with legal"]);
  });

  it("follow the template's own, and may overlap", async () => {
    const comments = [
      { find: /a b/, comment: "One", first: true },
      { find: "b c", comment: "Two" },
    ];
    const file = await finished(docx(["a b c", "a b"], { comments: ["Old"] }), { comments });
    expect(bracketed(file)).toBe("[2:a [3:b] c]a b");
    expect(outline(file, COMMENTS)).toEqual(["Old", "One", "Two"]);
  });

  it("are not put where Word allows none", async () => {
    const finish = { comments: [{ find: "a", comment: "b" }] };
    const { problems } = await rendered(docx(p(textBox("a")), { header: "a" }), {}, { finish });
    expect(problems).toMatchObject([{ code: "text-not-found" }]);
  });
});

describe("comments from data", () => {
  const authors = (file) => elementsOf(file, "w:comment", COMMENTS).map((x) => x.getAttribute("w:author"));

  it("print their text with a comment for each loop item, whose braces stay", async () => {
    const items = ["a", "b"].map((text) => ({ note: { _type: "comment", text, comment: `{${text}}` } }));
    const { document } = await rendered(docx(p("{#items}", bold("{note}"), "{/}"), { comments: ["{x}"] }), {
      items,
      x: 1,
    });
    expect(bracketed(document)).toBe("[2:a][3:b]");
    expect(xmlOf(document)).toContain(bold("a"));
    expect(outline(document, COMMENTS)).toEqual(["1", "{a}", "{b}"]);
  });

  it("may be several, which share the author and date that they lack", async () => {
    const comments = [{ comment: "One" }, { comment: "Two", author: "Bo", date: new Date(2026, 1, 1, 9, 30) }];
    const { document } = await rendered("{x}", {
      x: { _type: "comment", text: "a", author: "Al", date: "2026-01-01", comments },
    });
    expect(authors(document)).toEqual(["Al", "Bo"]);
    expect(xmlOf(document, COMMENTS).match(/2026[^"]*/g)).toEqual(["2026-01-01T00:00:00Z", "2026-02-01T09:30:00Z"]);
  });

  it("print only their text in a header, with a warning", async () => {
    const { document, problems } = await rendered(docx("", { header: "{x}" }), {
      x: { _type: "comment", text: "a", comment: "b" },
    });
    expect(outline(document, "word/header1.xml")).toEqual(["a"]);
    expect(problems).toMatchObject([{ code: "misplaced-comment" }]);
  });

  it("name a wrong date", async () => {
    await expect(rendered("{x}", { x: { _type: "comment", comment: "b", date: "soon" } })).rejects.toThrow('"soon"');
  });
});
