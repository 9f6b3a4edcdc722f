// Charts made in Word, and finished documents, checked against the schemas. SHARED_DIR names the folder with the corpus and the tools.
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { afterAll, describe, expect, it } from "vitest";
import { listPageBreaks, render } from "../../src/node.js";
import { chartsIn } from "../render/chart/support.js";
import { refused } from "../support/rendering.js";

const shared = path.resolve(process.env.SHARED_DIR ?? "../shared");
const scratch = mkdtempSync(path.join(tmpdir(), "tagwright-charts-"));
afterAll(() => rmSync(scratch, { recursive: true }));

const templatePath = (name) => path.join(shared, "corpus/easy-template-x-features", `${name}.docx`);

function saved(name, content) {
  writeFileSync(path.join(scratch, name), content);
  return path.join(scratch, name);
}

function repairsNeeded(document, template) {
  const tool = path.join(shared, "tools/check-docx.py");
  const { status, stdout, stderr } = spawnSync("python3", [tool, saved("out.docx", document), "--baseline", template]);
  return status === 0 ? "" : `${stdout}${stderr}` || "The check did not run.";
}

/** The standard's schema knows neither Word's extensions nor its habit of putting them before the last child. */
function schemaFaults(xml) {
  const standard = xml.replace(/<mc:AlternateContent.*?<\/mc:AlternateContent>|<c:extLst>.*?<\/c:extLst>/gs, "");
  const schema = path.join(shared, "schemas/ooxml/dml-chart.xsd");
  const { status, stderr } = spawnSync("xmllint", [
    "--noout",
    "--nonet",
    "--schema",
    schema,
    saved("chart.xml", standard),
  ]);
  return status === 0 ? "" : String(stderr);
}

const count = (length, make) => Array.from({ length }, (_, index) => make(index));
const categorical = (series, categories) => ({
  _type: "chart",
  categories: { names: count(categories, (index) => `Phase ${index + 1}`) },
  series: count(series, (s) => ({
    name: `S${s}`,
    color: s === 1 ? "#34d399" : undefined,
    values: count(categories, (c) => s + c + 1),
  })),
});
const points = (series, length) => ({
  _type: "chart",
  series: count(series, (s) => ({ name: `S${s}`, values: count(length, (x) => ({ x, y: s + x + 1, size: x + 1 })) })),
});

describe.each([
  [1, 2],
  [8, 9],
])("the corpus's charts, given %i series of %i", (series, length) => {
  it.each([
    ["chart-bar", 2, categorical(series, length)],
    ["chart-column", 2, categorical(series, length)],
    ["chart-line", 2, categorical(series, length)],
    ["chart-line-tag-mid-title", 1, categorical(series, length)],
    ["chart-pie", 3, categorical(1, length)],
    ["chart-scatter", 2, points(series, length)],
  ])("%s", async (name, charts, value) => {
    const data = { MyChart: value, chart1: value, chart2: value };
    const { document, problems } = await render(readFileSync(templatePath(name)), data);
    expect(problems).toEqual([]);
    expect(repairsNeeded(document, templatePath(name))).toBe("");
    expect(chartsIn(document)).toHaveLength(charts);
    for (const chart of chartsIn(document)) {
      expect(chart.title).toMatch(/^\w[^{}]*\w$/);
      expect(chart.drawn.map(([name]) => name)).toEqual(value.series.map(({ name }) => name));
      expect(chart.drawn[0][2]).toBe(count(length, (index) => index + 1).join("|"));
      expect(chart.edited()).toEqual(chart.drawn);
      expect(schemaFaults(chart.xml)).toBe("");
    }
  });
});

it("locates a tag in a chart's alt text", async () => {
  expect(await refused(readFileSync(templatePath("chart-alt-text")), { MyChart: categorical(1, 2) })).toMatchObject([
    {
      code: "misplaced-tag",
      location: { part: "word/document.xml", paragraph: expect.any(Number), text: "{MyChart}" },
    },
  ]);
});

it("finishes the sample in every way at once", async () => {
  const template = "assets/sample/statement-of-work.docx";
  const data = JSON.parse(readFileSync("assets/sample/project.json", "utf8"));
  const breaks = await listPageBreaks((await render(readFileSync(template), data)).document);
  const finish = {
    watermark: { text: "DRAFT", diagonal: true },
    protect: { password: "secret", mode: "trackedChanges" },
    margins: { left: 0.75 },
    language: "en-GB",
    hyperlinkBase: "https://example.com/",
    replace: [{ find: /\bthe\b/, with: "THE" }],
    comments: [{ find: "THE", comment: "Why capitals?" }],
    dropBetweenBreaks: breaks.length > 0 ? [{ from: "start", to: 1 }] : [],
    dropEmptyLastPage: true,
    restartLists: true,
    refreshTableOfContents: true,
  };
  const { document, problems } = await render(readFileSync(template), data, { finish });
  expect(problems).toEqual([]);
  expect(repairsNeeded(document, template)).toBe("");
});
