import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { listBookmarks, listPageBreaks } from "../../src/node.js";
import { control, docx, fieldMark, fieldStart, p, pageBreak, pWith, table, xmlOf } from "../support/docx.js";
import { outline } from "../support/outline.js";
import {
  elementsOf,
  finished,
  headerPart,
  headerReference,
  landscape,
  namesIn,
  sectionEnd,
  textAfter,
} from "./support.js";

const dropping = (...ranges) => ({ dropBetweenBreaks: ranges.map(([from, to]) => ({ from, to })) });
const onNewPage = (...items) => pWith("<w:pageBreakBefore/>", ...items);
const continuous = '<w:type w:val="continuous"/>';
const widths = (file) => elementsOf(file, "w:pgSz").map((size) => size.getAttribute("w:w"));

describe("dropBetweenBreaks", () => {
  const pages = ["A", p(pageBreak), "B", table(["b"]), p("b", pageBreak, "C"), p(pageBreak), "D"];

  it.each([
    [[["start", 2]], ["C", "\f", "D"]],
    [[[1, 2]], ["A", "\f", "C", "\f", "D"]],
    [[[1, "end"]], ["A"]],
    [[[3, "end"], ["start", 1], [1, 2]], ["C"]], // prettier-ignore
  ])("drops %j", async (ranges, left) => {
    expect(await textAfter(pages, dropping(...ranges))).toEqual(left);
  });

  it("leaves exactly the other pages, whatever the kinds of break", async () => {
    const kinds = fc.array(fc.constantFrom("own", "inline", "section", "before"), { minLength: 2, maxLength: 5 });
    const check = async (breaks, a, b) => {
      const [from, to] = [a % (breaks.length + 1), b % (breaks.length + 1)].sort();
      fc.pre(to - from < breaks.length);
      const body = [...breaks, "last"].flatMap((kind, page) => [
        breaks[page - 1] === "before" ? onNewPage(`${page}`) : `${page}`,
        ...({ own: [p(pageBreak)], inline: [p(`${page}`, pageBreak)], section: [sectionEnd("", `${page}`)] }[kind] ??
          []),
      ]);
      const file = await finished(body, dropping([from || "start", to === breaks.length ? "end" : to + 1]));
      const marked = xmlOf(file)
        .replace(/<w:p><w:pPr><w:sectPr.*?<\/w:p>/g, "$&|")
        // A paragraph that already starts a section does not start a second page.
        .replace("|<w:p><w:pPr><w:pageBreakBefore/>", "|")
        .replace(/<w:br w:type="page"\/>|<w:pageBreakBefore\/>/g, "|");
      const left = marked.replace(/<[^>]*>|\n/g, "").replace(/(\d)\1/g, "$1");
      const wanted = [...Array(breaks.length + 1).keys()].filter((page) => page < from || page > to);
      expect(from === 0 ? left.replace(/^\|/, "") : left).toBe(wanted.join("|"));
    };
    await fc.assert(fc.asyncProperty(kinds, fc.nat(9), fc.nat(9), check), { seed: 7, numRuns: 300 });
  });

  it("drops a cover page with its control", async () => {
    const file = await finished([control("", p("Cover"), p(pageBreak)), "Body"], dropping(["start", 1]));
    expect(xmlOf(file)).not.toContain("w:sdt");
    expect(outline(file)).toEqual(["Body"]);
  });

  it("keeps the page setup of what stays", async () => {
    const body = [p("A", pageBreak), sectionEnd(landscape, "B"), "C"];
    expect(widths(await finished(body, dropping([1, 2])))).toEqual(["15840", "12240"]);
    expect(widths(await finished(body, dropping([1, "end"])))).toEqual(["15840"]);
    expect(widths(await finished(body, dropping(["start", 2])))).toEqual(["12240"]);
  });

  it("still starts a page when what follows was a continuous section", async () => {
    const body = [p("A", pageBreak), sectionEnd("", "B"), p(pageBreak), sectionEnd(continuous, "C"), "D"];
    expect((await listPageBreaks(await finished(body, dropping([1, 2])))).map(({ kind }) => kind)).toEqual([
      "section",
      "section",
    ]);
  });

  it("hands an inherited header on, and removes one that nothing shows", async () => {
    const body = [sectionEnd(headerReference("one"), "A"), sectionEnd(headerReference("two"), "B"), "C"];
    const template = docx(body, { parts: [headerPart("one", "1"), headerPart("two", "2")] });
    const file = await finished(template, dropping(["start", 2]));
    expect(elementsOf(file, "w:headerReference").map((x) => x.getAttribute("r:id"))).toEqual(["two"]);
    expect(namesIn(file, /one|two/)).toEqual(["word/two.xml"]);
  });

  it("leaves nothing of the dropped pages hidden in the file", async () => {
    const notes = '<w:r><w:footnoteReference w:id="1"/><w:commentReference w:id="1"/></w:r>';
    const link = '<w:hyperlink r:id="link"><w:r><w:t>B</w:t></w:r></w:hyperlink>';
    const body = [
      p('<w:commentRangeStart w:id="1"/>', "A", pageBreak),
      p(link, '<w:commentRangeEnd w:id="1"/>', notes),
    ];
    const extras = { footnotes: ["secret"], comments: ["secret"], links: { link: "https://example.com/secret" } };
    const file = await finished(docx(body, extras), dropping([1, "end"]));
    expect(namesIn(file, /./).filter((name) => /secret|commentRange/.test(xmlOf(file, name)))).toEqual([]);
  });

  it("shrinks a bookmark, and unwraps a field, that reach into the dropped pages", async () => {
    const body = [
      p('<w:bookmarkStart w:id="1" w:name="Both"/>', fieldStart("TOC"), "A", pageBreak),
      p("B", fieldMark("end"), '<w:bookmarkEnd w:id="1"/>'),
    ];
    expect(await listBookmarks(await finished(body, dropping([1, "end"])))).toMatchObject([
      { name: "Both", text: "A" },
    ]);
  });
});

describe("dropEmptyLastPage", () => {
  const finish = { dropEmptyLastPage: true };

  it("drops the break that a loop leaves at the end", async () => {
    const body = ["{#items}", p("{.}", pageBreak), "{/items}", p(" "), p(pageBreak), p()];
    expect(await textAfter(body, finish, { items: ["A", "B"] })).toEqual(["A\f", "B"]);
  });

  it("drops an empty last section, and keeps the page setup of the one before", async () => {
    const file = await finished([sectionEnd(landscape, "A"), onNewPage()], finish);
    expect([outline(file), widths(file)]).toEqual([["A"], ["15840"]]);
  });

  it("keeps the paragraph that must follow a table, and one in an empty document", async () => {
    expect(await textAfter([table(["A"]), p(pageBreak), p()], finish)).toEqual([{ table: [[["A"]]] }, ""]);
    expect(await textAfter([p(pageBreak), p()], finish)).toEqual([""]);
  });

  it.each([
    ["text", p("B")],
    ["a text box", p("<w:r><w:pict/></w:r>")],
    ["a line to sign on", pWith('<w:pBdr><w:bottom w:val="single"/></w:pBdr>')],
  ])("keeps a last page with %s", async (_, block) => {
    const template = docx([p("A", pageBreak), block]);
    expect(xmlOf(await finished(template, finish))).toBe(xmlOf(template));
  });
});
