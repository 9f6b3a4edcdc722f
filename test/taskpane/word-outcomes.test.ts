// What the pane says and offers for each way in which a write to Word can end.
import { expect, it } from "vitest";
import { attachWord } from "../simulator/browser.js";
import { docx, partsOf } from "../support/docx.js";
import { outline } from "../support/outline.js";
import { accessibilityFaults, button, eventually, shows, tab, useDataFile, usePaneServer } from "../support/pane.js";

const world = usePaneServer();
const TEMPLATE = ["Dear {name}", "Fixed words", "{#items}", "{.}", "{/items}", "End"];
const FILLED = ["Dear Ada", "Fixed words", "one", "two", "End"];

async function start(options = {}) {
  const page = await world.newPage({ viewport: { width: 320, height: 700 } });
  const word = await attachWord(page, docx(TEMPLATE), { profile: "windows", ...options });
  await page.goto(`${world.url}/taskpane.html?view=generate`);
  await useDataFile(page, { name: "Ada", items: ["one", "two"] });
  await shows(page, /tags, and no problems|The template has/);
  return {
    page,
    word,
    text: () => outline(word.save()),
    generate: () => button(page, "Generate from project").click(),
  };
}

/** Runs `action` before the first sync after the document has begun to change. */
function oncePartlyWritten(word, action: () => void) {
  word.beforeSync(1, () =>
    word.user.paragraphs().join() === TEMPLATE.join() ? oncePartlyWritten(word, action) : action(),
  );
}

it("declined: gives the reason, with a new document beside it", async () => {
  const { page, word, text, generate } = await start({ readOnly: true });
  await generate();
  await shows(page, "read-only");
  expect(await accessibilityFaults(page)).toEqual([]);
  await page.getByRole("status").getByRole("button", { name: "Generate as a new document" }).click();
  await shows(page, "Generated as a new document");
  expect([text(), word.openedDocuments.map((file) => outline(file))]).toEqual([TEMPLATE, [FILLED]]);
});

it("needs consent: writes only once the user agrees", async () => {
  const { page, word, text, generate } = await start({ tracking: true });
  await generate();
  await page.getByRole("alertdialog").getByText("Track Changes is on").waitFor();
  expect(await accessibilityFaults(page)).toEqual([]);
  await page.keyboard.press("Escape");
  await page.getByRole("alertdialog").waitFor({ state: "detached" });
  expect(text()).toEqual(TEMPLATE);
  await generate();
  await button(page, "Generate here").click();
  await shows(page, "Generated from data.json");
  expect([text(), word.tracking]).toEqual([FILLED, true]);
});

it("asks before it leaves a blank for a name that the data lacks", async () => {
  const { page, text, generate } = await start();
  await useDataFile(page, { nmae: "Ada", items: ["one", "two"] });
  await shows(page, "The template has 1 error");
  await generate();
  await page.getByRole("alertdialog").getByText("{name}").waitFor();
  expect(text()).toEqual(TEMPLATE);
  await button(page, "Generate here").click();
  await shows(page, "1 thing to check");
  expect(text()).toEqual(["Dear ", ...FILLED.slice(1)]);
});

it("warns before Restore discards later edits", async () => {
  const { page, word, text, generate } = await start();
  await generate();
  await shows(page, "Generated from data.json");
  word.user.replace("Fixed words", "My words");
  await button(page, "Restore template").click();
  const question = page.getByRole("alertdialog");
  await question.getByText("Those edits will be lost").waitFor();
  expect(text()).toContain("My words");
  await question.getByRole("button", { name: "Restore template" }).click();
  await shows(page, "Template restored");
  expect(text()).toEqual(TEMPLATE);
});

it("failed beside a co-author's edit: stops and asks", async () => {
  const { page, word, text, generate } = await start();
  oncePartlyWritten(word, () => word.user.replace("Fixed words", "Their words"));
  await generate();
  await shows(page, "What would you like to do?");
  expect(text()).toContain("Their words");
  expect(await page.getByRole("alert").getByRole("button").allTextContents()).toEqual([
    "Restore template",
    "Generate as a new document",
    "Leave it as it is",
  ]);
  await button(page, "Leave it as it is").click();
  await shows(page, "The last change did not finish");
});

it("notices an interrupted run at the next start", async () => {
  const { page, word, text, generate } = await start();
  oncePartlyWritten(word, () => word.failSync(1, "closed"));
  await generate();
  await word.paneClosed;
  await word.reopenPane();
  await shows(page, "The last change did not finish");
  await button(page, "Restore template").click();
  await page.getByRole("alertdialog").getByRole("button", { name: "Restore template" }).click();
  await shows(page, "Template restored");
  expect(text()).toEqual(TEMPLATE);
});

it("keeps Finish in view, and offers a copy of the template before it is taken out", async () => {
  const { page, word, text, generate } = await start();
  const storedParts = () => Object.keys(partsOf(word.save())).filter((name) => name.startsWith("customXml/"));
  await generate();
  await shows(page, "The template is stored inside this file");
  expect(storedParts()).not.toEqual([]);
  await tab(page, "Tags").click();
  await button(page, "Finish…").click();
  await button(page, "Open a copy of the template").click();
  await eventually(() => word.openedDocuments.map((file) => outline(file))).toEqual([TEMPLATE]);
  await button(page, "Finish…").click();
  await button(page, "Finish").click();
  await shows(page, "Finished");
  expect([text(), storedParts()]).toEqual([FILLED, []]);
});

it("says so when Office's library cannot be loaded", async () => {
  const page = await world.newPage();
  await page.route("**/office.js", (route) => route.abort());
  await page.goto(`${world.url}/taskpane.html`);
  await page.getByRole("alert").getByText("Office library could not be loaded").waitFor();
});

it("a notice's button uses the project that is chosen now", async () => {
  const { page, word, generate } = await start({ readOnly: true });
  await generate();
  await shows(page, "read-only");
  await useDataFile(page, { name: "Grace", items: [] });
  await shows(page, /tags, and no problems/);
  await page.getByRole("status").getByRole("button", { name: "Generate as a new document" }).click();
  await eventually(() => word.openedDocuments.map((file) => outline(file)[0])).toEqual(["Dear Grace"]);
});

it("says that a new document lacks later edits, and generates nothing from a finished one", async () => {
  const { page, word, text, generate } = await start();
  await generate();
  await shows(page, "Generated from data.json");
  await button(page, "Generate as a new document").click();
  await shows(page, "Generated as a new document");
  word.user.replace("Fixed", "Agreed");
  await button(page, "Generate as a new document").click();
  await page.getByRole("alertdialog").getByText("will not have your edits").waitFor();
  await button(page, "Cancel").click();

  await button(page, "Finish…").click();
  await button(page, "Finish").click();
  await shows(page, "Finished");
  await generate();
  await shows(page, "If it was generated and finished");
  expect([text()[1], word.openedDocuments.length]).toEqual(["Agreed words", 1]);
});

it("asks before the sample replaces a project's figures", async () => {
  const { page, text, generate } = await start();
  await generate();
  await shows(page, "Generated from data.json");
  await page.evaluate(() => sessionStorage.clear());
  await page.reload();
  await shows(page, "The template has");
  await generate();
  await page.getByRole("alertdialog").getByText("made-up figures").waitFor();
  expect(text()).toEqual(FILLED);
});

it("tells of finishing choices made since, and puts them in a copy of the template", async () => {
  const { page, word, generate } = await start();
  await generate();
  await shows(page, "Generated from data.json");
  await page.getByText("Pages and lists").click();
  await page.getByRole("checkbox").first().check();
  await shows(page, "Generate again to apply them");
  await button(page, "Finish…").click();
  await button(page, "Open a copy of the template").click();
  await eventually(() => word.openedDocuments.length).toBe(1);
  expect(
    Object.values(partsOf(word.openedDocuments[0]))
      .map((bytes) => String(Buffer.from(bytes)))
      .join(),
  ).toContain("finishing");
});
