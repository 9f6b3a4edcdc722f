import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { inspect } from "../../../src/node.js";
import { limits } from "../../../src/ooxml/limits.js";
import { docx, p, pageBreak, table, xmlOf } from "../../support/docx.js";
import { outline } from "../../support/outline.js";
import { byDocxTemplates } from "../../support/peers.js";
import { refused, rendered, shown } from "../../support/rendering.js";

const options = { syntax: "docx-templates" };
const withCommands = (commands) => ({ ...options, commands });
const people = [
  { name: "John", since: 2015, pets: ["cat", "dog"] },
  { name: "Robert", since: 2010, pets: [] },
];
const data = { project: { name: "A & B", people, year: null }, columns: ["x", "y", "z"], text: "two\nlines" };
const GIF = "R0lGODlhAQABAIAAAAAAAP///yH5BAEAAAAALAAAAAABAAEAAAIBRAA7";

describe("gives what docx-templates gives", () => {
  test.each([
    ["INS, = and bare expressions", ["+++INS project.name+++ +++= text+++ +++columns.length * 2+++ +++ins columns+++"]],
    ["null values", ["[+++project.year+++]", "+++project.missing+++"]],
    ["several statements, over paragraphs", ["+++INS", "const a = 2;", "`${a} ok`", "+++"]],
    [
      "EXEC and !",
      [
        "+++EXEC",
        "twice = (n) => n * 2;",
        "+++",
        "+++! base = 4; function one() { return 1 }+++",
        "+++twice(base) + one()+++",
      ],
    ],
    [
      "FOR, nested, with $idx",
      [
        "+++FOR p IN project.people+++",
        "+++$idx+++ +++$p.name+++",
        "+++FOR pet IN $p.pets+++",
        "+++$idx+++ +++$pet+++",
        "+++END-FOR pet+++",
        "was +++$idx+++",
        "+++END-FOR p+++",
      ],
    ],
    ["FOR in one paragraph", ["<+++FOR c IN columns.filter(c => c > 'x')++++++$c+++,+++END-FOR c+++>"]],
    [
      "IF",
      [
        "+++IF columns.length+++",
        "yes",
        "+++END-IF+++",
        "+++IF project.year+++",
        "no",
        "+++END-IF+++",
        "a+++IF []+++b+++END-IF+++",
      ],
    ],
    [
      "rows, with ALIAS",
      [
        "+++ALIAS name INS $p.name+++",
        table(
          ["Name", "Since"],
          [["+++FOR p IN", "project.people+++"], ""],
          ["+++*name+++", "+++$p.since+++"],
          ["+++END-FOR p+++", ""],
        ),
        "end",
      ],
    ],
    ["IF over rows", [table(["a"], ["+++IF project.year+++"], ["b"], ["+++END-IF+++"]), "end"]],
    [
      "columns",
      [
        table(
          ["+++FOR p IN project.people+++", "", ""],
          ["+++FOR c IN columns+++", ["+++$p.name+++", "+++$c+++"], "+++END-FOR c+++"],
          ["+++END-FOR p+++", "", ""],
        ),
        "end",
      ],
    ],
    [
      "a loop across page breaks",
      ["+++FOR c IN columns+++", "+++$c+++", p(pageBreak), "page two", "+++END-FOR c+++", p(pageBreak)],
    ],
    [
      "LINK",
      [
        "+++LINK ({ url: 'https://example.com', label: project.name })+++",
        "+++LINK ({ url: 'https://example.com' })+++",
      ],
    ],
    [
      "locale formatting",
      [
        "+++(1234.5).toLocaleString('de-DE', { style: 'currency', currency: 'EUR' })+++ +++new Intl.DateTimeFormat('en-GB', { timeZone: 'UTC' }).format(new Date(0))+++",
      ],
    ],
  ])("%s", async (_, body) => {
    expect(await shown(body, data, options)).toEqual(outline(await byDocxTemplates(docx(body), data)));
  });

  test("custom delimiters, and functions that are async", async () => {
    const template = docx("{shout(project.name)} {later(2).then((n) => n + 1)}");
    const globals = { shout: (text) => text.toUpperCase(), later: async (n) => n * 2 };
    const theirs = await byDocxTemplates(template, data, { cmdDelimiter: ["{", "}"], additionalJsContext: globals });
    expect(await shown(template, data, { ...withCommands({ globals }), delimiters: { start: "{", end: "}" } })).toEqual(
      outline(theirs),
    );
  });

  test("generated templates", async () => {
    const line = fc.constantFrom("text", "+++project.name+++ x", "+++! n = 1+++", "+++project.year+++", "");
    const section = fc.constantFrom(
      ["FOR # IN columns", "END-FOR #"],
      ["FOR # IN []", "END-FOR #"],
      ["IF text", "END-IF"],
      ["IF !text", "END-IF"],
    );
    const { blocks } = fc.letrec((tie) => ({
      blocks: fc.array(tie("group"), { maxLength: 2 }).map((groups) => groups.flat()),
      group: fc.oneof(
        { maxDepth: 2 },
        line.map((text) => [text]),
        fc.tuple(section, tie("blocks")).map(([[open, close], inner]) => {
          const named = (command) => `+++${command.replace("#", `v${inner.length}`)}+++`;
          return [named(open), ...inner, named(close)];
        }),
        section.map(([open, close]) => [
          table(
            ["head"],
            [`+++${open.replace("#", "row")}+++`],
            ["+++text+++"],
            [`+++${close.replace("#", "row")}+++`],
          ),
          "after",
        ]),
      ),
    }));
    const property = fc.asyncProperty(blocks, async (body) => {
      expect(await shown(body, data, options)).toEqual(outline(await byDocxTemplates(docx(body), data)));
    });
    await fc.assert(property, { seed: 8, numRuns: Number(process.env.PROPERTY_RUNS ?? 30) });
  });
});

test("repeated columns share the table's width", async () => {
  const { document } = await rendered(table(["+++FOR c IN [1, 2]+++", "+++$c+++", "+++END-FOR c+++"]), data, options);
  expect(xmlOf(document)).toContain('<w:tblGrid><w:gridCol w:w="4680"/><w:gridCol w:w="4680"/></w:tblGrid>');
});

test("a QUERY over several lines goes to the resolver with its line ends", async () => {
  const resolver = vi.fn(async () => ({ id: 7 }));
  expect(
    await shown(
      ["+++QUERY", p("SELECT id", "<w:r><w:br/></w:r>", "FROM records"), "+++", "+++id+++"],
      resolver,
      options,
    ),
  ).toEqual(["7"]);
  expect(resolver.mock.calls).toEqual([["SELECT id\nFROM records"]]);
});

test("images go in headers and beside HTML, at fractional sizes, and a watermark stays", async () => {
  const globals = {
    logo: async () => ({ width: 2.54, height: 1.333, data: Buffer.from(GIF, "base64"), extension: ".gif" }),
  };
  const watermark = p(
    '<w:r><w:pict><v:shape id="PowerPlusWaterMarkObject"><v:textpath string="DRAFT"/></v:shape></w:pict></w:r>',
  );
  const template = docx(["+++HTML `<h1>${project.name}</h1>`+++", "+++IMAGE logo()+++"], {
    header: [watermark, "+++IMAGE logo()+++"],
  });
  const { document } = await rendered(template, data, withCommands({ globals }));
  expect(outline(document)).toEqual(["A & B", ""]);
  for (const part of ["word/document.xml", "word/header1.xml"])
    expect(xmlOf(document, part)).toContain('cx="914400" cy="479880"');
  expect(xmlOf(document, "word/header1.xml")).toContain('string="DRAFT"');
});

test.each([
  ["a||<w:br/>||b", ["a\nb"]],
  ["a||</w:t></w:r></w:p><w:p><w:r><w:t>||b", ["a", "b"]],
  [`||${table(["cell"])}||`, [{ table: [[["cell"]]] }]],
])("literal XML is off unless asked for: %.20s", async (text, blocks) => {
  expect(await shown("+++text+++", { text }, options)).toEqual([text]);
  expect(await shown("+++text+++", { text }, withCommands({ literalXmlDelimiter: "||" }))).toEqual(blocks);
});

test("curly quotes are straightened only where the code needs it", async () => {
  expect(await shown("+++‘a’+++ +++'it’s'+++", data, options)).toEqual(["a it’s"]);
});

describe("errors", () => {
  test("all come at once, each at its command", async () => {
    const problems = await refused(
      ["+++nope+++", "+++FOR x IN text+++", "+++END-FOR x+++", "+++Promise.reject(new Error('no'))+++"],
      data,
      options,
    );
    expect(problems.map(({ location }) => location.paragraph)).toEqual([0, 1, 3]);
    expect(problems[0].message).toMatch(/nope.*not defined/);
  });

  test.each([
    ["+++a +* b+++", "bad-expression"],
    ["+++*unknown+++", "bad-expression"],
    ["+++IF a+++", "unclosed-section"],
    ["+++FOR a IN b++++++END-FOR c+++", "mismatched-section"],
    ["+++INS a", "unclosed-tag"],
  ])("%s is found without data", async (body, code) => {
    expect((await inspect(docx(body), options)).problems).toMatchObject([{ code }]);
  });

  test("checking with data runs the commands", async () => {
    const { problems } = await inspect(docx(["+++project.name+++", "+++projct.name+++"]), { ...options, data });
    expect(problems).toMatchObject([{ severity: "error", location: { paragraph: 1 } }]);
  });

  test("null results can be rejected, and a handler can answer instead", async () => {
    expect(await refused("+++project.year+++", data, withCommands({ rejectNullish: true }))).toHaveLength(1);
    const commands = { rejectNullish: true, onError: async (error, code) => `${error.name}:${code}` };
    const answers = ["NullishResultError:project.year", "ReferenceError:nope", "ObjectResultError:project"];
    expect(await shown(["+++project.year+++", "+++nope+++", "+++project+++"], data, withCommands(commands))).toEqual(
      answers,
    );
  });
});

describe("the sandbox", () => {
  test("holds no host object, and cannot change the data", async () => {
    const names = ["process", "require", "fetch", "XMLHttpRequest", "WebAssembly", "setTimeout", "std", "os"];
    const body = [
      `+++${names.map((name) => `typeof ${name}`).join(" + ")}+++`,
      "+++f.constructor('return typeof process')()+++",
      "+++! project.name = 'x'+++",
    ];
    expect(await shown(body, data, withCommands({ globals: { f: () => 1 } }))).toEqual([
      "undefined".repeat(names.length),
      "undefined",
    ]);
    expect(data.project.name).toBe("A & B");
  });

  test.each([
    ["while (true) {}", "in time"],
    ["for (;;) try { for (;;); } catch {}", "in time"],
    ["(async () => { for (;;) await 0 })()", "in time"],
    ["/(a+)+b/.test('a'.repeat(60))", "in time"],
    ["const all = []; for (;;) all.push(new ArrayBuffer(5e7))", "memory"],
    ["(function f() { f() })()", "stack"],
    ["new Promise(() => {})", "never happens"],
  ])("%s ends in one located error", async (code, words) => {
    const seconds = vi.spyOn(limits, "commandSeconds", "get").mockReturnValue(words === "in time" ? 0.5 : 30);
    const problems = await refused(["ok", "+++FOR c IN columns+++", `+++${code}+++`, "+++END-FOR c+++"], data, options);
    seconds.mockRestore();
    expect(problems).toMatchObject([{ message: expect.stringContaining(words), location: { paragraph: 2 } }]);
  });
});

test("a few slow commands can be cancelled", async () => {
  const controller = new AbortController();
  const work = vi.fn(() => {
    setTimeout(() => controller.abort());
    for (const end = Date.now() + 120; Date.now() < end;);
  });
  const settings = { ...withCommands({ globals: { work } }), signal: controller.signal };
  await expect(rendered(Array(20).fill("+++work()+++"), {}, settings)).rejects.toMatchObject({ name: "AbortError" });
  expect(work.mock.calls.length).toBeLessThan(3);
});

test("an instance keeps its text and its number, and a name that is undefined is still a name", async () => {
  const price = Object.assign(Object.create({ toString: () => "12.50", valueOf: () => 12.5 }), { cents: 1250 });
  const body = ["+++`$${price}`+++ +++price * 2+++ +++price.cents+++", "+++discount ?? 'none'+++"];
  expect(await shown(body, { price, discount: undefined }, options)).toEqual(["$12.50 25 1250", "none"]);
});
