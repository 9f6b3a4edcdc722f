import fc from "fast-check";
import { expect, it } from "vitest";
import { p, pWith, table } from "../../support/docx.js";
import { cssNoise, tagSoup } from "./arbitraries.js";
import { filled, inList, insides, listDefinition } from "./filled.js";

const extras = { numbering: listDefinition(1, "decimal", 720) };
const bodies = fc.constantFrom(["{~~x}"], ["A {~x} Z"], [table(["{~x}"]), p()], [pWith(inList(1), "{~x}")]);
const BROKEN_VALUE = /="(?:NaN|undefined|-?Infinity|-?\d+\.\d+|[\d.]+e[+-]\d+)"/;

it("keeps the text of any HTML, and gives a sound file", async () => {
  await fc.assert(
    fc.asyncProperty(tagSoup, bodies, async ({ html, words }, body) => {
      const { xml } = await filled(html, { body, extras });
      const text = insides(xml, "w:t").join("");
      const found = text.match(/\[\d+\]/g) ?? [];
      // A table moves its caption, its head and whatever is in no cell.
      if (html.includes("<table")) expect(found.toSorted()).toEqual(words.toSorted());
      else expect(found).toEqual(words);
      expect(text).not.toContain("SECRET");
      expect(xml).not.toMatch(BROKEN_VALUE);
    }),
    { seed: 3, numRuns: 200 },
  );
}, 60_000);

it("gives a sound file for any characters at all", async () => {
  const pieces = fc.oneof(
    fc.string({ unit: "binary" }),
    fc.constantFrom(...'<|>|</|<!--|<![CDATA[|&|&#|=|"|<p |<a href=|<svg>|<img src='.split("|")),
  );
  await fc.assert(
    fc.asyncProperty(fc.array(pieces, { maxLength: 30 }), async (list) => {
      expect((await filled(list.join(""), { body: ["A", "{~~x}", "Z"] })).text).toEqual(
        expect.arrayContaining(["A", "Z"]),
      );
    }),
    { seed: 3, numRuns: 100 },
  );
}, 60_000);

it("keeps the text under any style sheet", async () => {
  await fc.assert(
    fc.asyncProperty(cssNoise, async (css) => {
      const { xml } = await filled("<p>1<ul><li>2</ul><table><td>3</table>", {
        html: { styleSheet: `${css} * {${css}}` },
      });
      expect(insides(xml, "w:t")).toEqual(["1", "2", "3"]);
      expect(xml).not.toMatch(BROKEN_VALUE);
    }),
    { seed: 3, numRuns: 150 },
  );
}, 60_000);
