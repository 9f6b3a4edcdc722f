import fc from "fast-check";
import { expect, test } from "vitest";
import { bookmark, control, field, p, table } from "../support/docx.js";
import { faultsOf } from "../support/validity.js";
import { open, withParagraphs } from "./support.js";

const body = [
  p("a", bookmark(1, "here", "b"), control("", "c")),
  table(["d", [table(["e"]), "f"]], [control("", p("g")), "h"]),
  p(field("PAGE", "1"), '<w:r><w:footnoteReference w:id="1"/></w:r>'),
  control("", p("i"), table(["j"])),
  "k",
];
const place = fc.tuple(fc.nat(), fc.constantFrom("Whole", "Start", "End", "Content"));
const step = fc.record({
  target: fc.tuple(place, place),
  source: fc.tuple(place, place),
  action: fc.constantFrom("delete", "type", "Replace", "Start", "After"),
});

function perform({ target, source, action }) {
  return withParagraphs(async (items, context) => {
    const between = (places) =>
      places
        .map(([index, location]) => items[index % items.length].getRange(location))
        .reduce((from, to) => from.expandTo(to));
    const copy = between(source).getOoxml();
    await context.sync();
    if (action === "delete") between(target).delete();
    else if (action === "type") between(target).insertText("x\ny", "Replace");
    else between(target).insertOoxml(copy.value, action);
  });
}

test("whatever is deleted, typed or pasted, the saved file needs no repair", async () => {
  const property = fc.asyncProperty(fc.array(step, { maxLength: 4 }), fc.boolean(), async (steps, tracking) => {
    const word = await open(body, { tracking }, { footnotes: ["note"] });
    for (const item of steps) await perform(item);
    expect(faultsOf(word.save())).toEqual([]);
  });
  await fc.assert(property, { seed: 1, numRuns: 150 });
});
