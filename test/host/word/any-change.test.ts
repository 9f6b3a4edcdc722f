// The plan knows nothing of tags, so it must turn any document into any other, or say why not.
import fc from "fast-check";
import { expect, test } from "vitest";
import { ALL_SWITCHES, type WordOptions } from "../../simulator/index.js";
import { bold, control, docx, field, p, pageBreak, pWith, run, table } from "../../support/docx.js";
import { outline } from "../../support/outline.js";
import { BULLETED, codesOf, markupOf, NUMBERED, NUMBERING, open, SECTION_BREAK } from "./support.js";

const text = fc.constantFrom("a", "aa", "a a", " ", "{^b}", '"c"', "“c”", "d\u00a0e", "😀", "long words ".repeat(30));
const inline = fc.oneof(
  { weight: 6, arbitrary: text.map((each) => run(each)) },
  { weight: 2, arbitrary: text.map(bold) },
  fc.constantFrom("<w:r><w:br/></w:r>", "<w:r><w:tab/></w:r>", pageBreak),
  text.map((each) => field("AUTHOR", each)),
  text.map((each) => control('<w:tag w:val="t"/>', each)),
);
const inlines = fc.array(inline, { maxLength: 4 });
const plain = inlines.map((items) => p(...items));
const block = fc.oneof(
  { weight: 6, arbitrary: plain },
  fc.tuple(fc.constantFrom(BULLETED, NUMBERED), inlines).map(([properties, items]) => pWith(properties, ...items)),
  fc.array(plain, { minLength: 1, maxLength: 2 }).map((cells) => table(...cells.map((cell) => [cell])) + p()),
  fc.array(plain, { minLength: 1, maxLength: 2 }).map((items) => control('<w:tag w:val="box"/>', ...items) + p()),
);
/** Each place holds the same block in both documents, a different one, or a block in one of them only. */
const pairs = fc.array(
  fc.oneof(
    block.map((same) => [same, same]),
    fc.tuple(block, block),
    fc.tuple(plain, plain),
    block.map((one) => [one, ""]),
    block.map((one) => ["", one]),
  ),
  { maxLength: 5 },
);
const documents = fc
  .tuple(pairs, inlines, inlines, pairs, plain, plain)
  .map(([first, end, otherEnd, second, last, otherLast]) =>
    [0, 1].map((side) => {
      const half = (blocks) => blocks.map((pair) => pair[side]).filter(Boolean);
      const body = [
        ...half(first),
        pWith(SECTION_BREAK, ...(side ? otherEnd : end)),
        ...half(second),
        side ? otherLast : last,
      ];
      let id = 0;
      return docx(
        body.map((xml) => xml.replaceAll("</w:sdtPr>", () => `<w:id w:val="${++id}"/></w:sdtPr>`)),
        { numbering: NUMBERING },
      );
    }),
  );

test.each<WordOptions>([{ profile: "windows" }, { profile: "web", switches: ALL_SWITCHES }])(
  "there and back on $profile",
  async (options) => {
    const consent = ["numbering-may-restart"];
    const property = fc.asyncProperty(documents, async ([one, other]) => {
      const pane = await open(one, options);
      expect(codesOf(await pane.become(other, { consent }))).toContain("done");
      expect(pane.text()).toEqual(outline(other));
      expect(markupOf(pane.saved())).toEqual(markupOf(other));
      expect((await pane.host.restore()).status).toBe("done");
      expect(markupOf(pane.saved())).toEqual(markupOf(one));
    });
    await fc.assert(property, { seed: 5, numRuns: Number(process.env.PROPERTY_RUNS ?? 25), endOnFailure: true });
  },
  600_000,
);
