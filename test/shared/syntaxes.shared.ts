// easy-template-x's own templates, made in Word, give the text and tables that it gives. SHARED_DIR holds the corpus.
import { spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { afterAll, expect, test } from "vitest";
import { inspect, render } from "../../src/node.js";
import { partsOf } from "../support/docx.js";
import { outline } from "../support/outline.js";
import { byEasyTemplateX } from "../support/peers.js";
import { faultsOf } from "../support/validity.js";

const shared = path.resolve(process.env.SHARED_DIR ?? "../shared");
const folder = path.join(shared, "corpus/easy-template-x-features");
const scratch = mkdtempSync(path.join(tmpdir(), "tagwright-syntaxes-"));
afterAll(() => rmSync(scratch, { recursive: true }));

const marks = {
  "content-controls.docx": { tagStart: "{{", tagEnd: "}}" },
  "loop-custom-delimiters.docx": { containerTagOpen: ">>>", containerTagClose: "<<<" },
};
/** Charts have tests of their own. */
const names = readdirSync(folder).filter((name) => name.endsWith(".docx") && !name.startsWith("chart-"));

/** Data in the shape of the tags, with each section's value made by `sectionOf` from its items. */
function dataFor(tags, sectionOf, label = "") {
  const data = {};
  tags.forEach(({ expression, kind, depth }, index) => {
    if (depth !== tags[0].depth) return;
    const end = tags.findIndex((tag, at) => at > index && tag.depth <= depth);
    const inside = tags.slice(index + 1, end < 0 ? undefined : end);
    const item = (number: number) => dataFor(inside, sectionOf, `${label}.${number}`);
    if (kind === "section") Object.assign(data, item(0), { [expression]: sectionOf(item) });
    else data[expression] = `${expression}${label} & co`;
  });
  return data;
}

const sections = {
  lists: (item) => [1, 2, 3].map(item),
  "empty lists": () => [],
  true: () => true,
  false: () => false,
};
const storiesOf = (file) =>
  Object.keys(partsOf(file))
    .filter((name) => /^word\/(document|header|footer)\d*\.xml$/.test(name))
    .sort()
    .map((name) => outline(file, name));

test.each(names.flatMap((name) => Object.keys(sections).map((kind) => [name, kind])))(
  "%s with %s",
  async (name, kind) => {
    const file = path.join(folder, name);
    const template = readFileSync(file);
    const { tagStart = "{", tagEnd = "}", containerTagOpen = "#", containerTagClose = "/" } = marks[name] ?? {};
    const options = {
      syntax: "easy-template-x",
      delimiters: { start: tagStart, end: tagEnd },
      sectionMarks: { open: containerTagOpen, close: containerTagClose },
    };
    const { tags } = await inspect(template, options);
    expect(tags.length).toBeGreaterThan(0);
    const data = dataFor(tags, sections[kind]);
    const { document } = await render(template, data, options);
    expect(faultsOf(document)).toEqual(faultsOf(template));
    expect(storiesOf(document)).toEqual(storiesOf(await byEasyTemplateX(template, data, { delimiters: marks[name] })));

    // The schema check takes seconds, so it is kept for the cases that add or remove the most.
    if (!name.startsWith("loop-table") || !kind.includes("lists")) return;
    const output = path.join(scratch, name);
    writeFileSync(output, document);
    const check = spawnSync("python3", [path.join(shared, "tools/check-docx.py"), output, "--baseline", file], {
      encoding: "utf8",
    });
    expect([check.stdout, check.status]).toEqual(["", 0]);
  },
);
