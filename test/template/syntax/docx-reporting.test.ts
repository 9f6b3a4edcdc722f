import { expect, test } from "vitest";
import { inspect } from "../../../src/node.js";
import { docx, p, partsOf, xmlOf } from "../../support/docx.js";
import { refused, rendered, shown } from "../../support/rendering.js";

const options = { syntax: "docx-reporting" };
const fruits = [
  { name: "Apple", price: 1.0 },
  { name: "Orange", price: 1.8 },
];
const GIF = Uint8Array.from(Buffer.from("R0lGODlhAQABAIAAAAAAAP///yH5BAEAAAAALAAAAAABAAEAAAIBRAA7", "base64"));
const media = { "image.gif": GIF };

/** A template with a picture of 2 by 1 inches between two tags. */
function around(opening: string) {
  const picture = `<pic:pic xmlns:pic="http://schemas.openxmlformats.org/drawingml/2006/picture"><pic:nvPicPr><pic:cNvPr id="1" name="p"/><pic:cNvPicPr/></pic:nvPicPr><pic:blipFill><a:blip r:embed="old"/></pic:blipFill><pic:spPr><a:xfrm><a:off x="0" y="0"/><a:ext cx="1828800" cy="914400"/></a:xfrm></pic:spPr></pic:pic>`;
  const drawing = `<w:r><w:drawing><wp:inline><wp:extent cx="1828800" cy="914400"/><wp:docPr id="1" name="p"/><a:graphic><a:graphicData uri="http://schemas.openxmlformats.org/drawingml/2006/picture">${picture}</a:graphicData></a:graphic></wp:inline></w:drawing></w:r>`;
  const parts = [{ name: "word/media/old.png", content: "old", type: "image/png", role: "image", id: "old" }];
  return docx([opening, p(drawing), "{/image}"], { parts });
}
const mediaIn = (file) =>
  Object.entries(partsOf(file)).flatMap(([name, bytes]) => (name.includes("media/") ? [bytes] : []));

test("a value", async () => {
  expect(await shown("{text}", { text: "Hello, World!" }, options)).toEqual(["Hello, World!"]);
});

test("a loop, and $parent in it", async () => {
  const template = ["{#fruits}", "{name}", "{price} {$parent.currency}", "{/fruits}"];
  expect(await shown(template, { currency: "EUR", fruits }, options)).toEqual(["Apple", "1 EUR", "Orange", "1.8 EUR"]);
});

test("loop variables", async () => {
  const flags = ["first", "notFirst", "middle", "last", "notLast", "even", "odd"].map(
    (name) => `{?$${name}} ${name}{/$${name}}`,
  );
  const lines = ["0 first notLast even", "1 notFirst middle notLast odd", "2 notFirst last even"];
  expect(await shown(["{#list}", `{$index}${flags.join("")}`, "{/list}"], { list: [1, 2, 3] }, options)).toEqual(lines);
});

test.each([
  [0, true],
  ["", true],
  [[], true],
  [[1, 2], true],
  [{ name: "inner" }, true],
  [false, false],
  [null, false],
  [undefined, false],
])("the condition %j is %j, and leaves the scope as it is", async (x, shows) =>
  expect(await shown("{?x}{name}{/x}", { x, name: "outer" }, options)).toEqual([shows ? "outer" : ""]),
);

test.each(["{!image}", "{?image}"])("%s replaces the placeholder, at its size", async (opening) => {
  const { document } = await rendered(around(opening), { image: { name: "image.gif" } }, { ...options, media });
  expect(mediaIn(document)).toEqual([GIF]);
  expect(xmlOf(document)).toMatch(/<wp:extent cx="\d+" cy="914400"/);
});

test("a size in pixels wins over the placeholder's", async () => {
  const image = { name: "image.gif", size: { width: 500, height: 300 } };
  const { document } = await rendered(around("{!image}"), { image }, { ...options, media });
  expect(xmlOf(document)).toContain('<wp:extent cx="4762500" cy="2857500"');
});

test("no image removes the placeholder, and a plain condition keeps it", async () => {
  expect(mediaIn((await rendered(around("{!image}"), {}, options)).document)).toEqual([]);
  expect(mediaIn((await rendered(around("{?image}"), { image: true }, options)).document)).toHaveLength(1);
});

test("a name that the media lack, or a missing placeholder, is a located error", async () => {
  expect((await refused(around("{!image}"), { image: { name: "x.png" } }, options))[0].message).toMatch(
    /\{!image\}.*"x.png"/,
  );
  expect(await refused("{!image}{/image}", {}, options)).toMatchObject([{ code: "misplaced-tag" }]);
});

test("an image tag is listed once", async () => {
  expect((await inspect(around("{!image}"), options)).tags.map(({ text }) => text)).toEqual(["{!image}"]);
});
