import { describe, expect, test } from "vitest";
import { render } from "../../../src/node.js";
import { control, docx, p, table } from "../../support/docx.js";
import { outline } from "../../support/outline.js";
import { DONE, open } from "./support.js";

async function expectRoundTrip(template: Uint8Array, data: object, options: object, parts = [undefined]) {
  const pane = await open(template, options);
  const textOf = (file: Uint8Array) => parts.map((part) => outline(file, part));
  expect(await pane.generate(data)).toEqual(DONE);
  expect(textOf(pane.saved())).toEqual(textOf((await render(template, data)).document));
  expect(await pane.host.restore()).toEqual(DONE);
  expect(textOf(pane.saved())).toEqual(textOf(template));
}

describe.each(["windows", "web"])("on %s", (profile) => {
  const block = (...content: string[]) => control('<w:id w:val="3"/>', ...content.map((text) => p(text)));

  test.each([
    ["a false condition", block("{#on}", "Clause", "{/on}")],
    ["an empty value", block("{none}")],
    ["an empty value in a cell", table([[block("{none}"), ""]])],
  ])("a control that holds only %s shows no prompt", (_, emptied) =>
    expectRoundTrip(docx(["Top", emptied, "End"]), {}, { profile }),
  );

  const CORE = "http://schemas.openxmlformats.org/package/2006/metadata/core-properties";
  const DC = "http://purl.org/dc/elements/1.1/";
  const title = (id: number, text: string) =>
    control(
      `<w:id w:val="${id}"/><w:dataBinding w:prefixMappings="xmlns:a='${DC}' xmlns:b='${CORE}'" w:xpath="/b:coreProperties[1]/a:title[1]" w:storeItemID="{6C3C8BC8-F283-45AE-878A-BAB7291924A1}"/><w:text/>`,
      text,
    );
  const properties = (text: string) => ({
    name: "docProps/core.xml",
    from: "",
    role: "http://schemas.openxmlformats.org/package/2006/relationships/metadata/core-properties",
    type: "application/vnd.openxmlformats-package.core-properties+xml",
    content: `<cp:coreProperties xmlns:cp="${CORE}" xmlns:dc="${DC}"><dc:title>${text}</dc:title></cp:coreProperties>`,
  });

  describe.each([[[]], [["boundControlsFollow"]]])("with the switches %j", (switches) => {
    test.each([
      ["SOW {client}", "Acme"],
      ["{client}", "Acme"],
      ["{client}", ""],
    ])("controls that share the title %s are filled with %j", (text, client) => {
      const body = [p(title(1, text)), p("For ", title(2, text), " {n}"), "{#items}", "{.}", "{/items}", "End"];
      const template = docx(body, { header: [p(title(4, text))], parts: [properties(text)] });
      return expectRoundTrip(template, { client, n: 1, items: [1, 2] }, { profile, switches }, [
        undefined,
        "word/header1.xml",
      ]);
    });
  });
});
