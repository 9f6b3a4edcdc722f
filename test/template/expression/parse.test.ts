import { describe, expect, test } from "vitest";
import { scopeOf } from "../../../src/library/open.js";
import { parseExpression } from "../../../src/template/expression/parse.js";
import { shown } from "../../support/rendering.js";

const data = {
  a: 6,
  b: "4",
  none: null,
  user: { name: "Ada", "full name": "Ada L." },
  list: [1, 2],
  $x: 1,
  名前: "花",
  twice: (n) => n * 2,
};
const valueOf = (source: string) => parseExpression(source).evaluate(scopeOf(data, {}));

test.each([
  ["user.name", "Ada"],
  ['user["full name"]', "Ada L."],
  ["list[1] + list.length", 4],
  ["missing.deeper.still", undefined],
  ["$x", 1],
  ["名前", "花"],
  ["a - b * 2 % 5 / 3", 5],
  ["a + b", "64"],
  ["none + a", 6],
  ["none * 2", undefined],
  ["-a + +b", -2],
  ["b == 4 && b !== 4", true],
  ["a > 5 ? ‘big’ : “small”", "big"],
  ["none ?? 0 || 1", 1],
  [".5 + 1.5", 2],
  ['.["a"]', 6],
  ["twice(a)", 12],
  ["(a | toFixed:1) + '%'", "6.0%"],
  ["x = a + 1; x", 7],
  ["made.up = 1; made.up", 1],
  ["x = 1", ""],
])("%s is %j", (source, value) => expect(valueOf(source)).toEqual(value));

test.each([
  "constructor",
  "user.__proto__",
  "user.name.constructor",
  "twice.prototype",
  "list.push(3)",
  "user.name.toUpperCase()",
])("%s reaches nothing", (source) => expect(valueOf(source)).toBeUndefined());

test("assignment changes neither the data nor any prototype", () => {
  expect(valueOf('user.name = "Eve"; user.__proto__.x = 1; list[0] = 9; user.name + list[0]')).toBe("Eve9");
  expect([data.user.name, data.list[0], {}["x"]]).toEqual(["Ada", 1, undefined]);
});

test.each([
  ["client name", "a name cannot have spaces"],
  ["a +", "stops before it is complete"],
  ['a == "b', "quotation mark"],
  ["list.map(x => x)", "arrow functions"],
  ["a £ b", '"£" does not belong'],
  ["(".repeat(4000) + "a" + ")".repeat(3999), "cannot be read"],
  ["!".repeat(300) + "a", "more than 200 levels"],
])("%.20s is refused in plain words", (source, words) => expect(() => parseExpression(source)).toThrow(words));

describe("scope", () => {
  test("null and missing fall through to the outer scope, but other empty values do not", async () => {
    const list = [{ v: null }, {}, { v: "" }, { v: 0 }, { v: false }];
    expect(await shown("{#list}[{v}]{/list}", { v: "outer", list })).toEqual(["[outer][outer][][0][false]"]);
  });

  test("a whole path falls through", async () => {
    expect(await shown("{#inner}{user.name}{/inner}", { ...data, inner: { user: {} } })).toEqual(["Ada"]);
  });

  test("loop variables belong to the innermost list, through conditions", async () => {
    const marks = "{#$first}F{/}{#$notFirst}f{/}{#$middle}M{/}{#$last}L{/}{#$notLast}l{/}{#$even}E{/}{#$odd}O{/}";
    expect(await shown(`{#list}{#a}{$index}{/a}${marks} {/list}`, { a: true, list: [1, 2, 3] })).toEqual([
      "0FlE 1fMlO 2fLE ",
    ]);
  });

  test("$parent passes over conditions", async () => {
    const values = { name: "root", yes: true, outer: [{ name: "outer", inner: [{ name: "inner" }] }] };
    const template = "{#outer}{#inner}{#yes}{$parent.name} {$parent.$index} {$parent.$parent.name}{/}{/}{/}";
    expect(await shown(template, values)).toEqual(["outer 0 root"]);
  });

  test("ScopeStack's wrappers and uniqueness come from the data, or else are computed", async () => {
    const values = {
      given: { value: 1, to_currency: "one dollar" },
      plain: "1234.5",
      list: [{ name: "a" }, { name: "a" }],
    };
    const template =
      "{given.to_currency} {given * 2} {plain.to_currency} {#list}{#unique}{name}×{unique_count}{/unique}{/list}";
    expect(await shown(template, values)).toEqual(["one dollar 2 $1,234.50 a×2"]);
  });

  test("a caller's filter is used, and a promise is waited for", async () => {
    const filters = { shout: async (text) => `${text}!` };
    expect(await shown("{user.name | upper | shout}", data, { filters })).toEqual(["ADA!"]);
  });
});
