// A slip in a filter must not give a plausible figure.
import { expect, test } from "vitest";
import { refused, shown } from "../support/rendering.js";

const items = [
  { phase: "a", hours: 2, price: { amount: "5" }, parts: [] },
  { phase: "b", hours: 10, price: null, parts: [], extra: null },
];

test.each([
  [`{items | where:'phase = "a"' | sumby:"hours"}`, 'write "=="'],
  ['{items | loop:"part" | sumby:"hours"}', 'found no "part"'],
  ['{items | sumby:"price.amout"}', 'found no "price.amout"'],
])("%s is refused", async (tag, words) => expect((await refused(tag, { items }))[0].message).toContain(words));

test.each([
  ['{items | sumby:"price.amount"} {items | sumby:"extra.amount"} {items | loop:"parts" | sumby:"hours"}', "5 0 0"],
  ['{items | where:"hours > $parent.least" | sumby:"hours"}', "10"],
  ['{#phases}{items | where:"phase == $parent.name && hours < $parent.most" | sumby:"hours"};{/}', "2;10;"],
  ['{1234.5 | currency:"0"}', "$1,235"],
])("%s gives %s", async (tag, text) => {
  expect(await shown(tag, { items, least: 8, most: 99, phases: [{ name: "a" }, { name: "b" }] })).toEqual([text]);
});

test("a month that is a number keeps its sign", async () => {
  expect(await shown('{"2026-03-02" | date:"d MMMM"}', {}, { locale: "ja-JP" })).toEqual(["2 3月"]);
});
