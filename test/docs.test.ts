// The manual's examples are run, and its figures and links are checked. test/cli/docs.test.ts runs its commands.
import * as fs from "node:fs/promises";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { describe, expect, test, vi } from "vitest";
import * as tagwright from "../src/node.js";
import { limits } from "../src/ooxml/limits.js";
import { chartsIn, chartTemplate } from "./render/chart/support.js";
import { png } from "./render/image/images.js";
import { useFolder } from "./server/use-server.js";
import { docx, p, pageBreak, table, xmlOf } from "./support/docx.js";
import { outline } from "./support/outline.js";
import { rendered, shown } from "./support/rendering.js";
import { faultsOf } from "./support/validity.js";

const pages = ["README.md", ...readdirSync("docs").flatMap((name) => (name.endsWith(".md") ? [`docs/${name}`] : []))];
const read = (page: string) => readFileSync(page, "utf8");
const blocksIn = (page: string, languages: string) =>
  Array.from(read(page).matchAll(new RegExp(`^\`\`\`(?:${languages})\\n([^]*?)\\n\`\`\`$`, "gm")), (match) => match[1]);

describe("the tag reference", () => {
  const page = "docs/tags.md";
  const cellsOf = (line: string) => line.slice(2, -2).split(" | ");
  /** Each line is a paragraph, and lines between bars are the rows of one table, which comes last. */
  function bodyOf(text: string, tableOf) {
    const lines = text.split("\n");
    const rows = lines.filter((line) => line.startsWith("| ")).map(cellsOf);
    return [...lines.filter((line) => !line.startsWith("| ")), ...(rows.length > 0 ? [tableOf(rows)] : [])];
  }

  test.each(
    blocksIn(page, "template").map((template, index) => [index + 1, template, blocksIn(page, "result")[index]]),
  )("example %i gives its result", async (_, template, result) => {
    const actual = await shown(
      bodyOf(template, (rows) => table(...rows)),
      JSON.parse(blocksIn(page, "json")[0]),
    );
    expect(actual).toEqual(bodyOf(result, (rows) => ({ table: rows.map((row) => row.map((cell) => [cell])) })));
  });
});

test("the filters' examples that need no data give their results", async () => {
  const rows = Array.from(read("docs/filters.md").matchAll(/^\| `(\{["\d].*?\})` +\| `(.*?)` /gm));
  expect(rows.length).toBeGreaterThan(15);
  const results = await shown(rows.map(([, tag]) => tag.replaceAll("\\|", "|")));
  expect(results).toEqual(rows.map(([, , result]) => result));
});

test.each(["docs/content.md", "docs/images.md"].flatMap((page) => blocksIn(page, "json")))(
  "the value %s is placed with no problem",
  async (json) => {
    const x = JSON.parse(json);
    const template = x._type === "chart" ? chartTemplate() : docx(x.source ? "{%x}" : "{x}");
    const { document, problems } = await rendered(template, { x }, { loadImage: async () => png(4, 4) });
    expect(problems).toEqual([]);
    expect(xmlOf(document) + (x._type === "chart" ? chartsIn(document)[0].xml : "")).toMatch(
      /<w:hyperlink |<w:commentReference |<w:br |<pic:pic|Revenue by phase/,
    );
  },
);

test("the filters' examples for a project give something with no problem", async () => {
  const project = JSON.parse(read("assets/sample/project.json"));
  const data = {
    ...project,
    services: project.project_pricing.professional_services.phases.flatMap((it) => it.services),
  };
  const lines = read("docs/filters.md").match(/^\{.*\}$/gm);
  expect(lines).toHaveLength(5);
  for (const line of lines) {
    const isChart = line.includes("| chart:");
    const { document, problems } = await rendered(isChart ? chartTemplate({ title: [line] }) : line, data);
    expect(problems, line).toEqual([]);
    expect(String(isChart ? chartsIn(document)[0].drawn : outline(document)), line).toMatch(/[1-9A-Z]/);
  }
});

describe("programs", () => {
  const pagesOfText = ["Cover", "Customer", "In 30 days, net 30", "End"].flatMap((text) => [text, p(pageBreak)]);
  const parts = [{ name: "customXml/item1.xml", content: "<order><status/></order>", role: "customXml" }];
  const template = docx(["{clint} {client} {issue}", ...pagesOfText, "Last"], { parts });
  const examples = pages.flatMap((page) =>
    blocksIn(page, "ts|js").map((code, index) => [`${page}, ${index + 1}`, code]),
  );

  test.each(examples)("%s runs, and makes only sound documents", async (_, code) => {
    const folder = useFolder();
    await fs.writeFile(path.join(folder, "template.docx"), template);
    const [render, inspect, fix] = [tagwright.render, tagwright.inspect, tagwright.fix].map((real) => vi.fn(real));
    const given = {
      ...tagwright,
      render,
      inspect,
      fix,
      template,
      data: { client: "Northwind" },
      readFile: (name: string) => fs.readFile(path.join(folder, name)),
      writeFile: (name: string, bytes: Uint8Array) => fs.writeFile(path.join(folder, name), bytes),
      console: { log: vi.fn(), warn: vi.fn(), error: vi.fn() },
    };
    // A lone property is one of the finishing options.
    const body = /^\w+: /.test(code) ? `await render(template, data, { finish: { ${code.replace(/;$/, "")} } })` : code;
    const module = path.join(folder, "example.mjs");
    await fs.writeFile(
      module,
      `export default async ({ ${Object.keys(given)} }) => {{\n${body.replace(/^import .*/gm, "")}\n}}`,
    );
    await (await import(module)).default(given);

    const results = await Promise.all(
      [render, inspect, fix].flatMap(({ mock }) => mock.results.map(({ value }) => value)),
    );
    expect(results.length).toBeGreaterThan(0);
    expect(results.flatMap(({ document }) => (document ? faultsOf(document) : []))).toEqual([]);
  });
});

test("the limits are stated as they are set", () => {
  const rows = Array.from(read("docs/limits.md").matchAll(/^\| `(\w+)` +\| ([\d,]+)( MB)?/gm));
  const stated = rows.map(([, name, figure, unit]) => [
    name,
    Number(figure.replaceAll(",", "")) * (unit ? 2 ** 20 : 1),
  ]);
  expect(Object.fromEntries(stated)).toEqual(limits);
});

test.each(pages)("every link in %s leads somewhere", (page) => {
  const anchorsOf = (file: string) =>
    Array.from(read(file).matchAll(/^#+ (.*)/gm), ([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );
  const broken = Array.from(read(page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)).filter(
    ([, name, anchor]) => {
      const file = name ? path.join(path.dirname(page), name) : page;
      return !existsSync(file) || (anchor && !anchorsOf(file).includes(anchor));
    },
  );
  expect(broken.map(([link]) => link)).toEqual([]);
});
