// Opening, generating and downloading in the browser mode.
import { expect, it } from "vitest";
import { docx, partsOf, zip } from "../../support/docx.js";
import { outline } from "../../support/outline.js";
import {
  button,
  downloadBy,
  eventually,
  openFromMenu,
  openTemplate,
  pagesOf,
  pickFile,
  shows,
  useDataFile,
  usePaneServer,
} from "../../support/pane.js";
import { faultsOf } from "../../support/validity.js";

const world = usePaneServer();

async function start(template?: Uint8Array, data?: object) {
  const page = await world.newPage();
  await page.goto(`${world.url}/?view=generate`);
  if (template) await openTemplate(page, template);
  if (data) await useDataFile(page, data);
  return page;
}

async function deleteWord(page, word: string) {
  await pagesOf(page)
    .getByText(word)
    .dblclick({ position: { x: 4, y: 6 } });
  await eventually(() => page.evaluate(() => [...CSS.highlights.get("selected")].join())).toBe(word);
  await page.keyboard.press("Delete");
  await page.getByText("changes that are not downloaded").waitFor();
}

it("generates the sample on the first run, and asks no other host for anything", async () => {
  const page = await world.newPage();
  const hosts = new Set();
  page
    .context()
    .on("request", (request) => request.url().startsWith("http") && hosts.add(new URL(request.url()).origin));
  await page.goto(`${world.url}/?view=generate`);
  await button(page, "Generate from project").click();
  await pagesOf(page).getByText("for Quillfeather Freight & Storage").first().waitFor();
  const { name, file } = await downloadBy(page, "Download");
  expect([name, faultsOf(file)]).toEqual(["Campus Network Refresh (sample).docx", []]);
  expect([...hosts]).toEqual([new URL(world.url).origin]);
});

it("shows each error at its tag, and changes nothing", async () => {
  const page = await start(docx(["Fine", "{#items} never closed"]));
  await button(page, "Generate from project").click();
  await shows(page, "The document was not generated");
  await button(page, "Body, paragraph 2").click();
  await eventually(() => page.evaluate(() => [...CSS.highlights.get("selected")].join())).toBe("{#items}");
  expect(await button(page, "Restore template").count()).toBe(0);
});

it("shows warnings beside a generated document", async () => {
  const page = await start(docx("{address}"), { address: { city: "Paris" } });
  await button(page, "Generate from project").click();
  await shows(page, "1 thing to check");
  await shows(page, "Generated from data.json");
});

it("previews, and generates a new document, without touching the open one", async () => {
  const template = docx("Dear {name}");
  const page = await start(template, { name: "Ada" });
  await button(page, "Preview").click();
  await pagesOf(page, "Preview").getByText("Dear Ada").waitFor();
  await button(page, "Back").click();
  expect(outline((await downloadBy(page, "Generate as a new document")).file)).toEqual(["Dear Ada"]);
  expect(await downloadBy(page, "Download")).toEqual({ name: "letter.docx", file: template });
});

it("cancels a long generation, and can then generate again", async () => {
  const list = Array.from({ length: 160 }, (_, index) => index);
  const page = await start(docx("{#list}{#list}{#list}{.}{/list}{/list}{/list}done"), { list });
  await button(page, "Generate from project").click();
  await button(page, "Cancel").click();
  await shows(page, "The document is as it was before.");
  await useDataFile(page, { list: [7] });
  await button(page, "Generate from project").click();
  await pagesOf(page).getByText("7done").waitFor();
});

it("keeps the chosen data when the pane is loaded again", async () => {
  const page = await start(undefined, { name: "Ada" });
  await page.reload();
  await shows(page, "data.json");
});

it("names what is wrong with a template or a data file, and keeps what was open", async () => {
  const page = await start(docx("Mine"));
  await pickFile(page, "Open", "scan.docx", "%PDF-1.7");
  await page.getByRole("alert").getByText("This is a PDF").waitFor();
  await button(page, "Change project").click();
  await pickFile(page, "Choose a file", "bad.json", '{\n"a": }');
  await shows(page, /line 2/i);
  expect(await pagesOf(page).getByText("Mine").count()).toBe(1);
});

it("opens a file that is dropped on the window", async () => {
  const page = await start();
  const dataTransfer = await page.evaluateHandle(
    (bytes) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(bytes)], "dropped.docx"));
      return transfer;
    },
    Array.from(docx("Dropped in")),
  );
  await page.getByRole("main").dispatchEvent("dragover", { dataTransfer });
  await page.getByText("Drop a Word template").dispatchEvent("drop", { dataTransfer });
  await pagesOf(page).getByText("Dropped in").waitFor();
});

it("asks before another file, or closing the window, would lose an edit", async () => {
  const page = await start(docx(["Old text", "{project.client_name}"]));
  const isGuarded = () => page.evaluate(() => !dispatchEvent(new Event("beforeunload", { cancelable: true })));
  expect(await isGuarded()).toBe(false);
  await deleteWord(page, "Old");
  // Downloading what was generated from it does not save the template.
  await button(page, "Generate from project").click();
  await button(page, "Download template").waitFor();
  await downloadBy(page, "Download");
  expect(await isGuarded()).toBe(true);

  await pickFile(page, "Open", "other.docx", docx("Other"));
  await button(page, "Cancel").click();
  await pickFile(page, "Open", "other.docx", docx("Other"));
  const { name, file } = await downloadBy(page, "Download, then open");
  expect([name, outline(file)]).toEqual(["letter.docx", [" text", "{project.client_name}"]]);
  await pagesOf(page).getByText("Other").waitFor();
  expect(await isGuarded()).toBe(false);
});

it("undoes an edit", async () => {
  const page = await start(docx("Old text"));
  await deleteWord(page, "Old");
  await button(page, "Undo").click();
  await pagesOf(page).getByText("Old text").waitFor();
  expect(await page.getByText("changes that are not downloaded").count()).toBe(0);
});

it("keeps settings with the template and out of what it generates", async () => {
  const page = await start(docx("<<total | number:2>> {as typed}"), { total: 1234.5 });
  await openFromMenu(page, "Template settings");
  await page.getByLabel("Written as in").selectOption("de-DE");
  await page.getByLabel("A tag starts with").fill("<<");
  await page.getByLabel("A tag ends with").fill(">>");
  await button(page, "Back").click();

  await openTemplate(page, (await downloadBy(page, "Download")).file, "again.docx");
  const { file } = await downloadBy(page, "Generate as a new document");
  expect(outline(file)).toEqual(["1.234,50 {as typed}"]);
  expect(Object.keys(partsOf(file)).join()).not.toContain("customXml");
});

it("suggests the syntax that a template plainly uses, and then generates with it", async () => {
  const page = await start(docx("{First name} {Last name}"), { "First name": "Ada", "Last name": "Byron" });
  await shows(page, "This looks like a template for easy-template-x");
  await button(page, "Read it that way").click();
  await shows(page, "2 tags, and no problems found.");
  expect(outline((await downloadBy(page, "Generate as a new document")).file)).toEqual(["Ada Byron"]);
  expect(await page.getByText("This looks like").count()).toBe(0);
});

it("runs a docx-templates template in its sandbox", async () => {
  const page = await start(docx("+++INS names.join(' & ').toUpperCase()+++"), { names: ["Ada", "Grace"] });
  await button(page, "Read it that way").click();
  await button(page, "Generate from project").click();
  await pagesOf(page).getByText("ADA & GRACE").waitFor();
});

it("downloads a file under the extension that Word expects of its kind", async () => {
  const parts = partsOf(docx("{name}"));
  const types = new TextDecoder().decode(parts["[Content_Types].xml"]);
  const withMacros = types.replace(
    /[^"]*document\.main\+xml/,
    "application/vnd.ms-word.document.macroEnabled.main+xml",
  );
  const page = await start(zip({ ...parts, "[Content_Types].xml": withMacros }), { name: "Macros" });
  expect((await downloadBy(page, "Generate as a new document")).name).toBe("data.docm");
});

it("keeps an edit when part of the pane cannot be fetched, and fetches it on a second try", async () => {
  const page = await start(docx("Old text"));
  await deleteWord(page, "Old");
  await page.context().setOffline(true);
  await button(page, "More").click();
  await page.getByRole("alert").getByText("It could not be fetched").waitFor();
  expect(outline((await downloadBy(page, "Download")).file)).toEqual([" text"]);
  await page.context().setOffline(false);
  await button(page, "Try again").click();
  await openFromMenu(page, "Template settings");
  await shows(page, "Numbers and dates");
});
