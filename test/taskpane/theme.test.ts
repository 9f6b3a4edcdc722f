import { expect, it } from "vitest";
import { chooseTheme } from "../../src/taskpane/shell/theme.js";

it.each([
  [{}, "light"],
  [{ prefersDark: true }, "dark"],
  [{ prefersDark: true, wantsContrast: true }, "high-contrast"],
  [{ wantsContrast: true }, "light"],
  [{ officeBackground: "#E6E6E6", prefersDark: true }, "light"],
  [{ officeBackground: "#262626" }, "dark"],
  [{ officeBackground: "#666666" }, "dark"],
  [{ officeBackground: "#000000" }, "high-contrast"],
  [{ officeBackground: "", prefersDark: true }, "dark"],
])("%j gives the %s theme", (surroundings, theme) => {
  expect(chooseTheme({ prefersDark: false, wantsContrast: false, ...surroundings })).toBe(theme);
});
