import { describe, expect, it } from "vitest";
import { inspect } from "../../src/node.js";
import { docx } from "../support/docx.js";

const readings = async (body, data?) =>
  (await inspect(docx(body), { data })).tags.map(({ value, count, isLoop }) => [value, count, isLoop]);
const values = async (body, data) => (await readings(body, data)).map(([value]) => value);

describe("inspect with data", () => {
  it("gives each value as a short line", async () => {
    const data = {
      name: "A\nB",
      none: null,
      html: "<p>a &amp; <b>b</b></p><p>c</p>",
      logo: "data:image/png;base64,AA",
      long: "x".repeat(99),
    };
    expect(await values("{name}{none}{~~html}{%logo}{long}{2 | toFixed:1}", data)).toEqual([
      "A B",
      "",
      "a & b c",
      "(image)",
      `${"x".repeat(59)}…`,
      "2.0",
    ]);
  });

  it("counts how often each section's content appears, and shows a loop's first value that is not blank", async () => {
    const data = { a: [{ b: [{ c: "" }, { c: "x" }] }, { b: [{ c: "y" }] }], none: [] };
    expect(await readings('{#a}{#b}{c}{#c=="x"}{/}{/b}{/a}{#none}{d}{/none}{^none}{/none}', data)).toEqual([
      ["2 items", 2, true],
      ["2 items", 3, true],
      ["x", undefined, undefined],
      ["true", 1, undefined],
      ["0 items", 0, true],
      [undefined, undefined, undefined],
      ["0 items", 1, undefined],
    ]);
  });

  it("follows assignments in order, and leaves the data alone", async () => {
    const data = { a: 1, off: false };
    expect(await values("{a}{a = 2}{#off}{a = 3}{/off}{a}", data)).toEqual(["1", undefined, "false", undefined, "2"]);
    expect(data).toEqual({ a: 1, off: false });
  });

  it("gives no values without data", async () => {
    expect(await readings("{#a}{b}{/a}")).toEqual([Array(3).fill(undefined), Array(3).fill(undefined)]);
  });

  it("copes with a list that is repeated inside itself, and does not guess the count", async () => {
    const data = { list: Array.from({ length: 2_000 }, (_, n) => ({ n })) };
    const { tags, problems } = await inspect(docx("{#list}{#list}{#list}{n}{/list}{/list}{/list}"), { data });
    expect([tags.map(({ count }) => count), problems]).toEqual([[2_000, 4_000_000, undefined, undefined], []]);
  });

  it("copes with data that refers to itself", async () => {
    const data = { name: "a" };
    Object.assign(data, { self: data, again: [data] });
    expect((await inspect(docx("{zzz}{self.self.name}"), { data })).problems).toHaveLength(1);
  });

  it("reports data that is no object, and still lists the tags", async () => {
    const { tags, problems } = await inspect(docx("{a}{{b}}"), { data: [] });
    expect([tags.length, problems.map(({ code }) => code)]).toEqual([2, ["bad-data", "doubled-braces"]]);
  });

  it("returns plain data, which can cross to a worker", async () => {
    const inspection = await inspect(docx("{#a}{nme}{{name}}{/a}"), { data: { a: [{ name: "x" }] } });
    expect(JSON.parse(JSON.stringify(inspection))).toEqual(inspection);
  });
});

describe("inspect finds what only filling in shows", () => {
  const codes = async (body, options) =>
    (await inspect(docx(body), { forScopeStack: false, ...options })).problems.map(({ code }) => code);

  it.each([
    ["{a}", { _type: "link" }, "invalid-link"],
    ["{a}", { _type: "nope" }, "unknown-content-type"],
    ["{a}", { _type: "chart" }, "misplaced-tag"],
    ["{@a}", "<w:p>", "invalid-raw-xml"],
  ])("%s with %j", async (body, a, code) => expect(await codes(body, { data: { a } })).toEqual([code]));

  it("knows the caller's own content types, and reports nothing twice", async () => {
    const options = { data: { a: { _type: "own" }, b: {} }, contentTypes: { own: () => "text" } };
    expect(await codes("{a}{b}", options)).toHaveLength(1);
  });

  it("asks a resolver for the data", async () => {
    const options = { syntax: "docx-templates", data: async () => ({ a: 1 }) };
    expect([await codes("+++a+++", options), await codes("+++b+++", options)]).toEqual([[], ["bad-value"]]);
  });
});

it("warns of V1 data, which would make V1 names seem right", async () => {
  const own = { client_name: "A", project_name: "B" };
  const v1 = { ...own, account_name: "C", printed_on: "2026-03-02", executive_summary: "D" };
  const codes = async (options) => (await inspect(docx("{client_name}"), options)).problems.map(({ code }) => code);
  expect(await codes({ data: v1 })).toEqual(["v1-data"]);
  expect([await codes({ data: own }), await codes({ data: v1, forScopeStack: false })]).toEqual([[], []]);
});
