import { describe, expect, it } from "vitest";
import { partsOf } from "../../support/docx.js";
import { dataUri, png, sizesIn } from "../image/images.js";
import { filled, insides, valuesOf } from "./filled.js";

const src = `src="${dataUri(png(200, 100))}"`;

describe("pictures in HTML", () => {
  it.each([
    ["", [200, 100]],
    ['width="50"', [50, 25]],
    ['width="50" height="50" style="height:auto"', [50, 25]],
    ['width="30" height="40"', [30, 40]],
    ['style="width:50%"', [312, 156]],
    ['style="max-width:100px"', [100, 50]],
    ['width="2000"', [624, 312]],
  ])("sizes <img %s>", async (attributes, size) => {
    expect(sizesIn((await filled(`<img ${src} ${attributes}>`)).xml)).toEqual([size]);
  });

  it("puts them in links, lists and cells, and stores the image once", async () => {
    const html = `<ul><li><a href="https://example.com"><img ${src} alt="A &amp; B"></a></ul><table><td width="100"><img ${src}></table>`;
    const { xml, file } = await filled(html);
    expect(valuesOf(insides(xml, "w:hyperlink")[0], "wp:docPr", "descr")).toEqual(["A &amp; B"]);
    expect(sizesIn(xml)).toEqual([
      [200, 100],
      [85.6, 42.8],
    ]);
    expect(Object.keys(partsOf(file)).filter((name) => name.includes("media"))).toHaveLength(1);
  });

  it("centres a block with automatic margins", async () => {
    expect(valuesOf((await filled(`<img ${src} style="display:block;margin:auto">`)).xml, "w:jc")).toEqual(["center"]);
  });

  it("does not let an exact line height cut one off", async () => {
    const body = '<w:p><w:pPr><w:spacing w:line="200" w:lineRule="exact"/></w:pPr><w:r><w:t>{~~x}</w:t></w:r></w:p>';
    expect(valuesOf((await filled(`<p>a<p><img ${src}>`, { body })).xml, "w:spacing", "w:lineRule")).toEqual([
      "exact",
      "auto",
    ]);
  });

  it("fetches addresses, but not those of hidden pictures", async () => {
    const asked = [];
    const loadImage = async (address) => (asked.push(address), png(10, 10));
    const { xml } = await filled('<img src="https://example.com/a"><img hidden src="https://example.com/b">', {
      loadImage,
    });
    expect([asked, sizesIn(xml)]).toEqual([["https://example.com/a"], [[10, 10]]]);
  });

  it("shows the alt text of one that fails, with a warning", async () => {
    const { text, codes } = await filled('a <img src="https://example.com/a" alt="Logo"> b');
    expect([text, codes]).toEqual([["a Logo b"], ["image-failed"]]);
  });

  it("makes a file of an <svg>, without its scripts", async () => {
    const svg =
      '<svg viewbox="0 0 30 10" width="60" onload="x()"><title>Bar</title><script>x()</script><rect width=30 height=10 /></svg>';
    const { xml, part, text } = await filled(`a${svg}b`);
    expect([text, sizesIn(xml), valuesOf(xml, "wp:docPr", "descr")]).toEqual([["ab"], [[60, 20]], ["Bar"]]);
    expect(part("media/image1.svg")).toBe(
      '<svg xmlns="http://www.w3.org/2000/svg" height="20" viewBox="0 0 30 10" width="60"><title>Bar</title><rect width="30" height="10"></rect></svg>',
    );
  });
});
