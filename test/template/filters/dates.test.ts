import { afterEach, expect, test, vi } from "vitest";
import { apply, filtersFor } from "./apply.js";

afterEach(() => vi.unstubAllEnvs());

test.each([
  ["2026-03-02", undefined, "March 2, 2026"],
  ["2026-03-02", "short", "03/02/2026"],
  ["2026-03-02", "medium", "Mar 2, 2026"],
  ["2026-03-02", "full", "Monday, March 2, 2026"],
  ["2026-03-02", "datetime", "03/02/2026"],
  ["2026-03-02T23:30:00-05:00", "iso", "2026-03-02"],
  ["2026-03-02T23:30:00.123-05:00", "time", "11:30 PM UTC-05:00"],
  ["2026-03-02 23:30:00 +0530", "time", "11:30 PM UTC+05:30"],
  ["2026-03-02T09:05", "time", "9:05 AM"],
  ["2026-02-24T15:42:10Z", "datetime", "02/24/2026 3:42 PM UTC"],
  ["2026-03-02", "dddd d MMMM yyyy", "Monday 2 March 2026"],
  ["2026-03-02", "DD/MM/YY", "02/03/26"],
  ["2026-03-02T00:07:09Z", "MMM d 'at' h:mm:ss a (HH)", "Mar 2 at 12:07:09 AM (00)"],
  ["2024-02-29", "iso", "2024-02-29"],
])("%s as %s is %s", (input, format, expected) => {
  expect(apply("date", input, format)).toBe(expected);
});

test("follows the locale, with the month in the form its place needs", () => {
  const polish = filtersFor({ locale: "pl-PL" });
  expect(polish("date", "2026-03-02", "d MMMM")).toBe("2 marca");
  expect(polish("date", "2026-03-02", "MMMM yyyy")).toBe("marzec 2026");
  expect(filtersFor({ locale: "en-GB" })("date", "2026-03-02")).toBe("2 March 2026");
});

test.each(["Pacific/Kiritimati", "Pacific/Pago_Pago"])("a plain date stays on its day in %s", (zone) => {
  vi.stubEnv("TZ", zone);
  expect(new Date(2026, 0, 1).getTimezoneOffset()).not.toBe(0);
  for (const date of ["2026-01-01", new Date("2026-01-01"), new Date(2026, 0, 1)]) {
    expect(apply("date", date, "MMMM d, yyyy")).toBe("January 1, 2026");
    expect(apply("date", date)).toBe("January 1, 2026");
  }
});

test.each(["soon", "03/04/2026", "2026-02-30", "2026-13-01", "2026-03-02T25:00", 20260302, new Date(NaN)])(
  "refuses %j",
  (input) => expect(() => apply("date", input)).toThrow('"date" needs a date written like 2026-03-31'),
);

test("refuses a format that would print nonsense", () => {
  expect(() => apply("date", "2026-03-02", "lnog")).toThrow('"lnog" is not a date format');
  expect(() => apply("date", "2026-03-02", "dd/mm/yyyy")).toThrow('write "MM" for the month');
});
