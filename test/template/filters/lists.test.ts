import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { apply } from "./apply.js";

function frozen(value) {
  if (typeof value === "object" && value !== null) Object.values(Object.freeze(value)).forEach(frozen);
  return value;
}

const services = frozen([
  { name: "Survey", site: { city: "Oslo" }, fee: "10.10" },
  { name: "design", site: { city: "Bergen" }, fee: "9.2" },
  { name: "Survey", site: { city: "Oslo" }, fee: null },
  { name: "Build", site: null, fee: { value: "100.0", to_currency: "$100.00" } },
]);
const phases = frozen([
  { name: "Plan", slug: "plan", services: services.slice(0, 2) },
  { name: "Idle", services: [] },
  { name: "Do", slug: "do", services: services.slice(2) },
]);
const positions = (list) => list.map((item) => services.indexOf(item));

test("where keeps the items that meet a condition", () => {
  expect(positions(apply("where", services, "name == 'Survey' && fee > 5"))).toEqual([0]);
  expect(() => apply("where", services, true)).toThrow('"where" needs a condition in quotes');
});

describe("sortBy", () => {
  test("orders decimal strings as numbers, with blanks last in both directions", () => {
    expect(positions(apply("sortBy", services, "fee"))).toEqual([1, 0, 3, 2]);
    expect(positions(apply("sortBy", services, "-fee"))).toEqual([3, 0, 1, 2]);
  });

  test("orders text as a dictionary does, then by the next field, then as it came", () => {
    expect(positions(apply("sortBy", services, "name"))).toEqual([3, 1, 0, 2]);
    expect(positions(apply("sortBy", services, "-site.city", "name"))).toEqual([0, 2, 1, 3]);
  });

  test("with no field, orders the items themselves", () => {
    expect(apply("sortBy", ["Rack 10", "10", "Rack 9", -2, "9.5"])).toEqual([-2, "9.5", "10", "Rack 9", "Rack 10"]);
    expect(apply("sortBy", [1, 3, 2], "-")).toEqual([3, 2, 1]);
  });
});

describe("sumby", () => {
  test("adds numbers, decimal strings and wrapped amounts, through nested lists", () => {
    expect(apply("sumby", services, "fee")).toBe(119.3);
    expect(apply("sumby", phases, "services.fee")).toBe(119.3);
    expect(apply("sumby", phases, "services.length")).toBe(4);
    expect(apply("sumby", [0.1, 0.2])).toBe(0.3);
    expect(apply("sumby", [{ "a.b": 2 }], "a.b")).toBe(2);
  });

  test("is zero for no items or only blanks", () => {
    expect(apply("sumby", [], "fee")).toBe(0);
    expect(apply("sumby", [{ fee: null }, { fee: "" }, {}], "fee")).toBe(0);
    expect(apply("sumby", [{ services: [] }, { services: null }], "services.fee")).toBe(0);
  });

  test("gives exact cents", () => {
    const property = fc.property(fc.array(fc.integer({ min: -1e9, max: 1e9 }), { maxLength: 200 }), (cents) => {
      const items = cents.map((amount) => ({ fee: (amount / 100).toFixed(2) }));
      expect(apply("sumby", items, "fee")).toBe(cents.reduce((a, b) => a + b, 0) / 100);
    });
    fc.assert(property, { seed: 2 });
  });

  test("refuses a misspelt field, an inherited one, and text", () => {
    expect(() => apply("sumby", services, "fees")).toThrow('"sumby" found no "fees" in any item of the list.');
    expect(() => apply("sumby", [Object.create({ fee: 1 })], "fee")).toThrow("found no");
    expect(() => apply("sumby", services, "constructor.length")).toThrow("found no");
    expect(() => apply("sumby", services, "name")).toThrow('"sumby" needs a number, but was given "Survey".');
  });
});

test("loop flattens nested lists, and inner fields hide outer ones", () => {
  const flat = apply("loop", phases, "services").map(({ slug, name }) => `${slug} ${name}`);
  expect(flat).toEqual(["plan Survey", "plan design", "do Survey", "do Build"]);
  expect(apply("loop", [{ phases }, { phases: null }, null], "phases", "services")).toHaveLength(4);
  expect(apply("loop", [{ lines: ["a", "b"] }], "lines")).toEqual(["a", "b"]);
  expect(() => apply("loop", phases, "name")).toThrow('"loop" needs a list, but was given "Plan".');
});

test("groupBy gives each key with its items, in order of appearance", () => {
  expect(apply("groupBy", services, "site.city").map(({ key, items }) => [key, positions(items)])).toEqual([
    ["Oslo", [0, 2]],
    ["Bergen", [1]],
    [null, [3]],
  ]);
  expect(apply("groupBy", [{ k: "__proto__" }], "k")).toEqual([{ key: "__proto__", items: [{ k: "__proto__" }] }]);
});

test("unique keeps the first of each", () => {
  expect(positions(apply("unique", services, "name"))).toEqual([0, 1, 3]);
  expect(apply("unique", ["a", "b", "a", { x: 1 }, { x: 1 }])).toEqual(["a", "b", { x: 1 }]);
  expect(() => apply("unique", services, "nmae")).toThrow('found no "nmae"');
});

test("join skips blanks and never prints an object", () => {
  expect(apply("join", ["a", null, "", 0])).toBe("a, 0");
  expect(apply("join", services, " / ", "site.city")).toBe("Oslo / Bergen / Oslo");
  expect(() => apply("join", services)).toThrow("which field to print");
});

describe("chart", () => {
  test("sums the amounts inside each category", () => {
    expect(apply("chart", phases, "name", "services.fee", "Fees by phase")).toEqual({
      _type: "chart",
      title: "Fees by phase",
      categories: { names: ["Plan", "Idle", "Do"] },
      series: [{ name: "Fee", values: [19.3, 0, 100] }],
    });
  });

  test("merges equal categories, and takes several named series", () => {
    const rows = [{ year: 2026, net_fee: 1, tax: 2 }, { year: 2026, net_fee: 3 }, { year: 2027 }];
    expect(apply("chart", rows, "year", ["net_fee", "tax as VAT"])).toStrictEqual({
      _type: "chart",
      categories: { names: ["2026", "2027"] },
      series: [
        { name: "Net fee", values: [4, 0] },
        { name: "VAT", values: [2, 0] },
      ],
    });
  });

  test("refuses missing and misspelt fields", () => {
    expect(() => apply("chart", phases, "name")).toThrow("needs a field name in quotes");
    expect(() => apply("chart", phases, "name", "services.fees")).toThrow('found no "services.fees"');
  });
});
