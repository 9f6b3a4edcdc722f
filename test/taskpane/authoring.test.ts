// The Tags and Insert tag views, on the production bundle in the simulated Word.
import { expect, it } from "vitest";
import { attachWord } from "../simulator/browser.js";
import { bold, docx, p, xmlOf } from "../support/docx.js";
import { outline } from "../support/outline.js";
import { accessibilityFaults, button, eventually, sampleData, shows, tab, usePaneServer } from "../support/pane.js";
import { faultsOf } from "../support/validity.js";

const world = usePaneServer();
const item = (page, name: string | RegExp) => page.getByRole("treeitem", { name }).first();
const marked = (page) => page.getByRole("treeitem", { selected: true }).innerText();

async function open(body, view: string, options = {}) {
  const page = await world.newPage({ viewport: { width: 320, height: 700 } });
  const word = await attachWord(page, docx(body), { profile: "windows", ...options });
  await page.goto(`${world.url}/taskpane.html?view=${view}`);
  return { page, word, text: () => outline(word.save()) };
}

it("builds a pricing table from a blank document by clicks alone, and generates it", async () => {
  const { page, word, text } = await open("", "tags");
  await button(page, "Insert a tag").click();
  await button(page, "Table").click();
  await page
    .getByLabel("One row for each of")
    .selectOption({ label: "Services (Project pricing › Professional services › Phases)" });
  await page.getByRole("checkbox", { name: "Quantity" }).click();
  await button(page, "Move Total revenue earlier").click();
  expect(await accessibilityFaults(page)).toEqual([]);
  await button(page, "Insert table").click();
  await shows(page, "Inserted the table.");

  await tab(page, "Tags").click();
  await item(page, /#services/).waitFor();
  expect(await page.getByRole("main").innerText()).not.toMatch(/error|warning/);
  await tab(page, "Generate").click();
  await button(page, "Generate from project").click();
  await shows(page, "Generated from");

  const services = (await sampleData()).project_pricing.professional_services.phases.flatMap((phase) => phase.services);
  const rows = services.map(({ name, total_revenue, total_hours }) => [
    name,
    `$${Number(total_revenue).toFixed(2)}`,
    String(Number(total_hours)),
  ]);
  const { table } = text().find((block) => block.table);
  expect(table.map((row) => row.flat())).toEqual([
    ["Name", "Total revenue", "Total hours"],
    ...rows,
    ["Total", "$53713.75", "296"],
  ]);
  expect(faultsOf(word.save())).toEqual([]);
}, 180_000);

it("inserts what is in scope at the cursor, by keyboard, as text or as a control", async () => {
  const { page, word, text } = await open(["{#locations}", "Site: ", "{/locations}", "For "], "insert");
  await item(page, /Client name/).waitFor();
  word.user.placeCursor("Site: ", "after");
  await item(page, "Inside {#locations}").waitFor();
  expect(await accessibilityFaults(page)).toEqual([]);
  await page.getByRole("checkbox", { name: "Insert as a content control" }).focus();
  for (const key of ["Tab", "ArrowDown", "Enter"]) await page.keyboard.press(key);
  await eventually(() => text()[1]).toBe("Site: {name}");

  word.user.placeCursor("For ", "after");
  await page.getByRole("checkbox", { name: "Insert as a content control" }).click();
  await page.getByLabel("Search fields").fill("client name");
  await item(page, /Client name/).click();
  await eventually(() => text()[3]).toBe("For {project.client_name}");
  expect(xmlOf(word.save())).toContain('<w:alias w:val="Client name"/>');
}, 180_000);

it("puts a condition with an otherwise around the selection, and adds a list and a ready block", async () => {
  const { page, word, text } = await open(["Covered by the agreement.", "End"], "insert");
  await button(page, "Condition").click();
  word.user.select("Covered by the agreement.");
  await page.getByLabel("Show the selection when").selectOption({ label: "Msa date (Project)" });
  await page.getByLabel("Otherwise").fill("Standard terms apply.");
  expect(await accessibilityFaults(page)).toEqual([]);
  await button(page, "Insert condition").click();
  const lines = [
    "{#project.msa_date}",
    "Covered by the agreement.",
    "{/project.msa_date}",
    "{^project.msa_date}",
    "Standard terms apply.",
    "{/project.msa_date}",
    "End",
  ];
  await eventually(text).toEqual(lines);

  word.user.placeCursor("End", "after");
  await button(page, "Bulleted list").click();
  await page.getByLabel("One bullet for each of").selectOption({ label: "Locations" });
  await button(page, "Insert list").click();
  await eventually(() => text().slice(7, 10)).toEqual(["{#locations}", "{name}", "{/locations}"]);

  word.user.placeCursor("End", "after");
  await button(page, "Ready blocks").click();
  await page.getByRole("button", { name: /^Signatures/ }).click();
  await eventually(() => JSON.stringify(text())).toContain("For {project.client_name}");
  expect(faultsOf(word.save())).toEqual([]);
}, 180_000);

it("shows values and problems, follows the cursor and edits, and fixes tags", async () => {
  const body = [
    p("For ", bold("{{project.client_name}}")),
    "{#locations}{nmae}{/locations}",
    "{project.formatted_out_of_scope}",
  ];
  const { page, word, text } = await open(body, "tags", { theme: "dark" });
  await item(page, /\{#locations\}\s*2 items/).click();
  await eventually(() => word.user.selectedText()).toBe("{#locations}");
  word.user.placeCursor("formatted", "after");
  await eventually(() => marked(page)).toContain("formatted_out_of_scope");
  expect(await accessibilityFaults(page)).toEqual([]);

  await button(page, "Fix all (2)").click();
  await eventually(text).toEqual(["For {project.client_name}", body[1], "{~~project.formatted_out_of_scope}"]);
  expect(xmlOf(word.save())).toMatch(/<w:b\/>(?:(?!<w:r[ >]).)*\{project/);
  await page.getByRole("checkbox", { name: "Problems only" }).click();
  await eventually(() => page.getByRole("treeitem").count()).toBe(2);
  await button(page, "Change to {name}").click();
  await shows(page, "4 tags, no problems");

  word.user.placeCursor("For ", "after");
  word.user.type("{project.project_name} ");
  await shows(page, "5 tags, no problems");
}, 180_000);

it("draws only the rows in view of 2,000 tags", async () => {
  const body = Array.from({ length: 2000 }, (_, index) =>
    index < 1999 ? "{project.client_name}" : "{project.project_name}",
  );
  const { page } = await open(body, "tags");
  await shows(page, "2,000 tags");
  await eventually(() => marked(page)).toContain("client_name");
  await page.getByRole("tree").press("End");
  await eventually(() => marked(page)).toContain("project_name");
  expect(await page.getByRole("treeitem").count()).toBeLessThan(50);
}, 180_000);

it("keeps blocks in the order of their insertion, and never cuts a tag in two", async () => {
  const { page, word, text } = await open("For {project.client_name}", "insert");
  await item(page, /Client name/).waitFor();
  word.user.placeCursor("{project.", "after");
  await item(page, /Client name/).click();
  await shows(page, "The cursor is inside {project.client_name}");
  expect(text()).toEqual(["For {project.client_name}"]);

  for (const block of [/Pricing table/, /Phases and services/, /Signatures/]) {
    await button(page, "Ready blocks").click();
    await page.getByRole("button", { name: block }).click();
    await button(page, "Ready blocks").waitFor();
  }
  await tab(page, "Generate").click();
  await button(page, "Generate from project").click();
  await shows(page, "Generated from");
  expect(JSON.stringify(text())).toMatch(
    /^\["For Quill.*"Discount".*"-\$1500\.00".*"Total".*\]\]\]\},.*"[A-Z].*"Signature/,
  );
}, 180_000);
