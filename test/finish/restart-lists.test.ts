import { describe, expect, it } from "vitest";
import { docx, pWith, table, xmlOf } from "../support/docx.js";
import { elementsOf, finished } from "./support.js";

const NUMBERING = "word/numbering.xml";
const level = (index, format) => `<w:lvl w:ilvl="${index}"><w:start w:val="1"/><w:numFmt w:val="${format}"/></w:lvl>`;
const numbering =
  `<w:abstractNum w:abstractNumId="0">${level(0, "decimal")}${level(1, "decimal")}</w:abstractNum>` +
  `<w:abstractNum w:abstractNumId="1">${level(0, "bullet")}</w:abstractNum>` +
  '<w:num w:numId="1"><w:abstractNumId w:val="0"/></w:num><w:num w:numId="2"><w:abstractNumId w:val="1"/></w:num>' +
  `<w:num w:numId="3"><w:abstractNumId w:val="0"/><w:lvlOverride w:ilvl="0">${level(0, "upperRoman")}</w:lvlOverride></w:num>`;
const inList = (list, depth = 0) => `<w:numPr><w:ilvl w:val="${depth}"/><w:numId w:val="${list}"/></w:numPr>`;
const styles =
  `<w:style w:styleId="Steps"><w:pPr>${inList(1)}</w:pPr></w:style>` +
  `<w:style w:styleId="Chapter"><w:pPr>${inList(1)}<w:outlineLvl w:val="0"/></w:pPr></w:style>`;
const entry = (text, depth = 0, list = 1) => pWith(inList(list, depth), text);
const styled = (style, text) => pWith(`<w:pStyle w:val="${style}"/>`, text);
const data = { on: true, phases: [{ services: ["a", "b"] }, { services: ["c"] }, { services: ["d", "e"] }] };

const restarted = (body, finish = { restartLists: true }) => finished(docx(body, { numbering, styles }), finish, data);

/** The numbers that Word shows: one count for each level, which a list's start override resets on first use. */
function numbersIn(file) {
  const overrides = new Map(
    elementsOf(file, "w:startOverride", NUMBERING).map(({ parentNode }) => [
      parentNode.parentNode.getAttribute("w:numId"),
      Number(parentNode.getAttribute("w:ilvl")),
    ]),
  );
  const counts = [0, 0];
  const shown = elementsOf(file, "w:numPr").map((properties) => {
    const [depth, list] = Array.from(properties.childNodes, (child) => child.getAttribute("w:val"));
    if (overrides.get(list) === Number(depth) && overrides.delete(list)) counts[depth] = 0;
    counts[depth]++;
    counts.fill(0, Number(depth) + 1);
    return counts.slice(0, Number(depth) + 1).join(".");
  });
  return shown.join(" ");
}

describe("restartLists", () => {
  const services = ["{#services}", entry("{.}"), "{/services}"];

  it.each([
    ["a list that an inner loop makes", ["{#phases}", "Phase", ...services, "{/phases}"], "1 2 1 1 2"],
    ["a typed list", ["{#phases}", entry("x"), entry("y"), "{/phases}"], "1 2 1 2 1 2"],
    ["a list in a repeated row", [table(["{#phases}", [...services, "{/phases}"]])], "1 2 1 1 2"],
    ["a list in a style", ["{#phases}", styled("Steps", "x"), styled("Steps", "y"), "{/phases}"], "1 2 1 2 1 2"],
    [
      "only the loop's level",
      [entry("x"), "{#phases}", entry("y", 1), entry("z", 1), "{/phases}", entry("w")],
      "1 1.1 1.2 1.1 1.2 1.1 1.2 2",
    ],
  ])("restarts %s", async (_, body, numbers) => {
    expect(numbersIn(await restarted(body))).toBe(numbers);
  });

  it.each([
    ["one entry an item", ["{#phases}", "{#on}", entry("x"), "{/on}", "Text", "{/phases}"]],
    [
      "one entry an item, with entries under it",
      ["{#phases}", entry("x"), "{#services}", entry("{.}", 1), "{/}", "{/}"],
    ],
    ["a loop inside its entries", [entry("{#phases}x"), entry("{/phases}")]],
    ["bullets", ["{#phases}", entry("x", 0, 2), entry("y", 0, 2), "{/phases}"]],
    ["headings", ["{#phases}", styled("Chapter", "x"), styled("Chapter", "y"), "{/phases}"]],
    ["a condition", [entry("x"), "{#on}", entry("y"), entry("z"), "{/on}"]],
  ])("leaves %s counting on", async (_, body) => {
    expect(xmlOf(await restarted(body))).toBe(xmlOf(await restarted(body, {})));
  });

  it("keeps the format that a list gives a level", async () => {
    const file = await restarted(["{#phases}", entry("x", 0, 3), entry("y", 0, 3), "{/phases}"]);
    expect(xmlOf(file, NUMBERING).match(/<w:startOverride w:val="1"\/><w:lvl .*?upperRoman/g)).toHaveLength(3);
  });
});
