import { describe, expect, test } from "vitest";
import { scopeAt } from "../../../src/library/picker.js";
import { inspect } from "../../../src/node.js";
import { bulletedList, listTable, usualColumns } from "../../../src/taskpane/insert/compose/blocks.js";
import { conditionAround, testsFor } from "../../../src/taskpane/insert/compose/condition.js";
import { allOf, entriesOf, fieldsIn, isContainer } from "../../../src/taskpane/insert/compose/entries.js";
import { fieldTag } from "../../../src/taskpane/insert/compose/field-tag.js";
import { documentOf } from "../../../src/taskpane/insert/compose/markup.js";
import { readyBlocks } from "../../../src/taskpane/insert/compose/ready-blocks.js";
import { Writer } from "../../../src/taskpane/insert/compose/writer.js";
import { fieldRows } from "../../../src/taskpane/insert/field-rows.js";
import { docx } from "../../support/docx.js";
import { sampleData } from "../../support/pane.js";
import { shown } from "../../support/rendering.js";

const sample = await sampleData();
const SERVICES = "project_pricing.professional_services.phases.services";
const odd = {
  name: "Outer",
  "full name": "Ada",
  "a}b": { "it’s": 1 },
  zip: "01234",
  items: [
    { name: "A", quantity: 0, "unit price": "2.5", tags: ["x", "y"] },
    { name: null, extra: true },
  ],
  quantity: 9,
};

/** What the picker has with the cursor inside the given sections. */
async function placeIn(
  data,
  { sections = [], formatting = false, forScopeStack = true, delimiters = { start: "{", end: "}" } } = {},
) {
  const wrap = (body: string[]) => [
    ...sections.map((name) => `{#${name}}`),
    ...body,
    ...sections.map((name) => `{/${name}}`).reverse(),
  ];
  const position = { part: "word/document.xml", paragraph: sections.length, offset: 0 };
  const { levels } = await scopeAt(docx(wrap([""])), position, { data });
  const entries = levels.map((_, level) => entriesOf(levels, level));
  const writer = new Writer({ delimiters, formatting, forScopeStack }, levels);
  const entry = (path: string) =>
    allOf(entries.at(-1)).find(({ trail }) => trail.map(({ name }) => name).join(".") === path);
  const faults = async (template) =>
    (await inspect(template, { data, formatting, forScopeStack })).problems
      .filter(({ severity }) => severity !== "info")
      .map(({ message }) => message);
  return { levels, entries, writer, entry, wrap, faults };
}

describe("a field", () => {
  test.each([
    ["project.client_name", {}, "{project.client_name}"],
    ["project.formatted_out_of_scope", {}, "{~~project.formatted_out_of_scope}"],
    ["project.account_logo", {}, "{%project.account_logo}"],
    ["project.printed_on", {}, "{project.printed_on}"],
    ["project.printed_on", { formatting: true }, "{project.printed_on.to_long_date}"],
    ["project_pricing.total_contract_value", {}, "{currency.unit}{project_pricing.total_contract_value*1 | toFixed:2}"],
    [
      "project_pricing.total_contract_value",
      { formatting: true },
      "{project_pricing.total_contract_value.to_currency}",
    ],
    [
      "project_pricing.total_contract_value",
      { forScopeStack: false },
      "{project_pricing.total_contract_value | currency}",
    ],
    ["locations.phases.name", {}, "{#locations}{#phases}{name}; {/phases}{/locations}"],
    ["locations.phases.name", { sections: ["locations"] }, "{#phases}{name}; {/phases}"],
    ["locations.phases.name", { sections: ["locations", "phases"] }, "{name}"],
    ["locations.address", { sections: ["locations", "phases"] }, "{address}"],
    ["locations.name", { sections: ["locations", "phases"] }, "{$parent.name}"],
    ["project.primary_contact.email", { sections: ["project"] }, "{primary_contact.email}"],
    [
      "language_fields.phases.sentences..",
      { sections: ["language_fields", "phases"] },
      "{#sentences}{.}; {/sentences}",
    ],
    ["project.client_name", { delimiters: { start: "<<", end: ">>" } }, "<<project.client_name>>"],
  ])("%s with %j is %s", async (path, settings, text) => {
    const { entry, writer } = await placeIn(sample, settings);
    expect(fieldTag(entry(path), writer).text).toBe(text);
  });

  test.each([
    ["full name", "Ada"],
    ["a}b.it’s", "1"],
    ["zip", "01234"],
    ["items.name", "A; ; "],
    ["items.quantity", "0; ; "],
    ["items.unit price", "2.50; ; "],
    ["items.tags..", "x; y; "],
  ])("%s of odd data prints %s, and borrows nothing from outside", async (path, text) => {
    const { entry, writer } = await placeIn(odd);
    expect(await shown(fieldTag(entry(path), writer).text, odd)).toEqual([text]);
  });

  test.each([
    ["easy-template-x", "{", "}", "items.unit price", "2.5; ; "],
    ["docx-templates", "+++", "+++", "items.unit price", "2.5; ; "],
    ["docx-templates", "+++", "+++", "items.tags..", "x; y; "],
    ["docx-templates", "+++", "+++", "full name", "Ada"],
  ])("in %s: %s%s %s", async (syntax, start, end, path, text) => {
    const { entry, writer } = await placeIn(odd, { delimiters: { start, end } });
    expect(await shown(fieldTag(entry(path), writer, syntax).text, odd, { syntax })).toEqual([text]);
  });

  test("inside a section, its own fields are offered first, and a search lists each field once", async () => {
    const place = await placeIn(sample, { sections: ["locations"] });
    expect(fieldRows(place, "", new Set()).slice(0, 2)).toMatchObject([
      { heading: "Inside {#locations}" },
      { entry: { field: { name: "name" } } },
    ]);
    expect(fieldRows(place, "address", new Set()).filter(({ entry }) => entry.field.name === "address")).toMatchObject([
      { entry: { level: 0 } },
    ]);
  });
});

describe.each([
  ["the sample, switch off", sample, {}],
  ["the sample, switch on", sample, { formatting: true }],
  ["the sample, inside loops", sample, { sections: ["locations", "phases"] }],
  ["the sample, not for ScopeStack", sample, { forScopeStack: false }],
  ["odd data", odd, {}],
])("whatever is inserted passes the checker: %s", (_, data, settings) => {
  const isOffered = ({ field }) => !isContainer(field) && !field.isSensitive;

  test("every field", async () => {
    const { entries, writer, wrap, faults } = await placeIn(data, settings);
    const tags = allOf(entries.flat())
      .filter(isOffered)
      .map((entry) => fieldTag(entry, writer).text);
    expect(tags.length).toBeGreaterThan(8);
    expect(await faults(docx(wrap(tags)))).toEqual([]);
  });

  test("every table, list, ready block and condition", async () => {
    const { entries, writer, wrap, faults } = await placeIn(data, settings);
    const lists = allOf(entries.flat()).filter(({ field }) => field.kind === "list");
    const tables = lists
      .map((list) => ({ list, columns: fieldsIn(list.children).filter(isOffered), withTotal: true }))
      .filter(({ columns }) => columns.length >= 2)
      .map((plan) => `${listTable(plan, writer)}<w:p/>`);
    const bullets = lists.flatMap((list) =>
      fieldsIn(list.children)
        .filter(isOffered)
        .slice(0, 1)
        .map((field) => bulletedList(field, writer)),
    );
    const ready = readyBlocks.map((block) => `${block.build(entries.at(-1), writer) ?? ""}<w:p/>`);
    const conditions = [
      ...fieldsIn(entries.flat()),
      ...entries.flat().filter(({ field }) => field.kind === "list"),
    ].flatMap((field) =>
      testsFor(field).map((test) => {
        const { before, after } = conditionAround(
          { field, test, value: test.takes === "text" ? 'a "}' : "2", otherwise: "no" },
          writer,
        );
        return `${before}yes${after.join("")}`;
      }),
    );
    expect(await faults(docx(wrap([...tables, ...bullets, ...ready, ...conditions])))).toEqual([]);
  });
});

describe("what the builders make", () => {
  const rowsOf = async (markup: string) =>
    (await shown(await documentOf(markup), sample))[0].table.map((row) => row.flat());

  test("a table totals its rows exactly, through nested lists", async () => {
    const { entry, writer } = await placeIn(sample, { formatting: true });
    const list = entry(SERVICES);
    const rows = await rowsOf(listTable({ list, columns: usualColumns(list), withTotal: true }, writer));
    const cents = (text: string) => Math.round(Number(text.replace(/[$,]/g, "")) * 100);
    expect(rows[0]).toEqual(["Name", "Quantity", "Total hours", "Total revenue"]);
    expect(rows.at(-1)[0]).toBe("Total");
    expect(cents(rows.at(-1)[3])).toBe(rows.slice(1, -1).reduce((sum, row) => sum + cents(row[3]), 0));
  });

  test("a table of resources lists ScopeStack's total row only as the total, and never adds up rates", async () => {
    const { entry, writer } = await placeIn(sample, { formatting: true });
    const list = entry("project_pricing.resources");
    const rows = await rowsOf(listTable({ list, columns: usualColumns(list), withTotal: true }, writer));
    expect(rows).toHaveLength(sample.project_pricing.resources.length + 1);
    expect(rows.at(-1)).toEqual(["Total", "296", "", "$53,713.75"]);
  });

  test("the pricing table shows the adjustment, and the price after it", async () => {
    const { entries, writer } = await placeIn(sample, { formatting: true });
    const rows = await rowsOf(readyBlocks[0].build(entries[0], writer));
    expect(rows.slice(-2)).toEqual([
      ["Discount", "", "", "-$1,500.00"],
      ["Total", "", "", "$52,213.75"],
    ]);
  });

  test("a block that the data cannot fill is not offered", async () => {
    const { entries, writer } = await placeIn(odd);
    expect(readyBlocks.filter((block) => block.build(entries[0], writer)).map(({ title }) => title)).toEqual([
      "Signatures",
    ]);
  });

  test.each([
    ["quantity", "is more than", "5", "yes"],
    ["quantity", "is less than", "5", "no"],
    ["name", "is", "Outer", "yes"],
    ["name", "is empty", "", "no"],
    ["items", "has no items", "", "no"],
  ])("a condition: %s %s %s gives %s", async (path, label, value, text) => {
    const { entry, writer } = await placeIn(odd);
    const test = testsFor(entry(path)).find((candidate) => candidate.label === label);
    const { before, after } = conditionAround({ field: entry(path), test, value, otherwise: "no" }, writer);
    expect(await shown([before, "yes", ...after], odd)).toEqual([text]);
  });
});
