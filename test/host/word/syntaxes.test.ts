import { expect, test } from "vitest";
import { docx } from "../../support/docx.js";
import { DONE, open } from "./support.js";

const data = { "First name": "Ada", items: [{ n: 1 }, { n: 2 }] };

test.each([
  ["easy-template-x", ["{First name}", "{#items}{n};{/}"], ["Ada", "1;2;"]],
  ["docx-reporting", ["{?items}Some{/items}", "{#items}", "{n}", "{/items}"], ["Some", "1", "2"]],
  ["docx-templates", ["+++FOR item IN items+++", "+++$item.n * 2+++", "+++END-FOR item+++"], ["2", "4"]],
])("generates and restores a template written for %s", async (syntax, template, filled) => {
  const pane = await open(docx([...template, "End"]), { profile: "web" });
  expect(await pane.generate(data, {}, { syntax })).toEqual(DONE);
  expect(pane.text()).toEqual([...filled, "End"]);
  expect(await pane.host.restore()).toEqual(DONE);
  expect(pane.text()).toEqual([...template, "End"]);
});
