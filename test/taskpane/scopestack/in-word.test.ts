import { expect, it, onTestFinished } from "vitest";
import { render } from "../../../src/node.js";
import { withFields } from "../../scopestack/mail-merge/merge-fields.js";
import { attachWord } from "../../simulator/browser.js";
import { docx, table } from "../../support/docx.js";
import { outline } from "../../support/outline.js";
import { deployOverHttps } from "./deploy-over-https.js";
import { audit, button, confirm, goTo, press, see, useBrowser } from "./pane-driver.js";

const browser = useBrowser();
const slow = { timeout: 240_000 };
const template = docx(["For {project.client_name}", "Signed"]);

async function openInWord(bytes: Uint8Array, view: string, contextOptions = {}) {
  const { standIn, url } = await deployOverHttps({
    generate: async (file, data) => (await render(file, data)).document,
  });
  const dialogContext = { ignoreHTTPSErrors: true };
  const viewport = { width: 320, height: 720 };
  const context = await browser().newContext({
    ...dialogContext,
    viewport,
    reducedMotion: "reduce",
    ...contextOptions,
  });
  onTestFinished(() => context.close());
  const page = await context.newPage();
  const word = await attachWord(page, bytes, { dialogContext });
  await page.goto(`${url}/taskpane.html?view=${view}`);
  return { standIn, page, word };
}

it("signs in through Word's dialog, generates, publishes, compares and opens", slow, async () => {
  const { standIn, page, word } = await openInWord(template, "data");
  await press(page, "Sign in to ScopeStack");
  await press(await word.dialogPage(), "Authorize");
  await see(page, "Signed in as Sam Sample");
  expect(word.dialog.url).toBeUndefined();

  await word.reopenPane();
  await button(page, /^Campus/).waitFor();
  await audit(page, "word-projects");
  await press(page, /^Campus/);
  await page.getByRole("tab", { name: "Generate" }).click();
  await press(page, "Generate from project");
  await see(page, "Generated from Campus");
  expect(outline(word.save())).toEqual(["For Quillfeather Freight & Storage", "Signed"]);

  await goTo(page, "Template library");
  await see(page, "The document holds generated output");
  await press(page, "Restore template");
  await see(page, "Template restored");
  await page.getByLabel("Name in ScopeStack").fill("Standard SOW");
  await press(page, "Publish as new");
  await see(page, "Published as “Standard SOW”");
  expect(outline(standIn.templates[0].file)).toEqual(outline(template));

  await press(page, /^Standard SOW/);
  await press(page, "Compare with ScopeStack…");
  await audit(page, "word-compare");
  await confirm(page, "Generate and compare");
  await see(page, "The text is the same");
  await press(page, "Open in Word");
  await see(page, "has been opened as a new document");
  expect(word.openedDocuments.map((file) => outline(file))).toEqual([outline(template)]);
  expect(word.unsupported).toEqual([]);
});

it("gives each dialog error its own advice", slow, async () => {
  const { page, word } = await openInWord(template, "data", { forcedColors: "active", colorScheme: "dark" });
  for (const [code, advice] of [
    [12009, "choose Allow"],
    [12011, "Allow pop-ups"],
  ]) {
    word.dialog.refuseNext(code);
    await press(page, "Sign in to ScopeStack");
    await see(page, advice);
  }
  for (const [code, advice] of [
    [12002, "could not be loaded"],
    [12003, "without HTTPS"],
    [12006, "was closed"],
  ]) {
    await press(page, "Sign in to ScopeStack");
    await button(await word.dialogPage(), "Authorize").waitFor();
    word.dialog.close(code);
    await see(page, advice);
  }
  await press(page, "Sign in to ScopeStack");
  await word.dialogPage();
  word.dialog.messageParent(JSON.stringify({ value: "code=other&state=dialog.other" }));
  await see(page, "did not belong to this sign-in");
  await audit(page, "word-contrast");
});

it("converts Mail Merge fields in place, and undoes it", slow, async () => {
  const rows = [
    ["Site", "Address"],
    ["«locations:each(l)»", ""],
    ["«=l.name»", "«=l.address»"],
    ["«locations:endEach»", ""],
  ];
  const legacy = docx([withFields("For «=client_name»"), table(...rows.map((row) => row.map(withFields))), "End"]);
  const { page, word } = await openInWord(legacy, "tags");
  await press(page, "Convert to tags…");
  await press(page, "Convert this document");
  await see(page, "5 fields converted");
  const converted = [
    [["Site"], ["Address"]],
    [["{#locations}{name}"], ["{address}{/locations}"]],
  ];
  expect(outline(word.save())).toEqual(["For {project.client_name}", { table: converted }, "End"]);
  await audit(page, "word-converted");
  await press(page, "Undo the conversion");
  await see(page, "Conversion undone");
  expect(outline(word.save())).toEqual(outline(legacy));
});
