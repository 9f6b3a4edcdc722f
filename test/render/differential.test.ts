import Docxtemplater from "docxtemplater";
import expressionParser from "docxtemplater/expressions.js";
import fc from "fast-check";
import PizZip from "pizzip";
import { expect, test } from "vitest";
import { render, TemplateError } from "../../src/node.js";
import { bold, docx, run, table } from "../support/docx.js";
import { outline } from "../support/outline.js";
import { faultsOf } from "../support/validity.js";

const RUNS = Number(process.env.PROPERTY_RUNS ?? 150);

const word = fc.constantFrom("text ", "A & B", " <é> ", "日本語", " ");
const valueTag = fc
  .constantFrom(
    "a",
    "b",
    "n",
    "obj.a",
    "$index",
    "n + 1",
    "n * 2 - 1",
    "n > 1 ? a : b",
    "a || b",
    "x = n",
    "x",
    "list.length",
  )
  .map((expression) => `{${expression}}`);
const sectionTags = fc
  .tuple(
    fc.constantFrom("#", "#", "^"),
    fc.constantFrom("list", "items", "obj", "flag", "a", "n > 1", 'a == "x"'),
    fc.boolean(),
  )
  .map(([mark, name, short]) => [`{${mark}${name}}`, short ? "{/}" : `{/${name}}`]);

/** A block is a paragraph's text, or a table as rows of cells of blocks. */
const { blocks } = fc.letrec((tie) => {
  const plain = fc.array(fc.oneof(word, valueTag), { maxLength: 3 }).map((items) => items.join(""));
  const depth = { maxDepth: 3, depthIdentifier: "template" };
  const inlineSection = fc
    .tuple(plain, sectionTags, tie("line"), plain)
    .map(([a, [open, close], b, c]) => a + open + b + close + c);
  const around = (edge) =>
    fc
      .tuple(edge, sectionTags, edge, tie("blocks"), edge, edge)
      .map(([a, [open, close], b, inner, c, d]) => [a + open + b, ...inner, c + close + d]);
  const cell = fc.tuple(tie("blocks"), plain).map(([inner, last]) => [...inner, last]);
  const row = fc.tuple(cell, cell);
  const rowLoop = fc
    .tuple(fc.array(row, { minLength: 1, maxLength: 2 }), sectionTags, plain)
    .map(([rows, [open, close], before]) => {
      const copy = structuredClone(rows);
      copy[0][0].unshift(before + open);
      copy.at(-1)[1].push(close + before);
      return copy;
    });
  const rows = fc.array(
    fc.oneof(
      row.map((cells) => [cells]),
      rowLoop,
    ),
    { minLength: 1, maxLength: 2 },
  );
  return {
    line: fc.oneof(depth, plain, inlineSection),
    group: fc.oneof(
      depth,
      tie("line").map((line) => [line]),
      around(fc.constant("")),
      around(plain),
      rows.map((groups) => [groups.flat(), "after the table"]),
    ),
    blocks: fc.array(tie("group"), { maxLength: 2 }).map((groups) => groups.flat()),
  };
});

const scalar = fc.constantFrom("x", "", "two\nlines", "<&>", "{a}", 0, 7, false, true, null);
const { data } = fc.letrec((tie) => {
  const scalars = { a: scalar, b: scalar, n: fc.constantFrom(0, 1, 2.5, "3", null), flag: fc.boolean() };
  const list = fc.array(tie("item"), { maxLength: 3 });
  const data = fc.record(
    { ...scalars, list, items: list, obj: tie("item") },
    { requiredKeys: [], noNullPrototype: true },
  );
  return {
    data,
    item: fc.oneof({ maxDepth: 2 }, fc.record(scalars, { requiredKeys: [], noNullPrototype: true }), data),
  };
});

/** Writes blocks as Word might: text cut into runs anywhere, with ids, proofing marks and bookmarks among them. */
function write(template, cuts: number[]) {
  let count = 0;
  const paragraph = (text: string) => {
    let runs = "";
    for (let at = 0; at < text.length;) {
      const length = cuts[++count % cuts.length];
      runs += (count % 2 ? bold : run)(text.slice(at, (at += length)));
      if (count % 3 === 0) runs += '<w:proofErr w:type="spellStart"/>';
      if (count % 7 === 0)
        runs += `<w:bookmarkStart w:id="${count}" w:name="mark${count}"/><w:bookmarkEnd w:id="${count}"/>`;
    }
    return `<w:p w14:paraId="${String(++count).padStart(8, "0")}">${runs}</w:p>`;
  };
  const block = (item) =>
    typeof item === "string" ? paragraph(item) : table(...item.map((row) => row.map((cell) => cell.map(block))));
  return docx(template.map(block));
}

function reference(template: Uint8Array, values) {
  const options = {
    parser: expressionParser,
    paragraphLoop: true,
    linebreaks: true,
    nullGetter: () => "",
    errorLogging: false,
  };
  const document = new Docxtemplater(new PizZip(template), options);
  document.render(structuredClone(values));
  return outline(document.getZip().generate({ type: "uint8array" }));
}

test("gives the text and tables that docxtemplater gives, in a sound file", async () => {
  const cuts = fc.array(fc.integer({ min: 1, max: 12 }), { minLength: 1, maxLength: 5 });
  const property = fc.asyncProperty(blocks, data, cuts, async (template, values, lengths) => {
    const file = write(template, lengths);
    const before = structuredClone(values);
    const { document } = await render(file, values);
    expect(faultsOf(document)).toEqual([]);
    expect(values).toEqual(before);
    expect(outline(document)).toEqual(reference(file, values));
  });
  await fc.assert(property, { seed: 2026, numRuns: RUNS });
});

test("gives a sound file or located errors, wherever tags are scattered", async () => {
  const piece = fc.oneof(
    word,
    valueTag,
    fc.constantFrom("{#list}", "{^flag}", "{/}", "{/}", "{/list}", "{-w:p list}", "{-w:tr list}", "{@x}", "{", "}"),
  );
  const line = fc.array(piece, { maxLength: 2 }).map((pieces) => pieces.join(""));
  const cell = fc.array(line, { minLength: 1, maxLength: 2 });
  const block = fc.oneof(line, line, fc.array(fc.tuple(cell, cell), { minLength: 1, maxLength: 2 }));
  const property = fc.asyncProperty(fc.array(block, { maxLength: 3 }), data, async (template, values) => {
    const outcome = await render(write(template, [5, 2]), values).catch((error) => error);
    if (outcome.document) return void expect(faultsOf(outcome.document)).toEqual([]);
    expect(outcome).toBeInstanceOf(TemplateError);
    for (const { location } of outcome.problems) expect(location.paragraph).toBeGreaterThanOrEqual(0);
  });
  await fc.assert(property, { seed: 2026, numRuns: RUNS * 4 });
});
