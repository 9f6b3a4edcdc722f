import fc from "fast-check";
import { expect, test } from "vitest";
import { openTemplate } from "../../src/library/open.js";
import { control, docx, p, table } from "../support/docx.js";

const problemsOf = async (body, extras?) => (await openTemplate(docx(body, extras), {})).template.problems;

test.each([
  ["Dear {name, hello {x}", "unclosed-tag", "{name"],
  ["Dear name} and {x}", "unopened-tag", "name}"],
  ["{{name}}", "doubled-braces", "{{name}}"],
  ["{#list {name}{/list}", "unclosed-tag", "{#list"],
  ["{#list}{name} /list}", "unopened-tag", "/list}"],
  ["{#a}{#b}x{/a}", "unclosed-section", "{#b}"],
  ["{#a}x{/b}{/a}", "unopened-section", "{/b}"],
  ["{#a}x{/b}{/}", "unopened-section", "{/b}"],
  ["{/a}x{#a}", "unopened-section", "{/a}"],
  ["{#list}x{/lsit}", "mismatched-section", "{/lsit}"],
  ["{#a}{#b}x{/a}{/b}", "crossed-sections", "{/a}"],
  ["{#a}{#b}x{/a}{/}", "crossed-sections", "{/a}"],
  ["{#a +}x{/a +}", "bad-expression", "{#a +}"],
  ["{x | uper}", "unknown-filter", "{x | uper}"],
  ["{=x}", "bad-delimiters", "{=x}"],
  ["{#a}{-w:p b}x{/b}{/a}", "misplaced-section", "{-w:p b}"],
  ["{-w:tr a}x{/a}", "misplaced-section", "{-w:tr a}"],
  [p(control("", "x{#a}y"), "{/a}"), "misplaced-section", "{#a}"],
  [[table(["{#a}"]), "{/a}"], "section-across-table-edge", "{#a}"],
  [table(["{#a}", "{/a}{#b}", "{/b}"]), "overlapping-sections", "{#b}"],
  [table(["{na", "me}"]), "unclosed-tag", "{name}"],
])("one mistake gives one problem (%#)", async (body, code, text) => {
  expect(await problemsOf(body)).toMatchObject([{ code, severity: "error", location: { text } }]);
});

test("a section from the body to a footer is one problem", async () => {
  expect(await problemsOf("{#a}", { footer: "{/a}" })).toMatchObject([{ code: "section-across-parts" }]);
});

test("all problems come at once, in order, each with its place", async () => {
  const problems = await problemsOf(["{#open}", table(["fine", p("ab ", "{c d}")])], { header: ["", "x}"] });
  expect(problems.map(({ location }) => location)).toEqual([
    { part: "word/document.xml", label: "Body, paragraph 1", paragraph: 0, offset: 0, text: "{#open}" },
    { part: "word/document.xml", label: "Body, paragraph 3, in a table", paragraph: 2, offset: 3, text: "{c d}" },
    { part: "word/header1.xml", label: "Header, paragraph 2", paragraph: 1, offset: 0, text: "x}" },
  ]);
});

test("any text gives a tree, and each problem quotes what stands at its place", async () => {
  const piece = fc.constantFrom(..."{{{}}}#/^@~%=-|.:'\"( ", "a", "list", "w:p ", "=< >=", "<", ">", "😀");
  const line = fc.array(piece, { maxLength: 14 }).map((pieces) => pieces.join(""));
  const property = fc.asyncProperty(fc.array(line, { maxLength: 3 }), async (lines) => {
    for (const { location } of await problemsOf(lines)) {
      expect(lines.slice(location.paragraph).join("").slice(location.offset).startsWith(location.text)).toBe(true);
    }
  });
  await fc.assert(property, { seed: 9, numRuns: Number(process.env.PROPERTY_RUNS ?? 500) });
});
