import { expect, test } from "vitest";
import { render } from "../../src/node.js";
import { docx, xmlOf } from "../support/docx.js";
import { refused } from "../support/rendering.js";

const numbers = (count: number) => Array.from({ length: count }, (_, index) => index);

test("a part large enough to be compressed in pieces reads back whole", async () => {
  const { document } = await render(docx(["{#list}", "Item {.}", "{/list}"]), { list: numbers(30_000) });
  expect(
    xmlOf(document)
      .match(/(?<=Item )\d+/g)
      .map(Number),
  ).toEqual(numbers(30_000));
});

test("progress only rises, and ends at 1", async () => {
  const fractions = [];
  await render(
    docx("{#list}{.}{/list}"),
    { list: numbers(5000) },
    { onProgress: ({ fraction }) => fractions.push(fraction) },
  );
  expect(fractions.length).toBeGreaterThan(3);
  expect(fractions).toEqual(fractions.toSorted());
  expect(fractions.at(-1)).toBe(1);
});

test("a signal stops the work", async () => {
  const controller = new AbortController();
  const options = { signal: controller.signal, onProgress: () => controller.abort() };
  await expect(render(docx("{#list}{.}{/list}"), { list: numbers(5000) }, options)).rejects.toMatchObject({
    name: "AbortError",
  });
});

test.each([
  ["bad-data", [1], {}],
  ["bad-data", "text", {}],
  ["bad-option", {}, { syntax: "mustache" }],
  ["bad-option", {}, { locale: "not a locale" }],
  ["bad-option", {}, { delimiters: { start: "", end: "}" } }],
])("refuses with %s: %j %j", async (code, data, options) => {
  expect(await refused("{a}", data, options)).toMatchObject([{ code }]);
});

test.each([
  ["repeated items", "{#list}{#list}{/list}{/list}", { list: numbers(2300) }],
  ["larger than 120 MB", "{#list}{text}{/list}", { list: numbers(200), text: "x".repeat(2 ** 20) }],
  ["inside 200 other sections", "{#a}".repeat(201) + "{/a}".repeat(201), {}],
])("stops at the limit: %s", async (words, body, data) => {
  expect(await refused(body, data)).toMatchObject([
    { code: "limit-exceeded", message: expect.stringContaining(words), location: { paragraph: 0 } },
  ]);
});
