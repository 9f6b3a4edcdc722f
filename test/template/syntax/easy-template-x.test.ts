import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { inspect } from "../../../src/node.js";
import { control, docx, p, pWith, table, xmlOf } from "../../support/docx.js";
import { outline } from "../../support/outline.js";
import { byEasyTemplateX } from "../../support/peers.js";
import { refused, rendered, shown } from "../../support/rendering.js";

const options = { syntax: "easy-template-x" };
const item = (text: string) => pWith('<w:numPr><w:ilvl w:val="0"/><w:numId w:val="0"/></w:numPr>', text);
const team = [
  { "given name": "Ada", lead: true, tasks: [{ task: 1 }, { task: 2 }] },
  { "given name": "Bo", company: null },
  { "given name": "Cy" },
];
const data = {
  team,
  company: "Acme",
  "שם התלמיד": "דן",
  yes: true,
  no: false,
  none: [],
  owner: { company: "Inner" },
  "a.b": 0,
};
const widthsIn = (xml: string, name: string) =>
  Array.from(xml.matchAll(new RegExp(`<w:${name} w:w="(\\d+)"`, "g")), (match) => Number(match[1]));

describe("gives what easy-template-x gives", () => {
  test.each([
    ["names with spaces, in any alphabet", ["{ שם התלמיד } {a.b} {missing}|"]],
    ["any closing name", ["{#team}{given name}, {/whatever}."]],
    ["outer names, unless null", ["{#team}[{company}]{/}"]],
    ["an object as a plain condition", ["{#owner}{company}{/}"]],
    ["paragraphs that hold only tags stay", ["{#team}", "{given name}", "{/team}"]],
    ["conditions in a loop", ["{#team}{#lead}*{/}{given name} {/}"]],
    ["rows", [table(["Name", "Firm"], ["{#team}{given name}", "{company}{/team}"], ["{#no}a", "b{/}"])]],
    ["one cell", [table(["{#team}{given name}{/team}", "x"])]],
    ["columns", [table(["a", "{#team}{given name}", "b"], ["c", "{company}{/team}", "d"], ["e", "f", "g"])]],
    ["an empty column loop", [table(["a", "{#none}x"], ["c", "y{/}"])]],
    ["list items", [item("{#team}{given name}{/team}"), item("{#none}x{/}"), "end"]],
    [
      "a condition in a list item",
      [item("a {#no}b{/}{#yes}c{/}"), item("{#team}{#lead}*{/}"), item("{given name}{/}")],
    ],
    [
      "lists inside lists and conditions, in one list item",
      [
        item("{#team}{#tasks}{given name}{task}{/}{/}"),
        item("a{#no}{#team}b{/}{/}"),
        item("{#team}{#lead}*{/}{given name}{/}"),
      ],
    ],
    ["loopOver row", [table(['{#team [loopOver: "row"]}{given name}{/}', "x"])]],
    ["loopOver column", [table(["{#team [loopOver: “column”]}{given name}{/}", "x"], ["1", "2"])]],
    ["loopOver paragraph", ['a{#team [loopOver: "paragraph"]}', "{given name}{/}b"]],
    ["loopOver content", [table(['{#team [loopOver: "content"]}{given name}{/}', "x"])]],
  ])("%s", async (_, body) => {
    expect(await shown(body, data, options)).toEqual(outline(await byEasyTemplateX(docx(body), data)));
  });

  test("custom delimiters and section marks", async () => {
    const template = docx("{{>> team}}{{given name}}{a}{{<<}}");
    const theirs = { delimiters: { tagStart: "{{", tagEnd: "}}", containerTagOpen: ">>", containerTagClose: "<<" } };
    const ours = { ...options, delimiters: { start: "{{", end: "}}" }, sectionMarks: { open: ">>", close: "<<" } };
    expect(await shown(template, data, ours)).toEqual(outline(await byEasyTemplateX(template, data, theirs)));
  });

  test("generated templates", async () => {
    const text = fc
      .array(fc.constantFrom("a ", "{given name}", "{company}"), { maxLength: 2 })
      .map((items) => items.join(""));
    const name = fc.constantFrom("team", "yes", "no", "none", "lead", "owner");
    const { blocks } = fc.letrec((tie) => ({
      blocks: fc.array(tie("group"), { maxLength: 2 }).map((groups) => groups.flat()),
      group: fc.oneof(
        { maxDepth: 2 },
        fc.tuple(text, name, text, text).map(([a, x, b, c]) => [`${a}{#${x}}${b}{/}${c}`]),
        fc
          .tuple(text, name, tie("blocks"), text)
          .map(([a, x, inner, b]) => [`${a}{#${x}}${b}`, ...inner, `${b}{/}${a}`]),
        fc.tuple(name, text).map(([x, a]) => [item(`{#${x}}${a}{/}`)]),
        fc.tuple(name, text, text).map(([x, a, b]) => [table(["head", ""], [`{#${x}}${a}`, `${b}{/}`]), "after"]),
        fc.tuple(name, text, text).map(([x, a, b]) => [table(["head", `{#${x}}${a}`], ["", `${b}{/}`]), "after"]),
      ),
    }));
    const values = { ...data, team: team.slice(0, 2) };
    const property = fc.asyncProperty(blocks, async (body) => {
      expect(await shown(body, values, options)).toEqual(outline(await byEasyTemplateX(docx(body), values)));
    });
    await fc.assert(property, { seed: 8, numRuns: Number(process.env.PROPERTY_RUNS ?? 60) });
  });
});

describe("a column loop", () => {
  test.each(["easy-template-x", "default"])(
    "keeps the table's width, and its grid true, in the %s syntax",
    async (syntax) => {
      const spanning = table(["Title"])
        .match(/<w:tr>.*<\/w:tr>/)[0]
        .replace("</w:tcPr>", '<w:gridSpan w:val="2"/></w:tcPr>');
      const template = table(["Name", '{#team [loopOver: "column"]}{company}{/team}']).replace(
        "<w:tr>",
        `${spanning}<w:tr>`,
      );
      const xml = xmlOf((await rendered(template, data, { syntax })).document);
      expect(widthsIn(xml, "gridCol")).toEqual([2340, 2340, 2340, 2340]);
      expect(widthsIn(xml, "tcW")).toEqual([9360, 2340, 2340, 2340, 2340]);
      expect(xml.match(/<w:gridSpan[^>]*>/g)).toEqual(['<w:gridSpan w:val="4"/>']);
    },
  );

  test("crosses a row loop to make a matrix", async () => {
    const template = table(
      ["", '{#years [loopOver: "column"]}{year}{/}'],
      ['{#rows [loopOver: "row"]}{row}{/}', "{row}{year}"],
    );
    const values = { years: [{ year: 1 }, { year: 2 }], rows: [{ row: "a" }, { row: "b" }] };
    const [{ table: rows }] = await shown(template, values, options);
    expect(rows.map((row) => row.flat())).toEqual([
      ["", "1", "2"],
      ["a", "a1", "a2"],
      ["b", "b1", "b2"],
    ]);
  });

  test("outside a table, or of an unknown kind, is a located error", async () => {
    expect(await refused('{#team [loopOver: "column"]}{/}', data, options)).toMatchObject([
      { code: "misplaced-section" },
    ]);
    expect((await refused('{#team [loopOver: "page"]}{/}', data, options))[0].message).toContain('"page"');
  });
});

test("a resolver is told each name, with its path and scopes", async () => {
  const resolver = async ({ name, path, scopes }) =>
    name === "team" ? team.slice(0, 2) : `${path.join(".")}/${scopes.length} `;
  expect(await shown("{#team}{x}{/}", {}, { ...options, resolver })).toEqual(["team.0.x/2 team.1.x/2 "]);
});

test("keys that are paths fill bound content controls and their XML", async () => {
  const bound = (path: string, more = "") =>
    control(`<w:dataBinding w:xpath="${path}" w:storeItemID="{1}"/>${more}`, "old");
  const checkBox = '<w14:checkbox><w14:checked w14:val="0"/></w14:checkbox>';
  const parts = [
    {
      name: "customXml/item1.xml",
      content: "<form><client>old</client><signed/><kept>old</kept></form>",
      role: "customXml",
    },
  ];
  const template = docx(
    [p(bound("/ns0:form[1]/ns0:client[1]")), p(bound("/form/signed", checkBox)), p(bound("/form/kept"))],
    { parts },
  );
  const { document } = await rendered(
    template,
    { "/form/client": "A & B", "/form/signed": { _type: "boolean", value: true } },
    options,
  );
  expect(outline(document)).toEqual(["A & B", "☒", "old"]);
  expect(xmlOf(document, parts[0].name)).toBe(
    "<form><client>A &amp; B</client><signed>true</signed><kept>old</kept></form>",
  );
});

test("tags are listed once and checked in their scope", async () => {
  const template = docx([item("{#team}{given name}{/}"), table(["{#team}{givn name}"], ["{company}{/}"])]);
  const { tags, problems } = await inspect(template, { ...options, data });
  expect(tags.map(({ text, depth }) => [text, depth])).toEqual([
    ["{#team}", 0],
    ["{given name}", 1],
    ["{#team}", 0],
    ["{givn name}", 1],
    ["{company}", 1],
  ]);
  expect(problems.filter(({ severity }) => severity === "error")).toMatchObject([
    { location: { text: "{givn name}" } },
  ]);
});
