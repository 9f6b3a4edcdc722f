import { describe, expect, it } from "vitest";
import { bookmark, p, run } from "../../support/docx.js";
import { filled, insides, runOf, valuesOf } from "./filled.js";

const addresses = (part) =>
  valuesOf(part("_rels/document.xml.rels"), "Relationship", "Target").filter((x) => x.includes(":"));
const bookmarks = (xml) => valuesOf(xml, "w:bookmarkStart", "w:name");
const anchors = (xml) => valuesOf(xml, "w:hyperlink", "w:anchor");

describe("links", () => {
  it("wraps all of a link's runs, in the Hyperlink style", async () => {
    const body = p(run("{~x}", '<w:color w:val="111111"/>'));
    const { xml, part } = await filled('<a href="https://example.com/a b?c=1&amp;d" title="Tip">a <b>b</b></a> c', {
      body,
    });
    expect(insides(xml, "w:hyperlink").map((link) => insides(link, "w:t"))).toEqual([["a ", "b"]]);
    expect(runOf(xml, "a ")).toBe('<w:rStyle w:val="Hyperlink"/>');
    expect(valuesOf(xml, "w:hyperlink", "w:tooltip")).toEqual(["Tip"]);
    expect(addresses(part)).toEqual(["https://example.com/a%20b?c=1&amp;d"]);
  });

  it("can be restyled", async () => {
    const { xml } = await filled('<a href="mailto:a@example.com" style="color:red;text-decoration:none">a</a>');
    expect(runOf(xml, "a")).toBe('<w:rStyle w:val="Hyperlink"/><w:color w:val="FF0000"/><w:u w:val="none"/>');
  });

  it("goes on through blocks, with one relationship for an address", async () => {
    const { xml, part } = await filled(
      '<a href="www.example.com"><p>a</p><p>b</p></a><a href="//www.example.com">c</a>',
    );
    expect(insides(xml, "w:hyperlink")).toHaveLength(3);
    expect(addresses(part)).toEqual(["https://www.example.com"]);
  });

  it.each(["javascript:alert(1)", " JaVa\tScript:x", "file:///c:/a", "\\\\server\\share", "data:text/html,a", "/a"])(
    "leaves %j as text, with a warning",
    async (address) => {
      const { xml, text, codes } = await filled(`<a href="${address}">a</a>`);
      expect([xml.includes("w:hyperlink"), text, codes]).toEqual([false, ["a"], ["unsafe-link"]]);
    },
  );

  it("makes no link without an address or without content", async () => {
    const { xml, text, codes } = await filled('<a>a</a><a href="https://example.com"></a>');
    expect([xml.includes("w:hyperlink"), text, codes]).toEqual([false, ["a"], []]);
  });
});

describe("bookmarks", () => {
  it("come from ids and names, in a form that Word takes", async () => {
    const { xml } = await filled(
      '<a href="#1%20a-b">x</a><p id="1 a-b">y</p><a name="end"></a><table id="t"><td id="c">z</table>',
    );
    expect([bookmarks(xml), anchors(xml)]).toEqual([["_1_a_b", "end", "t", "c"], ["_1_a_b"]]);
  });

  it("lead to their own copy in a loop, and leave the template's alone", async () => {
    const body = ["{#x}", "{~~.}", "{/}", p(bookmark(1, "Mark", "a"))];
    const { xml } = await filled(Array(2).fill('<a href="#mark">go</a><p id="mark">here</p>'), { body });
    expect([bookmarks(xml), anchors(xml)]).toEqual([
      ["mark_2", "mark_3", "Mark"],
      ["mark_2", "mark_3"],
    ]);
  });

  it("can be the template's, or the top of the document", async () => {
    const { xml } = await filled('<a href="#Pricing">a</a> <a href="#">b</a>', {
      body: [p(bookmark(1, "Pricing")), "{~x}"],
    });
    expect(anchors(xml)).toEqual(["Pricing", "_top"]);
  });
});
