import { describe, expect, test } from "vitest";
import { computeMember, currencyOf, uniqueness, unwrap } from "../../../src/scopestack/formatting/index.js";

const settings = { locale: "en-US", currency: { symbol: "£" } };

describe("computeMember", () => {
  test.each([
    ["12345.665", "to_currency", "£12,345.67"],
    [0, "to_currency", "£0.00"],
    ["2026-03-02", "to_short_date", "03/02/2026"],
    ["2026-03-02", "to_long_date", "March 2, 2026"],
    ["2026-02-24T15:42:10Z", "to_formatted_time", "02/24/2026 3:42 PM UTC"],
    [{ value: "2026-03-02", to_short_date: "2/3/26" }, "to_long_date", "March 2, 2026"],
    ["03/04/2026", "to_long_date", "03/04/2026"],
    ["4 March 2026", "to_short_date", "4 March 2026"],
    ["150.0", "value", "150.0"],
    [null, "to_currency", null],
    ["", "to_long_date", ""],
    [{ name: "x" }, "value", undefined],
    [["1"], "to_currency", undefined],
    ["1", "to_words", undefined],
  ])("%j.%s is %j", (value, name, expected) => {
    expect(computeMember(value, name, settings)).toBe(expected);
  });

  test("refuses a value of the wrong kind", () => {
    expect(() => computeMember("Acme", "to_currency", settings)).toThrow('"to_currency" needs a number');
    for (const value of ["Acme", "1500.0", "2026-02-30"]) {
      expect(() => computeMember(value, "to_long_date", settings)).toThrow('"to_long_date" needs a date');
    }
  });
});

test.each([
  [{ currency: { unit: "$" } }, { symbol: "$" }],
  [{ currency: { unit: "$", name: "CAD" } }, { code: "CAD", symbol: "$" }],
  [{ currency: { unit: "CHF", name: "Swiss franc" } }, { code: "CHF" }],
  [{ currency: "EUR" }, { code: "EUR" }],
  [{ currency: { unit: "" } }, {}],
  [{}, {}],
  [null, {}],
])("the currency of %j is %j", (data, expected) => {
  expect(currencyOf(data)).toStrictEqual(expected);
});

test("unwrap leaves an ordinary object with a value field alone", () => {
  const answer = { name: "Sites", value: 2 };
  expect(unwrap(answer)).toBe(answer);
  expect(unwrap({ value: "2.0", to_currency: "$2.00" })).toBe("2.0");
});

test("uniqueness compares by name, or by content when there is none", () => {
  const list = [{ name: "A", hours: 1 }, { name: "B" }, { name: "A", hours: 2 }, "A", "A", { x: 1 }, { x: 2 }, null];
  const marks = uniqueness(list).map(({ unique, unique_count }) => `${unique ? "first" : "again"} ${unique_count}`);
  expect(marks).toEqual(["first 2", "first 1", "again 2", "first 2", "again 2", "first 1", "first 1", "first 1"]);
});
