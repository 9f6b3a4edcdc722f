import { expect, it } from "vitest";
import { attachWord } from "../../simulator/browser.js";
import { docx, partsOf, xmlOf } from "../../support/docx.js";
import { outline } from "../../support/outline.js";
import { accessibilityFaults, button, eventually, shows, useDataFile, usePaneServer } from "../../support/pane.js";

const world = usePaneServer();
const TEMPLATE = ["Dear {name}", "End"];
const GROUPS = ["Watermark", "Protection", "Margins", "Pages and lists", "Replace and comment", "Language and links"];

async function start({ theme = "light", ...media } = {}) {
  const page = await world.newPage({ viewport: { width: 320, height: 700 }, ...media });
  const word = await attachWord(page, docx(TEMPLATE), { profile: "windows", theme });
  await page.goto(`${world.url}/taskpane.html?view=generate`);
  await useDataFile(page, { name: "Ada" });
  const open = (group) => page.getByRole("button", { name: new RegExp(`^${group}`) }).press("Enter");
  return { page, word, open };
}

const everyPart = (file) =>
  Object.keys(partsOf(file))
    .map((name) => xmlOf(file, name))
    .join("");

it("says beforehand that a new document is needed, makes one, and keeps all but the password", async () => {
  const { page, word, open } = await start();
  await open("Watermark");
  await page.getByLabel("Watermark text").fill("DRAFT");
  await open("Protection");
  await page.getByLabel("Editing").selectOption("comments");
  await shows(page, "Word cannot apply a watermark and password protection to the open document");
  await button(page, "Generate from project").click();
  await shows(page, /under Finishing.*Type the password/);
  await page.getByLabel("Password", { exact: true }).fill("hunter22");
  await button(page, "Generate from project").click();
  await shows(page, "Generated as a new document");

  const [made] = word.openedDocuments;
  expect([outline(word.save()), outline(made)]).toEqual([TEMPLATE, ["Dear Ada", "End"]]);
  expect(everyPart(made)).toMatch(/string="DRAFT"/);
  expect(xmlOf(made, "word/settings.xml")).toContain('w:edit="comments"');
  expect(everyPart(made)).not.toContain("dropBetweenBreaks");
  const inBrowser = await page.evaluate(() => JSON.stringify([{ ...localStorage }, { ...sessionStorage }]));
  expect(everyPart(word.save()) + everyPart(made) + inBrowser).not.toContain("hunter22");

  await word.reopenPane();
  expect(await page.getByLabel("Password", { exact: true }).inputValue()).toBe("");
  await open("Watermark");
  expect(await page.getByLabel("Watermark text").inputValue()).toBe("DRAFT");
});

it("replaces text in place, by keyboard alone", async () => {
  const { page, word, open } = await start();
  await open("Replace and comment");
  await button(page, "Add a replacement").press("Enter");
  await page.keyboard.type("Dear");
  for (let step = 0; step < 2; step++) await page.keyboard.press("Tab");
  await page.keyboard.type("Hello");
  await button(page, "Generate from project").press("Enter");
  await button(page, "Restore template").waitFor();
  await eventually(() => outline(word.save())).toEqual(["Hello Ada", "End"]);
  expect(word.openedDocuments).toEqual([]);
  await button(page, "Remove replacement 1").press("Enter");
  await eventually(() => page.evaluate(() => document.activeElement.textContent)).toBe("Add a replacement");
});

it.each([
  ["light", {}],
  ["dark", { theme: "dark" }],
  ["high-contrast", { theme: "dark", forcedColors: "active", colorScheme: "dark" }],
])("fits 320 pixels and is accessible in the %s theme, with everything open", async (_, look) => {
  const { page, open } = await start(look);
  for (const group of GROUPS) await open(group);
  for (const add of ["Drop pages between breaks", "Add a replacement", "Add a comment"])
    await button(page, add).click();
  await page.getByLabel("Editing").selectOption("forms");
  await page.getByLabel("Left").fill("-1");
  await shows(page, "The left margin must be a number of inches from 0 to 22, not -1.");
  expect(await accessibilityFaults(page)).toEqual([]);
  const section = page.getByRole("region", { name: "Finishing" });
  expect(await section.evaluate((element) => element.scrollWidth - element.clientWidth)).toBe(0);
});
