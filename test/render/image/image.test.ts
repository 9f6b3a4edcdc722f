import { describe, expect, it } from "vitest";
import { limits } from "../../../src/ooxml/limits.js";
import { p, partsOf, pWith, table } from "../../support/docx.js";
import { filled, insides, paragraphOf, valuesOf } from "../html/filled.js";
import { base64, bmp, dataUri, gif, jpeg, png, sizesIn, svg } from "./images.js";

const shown = (value, options = {}) => filled(value, { body: "{%x}", ...options });
const media = (file) => Object.keys(partsOf(file)).filter((name) => name.includes("/media/"));
const source = png(40, 20);

describe("sources", () => {
  it.each([
    ["a data URI", dataUri(source)],
    ["a data URI with the wrong type", dataUri(source, "image/jpeg")],
    ["base64 in lines", base64(source).replace(/.{20}/g, "$&\r\n")],
    ["base64url", Buffer.from(source).toString("base64url")],
    ["bytes", source],
    ["a view of part of a buffer", new Uint8Array([0, ...source, 0]).subarray(1, -1)],
    ["an ArrayBuffer", source.slice().buffer],
    ["a Blob", new Blob([source])],
    ["a Buffer that has been through JSON", Buffer.from(source).toJSON()],
    ["an object", { source }],
  ])("takes %s", async (_, value) => {
    const { xml, file, problems } = await shown(value);
    expect([sizesIn(xml), partsOf(file)["word/media/image1.png"], problems]).toEqual([[[40, 20]], source, []]);
  });

  it.each(Object.entries({ png, jpeg, gif, bmp }))("stores a %s with its type", async (format, make) => {
    const { xml, file } = await shown(make(30, 10));
    expect([sizesIn(xml), media(file)]).toEqual([[[30, 10]], [`word/media/image1.${format}`]]);
    expect(Buffer.from(partsOf(file)["[Content_Types].xml"]).toString()).toContain(`"image/${format}"`);
  });

  it("fetches each address once, and all at the same time", async () => {
    const waiting = [];
    const loadImage = () =>
      new Promise((resolve) => {
        if (waiting.push(resolve) === 2) waiting.toReversed().forEach((answer, at) => answer(png(20 - 10 * at, 10)));
      });
    const addresses = ["a", "b", "a"].map((name) => `https://example.com/${name}`);
    const { xml } = await shown(addresses, { body: "{#x}{%.}{/}", loadImage });
    expect([waiting.length, sizesIn(xml).map(([width]) => width)]).toEqual([2, [10, 20, 10]]);
  });

  it("stores one image once, across forms, loops and headers", async () => {
    const body = "{#x}{%.}{/}";
    const { file, xml, part } = await shown([source, dataUri(source), png(40, 20, 0)], {
      body,
      extras: { header: body },
    });
    expect([media(file).length, sizesIn(xml).length, sizesIn(part("header1.xml")).length]).toEqual([2, 3, 3]);
  });

  it.each([[null], [""], [false], [{ source: null }]])("gives nothing for %j", async (value) => {
    expect(await shown(value, { body: ["A{%x}Z", "{%%x}"] })).toMatchObject({ text: ["AZ"], problems: [] });
  });
});

describe("SVG", () => {
  it.each([
    ["text", svg()],
    ["bytes with a prologue", Buffer.from(`<?xml version="1.0"?><!-- <svg> --><!DOCTYPE svg PUBLIC "a" "b">${svg()}`)],
    ["a plain data URI", `data:image/svg+xml;utf8,${svg('viewBox="0 0 40 20" width="100%"', '<rect fill="%23f00"/>')}`],
    ["a base64 data URI", dataUri(svg('viewBox="0,0,4,2" width="30pt" height="15pt"'), "image/svg+xml")],
  ])("is stored with a PNG beside it, from %s", async (_, value) => {
    const { xml, file, part } = await shown(value);
    expect([sizesIn(xml), media(file)]).toEqual([[[40, 20]], ["word/media/image1.png", "word/media/image1.svg"]]);
    expect(xml).toContain("<asvg:svgBlip ");
    expect(part("media/image1.svg")).toMatch(/^<svg /);
  });

  it("draws text in the fallback", async () => {
    const drawn = async (text) =>
      partsOf((await shown(svg(undefined, `<text y="15" font-family="Calibri">${text}</text>`))).file)[
        "word/media/image1.png"
      ];
    expect((await drawn("Abc")).length).toBeGreaterThan(2 * (await drawn("")).length);
  });

  it("takes the caller's fallback", async () => {
    const { xml, file } = await shown({ source: svg(), fallback: gif(4, 2) });
    expect([sizesIn(xml), media(file)]).toEqual([[[40, 20]], ["word/media/image1.gif", "word/media/image1.svg"]]);
  });
});

describe("size and place", () => {
  it.each([
    [{ width: 100.6 }, [100.6, 50.3]],
    [{ height: "1in" }, [192, 96]],
    [{ width: "50%", height: "10" }, [312, 10]],
    [{ width: 700 }, [700, 350]],
    [{ width: 1e9 }, [2112, 1056]],
  ])("honours %j", async (size, expected) => {
    expect(sizesIn((await shown({ source, ...size })).xml)).toEqual([expected]);
  });

  it.each([
    ["the page", "{%x}", png(1248, 100), [624, 50]],
    ["the page's height", "{%x}", png(100, 1728), [50, 864]],
    ["an indented paragraph", pWith('<w:ind w:left="4680"/>', "{%x}"), png(1248, 100), [312, 25]],
    ["a cell", [table(["{%x}", ""]), p()], png(1248, 100), [297.6, 23.8]],
  ])("shrinks a natural size to fit %s", async (_, body, value, expected) => {
    expect(sizesIn((await shown(value, { body })).xml)).toEqual([expected]);
  });

  it("keeps {%x} in its line, and centres {%%x} in a paragraph of its own", async () => {
    expect((await shown(source, { body: "A{%x}Z" })).text).toEqual(["AZ"]);
    const { text, xml } = await shown(source, { body: "A{%%x}Z" });
    expect([text, paragraphOf(xml, "")]).toEqual([["A", "", "Z"], '<w:jc w:val="center"/>']);
  });

  it("keeps the alignment that the author chose, and frees an exact line height", async () => {
    const body = pWith('<w:spacing w:after="20" w:line="200" w:lineRule="exact"/><w:jc w:val="right"/>', "{%%x}");
    expect(paragraphOf((await shown(source, { body })).xml, "")).toBe(
      '<w:spacing w:after="20" w:line="240" w:lineRule="auto"/><w:jc w:val="right"/>',
    );
  });

  it("puts a caption below, on the same page", async () => {
    const { xml } = await shown({ source, caption: "A < B" }, { body: "{%%x}" });
    expect(paragraphOf(xml, "")).toContain("<w:keepNext/>");
    expect(paragraphOf(xml, "A &lt; B")).toBe('<w:pStyle w:val="Caption"/><w:jc w:val="center"/>');
  });

  it("rotates, and makes room for the corners", async () => {
    const { xml } = await shown({ source: png(100, 100), rotation: -45 });
    expect([valuesOf(xml, "a:xfrm", "rot"), valuesOf(xml, "wp:effectExtent", "t")]).toEqual([["18900000"], ["197269"]]);
  });

  it("stands a photograph upright, once", async () => {
    const { xml, file } = await shown({ source: jpeg(40, 20, 6), width: 10 });
    expect([sizesIn(xml), valuesOf(xml, "a:xfrm", "rot")]).toEqual([[[20, 10]], ["5400000"]]);
    expect(partsOf(file)["word/media/image1.jpeg"]).toEqual(jpeg(40, 20));
  });

  it("takes easy-template-x's object in a plain tag", async () => {
    const value = {
      _type: "image",
      source,
      format: "image/png",
      width: 20,
      height: 30,
      altText: 'A "b"',
      transparencyPercent: 80,
    };
    const { xml } = await shown(value, { body: "{x}" });
    expect([sizesIn(xml), valuesOf(xml, "wp:docPr", "descr")]).toEqual([[[20, 30]], ["A &quot;b&quot;"]]);
    expect(insides(xml, "a:blip")).toEqual(['<a:alphaModFix amt="20000"/>']);
  });

  it("takes docx-templates' object, in centimetres", async () => {
    const { xml } = await shown({ data: base64(source), extension: ".png", width: 2.54, height: 5.08, alt: "a" });
    expect([sizesIn(xml), valuesOf(xml, "wp:docPr", "descr")]).toEqual([[[96, 192]], ["a"]]);
  });
});

describe("an image that fails", () => {
  it.each([
    ["no loadImage", "https://example.com/a.png", "no loadImage option"],
    ["another format", Buffer.from("RIFF0000WEBPVP8 0000000000000000"), "not a PNG, JPEG, GIF, BMP or SVG"],
    ["a web page", Buffer.from(`<html><body>${svg()}`), "not a PNG"],
    ["no bytes", new Uint8Array(), "empty"],
    ["a cut header", gif(300, 300).subarray(0, 8), "damaged"],
    ["a cut file", source.subarray(0, -12), "damaged"],
    ["no size", gif(0, 0), "damaged"],
    ["bad base64", "data:image/png;base64,a!b", "base64 text is damaged"],
    ["broken SVG", "<svg><g></svg>", "cannot be drawn"],
    ["an entity", `<!DOCTYPE svg [<!ENTITY a "b">]>${svg(undefined, "<text>&a;</text>")}`, "cannot be drawn"],
    ["a number", 5, "its value is 5"],
    ["no source", { name: "a" }, 'no "source"'],
    ["a bad width", { source, width: -1 }, '"width" is -1'],
    ["a bad transparency", { source, transparencyPercent: 101 }, "from 0 to 100"],
    ["too many bytes", new Uint8Array(limits.imageBytes + 1), "larger than 50 MB"],
  ])("is a located warning for %s", async (_, value, words) => {
    const { text, problems, file } = await shown(value, { body: "A{%x}Z" });
    expect([text, media(file)]).toEqual([["AZ"], []]);
    expect(problems).toMatchObject([
      {
        code: "image-failed",
        severity: "warning",
        message: expect.stringContaining(words),
        location: { text: "{%x}" },
      },
    ]);
  });

  it("says why a fetch failed, without the secrets of its address", async () => {
    const loadImage = (address) => Promise.reject(new Error(`No answer from ${address}.`));
    const { problems } = await shown("https://me:pw@example.com/a.png?signature=s", { loadImage });
    expect(problems[0].message).toBe(
      'An image for {%x} was left out because "https://example.com/a.png" could not be fetched (No answer from https://example.com/a.png).',
    );
  });

  it("does not hide a cancellation", async () => {
    const controller = new AbortController();
    const loadImage = async (_, signal) => (controller.abort(), signal.throwIfAborted());
    await expect(shown("https://example.com/a", { loadImage, signal: controller.signal })).rejects.toMatchObject({
      name: "AbortError",
    });
  });
});
