import { describe, expect, it } from "vitest";
import { readProperties } from "../../src/node.js";
import { docx, p, partsOf, run, table, xmlOf, zip } from "../support/docx.js";
import { outline } from "../support/outline.js";
import {
  attributesOf,
  elementsOf,
  finished,
  headerPart,
  headerReference,
  landscape,
  namesIn,
  sectionEnd,
} from "./support.js";

const watermarks = (file) =>
  namesIn(file, /^word\/(header|own)\w*\.xml/).map((part) =>
    elementsOf(file, "v:textpath", part).flatMap((path) => path.getAttribute("string") || []),
  );
const shapeOf = (file) => attributesOf(elementsOf(file, "v:shape", "word/header1.xml")[0]);
const withoutSection = () => {
  const file = docx("Text");
  return zip({ ...partsOf(file), "word/document.xml": xmlOf(file).replace(/<w:sectPr>.*<\/w:sectPr>/, "") });
};

describe("watermark", () => {
  it("creates a header, and escapes its text", async () => {
    expect(watermarks(await finished("Text", { watermark: 'R&D "<1>"' }))).toEqual([['R&D "<1>"']]);
  });

  it("joins the header's paragraph, so that the page does not move", async () => {
    const file = await finished(docx("Text", { header: "{name}" }), { watermark: "DRAFT" }, { name: "Acme" });
    expect(outline(file, "word/header1.xml")).toEqual(["Acme"]);
    expect(watermarks(file)).toEqual([["DRAFT"]]);
  });

  it("reaches every section, first pages and even pages, once each", async () => {
    const template = docx([sectionEnd("<w:titlePg/>", "One"), sectionEnd(headerReference("own"), "Two"), "Three"], {
      settings: "<w:evenAndOddHeaders/>",
      parts: [headerPart("own", "Own")],
    });
    const file = await finished(template, { watermark: "DRAFT" });
    const types = elementsOf(file, "w:sectPr").map((section) =>
      Array.from(section.getElementsByTagName("w:headerReference"), (x) => x.getAttribute("w:type")),
    );
    expect(types).toEqual([["default", "even", "first"], ["default"], []]);
    expect(watermarks(file)).toEqual(Array(4).fill(["DRAFT"]));
  });

  it("replaces an earlier one", async () => {
    const draft = await finished("Text", { watermark: "DRAFT" });
    expect(watermarks(await finished(draft, { watermark: "FINAL" }))).toEqual([["FINAL"]]);
  });

  it("is as wide as the text, or turned and sized as Word does it", async () => {
    expect(shapeOf(await finished("Text", { watermark: "DRAFT" })).style).toMatch(
      /width:468.0pt;height:280.8pt;z-index/,
    );
    const shape = shapeOf(await finished("Text", { watermark: { text: "DRAFT", diagonal: true, color: "#FF0000" } }));
    expect(shape).toMatchObject({ fillcolor: "#FF0000", style: expect.stringMatching(/width:413.*rotation:315/) });
  });

  it("finds a place in a header that is only a table, and in a document with no section", async () => {
    expect(watermarks(await finished(docx("Text", { header: table(["a"]) }), { watermark: "A" }))).toEqual([["A"]]);
    expect(watermarks(await finished(withoutSection(), { watermark: "A" }))).toEqual([["A"]]);
  });
});

describe("margins", () => {
  it("change the named sides of every section, and keep the others", async () => {
    const own = '<w:pgMar w:top="1" w:right="2cm" w:bottom="3" w:left="4" w:header="5" w:footer="6" w:gutter="7"/>';
    const file = await finished([sectionEnd(landscape + own, "One"), "Two"], { margins: { top: 0.5, left: 0 } });
    expect(elementsOf(file, "w:pgMar").map((margins) => Object.values(attributesOf(margins)).join(" "))).toEqual([
      "720 1134 3 0 5 6 7",
      "720 1440 1440 0 720 720 0",
    ]);
  });

  it("are created in a document that has none", async () => {
    const file = await finished(withoutSection(), { margins: { right: 2 } });
    expect(attributesOf(elementsOf(file, "w:pgMar")[0])).toMatchObject({ right: "2880", left: "1440" });
  });
});

describe("language", () => {
  const languages = (file, part?) => elementsOf(file, "w:lang", part).map(attributesOf);

  it("becomes the default, in a styles part that is created", async () => {
    const file = await finished("Text", { language: "fr-fr" });
    expect(xmlOf(file, "word/styles.xml")).toContain('<w:docDefaults><w:rPrDefault><w:rPr><w:lang w:val="fr-FR"/>');
  });

  it("replaces the language of each style and run", async () => {
    const german = '<w:lang w:val="de-DE" w:eastAsia="ko-KR"/>';
    const styles = `<w:docDefaults><w:rPrDefault><w:rPr><w:b/></w:rPr></w:rPrDefault></w:docDefaults><w:style w:styleId="A"><w:rPr>${german}</w:rPr></w:style>`;
    const file = await finished(docx(p(run("a", german)), { styles, footer: p(run("b", german)) }), {
      language: "en-GB",
    });
    const changed = { val: "en-GB", eastAsia: "ko-KR" };
    expect(languages(file, "word/styles.xml")).toEqual([{ val: "en-GB" }, changed]);
    expect([...languages(file), ...languages(file, "word/footer1.xml")]).toEqual([changed, changed]);
  });

  it.each([
    ["ja-JP", "eastAsia"],
    ["he-IL", "bidi"],
  ])("sets %s for its own script too", async (language, script) => {
    const file = await finished("Text", { language });
    expect(languages(file, "word/styles.xml")).toEqual([{ val: language, [script]: language }]);
  });
});

describe("hyperlinkBase", () => {
  it("is created, and then replaced", async () => {
    const first = await finished("Text", { hyperlinkBase: "https://example.com/?a=1&b=2" });
    expect((await readProperties(first)).hyperlinkBase).toBe("https://example.com/?a=1&b=2");
    const second = await finished(first, { hyperlinkBase: "https://example.org/" });
    expect(elementsOf(second, "HyperlinkBase", "docProps/app.xml").map((x) => x.textContent)).toEqual([
      "https://example.org/",
    ]);
  });
});
