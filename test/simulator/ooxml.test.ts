import { describe, expect, test } from "vitest";
import { bookmark, control, docx, p, partsOf, pWith, table, xmlOf } from "../support/docx.js";
import { codeOf, inBody, open, payload, saved, valueOf, withParagraphs } from "./support.js";

const land = (ooxml) => withParagraphs((items) => items[1].insertOoxml(ooxml, "Replace"));
const landing = ["before", "", "after"];
const style = (id, size) =>
  `<w:style w:type="paragraph" w:styleId="${id}"><w:name w:val="${id}"/><w:rPr><w:sz w:val="${size}"/></w:rPr></w:style>`;
const styled = (id) => pWith(`<w:pStyle w:val="${id}"/>`, id);
const numbering = '<w:abstractNum w:abstractNumId="1"/><w:num w:numId="1"><w:abstractNumId w:val="1"/></w:num>';
const item = pWith('<w:numPr><w:numId w:val="1"/></w:numPr>', "item");
const note = '<w:r><w:footnoteReference w:id="1"/></w:r>';
const link = '<w:hyperlink r:id="link"><w:r><w:t>link</w:t></w:r></w:hyperlink>';
const all = (xml, pattern) => [...xml.matchAll(pattern)].map((match) => match[1]);

describe("insertOoxml", () => {
  test.each([
    [[], ["before", "a", "b", "after"], 1],
    [["extraParagraph"], ["before", "a", "b", "", "after"], 2],
  ])("the last paragraph with %j", async (switches, result, centred) => {
    const word = await open(landing, { switches });
    await land(payload(["a", "b"].map((text) => pWith('<w:jc w:val="center"/>', text))));
    expect(saved(word)).toEqual(result);
    expect(xmlOf(word.save()).match(/<w:jc/g)).toHaveLength(centred);
  });

  test("a table splits the paragraph it lands in, and joins a table it touches", async () => {
    const word = await open(["ab", table(["x"]), "end"]);
    await withParagraphs((items) => [
      items[2].insertOoxml(payload([table(["y"]), ""]), "Start"),
      items[0]
        .search("a")
        .getFirst()
        .insertOoxml(payload(table(["t"])), "After"),
    ]);
    expect(saved(word)).toEqual(["a", { table: [[["t"]]] }, "b", { table: [[["x"]], [["y"]]] }, "end"]);
  });

  test("a range of several blocks is replaced down to its last mark", async () => {
    const word = await open(["a", "b", table(["c"]), "d", "e"]);
    await withParagraphs((items) =>
      items[1]
        .getRange()
        .expandTo(items[3].getRange())
        .insertOoxml(payload(["1", "2"]), "Replace"),
    );
    expect(saved(word)).toEqual(["a", "1", "2", "e"]);
  });

  test("existing styles win, new ones are added, and undefined ones are dropped", async () => {
    const word = await open(landing, {}, { styles: style("Old", 20) });
    await land(
      payload([styled("Old"), styled("New"), ""], {
        styles: style("Old", 99) + style("New", 30) + style("Unused", 40),
      }),
    );
    await inBody((body) => body.insertOoxml(payload([styled("Old"), ""]), "Start"));
    expect(all(xmlOf(word.save(), "word/styles.xml"), /w:sz w:val="(\d+)/g)).toEqual(["20", "30"]);
    expect(all(xmlOf(word.save()), /w:pStyle w:val="(\w+)/g)).toEqual(["Old", "New"]);
  });

  test.each([
    [[], ["1", "2"]],
    [["listLeaks"], ["1", "2", "2"]],
  ])("lists get new ids, on a Mac with %j", async (switches, ids) => {
    const word = await open([item, "", "after"], { profile: "mac", switches }, { numbering });
    await land(payload([item, ""], { numbering }));
    expect(saved(word)).toEqual(["item", "item", "", "after"]);
    expect(all(xmlOf(word.save()), /w:numId w:val="(\d+)/g)).toEqual(ids);
  });

  test("links, notes, comments and related parts come along, and headers do not", async () => {
    const word = await open([p("before", note), "", "after"], {}, { footnotes: ["old"] });
    const chart = '<w:r><w:drawing><a:chart r:id="chart"/></w:drawing></w:r>';
    const parts = [
      { name: "word/charts/chart1.xml", content: "<chart/>", role: "chart", id: "chart" },
      {
        name: "word/book.xlsx",
        content: "data",
        role: "package",
        from: "word/charts/chart1.xml",
        type: "application/zip",
      },
    ];
    const extras = {
      links: { link: "https://example.com/" },
      footnotes: ["new"],
      comments: ["remark"],
      header: "top",
      parts,
    };
    await land(payload(p(link, note, chart, '<w:r><w:commentReference w:id="1"/></w:r>'), extras));
    expect([saved(word, "word/footnotes.xml"), saved(word, "word/comments.xml")]).toEqual([["old", "new"], ["remark"]]);
    expect(xmlOf(word.save(), "word/_rels/document.xml.rels")).toContain("https://example.com/");
    const names = () => Object.keys(partsOf(word.save())).filter((name) => /header|book/.test(name));
    expect(names()).toEqual(["word/book.xlsx"]);
    await withParagraphs((items) => items[1].delete());
    expect(names()).toEqual([]);
  });

  test("a bookmark whose name is taken is dropped, unless it replaces its namesake", async () => {
    const marked = (text) => p(bookmark(1, "here", text));
    const word = await open([marked("a"), "", "after"]);
    await land(payload(marked("b")));
    expect(all(xmlOf(word.save()), /name="here"\/><w:r><w:t>(\w)/g)).toEqual(["a"]);
    await withParagraphs(([a]) => a.insertOoxml(payload(marked("c")), "Replace"));
    expect(all(xmlOf(word.save()), /name="here"\/><w:r><w:t>(\w)/g)).toEqual(["c"]);
  });

  test.each([
    ["malformed XML", payload("a").replace(">a<", ">a & b<")],
    ["an undeclared prefix", payload("a").replace("<w:p>", "<w:p x:y='1'>")],
    ["a dangling relationship", payload(p(link))],
    ["a dangling note", payload(p(note))],
    ["bare rows", payload("<w:tr><w:tc><w:p/></w:tc></w:tr>")],
    ["a cell without a paragraph", payload("<w:tbl><w:tr><w:tc/></w:tr></w:tbl>")],
  ])("it rejects %s", async (_, ooxml) => {
    const word = await open(landing);
    expect(await codeOf(land(ooxml))).toBe("GeneralException");
    expect(saved(word)).toEqual(landing);
  });

  test("it can reject a valid package once", async () => {
    await open(landing, { switches: ["validOoxmlRejected"] });
    expect([await codeOf(land(payload("a"))), await codeOf(land(payload("a")))]).toEqual([
      "GeneralException",
      "no error",
    ]);
  });

  test("a body that ends in a control, replaced with itself, nests the control", async () => {
    const word = await open(control('<w:id w:val="5"/>', p("a")));
    const ooxml = await valueOf((body) => body.getOoxml());
    await inBody((body) => body.insertOoxml(ooxml, "Replace"));
    expect(saved(word)).toEqual(["a", ""]);
    expect(xmlOf(word.save())).toMatch(/<w:sdtContent><w:sdt>/);
  });
});

describe("getOoxml", () => {
  test("a header's content, with its own relationships, can be written back", async () => {
    const parts = [
      {
        name: "word/media/a.png",
        content: "png",
        role: "image",
        id: "styles",
        from: "word/header1.xml",
        type: "image/png",
      },
    ];
    const word = await open(
      "a",
      {},
      { header: p("top", '<w:r><w:drawing><a:blip r:embed="styles"/></w:drawing></w:r>'), parts, styles: "" },
    );
    await inBody(async (_, context) => {
      const header = context.document.sections.getFirst().getHeader("Primary");
      const ooxml = header.getOoxml();
      await context.sync();
      header.insertOoxml(ooxml.value, "End");
    });
    expect(saved(word, "word/header1.xml")).toEqual(["toptop"]);
    expect(Object.keys(partsOf(word.save())).filter((name) => name.endsWith(".png"))).toHaveLength(2);
  });

  test.each([
    [[], true, 1],
    [["noHeadersInOoxml", "trailingParagraph"], false, 2],
  ])("the body on the web with %j", async (switches, hasHeader, paragraphs) => {
    await open("a", { profile: "web", switches, tracking: true }, { header: "top" });
    const ooxml = await valueOf((body) => body.getOoxml());
    expect(/header1|headerReference/.test(ooxml)).toBe(hasHeader);
    expect(/<w:body>.*<\/w:body>/.exec(ooxml)[0].match(/<w:p /g)).toHaveLength(paragraphs);
    expect(ooxml).not.toContain("trackRevisions");
  });

  test.each([
    ["windows", ["a"]],
    ["mac", ["a", "b"]],
  ])("on %s the last paragraph of a cell reads as %j", async (profile, texts) => {
    await open(table(["a", "b"], ["c", "d"]), { profile });
    expect(all(await valueOf((body) => body.paragraphs.getFirst().getOoxml()), /<w:t>(\w)/g)).toEqual(texts);
  });
});

describe("insertFileFromBase64", () => {
  const file = Buffer.from(docx(["a", "b"], { header: "new" })).toString("base64");

  test("only the document's form brings headers", async () => {
    const word = await open("old", {}, { header: "old" });
    await inBody((body) => body.insertFileFromBase64(file, "Replace"));
    expect([saved(word), saved(word, "word/header1.xml")]).toEqual([["a", "b"], ["old"]]);
    await inBody((_, { document }) => document.insertFileFromBase64(file, "Replace"));
    expect([saved(word), saved(word, "word/header2.xml")]).toEqual([["a", "b"], ["new"]]);
  });
});
