import { describe, expect, it } from "vitest";
import { pathText } from "../../src/check/references.js";
import { scopeAt } from "../../src/library/picker.js";
import { alarms, printed, project } from "../check/author.js";
import { docx, table } from "../support/docx.js";

const at = (body, paragraph, offset, data = project) =>
  scopeAt(docx(body), { part: "word/document.xml", paragraph, offset }, { data });
const open = async (...args) => (await at(...args)).sections.map(({ text }) => text).join("");

const fieldsIn = async (data) => (await at("", 0, 0, data)).levels[0].fields;

describe("the fields of the data", () => {
  it.each([
    ["notes", "<p>a</p>", "html"],
    ["formatted_notes", "", "html"],
    ["formatted_address", "1 Main Street", "text"],
    ["account_logo", "https://example.com/logo", "image"],
    ["scan", "data:image/png;base64,AA", "image"],
    ["site", "https://example.com/", "text"],
    ["total_revenue", "960.0", "money"],
    ["unitPrice", 5, "money"],
    ["other", { value: "1.0", to_currency: "$1.00" }, "money"],
    ["total_hours", "6.0", "numeric text"],
    ["total_contract_margin", "43.2", "numeric text"],
    ["quantity", 1, "number"],
    ["start", "2026-03-02", "date"],
    ["approved_at", null, "date"],
    ["done", false, "boolean"],
    ["link", { _type: "link" }, "content"],
    ["contact", null, "empty"],
  ])("takes %s = %j as %s", async (name, value, kind) => {
    expect((await fieldsIn({ [name]: value }))[0].kind).toBe(kind);
  });

  it("merges the fields of all items, and marks what a client should not see", async () => {
    const [list] = await fieldsIn({ list: [{ name: null }, { name: "b", total_cost: "2.0" }], cost_center: "A" });
    expect(list).toEqual({
      name: "list",
      kind: "list",
      sample: "2 items",
      isSensitive: false,
      items: { kind: "group", count: 2, sample: "(a group of fields)" },
      fields: [
        { name: "name", kind: "text", sample: "b", isSensitive: false, mayBeMissing: true },
        { name: "total_cost", kind: "money", sample: "2.0", isSensitive: true, mayBeMissing: true },
      ],
    });
  });
});

describe("scopeAt", () => {
  it("is inside a section from after its opening tag until after its closing tag", async () => {
    const body = "{#locations}{/locations}";
    expect(await Promise.all([0, 12, 24].map((offset) => open(body, 0, offset)))).toEqual(["", "{#locations}", ""]);
  });

  it("is inside in an empty paragraph between the tags, and anywhere in a repeated row", async () => {
    expect(await open(["{#locations}", "", "{/locations}", ""], 1, 0)).toBe("{#locations}");
    expect(await open(["{#locations}", "", "{/locations}", ""], 3, 0)).toBe("");
    expect(await open(table(["", "{#locations}", "{/locations}"]), 0, 0)).toBe("{#locations}");
  });

  it("is for a block where that lands: after the paragraph, or after the table", async () => {
    const around = async (body, paragraph, offset) => {
      const options = { data: project, landing: "block" };
      return (await scopeAt(docx(body), { part: "word/document.xml", paragraph, offset }, options)).sections.length;
    };
    expect(await around("{#locations}{name}{/locations}", 0, 12)).toBe(0);
    expect(await around(table(["{#locations}", "{/locations}"]), 0, 12)).toBe(0);
    const loop = ["", "{#locations}", table(["{name}"]), "{/locations}"];
    expect(await Promise.all([0, 1, 2, 3].map((paragraph) => around(loop, paragraph, 0)))).toEqual([0, 1, 1, 0]);
  });

  it("gives the innermost names first, also in a branch that is not taken", async () => {
    const { sections, levels } = await at(["{#locations}{#name==1}{#phases}", "", "{/}{/}{/}"], 1, 0);
    expect(sections).toHaveLength(3);
    expect(levels.map(({ section, path, isLoop, fields }) => [section?.text, path, isLoop, fields[0].name])).toEqual([
      ["{#phases}", ["locations", "phases"], true, "name"],
      ["{#locations}", ["locations"], true, "name"],
      [undefined, [], false, "project"],
    ]);
  });

  it("has the data alone in a blank document, and no fields in an empty list", async () => {
    expect((await at("", 0, 0)).levels).toHaveLength(1);
    expect((await at("{#a}{/a}", 0, 4, { a: [] })).levels[0]).toMatchObject({
      kind: "empty",
      isLoop: true,
      fields: [],
    });
  });
});

describe("pathText", () => {
  it.each(["a b", "a-b", "2024", "007", "true", "this", 'say "hi"', "a{b}", "client’s", "a.b", "prénom"])(
    "writes a path that reads the key %j",
    async (key) => {
      const data = { [key]: "x", group: { [key]: "y" } };
      const body = `{${pathText([key])}}{${pathText(["group", key])}}`;
      expect([await printed(body, data), await alarms(body, { data })]).toEqual(["xy", []]);
    },
  );
});
