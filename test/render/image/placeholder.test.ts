import { describe, expect, it } from "vitest";
import { p, partsOf, textBox } from "../../support/docx.js";
import { filled, insides, valuesOf } from "../html/filled.js";
import { jpeg, png, sizesIn } from "./images.js";

const PICTURE = "http://schemas.openxmlformats.org/drawingml/2006/picture";
const EXTENT = 'cx="952500" cy="952500"';
const POSITION =
  '<wp:simplePos x="0" y="0"/><wp:positionH relativeFrom="page"><wp:posOffset>123</wp:posOffset></wp:positionH>' +
  `<wp:positionV relativeFrom="page"><wp:posOffset>456</wp:posOffset></wp:positionV><wp:extent ${EXTENT}/><wp:wrapSquare wrapText="left"/>`;
const SHAPE = `<a:xfrm rot="60000"><a:off x="0" y="0"/><a:ext ${EXTENT}/></a:xfrm><a:prstGeom prst="ellipse"/><a:ln w="9"/>`;
const EFFECTS = '<a:alphaModFix amt="50000"/><a:grayscl/>';

const picture = (altText: string) =>
  '<w:r><w:drawing><wp:anchor simplePos="0" relativeHeight="1" behindDoc="0" locked="0" layoutInCell="1" allowOverlap="1">' +
  `${POSITION}<wp:docPr id="1" name="Logo" descr="${altText}"/><a:graphic><a:graphicData uri="${PICTURE}">` +
  `<pic:pic xmlns:pic="${PICTURE}"><pic:nvPicPr><pic:cNvPr id="0" name="Logo"/><pic:cNvPicPr/></pic:nvPicPr>` +
  `<pic:blipFill><a:blip r:embed="old">${EFFECTS}</a:blip><a:srcRect l="9000"/></pic:blipFill><pic:spPr>${SHAPE}</pic:spPr>` +
  "</pic:pic></a:graphicData></a:graphic></wp:anchor></w:drawing></w:r>";

const parts = [{ name: "word/media/old.png", content: png(1, 1), type: "image/png", role: "image", id: "old" }];
const replaced = (value, body = p(picture("Logo {%x}"))) => filled(value, { body, extras: { parts } });
const media = (file) => Object.keys(partsOf(file)).filter((name) => name.includes("/media/"));
const source = png(40, 20);

describe("a tag in a picture's alt text", () => {
  it("changes the image and keeps the frame, position, wrapping and effects", async () => {
    const { xml, file } = await replaced(source);
    expect(xml).toContain(POSITION);
    expect([insides(xml, "pic:spPr"), insides(xml, "a:blip")]).toEqual([[SHAPE], [EFFECTS]]);
    expect([valuesOf(xml, "wp:docPr", "descr"), media(file)]).toEqual([["Logo"], ["word/media/image1.png"]]);
  });

  it.each([
    [undefined, ['<a:srcRect l="0" t="-50000" r="0" b="-50000"/>']],
    ["cover", ['<a:srcRect l="25000" t="0" r="25000" b="0"/>']],
    ["fill", null],
  ])("fits an image of another shape by %s", async (fit, crop) => {
    expect((await replaced({ source, fit })).xml.match(/<a:srcRect[^>]*>/g)).toEqual(crop);
  });

  it("takes a size, alt text, rotation and transparency from the value", async () => {
    const value = { _type: "image", source, width: 60, altText: "New", rotation: 90, transparencyPercent: 10 };
    const { xml } = await replaced(value, p(picture("{x}")));
    expect([sizesIn(xml), valuesOf(xml, "a:ext", "cx"), valuesOf(xml, "a:xfrm", "rot")]).toEqual([
      [[60, 30]],
      ["571500"],
      ["5400000"],
    ]);
    expect([valuesOf(xml, "wp:docPr", "descr"), valuesOf(xml, "a:alphaModFix", "amt")]).toEqual([["New"], ["90000"]]);
  });

  it("adds a photograph's turn to the frame's", async () => {
    expect(valuesOf((await replaced(jpeg(40, 20, 6))).xml, "a:xfrm", "rot")).toEqual(["5460000"]);
  });

  it("repeats in a loop", async () => {
    const { xml } = await replaced([source, png(5, 5)], p("{#x}", picture("{%.}"), "{/}"));
    expect(new Set(valuesOf(xml, "a:blip", "r:embed")).size).toBe(2);
  });

  it.each([
    [null, []],
    ["junk", ["image-failed"]],
  ])("removes the stand-in for %j", async (value, expected) => {
    const { xml, file, codes } = await replaced(value);
    expect([xml.includes("w:drawing"), media(file), codes]).toEqual([false, [], expected]);
  });

  it("is an error on a shape", async () => {
    const body = p(textBox("a").replace('name="Text Box"', 'name="Text Box" descr="{%x}"'));
    await expect(replaced(source, body)).rejects.toMatchObject({ problems: [{ code: "misplaced-tag" }] });
  });
});
