import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { fix, inspect, render, TemplateError } from "../../src/node.js";
import { bold, control, docx, fieldMark, fieldStart, p, partsOf, run, textBox, xmlOf } from "../support/docx.js";
import { outline } from "../support/outline.js";
import { faultsOf } from "../support/validity.js";

const fixed = async (body, options = {}) => (await fix(docx(body), options)).document;
const bodyOf = (file) => /<w:body>(.*)<w:sectPr>/s.exec(xmlOf(file))[1];

describe("fix", () => {
  it("goes on until a tag with several faults has none", async () => {
    const result = await fix(docx("{{ #a\u00a0==“b”}}{{hours + 1}}{ /a == 'b'}"), { data: { a: "b", hours: "1.5" } });
    expect(outline(result.document)).toEqual(['{#a =="b"}{hours*1 + 1}{/a =="b"}']);
    expect(result.problems).toEqual([]);
    expect(result.fixed.map(({ code }) => code)).toEqual(
      expect.arrayContaining(["doubled-braces", "curly-quotes", "text-added"]),
    );
  });

  it("keeps each character in its run", async () => {
    const document = await fixed(
      p("Dear {", "{", bold("name"), "}", run("} and ", "<w:i/>"), "{a==", bold("“b”"), "}"),
    );
    expect(bodyOf(document)).toBe(
      p("Dear {", bold("name"), "}", run(" and ", "<w:i/>"), "{a==", bold('"b"'), "}").replaceAll("&quot;", '"'),
    );
  });

  it("keeps a space that comes to stand at the end of a run", async () => {
    const document = await fixed(p("{{a}", "<w:r><w:t>} &amp; b</w:t></w:r>"));
    expect(bodyOf(document)).toContain('<w:t xml:space="preserve"> &amp; b</w:t>');
  });

  it("mends every part, and leaves the others as they were", async () => {
    const template = docx("{a}", { header: "{{b}}", footnotes: ["{{c}}"] });
    const { document } = await fix(template);
    expect([outline(document, "word/header1.xml"), outline(document, "word/footnotes.xml")]).toEqual([
      ["{b}"],
      ["{c}"],
    ]);
    expect(partsOf(document)["word/document.xml"]).toEqual(partsOf(template)["word/document.xml"]);
  });

  it("mends a text box's fallback copy", async () => {
    const document = await fixed(p("{{x}}", textBox("{#a==“b”}", "{{c}}", "{/a==“b”}")));
    expect(bodyOf(document)).toBe(p("{x}", textBox('{#a=="b"}', "{c}", '{/a=="b"}')).replaceAll("&quot;", '"'));
  });

  it("mends a heading's copy in the table of contents", async () => {
    const document = await fixed([p(fieldStart("TOC \\o"), "For {{a}}", "3", fieldMark("end")), "For {{a}}"]);
    expect(outline(document)).toEqual(["For {a}3", "For {a}"]);
  });

  it("keeps a control bound to the tag that it shows", async () => {
    const bound = (text, shown = text) => p(control(`<w:tag w:val="${text}"/>`, shown));
    expect(bodyOf(await fixed(bound("{formatted_a}")))).toBe(bound("{~~formatted_a}"));
    expect(bodyOf(await fixed(bound("{formatted_a}", "Text")))).toBe(bound("{~~formatted_a}", "Text"));
    expect(bodyOf(await fixed(bound(`{formatted_${"a".repeat(52)}}`)))).not.toContain("<w:tag");
  });

  it("applies no guess unasked, and returns the template itself", async () => {
    const template = docx("{nme}");
    const result = await fix(template, { data: { name: "a" } });
    expect(result.document).toBe(template);
    expect([result.fixed, result.problems.length]).toEqual([[], 1]);
  });

  it("makes only the change that was chosen", async () => {
    const template = docx(["{{a}} {{a}}", "{{a}}"]);
    const { location, fix: safe } = (await inspect(template)).problems[1];
    const result = await fix(template, { only: { location, replacement: safe.replacement } });
    expect(outline(result.document)).toEqual(["{{a}} {a}", "{{a}}"]);
    expect([result.fixed.length, result.problems.length]).toEqual([1, 2]);
  });

  it("refuses a change to text that has moved", async () => {
    const [{ location }] = (await inspect(docx("{{a}}"))).problems;
    const failure = await fix(docx("x {{a}}"), { only: { location, replacement: "{a}" } }).catch((error) => error);
    expect(failure).toBeInstanceOf(TemplateError);
    expect(failure.problems[0].code).toBe("outdated-fix");
  });

  it("rejects what is not a document", async () => {
    await expect(fix(new Uint8Array(3))).rejects.toBeInstanceOf(TemplateError);
  });

  it("gives the same text wherever Word has cut the runs", async () => {
    const text = "😀 {{a}} { #b==“😀”}{c || ‘&<’}{/b == “😀”} z";
    const data = { a: 1, b: "😀", c: "" };
    const characters = [...text];
    await fc.assert(
      fc.asyncProperty(
        fc.array(fc.boolean(), { minLength: characters.length, maxLength: characters.length }),
        async (cuts) => {
          const runs = characters
            .map((character, at) => (cuts[at] ? "\0" : "") + character)
            .join("")
            .split("\0");
          const document = await fixed(p(...runs.map((piece, at) => (at % 2 ? bold(piece) : run(piece)))));
          expect(outline(document)).toEqual([`😀 {a} {#b=="😀"}{c || '&<'}{/b=="😀"} z`]);
          expect(faultsOf(document)).toEqual([]);
          expect(outline((await render(document, data)).document)).toEqual(["😀 1 &< z"]);
        },
      ),
      { seed: 1, numRuns: 25 },
    );
  });

  it("leaves no safe fix behind, whatever was typed", async () => {
    const pieces = [
      "{",
      "}",
      "{#",
      "{/",
      "{^",
      " ",
      "a",
      "list",
      "hours",
      "formatted_x",
      "==",
      "+",
      "“",
      '"',
      ".",
      "|",
      "toFixed",
      "\u00a0",
      "~~",
      "1",
      "}{",
    ];
    const data = { a: "0.0", hours: "2", list: [{ a: null }], formatted_x: "<p>x</p>" };
    await fc.assert(
      fc.asyncProperty(fc.array(fc.constantFrom(...pieces), { maxLength: 14, size: "max" }), async (typed) => {
        const { problems } = await fix(docx(`{${typed.join("")}}`), { data });
        expect(problems.filter((problem) => problem.fix)).toEqual([]);
      }),
      { seed: 1, numRuns: 200 },
    );
  });
});
