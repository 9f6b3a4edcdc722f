import { expect, test } from "vitest";
import { filterNames } from "../../../src/template/filters/index.js";
import { apply, filtersFor } from "./apply.js";

test.each(filterNames.filter((name) => name !== "default"))("%s passes blanks through", (name) => {
  for (const blank of [null, undefined, ""]) expect(apply(name, blank)).toBe(blank);
  expect(apply(name, { value: null, to_currency: "" })).toBe(null);
});

test.each(filterNames.filter((name) => name !== "default"))("%s names itself when it refuses an object", (name) => {
  expect(() => apply(name, { a: 1 })).toThrow(new RegExp(`^"${name}" needs .*\\.$`));
});

test("default replaces blanks and empty lists, but not zero or false", () => {
  for (const blank of [null, undefined, "", " ", []]) expect(apply("default", blank, "TBD")).toBe("TBD");
  for (const answer of [0, false, "x"]) expect(apply("default", answer, "TBD")).toBe(answer);
});

test("upper and lower follow the locale", () => {
  expect(apply("upper", "Straße")).toBe("STRASSE");
  expect(apply("lower", "ÉTÉ")).toBe("été");
  expect(apply("upper", 12)).toBe("12");
  expect(filtersFor({ locale: "tr" })("upper", "izmir")).toBe("İZMİR");
});
