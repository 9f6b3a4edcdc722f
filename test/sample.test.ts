import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { inspect, render } from "../src/node.js";
import { sampleTemplate } from "../scripts/assets/sample.js";
import { partsOf, xmlOf } from "./support/docx.js";
import { outline } from "./support/outline.js";
import { faultsOf } from "./support/validity.js";

const template = readFileSync("assets/sample/statement-of-work.docx");
const project = () => JSON.parse(readFileSync("assets/sample/project.json", "utf8"));

async function generate(change = () => {}) {
  const data = project();
  change(data);
  return (await render(template, data)).document;
}

const textOf = (file) =>
  ["document", "header1", "footer1", "footer2"]
    .map((name) => xmlOf(file, `word/${name}.xml`).replace(/<[^>]+>/g, ""))
    .join("\n");

function rowsUnder(file, title) {
  const tables = outline(file).flatMap((block) =>
    block.table ? [block.table.map((row) => row.map((cell) => cell.join("")))] : [],
  );
  return tables.find(([header]) => header[0] === title).slice(1);
}

const cents = (amount) => Number(amount.replace(/[^\d-]/g, ""));

describe("the sample statement of work", () => {
  it("is what `npm run assets` makes", () => {
    expect(partsOf(template)).toEqual(partsOf(sampleTemplate));
  });

  it("gives no error or warning, with or without data", async () => {
    expect((await inspect(template)).problems.filter((it) => it.severity !== "info")).toEqual([]);
    expect((await inspect(template, { data: project() })).problems.filter((it) => it.severity !== "info")).toEqual([]);
  });

  it("generates a sound file with its logo, no warning and no tag left", async () => {
    const { document, problems } = await render(template, project());
    expect(problems.filter((it) => it.severity !== "info")).toEqual([]);
    expect(faultsOf(document)).toEqual([]);
    expect(textOf(document)).not.toMatch(/[{}]|&lt;\w/);
    expect(Object.keys(partsOf(document)).filter((name) => name.endsWith(".png"))).toHaveLength(1);
    expect(outline(document, "word/header1.xml")).toEqual(["Campus Network Refresh\tQuillfeather Freight & Storage"]);
  });

  it.each([
    ["Service", 20, "$52,213.75"],
    ["Role", 4, "$53,713.75"],
    ["Milestone", 3, "$52,213.75"],
  ])("has a %s table whose rows add up to its total", async (title, count, total) => {
    const amounts = rowsUnder(await generate(), title).map((row) => row.at(-1));
    expect(amounts.pop()).toBe(total);
    expect(amounts).toHaveLength(count);
    expect(amounts.reduce((sum, amount) => sum + cents(amount), 0)).toBe(cents(total));
  });

  it("leaves out the adjustment and the master agreement when the project has neither", async () => {
    const wording = /Adjustment|master services agreement/g;
    expect(textOf(await generate()).match(wording)).toHaveLength(2);
    const without = await generate((data) => {
      data.project_pricing.professional_services.adjustment = "0.0";
      data.project.msa_date = null;
    });
    expect(textOf(without)).not.toMatch(wording);
  });

  it("shows the client no cost, profit or margin", () => {
    expect(textOf(template)).not.toMatch(/cost|profit|margin/i);
  });

  it("has one section, so Word can generate it in place", () => {
    expect(xmlOf(template).match(/<w:sectPr/g)).toHaveLength(1);
  });
});
