// The page view of the browser mode.
import { expect, it } from "vitest";
import { docx, field, p, pWith, run, table, textBox } from "../../support/docx.js";
import { outline } from "../../support/outline.js";
import { downloadBy, eventually, openTemplate, pagesOf, usePaneServer } from "../../support/pane.js";

const world = usePaneServer();

async function start(template: Uint8Array) {
  const page = await world.newPage();
  await page.goto(`${world.url}/?view=generate`);
  await openTemplate(page, template);
  return page;
}

const painted = (page, look: string) =>
  eventually(() => page.evaluate((look) => Array.from(CSS.highlights.get(look) ?? [], String), look));

it("breaks long text and tables into numbered pages, and loses none of it", async () => {
  const lines = Array.from({ length: 80 }, (_, index) => `Line ${index}`);
  const rows = Array.from({ length: 80 }, (_, index) => `Row ${index}`);
  const footer = p("Page ", field("PAGE", "9"), " of ", `<w:fldSimple w:instr="NUMPAGES">${run("9")}</w:fldSimple>`);
  const page = await start(docx([...lines, table(...rows.map((row) => [row])), "End"], { footer }));
  const sheets = pagesOf(page).locator("section");
  const count = await sheets.count();
  expect(count).toBeGreaterThan(2);
  expect(await sheets.locator("article p").allTextContents()).toEqual([...lines, ...rows, "End"]);
  expect(await sheets.locator("footer").allTextContents()).toEqual(
    Array.from({ length: count }, (_, index) => `Page ${index + 1} of ${count}`),
  );
  expect(new Set(await sheets.evaluateAll((all) => all.map((sheet) => sheet.offsetHeight)))).toEqual(new Set([1056]));
});

it("marks tags wherever they stand, however they are split", async () => {
  const body = [p("a {fi", "rst} b", textBox("{boxed}")), table(["{#rows}{cell}", "{/rows}"]), ""];
  const page = await start(docx(body, { header: "{top}" }));
  await painted(page, "section").toEqual(["{#rows}", "{/rows}"]);
  await painted(page, "value").toEqual(["{first}", "{boxed}", "{cell}", "{top}"]);
});

it("moves the cursor and selects by keyboard", async () => {
  const page = await start(docx([pWith("", "One"), p("T", "wo words")]));
  await page.getByRole("textbox", { name: "Pages of the document" }).focus();
  for (const key of ["ArrowDown", "Home", ...Array(4).fill("Shift+ArrowRight")]) await page.keyboard.press(key);
  await painted(page, "selected").toEqual(["Two "]);
  await page.keyboard.press("Backspace");
  await page.getByText("changes that are not downloaded").waitFor();
  expect(outline((await downloadBy(page, "Download")).file)).toEqual(["One", "words"]);
});

it("explains that text is typed in Word, rather than show typing that the file does not get", async () => {
  const page = await start(docx("Text"));
  await pagesOf(page).getByText("Text").click();
  await page.keyboard.type("x");
  await page.getByText("To type, download the file").waitFor();
  expect(await pagesOf(page).locator("article").allTextContents()).toEqual(["Text"]);
});

it("draws links that lead nowhere", async () => {
  const link = `<w:hyperlink r:id="link">${run("Click")}</w:hyperlink>`;
  const page = await start(docx(p(link), { links: { link: "https://example.com/" } }));
  expect(await pagesOf(page).locator("a").getAttribute("href")).toBeNull();
});
