import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { parseColor } from "../../../../src/render/html/css/color.js";
import { parseDeclarations, parseStyleSheet } from "../../../../src/render/html/css/parse.js";
import { cssNoise } from "../arbitraries.js";

describe("colours", () => {
  it.each([
    ["RebeccaPurple", "663399"],
    ["#abc", "AABBCC"],
    ["#0003", "CCCCCC"],
    ["rgb(100%, 0%, 0%)", "FF0000"],
    ["rgba(0, 0, 255, .2)", "CCCCFF"],
    ["rgb(none 0 255 / 100%)", "0000FF"],
    ["hsl(.5turn 100% 50%)", "00FFFF"],
    ["hwb(120 0% 0%)", "00FF00"],
    ["lab(100 0 0)", "FFFFFF"],
    ["lch(0 0 0)", "000000"],
    ["oklab(1 0 0)", "FFFFFF"],
    ["oklch(0.628 0.2577 29.23)", "FF0000"],
    ["color(srgb 1 0 20%)", "FF0033"],
    ["color(display-p3 0.9175 0.2003 0.1386)", "FF0000"],
    ["color-mix(in srgb, red 20%, blue)", "3300CC"],
    ["light-dark(black, white)", "000000"],
    ["currentColor", "123456"],
    ["transparent", "auto"],
    ["reddish", undefined],
    ["constructor", undefined],
  ])("%s", (text, hex) => {
    expect(parseColor(text, "123456")).toBe(hex);
  });

  it("gives six digits or nothing for any text", () => {
    fc.assert(
      fc.property(cssNoise, (text) => void expect(parseColor(text) ?? "auto").toMatch(/^([\dA-F]{6}|auto)$/)),
      { seed: 3, numRuns: 1000 },
    );
  });
});

describe("parsing", () => {
  it("looks past comments, strings and brackets", () => {
    expect(parseDeclarations("/* a:b; */ Font-Family: 'a;/*b' ; x: url(a;b) ! important; broken; y:")).toEqual([
      { name: "font-family", value: "'a;/*b'", important: false },
      { name: "x", value: "url(a;b)", important: true },
    ]);
  });

  it("passes over at-rules, and ends an unfinished rule", () => {
    const rules = parseStyleSheet('@import "a"; @keyframes k { to { a: b } } [a="{"] { b: c } p { d: e');
    expect(rules.map(({ selectors, declarations }) => [selectors, declarations[0].value])).toEqual([
      ['[a="{"]', "c"],
      ["p", "e"],
    ]);
  });
});
