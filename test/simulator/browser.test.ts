import { afterAll, beforeAll, expect, test } from "vitest";
import { launchBrowser } from "../support/browser.js";
import { docx } from "../support/docx.js";
import { attachWord } from "./browser.js";

const ORIGIN = "https://pane.test";
const HTML = '<script src="https://appsforoffice.microsoft.com/lib/1/hosted/office.js"></script>';
const POLICY = "default-src 'self'; script-src 'self' https://appsforoffice.microsoft.com";

let browser;
beforeAll(async () => {
  browser = await launchBrowser();
});
afterAll(() => browser.close());

const serve = (page) =>
  page.route(`${ORIGIN}/**`, (route) =>
    route.fulfill({ contentType: "text/html", body: HTML, headers: { "content-security-policy": POLICY } }),
  );

async function openPane(options) {
  const page = await browser.newPage();
  await serve(page);
  const word = await attachWord(page, docx("one two"), { prepareDialog: serve, ...options });
  await page.goto(`${ORIGIN}/taskpane.html`);
  return { page, word, platform: await page.evaluate("Office.onReady().then((info) => info.platform)") };
}

test("the page edits the document, reads the file and hears the user", async () => {
  const { page, word, platform } = await openPane({ profile: "web" });
  await page.evaluate(`Word.run(async (context) => context.document.body.insertText("!", "End"))`);
  const signature = await page.evaluate(`new Promise((done) => Office.context.document.getFileAsync("compressed",
    ({ value }) => value.getSliceAsync(0, (slice) => done(slice.value.data.slice(0, 2)))))`);
  await page.evaluate(`new Promise((done) => Office.context.document.addHandlerAsync(
    Office.EventType.DocumentSelectionChanged, () => (window.heard = true), () => done()))`);
  word.user.select("two");
  await expect.poll(() => page.evaluate("window.heard"), { timeout: 20_000 }).toBe(true);
  expect([platform, signature, word.user.paragraphs()]).toEqual(["OfficeOnline", [0x50, 0x4b], ["one two!"]]);
});

test("a reopened pane has the saved settings only", async () => {
  const { page, word } = await openPane();
  await page.evaluate(`new Promise((done) => {
    const { settings } = Office.context.document;
    settings.set("saved", 1);
    settings.saveAsync(() => done(settings.set("unsaved", 2)));
  })`);
  await word.reopenPane();
  const read = `Office.onReady().then(() => ["saved", "unsaved"].map((key) => Office.context.document.settings.get(key)))`;
  expect(await page.evaluate(read)).toEqual([1, null]);
});

test("a dialog is a second page that shares no storage and can message the pane", async () => {
  const { page, word } = await openPane();
  await page.evaluate(`localStorage.secret = "pane"; window.heard = [];
    Office.context.ui.displayDialogAsync("${ORIGIN}/start.html", {}, ({ value }) => {
      value.addEventHandler(Office.EventType.DialogMessageReceived, ({ message }) => heard.push(message));
      value.addEventHandler(Office.EventType.DialogEventReceived, ({ error }) => heard.push(error));
    })`);
  const dialog = await word.dialogPage();
  await dialog.waitForURL(/start/);
  await dialog.evaluate(`Office.onReady().then(() => Office.context.ui.messageParent("saw " + localStorage.secret))`);
  await expect.poll(() => page.evaluate("heard"), { timeout: 20_000 }).toEqual(["saw undefined"]);
  await dialog.close();
  await expect.poll(() => page.evaluate("heard"), { timeout: 20_000 }).toEqual(["saw undefined", 12006]);
});

test.each([
  ["windows", false],
  ["mac", true],
])("on %s, a blob download being ignored is %s", async (profile, ignored) => {
  const { page } = await openPane({ profile });
  const prevented = await page.evaluate(`{
    const link = Object.assign(document.createElement("a"), { download: "a.txt", href: URL.createObjectURL(new Blob(["a"])) });
    !document.body.appendChild(link).dispatchEvent(new MouseEvent("click", { bubbles: true, cancelable: true }));
  }`);
  expect(prevented).toBe(ignored);
});
