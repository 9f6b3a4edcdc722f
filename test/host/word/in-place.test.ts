import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { render } from "../../../src/node.js";
import { chartParagraph, chartTemplate } from "../../render/chart/support.js";
import { ALL_SWITCHES, PROFILES, type WordOptions } from "../../simulator/index.js";
import {
  bold,
  bookmark,
  control,
  docx,
  field,
  fieldMark,
  fieldStart,
  p,
  partsOf,
  pWith,
  run,
  table,
  textBox,
  xmlOf,
} from "../../support/docx.js";
import { outline } from "../../support/outline.js";
import {
  BULLETED,
  codesOf,
  commented,
  DONE,
  HEADING,
  markupOf,
  noteReference,
  NUMBERED,
  NUMBERING,
  open,
  SECTION_BREAK,
  STYLES,
} from "./support.js";

const PNG =
  "data:image/png;base64,iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==";
const DATA = { name: "Ada & Co", lines: "one\ntwo", items: ["a", "b", "c"], none: [], url: "https://example.com/a" };
const LOOP = ["{#items}", "Item {.}", "{/items}"];
const DEFINITIONS = { numbering: NUMBERING, styles: STYLES };

const words: [string, WordOptions][] = [
  ["windows", { profile: "windows" }],
  ...PROFILES.slice(1).map((profile) => [`${profile} with every switch on`, { profile, switches: ALL_SWITCHES }]),
];

/** Generating gives the markup that the library gives, and restoring gives the template's. */
async function expectRoundTrip(template: Uint8Array, options: WordOptions, data: object = DATA) {
  const pane = await open(template, options);
  expect(await pane.generate(data)).toEqual(DONE);
  const generated = pane.saved();
  expect(markupOf(generated)).toEqual(markupOf((await render(template, data)).document));
  expect(await pane.host.restore()).toEqual(DONE);
  expect(markupOf(pane.saved())).toEqual(markupOf(template));
  return generated;
}

describe.each(words)("%s", (_, options) => {
  test("fills the body, header, footer, notes, text boxes, links and controls", () =>
    expectRoundTrip(
      docx(
        [
          p("Dear ", bold("{na"), run("me}", "<w:i/>"), ", {lines}"),
          p("Noted", noteReference(1), noteReference(1, "endnote")),
          p("Boxed", textBox("For {name}", ...LOOP)),
          p('<w:hyperlink r:id="site">' + run("{name}") + "</w:hyperlink>"),
          p(control('<w:tag w:val="plain"/><w:id w:val="5"/><w:text/>', "{name}")),
          "End",
        ],
        {
          header: ["{name}", ...LOOP],
          footer: p("{name}, page ", field("PAGE", "1")),
          footnotes: ["See {name}"],
          endnotes: [LOOP.map((text) => p(text)).join("")],
          links: { site: "%7burl%7d" },
        },
      ),
      options,
    ));

  test("writes loops beside tables, inside controls and up to section breaks", () =>
    expectRoundTrip(
      docx([
        table(["{#items}{.}", [table(["Inner {.}"]), "{/items}"]]),
        ...LOOP,
        table(["Stays"]),
        "{#none}",
        table(["Goes"]),
        "{/none}",
        "Gap",
        control('<w:id w:val="7"/>', ...["Top", ...LOOP].map((text) => p(text))),
        "{#items}",
        "Item {.}",
        "{/items}",
        pWith(SECTION_BREAK, "{lines}"),
        ...LOOP,
      ]),
      options,
    ));

  test("keeps a numbered list counting, and the bookmarks of what it replaces", async () => {
    const generated = await expectRoundTrip(
      docx(
        [
          pWith(NUMBERED, bookmark(1, "first", "First")),
          "{#items}",
          pWith(NUMBERED, bookmark(2, "item", "{.}")),
          "{/items}",
          pWith(NUMBERED, "Last"),
          p("See ", field("REF first \\r", "1")),
        ],
        DEFINITIONS,
      ),
      options,
    );
    expect(new Set(xmlOf(generated).match(/<w:numId [^>]*>/g)).size).toBe(1);
  });

  test("gives the last paragraph its style or its bullet, and takes them away again", async () => {
    for (const properties of [HEADING, BULLETED]) {
      await expectRoundTrip(docx(["Top", "{#items}", pWith(properties, "{.}"), "{/items}"], DEFINITIONS), options);
    }
  });

  test("brings HTML, pictures, links and comments from data", async () => {
    const template = docx(["{~~html}", "{%logo}", "See {link}", "{note}", "End"], { header: "{%logo}" });
    const pane = await open(template, options);
    const data = {
      html: "<h1>Scope</h1><ol><li>One</li><li>Two</li></ol><table><tr><td>Cell</td></tr></table>",
      logo: PNG,
      link: { _type: "link", text: "the site", target: DATA.url },
      note: { _type: "comment", text: "Check this", comment: "Why?", author: "Bo" },
    };
    expect(await pane.generate(data)).toEqual(DONE);
    const [generated, wanted] = [pane.saved(), (await render(template, data)).document];
    const kinds = (file) =>
      [...new Set(Object.keys(partsOf(file)).flatMap((name) => name.match(/media|comments/) ?? []))].sort();
    expect([outline(generated), kinds(generated)]).toEqual([outline(wanted), kinds(wanted)]);
    expect(kinds(generated)).toEqual(["comments", "media"]);
    expect(xmlOf(generated, "word/styles.xml")).toContain('w:val="heading 1"');
    expect(xmlOf(generated, "word/numbering.xml")).toContain("decimal");
    expect(xmlOf(generated, "word/_rels/document.xml.rels")).toContain(DATA.url);
    expect(await pane.host.restore()).toEqual(DONE);
    expect([markupOf(pane.saved()), kinds(pane.saved()).filter((kind) => kind !== "comments")]).toEqual([
      markupOf(template),
      [],
    ]);
  });

  test("brings a chart with its workbook", async () => {
    const pane = await open(chartTemplate({ body: [chartParagraph(), "End"] }), options);
    const chartXml = () =>
      Object.keys(partsOf(pane.saved()))
        .filter((name) => /charts\/[^/]+$/.test(name))
        .map((name) => xmlOf(pane.saved(), name))
        .join();
    const x = {
      _type: "chart",
      title: "Fees",
      categories: { names: ["Plan"] },
      series: [{ name: "S", values: [1234] }],
    };
    expect(await pane.generate({ x })).toEqual(DONE);
    expect(chartXml()).toMatch(/Fees.*1234/);
    expect(Object.keys(partsOf(pane.saved())).filter((name) => name.endsWith(".xlsx"))).toHaveLength(1);
    expect(await pane.host.restore()).toEqual(DONE);
    expect([chartXml().includes("{x}"), chartXml().includes("1234")]).toEqual([true, false]);
  });

  test("generates the sample, and restores it", async () => {
    const template = new Uint8Array(readFileSync("assets/sample/statement-of-work.docx"));
    const data = JSON.parse(readFileSync("assets/sample/project.json", "utf8"));
    const pane = await open(template, options);
    const codes = codesOf(await pane.generate(data, {}, { formatting: true }));
    expect(codes.filter((code) => code !== "contents-not-refreshed")).toEqual(["done"]);
    expect(JSON.stringify(pane.text())).not.toMatch(/[{]project|Tagwright is writing/);
    expect(await pane.host.restore()).toEqual(DONE);
    expect(markupOf(pane.saved())).toEqual(markupOf(template));
  });

  test("fills document properties and bound custom XML, and names what it cannot", async () => {
    const ITEM = "{11111111-2222-3333-4444-555555555555}";
    const binding = `<w:id w:val="3"/><w:dataBinding w:xpath="/cover[1]/client[1]" w:storeItemID="${ITEM}"/><w:text/>`;
    const OFFICE = "http://schemas.openxmlformats.org/officeDocument/2006";
    const PACKAGE = "http://schemas.openxmlformats.org/package/2006";
    const template = docx([p(control(binding, "{name}")), "End"], {
      parts: [
        {
          name: "docProps/core.xml",
          type: "application/vnd.openxmlformats-package.core-properties+xml",
          role: `${PACKAGE}/relationships/metadata/core-properties`,
          from: "",
          content: `<cp:coreProperties xmlns:cp="${PACKAGE}/metadata/core-properties" xmlns:dc="http://purl.org/dc/elements/1.1/"><dc:title>For {name}</dc:title><cp:contentStatus>{name}</cp:contentStatus></cp:coreProperties>`,
        },
        {
          name: "docProps/custom.xml",
          type: "application/vnd.openxmlformats-officedocument.custom-properties+xml",
          role: "custom-properties",
          from: "",
          content: `<Properties xmlns="${OFFICE}/custom-properties" xmlns:vt="${OFFICE}/docPropsVTypes"><property fmtid="{D5CDD505-2E9C-101B-9397-08002B2CF9AE}" pid="2" name="Client"><vt:lpwstr>{name}</vt:lpwstr></property></Properties>`,
        },
        {
          name: "customXml/item1.xml",
          role: "customXml",
          content: "<cover><client>{name}</client><site>{name}</site></cover>",
        },
        {
          name: "customXml/itemProps1.xml",
          type: "application/vnd.openxmlformats-officedocument.customXmlProperties+xml",
          role: "customXmlProps",
          from: "customXml/item1.xml",
          content: `<ds:datastoreItem ds:itemID="${ITEM}" xmlns:ds="${OFFICE}/customXml"/>`,
        },
      ],
    });
    const pane = await open(template, options);
    const values = () =>
      ["docProps/core.xml", "docProps/custom.xml", "customXml/item1.xml"].flatMap((part) =>
        xmlOf(pane.saved(), part).match(/(?<=>)[^<\r\n]+/g),
      );
    const before = values();
    // Without the file, Office.js shows nothing of the status.
    const seesStatus = options.profile !== "web";
    if (seesStatus) {
      const reasons = [{ code: "left-unchanged", message: expect.stringContaining('"status"') }];
      expect(await pane.generate({ name: "Ada" })).toEqual({ status: "needs-consent", reasons });
    }
    const outcome = await pane.generate({ name: "Ada" }, { consent: ["left-unchanged"] });
    expect(codesOf(outcome)).toEqual(seesStatus ? ["done", "left-unchanged"] : ["done"]);
    expect([pane.text(), values()]).toEqual([
      ["Ada", "End"],
      ["For Ada", "{name}", "Ada", "Ada", "Ada"],
    ]);
    expect(await pane.host.restore()).toEqual(DONE);
    expect([pane.text(), values()]).toEqual([["{name}", "End"], before]);
  });
});

test("leaves alone the comments, bookmarks and fields around what it changes, even on the web", async () => {
  const kept = (id: number) =>
    p(commented(id, run("Agreed {name}")), bookmark(id, `mark${id}`, " here "), field("SEQ Table", "1"));
  const template = docx(
    [1, 2, 3, 4, 5, 6].flatMap((id) => [...LOOP, "More", kept(id)]),
    { comments: ["1", "2", "3", "4", "5", "6"] },
  );
  const generated = await expectRoundTrip(template, { profile: "web" }, { ...DATA, items: [1, 2, 3, 4] });
  // Word would give a comment that it had made afresh a new id.
  expect(xmlOf(generated).match(/<w:commentReference [^>]*>/g)).toEqual(
    xmlOf(template).match(/<w:commentReference [^>]*>/g),
  );
});

test("asks before rewriting text that has a comment", async () => {
  const template = docx([table([p(commented(1, run("Head")))], ["{#items}{.}", "{/items}"]), "End"], {
    comments: ["Why?"],
  });
  const pane = await open(template);
  expect(codesOf(await pane.generate(DATA))).toEqual(["needs-consent", "comments-rewritten"]);
  expect(await pane.generate(DATA, { consent: ["comments-rewritten"] })).toEqual(DONE);
  expect(pane.text("word/comments.xml")).toEqual(["Why?"]);
});

test("replaces a locked control with one that is locked again", () =>
  expectRoundTrip(docx([p(control('<w:id w:val="4"/><w:lock w:val="sdtContentLocked"/>', "{name}")), "End"]), {}));

test("writes around controls that stand first or side by side", () => {
  const box = (id: number, text: string) => control(`<w:id w:val="${id}"/>`, p(text));
  return expectRoundTrip(docx([box(1, "A"), ...LOOP, box(2, "B"), "{#none}", "x", "{/none}", box(3, "{name}")]), {});
});

test("writes inside a cover page that holds its own section break", () => {
  const cover = control('<w:id w:val="1"/><w:docPartObj/>', p(textBox("{name}")), pWith(SECTION_BREAK, ""));
  return expectRoundTrip(docx([cover.replace(run(""), ""), "Body"]), { profile: "web" });
});

test("falls back to a region where Word's search sees other matches than the file shows", async () => {
  const pane = await open(docx([p("{a", "<w:r><w:softHyphen/></w:r>", "} {a}"), "End"]));
  const wanted = docx([p("{a", "<w:r><w:softHyphen/></w:r>", "} 1"), "End"]);
  expect(await pane.become(wanted)).toEqual(DONE);
  expect([markupOf(pane.saved()), pane.word.counters.insertOoxml]).toEqual([markupOf(wanted), 1]);
});

describe("a table of contents", () => {
  const template = docx(
    [
      p(fieldStart('TOC \\o "1-1"'), "Scope\t1"),
      p(fieldMark("end")),
      pWith(HEADING, "Scope"),
      "{#items}",
      pWith(HEADING, "Part {.}"),
      "{/items}",
      "End",
    ],
    DEFINITIONS,
  );

  test("is refreshed where Word allows, which counts as no edit, and is restored", async () => {
    const pane = await open(template);
    expect(await pane.generate(DATA)).toEqual(DONE);
    expect(pane.text().slice(0, 4)).toEqual(["Scope\t1", "Part a\t1", "Part b\t1", "Part c\t1"]);
    expect(await pane.host.restore()).toEqual(DONE);
    expect(pane.text()).toEqual(outline(template));
  });

  test.each<WordOptions>([{ profile: "windows-1.3" }, { profile: "web", switches: ["fieldUpdatesRefused"] }])(
    "is named where Word does not: $profile",
    async (options) => {
      const pane = await open(template, options);
      expect(codesOf(await pane.generate(DATA))).toEqual(["done", "contents-not-refreshed"]);
    },
  );
});

describe("headers of several sections", () => {
  const header = (id: string) => ({
    name: `word/header${id}.xml`,
    type: "application/vnd.openxmlformats-officedocument.wordprocessingml.header+xml",
    role: "header",
    id: `h${id}`,
    content: `<w:hdr xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main">${p("For {name}")}</w:hdr>`,
  });
  const end = (id?: string) =>
    pWith(`<w:sectPr>${id ? `<w:headerReference w:type="default" r:id="h${id}"/>` : ""}</w:sectPr>`, "End");
  const template = docx([end("2"), end(), end("3"), end("4"), "Last"], {
    header: "Also {name}",
    parts: ["2", "3", "4"].map(header),
  });

  test.each(words)("are each written once, whether linked or only alike: %s", async (_, options) => {
    await expectRoundTrip(template, options);
  });
});
