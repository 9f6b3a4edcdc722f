import { expect, test } from "vitest";
import { inspect } from "../../../src/node.js";
import { nearestVisible, rowAt, rowsOf, visibleRows } from "../../../src/taskpane/tags/rows.js";
import { docx } from "../../support/docx.js";

const data = { client: "Acme", phases: [{ name: "Plan", tasks: [{ title: "Survey" }] }] };
const body = ["For {client}", "{#phases}", "{name} {#tasks}{titel}{/tasks}", "{/phases }", "{client}"];
const rows = rowsOf(await inspect(docx(body), { data }));
const texts = (list) => list.map(({ location, depth }) => " ".repeat(depth) + location.text);
const shown = (filter) => visibleRows(rows, { search: "", problemsOnly: false, folded: new Set(), ...filter });
const at = (paragraph: number, offset: number) =>
  rowAt(rows, { part: "word/document.xml", paragraph, offset })?.location.text;

test("tags nest as their sections do, and a closing tag's problem goes to its section", () => {
  expect(texts(rows)).toEqual(["{client}", "{#phases}", " {name}", " {#tasks}", "  {titel}", "{client}"]);
  expect(rows.map(({ problems }) => problems.length)).toEqual([0, 1, 0, 0, 1, 0]);
  expect(new Set(rows.map(({ id }) => id)).size).toBe(rows.length);
});

test("a problem with no tag gets a row of its own", async () => {
  expect(rowsOf(await inspect(new Uint8Array()))).toMatchObject([{ problems: [{ code: "not-a-document" }] }]);
});

test("a folded section hides its tags, and stands in for them", () => {
  const visible = shown({ folded: new Set([rows[1].id]) });
  expect(texts(visible)).toEqual(["{client}", "{#phases}", "{client}"]);
  expect(nearestVisible(rows, visible, rows[4].id)).toBe(rows[1].id);
});

test("a search finds names and values, and keeps the sections around them", () => {
  expect(texts(shown({ search: "PLAN", folded: new Set([rows[1].id]) }))).toEqual(["{#phases}", " {name}"]);
  expect(texts(shown({ problemsOnly: true }))).toEqual(["{#phases}", " {#tasks}", "  {titel}"]);
});

test("the cursor marks the tag it touches, or else the section it is in", () => {
  expect([at(0, 1), at(0, 6), at(0, 12), at(2, 17), at(2, 25), at(3, 2)]).toEqual([
    undefined,
    "{client}",
    "{client}",
    "{titel}",
    "{#tasks}",
    "{#phases}",
  ]);
  expect(
    rowAt(rowsOf({ tags: rows.map(({ tag }) => tag).slice(0, 2), problems: [] }), {
      part: "word/document.xml",
      paragraph: 2,
      offset: 3,
    }).tag.text,
  ).toBe("{#phases}");
});
