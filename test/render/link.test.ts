import { describe, expect, it } from "vitest";
import { bold, docx, p, run, xmlOf } from "../support/docx.js";
import { outline } from "../support/outline.js";
import { refused, rendered } from "../support/rendering.js";

const link = (fields) => ({ x: { _type: "link", ...fields } });
const target = "https://example.com/a b?c=1&d=2";

describe("a link", () => {
  it("keeps the tag's formatting, and takes the Hyperlink style, which is created", async () => {
    const { document } = await rendered(p(bold("See {x}.")), link({ target, text: "R&D", tooltip: '"Go"' }));
    expect(outline(document)).toEqual(["See R&D."]);
    expect(xmlOf(document)).toMatch(
      /w:tooltip="&quot;Go&quot;"[^>]*><w:r><w:rPr><w:rStyle w:val="Hyperlink"\/><w:b\/><w:u /,
    );
    expect(xmlOf(document, "word/styles.xml")).toContain('w:styleId="Hyperlink"');
    expect(xmlOf(document, "word/_rels/document.xml.rels")).toContain("https://example.com/a%20b?c=1&amp;d=2");
  });

  it("looks like a link without losing the tag's own character style", async () => {
    const { document } = await rendered(p(run("{x}", '<w:rStyle w:val="Strong"/>')), link({ target }));
    expect(xmlOf(document)).toContain('<w:rStyle w:val="Strong"/><w:color w:val="0563C1"/><w:u w:val="single"/>');
  });

  it("shows its target when it has no text, and is related to its own part", async () => {
    const { document } = await rendered(docx("", { footer: "{x}" }), link({ target: "mailto:a@example.com" }));
    expect(outline(document, "word/footer1.xml")).toEqual(["mailto:a@example.com"]);
    expect(xmlOf(document, "word/_rels/footer1.xml.rels")).toContain("mailto:a@example.com");
  });

  it("may lead to a bookmark", async () => {
    expect(xmlOf((await rendered("{x}", link({ target: "#Pricing" }))).document)).toContain('w:anchor="Pricing"');
  });

  it.each(["javascript:alert(1)", "file:///c:/a.exe", "\\\\host\\share", "example.com"])(
    "to %s is plain text",
    async (target) => {
      const { document, problems } = await rendered("{x}", link({ target, text: "Here" }));
      expect(outline(document)).toEqual(["Here"]);
      expect(xmlOf(document)).not.toContain("hyperlink");
      expect(problems).toMatchObject([{ code: "unsafe-link", message: expect.stringContaining(target) }]);
    },
  );

  it.each([
    [{}, 'has no "target"'],
    [{ target, text: [] }, 'has a list as its "text"'],
  ])("is refused as %j", async (fields, message) => {
    expect(await refused("{x}", link(fields))).toMatchObject([
      { code: "invalid-link", message: expect.stringContaining(message) },
    ]);
  });
});
