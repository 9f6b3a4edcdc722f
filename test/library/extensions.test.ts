import { describe, expect, it } from "vitest";
import { bold, p, xmlOf } from "../support/docx.js";
import { outline } from "../support/outline.js";
import { refused, rendered, shown } from "../support/rendering.js";

const BODY = "word/document.xml";
const data = { x: { _type: "ticket", id: 7 } };

describe("a caller's content type", () => {
  it("may give text, which is formatted as the tag and stays text", async () => {
    const { document } = await rendered(p(bold("{x}")), data, { contentTypes: { ticket: ({ id }) => `<${id}> {x}` } });
    expect(xmlOf(document)).toContain(bold("<7> {x}"));
  });

  it("may give built-in content, later", async () => {
    const ticket = async ({ id }) => ({ _type: "link", text: `#${id}`, target: `https://example.com/${id}` });
    const { document } = await rendered("See {x}.", data, { contentTypes: { ticket } });
    expect(outline(document)).toEqual(["See #7."]);
    expect(xmlOf(document, "word/_rels/document.xml.rels")).toContain("https://example.com/7");
  });

  it.each([
    ["throws", () => JSON.parse("{"), "{x} cannot be filled"],
    ["gives its own type", (value) => value, 'gave the _type "ticket"'],
    ["gives a list", () => [], "gave a list"],
  ])("is reported at its tag when it %s", async (_, ticket, message) => {
    expect(await refused(["a", "{x}"], data, { contentTypes: { ticket } })).toMatchObject([
      { message: expect.stringContaining(message), location: { paragraph: 1 } },
    ]);
  });

  it.each([{ link: () => "" }, { ticket: "text" }])("is refused as %j", async (contentTypes) => {
    expect(await refused("a", {}, { contentTypes })).toMatchObject([{ code: "bad-option" }]);
  });
});

describe("steps before and after", () => {
  const swapping = (from, to) => (parts) => parts.write(BODY, parts.text(BODY).replace(from, to));

  it("run in order, before tags are read and after finishing", async () => {
    const options = {
      beforeRender: [swapping("first", "two"), async (parts) => swapping("two", "{a}")(parts)],
      finish: { replace: [{ find: "three", with: "four" }] },
      afterRender: (parts, given) => swapping("four", given.b)(parts),
    };
    expect(await shown("first", { a: "three", b: "five" }, options)).toEqual(["five"]);
  });

  it("can add a part and relate it", async () => {
    const RELATIONSHIPS = "word/_rels/document.xml.rels";
    const entry = '<Relationship Id="own" Type="urn:own" Target="own.xml"/>';
    const beforeRender = (parts) => {
      parts.write("word/own.xml", "<own/>", "application/own+xml");
      parts.write(RELATIONSHIPS, parts.text(RELATIONSHIPS).replace("</Rel", `${entry}$&`));
    };
    const { document } = await rendered("a", {}, { beforeRender, finish: { readOnly: true } });
    expect(xmlOf(document, RELATIONSHIPS)).toMatch(/urn:own.*settings/);
    expect(xmlOf(document, "[Content_Types].xml")).toContain("application/own+xml");
  });

  it.each([
    [swapping("</w:p>", ""), "an unclosed <w:p>"],
    [(parts) => parts.write("word/new.bin", new Uint8Array()), "needs a content type"],
    [(parts) => parts.write("../a.xml", "<a/>", "text/xml"), "not a part's name"],
    [(parts) => parts.text("word/none.xml"), "does not have"],
  ])("are stopped from damaging the file (%#)", async (afterRender, message) => {
    expect(await refused("a", {}, { afterRender })).toMatchObject([
      { code: "bad-step", message: expect.stringContaining(message) },
    ]);
  });
});
