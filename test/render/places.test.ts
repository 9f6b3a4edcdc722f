import { describe, expect, test } from "vitest";
import { inspect } from "../../src/node.js";
import { control, docx, field, fieldMark, fieldStart, p, partsOf, run, textBox, xmlOf } from "../support/docx.js";
import { outline } from "../support/outline.js";
import { refused, rendered } from "../support/rendering.js";
import { png } from "./image/images.js";

const data = { name: "A & B", list: [{ id: "1/2" }, { id: 3 }] };
const CORE = "http://schemas.openxmlformats.org/package/2006/relationships/metadata/core-properties";
const GUID = "{3F2504E0-4F89-11D3-9A0C-0305E82C3301}";
const link = (id: string) => `<w:hyperlink r:id="${id}">${run("link")}</w:hyperlink>`;
const targets = (file) => xmlOf(file, "word/_rels/document.xml.rels").match(/(?<=Target=")[^"]*(?=" TargetMode)/g);

test("tags are rendered in every story", async () => {
  const extras = {
    header: "{name}",
    footer: "{name}",
    footnotes: ["{name}"],
    endnotes: ["{name}"],
    comments: ["{name}"],
  };
  const { document } = await rendered(docx("Body", extras), data);
  for (const part of ["header1", "footer1", "footnotes", "endnotes", "comments"]) {
    expect(outline(document, `word/${part}.xml`)).toEqual(["A & B"]);
  }
});

test("parts without tags come back byte for byte", async () => {
  const template = docx("{name}", { header: "Plain", styles: "" });
  const [before, after] = [template, (await rendered(template, data)).document].map(partsOf);
  expect({ ...after, "word/document.xml": 0 }).toEqual({ ...before, "word/document.xml": 0 });
});

test("a text box is filled in both of its copies, and listed once", async () => {
  const template = docx(p("{#list}", textBox("{id}"), "{/list}"));
  expect(xmlOf((await rendered(template, data)).document).match(/>(1\/2|3)</g)).toEqual([
    ">1/2<",
    ">1/2<",
    ">3<",
    ">3<",
  ]);
  expect((await inspect(template)).tags.map(({ text, depth }) => [text, depth])).toEqual([
    ["{#list}", 0],
    ["{id}", 1],
  ]);
  expect(await refused(p(textBox("{id")))).toHaveLength(1);
});

test("copies of tags in a table of contents are no error, and do not show", async () => {
  const contents = [
    p(fieldStart("TOC \\o"), "{#list}Item {id}"),
    p("For {name} {a b}", field("PAGEREF x", "1")),
    p(fieldMark("end")),
  ];
  const { document, problems } = await rendered([...contents, "{name}"], data);
  expect(outline(document)).toEqual(["Item ", "For A & B 1", "", "A & B"]);
  expect(problems.filter(({ severity }) => severity !== "info")).toEqual([]);
});

test("SmartArt is rendered, line breaks included", async () => {
  const content =
    '<dgm:dataModel xmlns:dgm="urn:d" xmlns:a="urn:a"><dgm:t><a:p><a:r><a:rPr b="1"/><a:t>{na</a:t></a:r><a:r><a:t>me}</a:t></a:r></a:p></dgm:t></dgm:dataModel>';
  const { document } = await rendered(
    docx("", { parts: [{ name: "word/diagrams/data1.xml", content, role: "diagramData" }] }),
    { name: "a\nb" },
  );
  expect(xmlOf(document, "word/diagrams/data1.xml")).toContain(
    '<a:t>a</a:t></a:r><a:br/><a:r><a:rPr b="1"/><a:t>b</a:t></a:r></a:p>',
  );
});

test("SmartArt's stored drawing is filled too, and is not listed a second time", async () => {
  const part = (root: string, name: string, role: string) => {
    const content = `<${root} xmlns:dgm="urn:d" xmlns:dsp="urn:s" xmlns:a="urn:a"><a:p><a:r><a:t>{name}</a:t></a:r></a:p></${root}>`;
    return { name: `word/diagrams/${name}.xml`, content, role };
  };
  const parts = [part("dgm:dataModel", "data1", "diagramData"), part("dsp:drawing", "drawing1", "diagramDrawing")];
  const template = docx("", { parts });
  expect(xmlOf((await rendered(template, { name: "Ada" })).document, parts[1].name)).toContain(">Ada<");
  expect((await inspect(template)).tags).toHaveLength(1);
});

describe("properties and custom XML", () => {
  const withProperties = (role: string, text: string) =>
    docx("", { parts: [{ name: "docProps/p.xml", content: `<all><title>${text}</title></all>`, role, from: "" }] });

  test("core properties are read like the body", async () => {
    const { document } = await rendered(withProperties(CORE, "{name}{#list}, {id}{/list}"), data);
    expect(xmlOf(document, "docProps/p.xml")).toContain("<title>A &amp; B, 1/2, 3</title>");
    expect(await refused(withProperties(CORE, "{name"))).toMatchObject([
      { location: { label: "Document properties, title" } },
    ]);
  });

  test("in custom properties only well-formed value tags count", async () => {
    const others = `${GUID} {"a":{"b":1}} {0} {#x} }`;
    const { document } = await rendered(withProperties("custom-properties", `${others} {name}`), data);
    expect(xmlOf(document, "docProps/p.xml")).toContain(`${others} A &amp; B`);
  });

  test("custom XML is rendered only when a control is bound to it", async () => {
    const parts = [
      { name: "customXml/item1.xml", content: "<cover><client>{name}</client></cover>", role: "customXml" },
      {
        name: "customXml/props1.xml",
        content: `<item itemID="${GUID}"/>`,
        role: "customXmlProps",
        from: "customXml/item1.xml",
      },
    ];
    const bound = p(control(`<w:dataBinding w:xpath="/cover/client" w:storeItemID="${GUID}"/>`, "{name}"));
    expect(xmlOf((await rendered(docx(bound, { parts }), data)).document, parts[0].name)).toContain("A &amp; B");
    expect(xmlOf((await rendered(docx("{name}", { parts }), data)).document, parts[0].name)).toContain("{name}");
  });
});

describe("a link's address", () => {
  test("has its values encoded, item by item", async () => {
    const template = docx(p("{#list}", link("a"), "{/list}"), {
      links: { a: "https://example.com/%7bid%7d?q=%7Bname%7D" },
    });
    expect(targets((await rendered(template, data)).document)).toEqual([
      "https://example.com/1%2F2?q=A%20%26%20B",
      "https://example.com/3?q=A%20%26%20B",
    ]);
  });

  test("that is one tag is taken whole, if it is safe", async () => {
    const template = docx(p(link("a")), { links: { a: "%7burl%7d" } });
    expect(targets((await rendered(template, { url: "https://example.com/a b?c=1" })).document)).toEqual([
      "https://example.com/a%20b?c=1",
    ]);
    const { document, problems } = await rendered(template, { url: "file:///run.exe" });
    expect(targets(document)).toBeNull();
    expect(problems).toMatchObject([{ code: "unsafe-link", severity: "warning" }]);
  });

  test("is rendered in a field's code, however that is split", async () => {
    const template = p(
      fieldStart(' HYPERLINK "https://example.com/%7bna', 'me%7d" \\o "tip"'),
      "link",
      fieldMark("end"),
    );
    expect(xmlOf((await rendered(template, data)).document)).toContain(
      '> HYPERLINK "https://example.com/A%20%26%20B" \\o "tip"<',
    );
  });

  test("with other braces is left as it is", async () => {
    const address = "https://example.com/%7b%23x%7d/%7B3F2504E0-4F89-11D3-9A0C-0305E82C3301%7D";
    expect(targets((await rendered(docx(p(link("a"), "{name}"), { links: { a: address } }), data)).document)).toEqual([
      address,
    ]);
  });
});

test("fills markup as Google Docs writes it: fractional widths, and its own controls through tags", async () => {
  const ids = 'w:rsidR="00000000" w:rsidDel="00000000" w:rsidP="00000000"';
  const text = (words: string) =>
    `<w:r ${ids.replace(/ w:rsidP.*/, "")}><w:rPr><w:rtl w:val="0"/></w:rPr><w:t xml:space="preserve">${words}</w:t></w:r>`;
  const own = (id: number, content: string) =>
    `<w:sdt><w:sdtPr><w:tag w:val="goog_rdk_${id}"/></w:sdtPr><w:sdtContent>${content}</w:sdtContent></w:sdt>`;
  const line = (...runs: string[]) => `<w:p ${ids}>${runs.join("")}</w:p>`;
  const cell = (content: string) => `<w:tc><w:tcPr><w:tcW w:w="1500.0" w:type="dxa"/></w:tcPr>${content}</w:tc>`;
  const grid = '<w:tblGrid><w:gridCol w:w="1500.0"/><w:gridCol w:w="1500.0"/></w:tblGrid>';
  const row = cell(line(own(1, text("{#items}")), text("{name}"))) + cell(line(text("{%logo}{/items}")));
  const template = docx([
    line(text("For {cli"), own(0, text("ent")), text("}")),
    `<w:tbl><w:tblPr><w:tblW w:w="3000.0" w:type="dxa"/></w:tblPr>${grid}<w:tr>${row}</w:tr></w:tbl>`,
    line(),
  ]);
  const { document } = await rendered(template, {
    client: "A",
    items: [{ name: "b" }, { name: "c" }],
    logo: png(400, 4),
  });
  expect(outline(document)).toEqual(["For A", { table: ["b", "c"].map((name) => [[name], [""]]) }, ""]);
  const widths = Array.from(xmlOf(document).matchAll(/<wp:extent cx="(\d+)"/g), ([, emus]) => Number(emus) / 635);
  expect(widths.map((twips) => twips > 1000 && twips <= 1500)).toEqual([true, true]);
});
