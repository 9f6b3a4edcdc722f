import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { apply, filtersFor } from "./apply.js";

describe("toFixed", () => {
  test.each([
    [150, 2, "150.00"],
    [0, 2, "0.00"],
    ["182.5", 2, "182.50"],
    [" +7 ", "1", "7.0"],
    [1.005, 2, "1.01"],
    ["1.005", 2, "1.01"],
    [-1.005, 2, "-1.01"],
    [1.1 * 1.15, 2, "1.27"],
    [1000.005 - 1000, 2, "0.01"],
    ["1.00499999999999999", 2, "1.00"],
    [1.0049999999, 2, "1.00"],
    [-0.001, 2, "0.00"],
    [-0, 2, "0.00"],
    [2.5, undefined, "3"],
    [1e21, 1, "1000000000000000000000.0"],
    ["12345678901234567890.125", 2, "12345678901234567890.13"],
    [{ value: "9.999", to_currency: "$10.00" }, 2, "10.00"],
  ])("%j to %j places is %s", (input, places, expected) => {
    expect(apply("toFixed", input, places)).toBe(expected);
  });

  test.each(["abc", "1,500.00", "0x10", "1e999999999", NaN, Infinity, true, [1], {}])("refuses %j", (input) => {
    expect(() => apply("toFixed", input, 2)).toThrow(/^"toFixed" needs a number, but was given (?!NaN)/);
  });

  test.each([-1, 1.5, 21, "two", null])("refuses %j decimals", (places) => {
    expect(() => apply("toFixed", 1, places)).toThrow("a number of decimals from 0 to 20");
  });

  test("a rate times hours rounds as it does in whole numbers", () => {
    const property = fc.property(fc.nat(500_000), fc.nat(100_000), (rateCents, tenths) => {
      const cents = (BigInt(rateCents) * BigInt(tenths) + 5n) / 10n;
      const expected = `${cents / 100n}.${String(cents % 100n).padStart(2, "0")}`;
      expect(apply("toFixed", (rateCents / 100) * (tenths / 10), 2)).toBe(expected);
    });
    fc.assert(property, { seed: 1, numRuns: 2000 });
  });
});

describe("currency", () => {
  test.each([
    [{ symbol: "$" }, "en-US", "52213.745", "$52,213.75"],
    [{ symbol: "$" }, "en-GB", "-1500.0", "-$1,500.00"],
    [{ symbol: "$" }, "en-US", "-0.004", "$0.00"],
    [{ symbol: "€" }, "de-DE", 1234.5, "1.234,50\u00a0€"],
    [{ symbol: "¥" }, "en-US", 1234.5, "¥1,235"],
    [{ symbol: "kr" }, "en-US", 5, "kr\u00a05.00"],
    [{ symbol: "$&" }, "en-US", 5, "$&5.00"],
    [{ code: "GBP" }, "en-US", 5, "£5.00"],
    [{ code: "CAD", symbol: "$" }, "en-US", 5, "$5.00"],
    [{ code: "KWD" }, "en-US", "1.2345", "KWD\u00a01.235"],
    [{}, "en-US", "12345678901234567.89", "$12,345,678,901,234,567.89"],
  ])("%j in %s writes %j as %s", (currency, locale, amount, expected) => {
    expect(filtersFor({ currency, locale })("currency", amount)).toBe(expected);
  });

  test("takes another currency, a number of decimals, or both", () => {
    expect(apply("currency", 1234.5, "EUR")).toBe("€1,234.50");
    expect(apply("currency", 1234.5, 0)).toBe("$1,235");
    expect(apply("currency", 1234.5, "£", 0)).toBe("£1,235");
  });

  test("names a bad currency code or locale", () => {
    expect(() => filtersFor({ currency: { code: "EURO" } })("currency", 1)).toThrow('"EURO" is not a currency code');
    expect(() => filtersFor({ locale: "en_US" })).toThrow('"en_US" is not a locale');
  });
});

test("number groups digits and shows up to three decimals unless told", () => {
  expect(apply("number", "1296.0")).toBe("1,296");
  expect(apply("number", 1 / 3)).toBe("0.333");
  expect(apply("number", 1234.005, 2)).toBe("1,234.01");
  expect(apply("number", -0.2, 0)).toBe("0");
  expect(filtersFor({ locale: "de-DE" })("number", "1234.5", 2)).toBe("1.234,50");
});

test("percent reads a fraction", () => {
  expect(apply("percent", "0.3")).toBe("30%");
  expect(apply("percent", 43.21 / 100)).toBe("43.21%");
  expect(apply("percent", 0.145, 0)).toBe("15%");
  expect(apply("percent", -0.00001, 1)).toBe("0.0%");
});
