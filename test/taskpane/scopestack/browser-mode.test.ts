import { readFileSync } from "node:fs";
import express from "express";
import { describe, expect, it, onTestFinished } from "vitest";
import { withFields } from "../../scopestack/mail-merge/merge-fields.js";
import { builtPane } from "../../support/browser.js";
import { docx, partsOf } from "../../support/docx.js";
import { outline } from "../../support/outline.js";
import { standInTemplate } from "../../support/scopestack-stand-in-state.js";
import { listen } from "../../support/scopestack-stand-in.js";
import { audit, button, confirm, deploy, goTo, openFile, pasteToken, press, see, useBrowser } from "./pane-driver.js";

const browser = useBrowser();
const withoutClient = { SCOPESTACK_CLIENT_ID: "" };
const template = docx(["For {project.client_name}", "Signed"]);
const onPage = (page, text) => page.getByText(text, { exact: true }).first().waitFor();

async function openSignIn(page) {
  const [popup] = await Promise.all([page.waitForEvent("popup"), press(page, "Sign in to ScopeStack")]);
  await button(popup, "Authorize").waitFor();
  return popup;
}

async function connected(view: string, templates = []) {
  const deployed = await deploy(browser(), withoutClient);
  deployed.standIn.templates = templates;
  await deployed.page.goto(`${deployed.url}/?view=${view}`);
  await pasteToken(deployed.page, deployed.standIn.token);
  await see(deployed.page, "Signed in as Sam Sample");
  return deployed;
}

it("signs in, generates, publishes, compares, replaces and signs out", { timeout: 180_000 }, async () => {
  const { page, url, standIn } = await deploy(browser());
  await page.goto(`${url}/?view=data`);
  await see(page, "Connect to ScopeStack");
  await audit(page, "sign-in");
  await press(await openSignIn(page), "Authorize");
  await see(page, "Signed in as Sam Sample");

  await page.reload();
  await page.getByLabel("Find a project").fill("quill");
  await button(page, /^Site survey 1 /).waitFor({ state: "hidden" });
  await press(page, /^Campus Network Refresh/);
  await see(page, "ScopeStack project for");
  await openFile(page, template);
  await page.getByRole("tab", { name: "Generate" }).click();
  await press(page, "Generate from project");
  await onPage(page, "For Tern & Sons");

  await goTo(page, "Template library");
  await see(page, "The document holds generated output");
  expect(await button(page, "Publish as new").isDisabled()).toBe(true);
  await press(page, "Restore template");
  await see(page, "No templates yet");
  await page.getByLabel("Name in ScopeStack").fill("Standard SOW");
  await page.getByRole("switch").check();
  await press(page, "Publish as new");
  await see(page, "Published as “Standard SOW”");
  expect(standIn.templates).toMatchObject([
    { attributes: { name: "Standard SOW", "include-formatting": true, active: true } },
  ]);
  expect(outline(standIn.templates[0].file)).toEqual(outline(template));

  await press(page, /^Standard SOW/);
  await press(page, "Compare with ScopeStack…");
  await confirm(page, "Generate and compare");
  await see(page, "The text is the same");
  standIn.generate = async () => docx(["For Tern & Daughters", "Signed", "undefined"]);
  await press(page, "Compare with ScopeStack…");
  await confirm(page, "Generate and compare");
  await see(page, "The text differs in 2 places");
  expect(await page.getByRole("list", { name: "Differences" }).locator("mark").allTextContents()).toEqual([
    "Sons",
    "Daughters",
    "undefined",
  ]);
  await page.getByRole("list", { name: "Differences" }).scrollIntoViewIfNeeded();
  await audit(page, "compared");

  const old = (standIn.templates[0].file = docx("Older {project.project_name}"));
  await press(page, "Replace…");
  await audit(page, "replace");
  expect(standIn.templates).toHaveLength(1);
  await confirm(page, "Replace");
  await button(page, /^Standard SOW \(replaced .*inactive/).waitFor();
  expect(standIn.templates.map(({ file }) => outline(file))).toEqual([outline(template), outline(old)]);

  await press(page, "Sign out");
  await button(page, "Sign in to ScopeStack").waitFor();
  expect(await page.evaluate(() => JSON.stringify([localStorage, sessionStorage]))).not.toMatch(
    /access-|refresh-|Campus/,
  );
});

describe("connecting", () => {
  it("explains a blocked, a closed and a declined sign-in", async () => {
    const { page, url } = await deploy(browser());
    await page.goto(`${url}/?view=data`);
    await (await openSignIn(page)).close();
    await see(page, "seems to have been closed");
    await press(await openSignIn(page), "Deny");
    await see(page, "Access was declined");
    await page.evaluate(() => (window.open = () => null));
    await press(page, "Sign in to ScopeStack");
    await see(page, "Allow pop-ups");
  });

  it("finishes even when ScopeStack's page cuts the pop-up off from the pane", async () => {
    const { page, url, standIn } = await deploy(browser());
    const body = '<form method="post"><button name="answer" value="allow">Authorize</button></form>';
    standIn.fail(/GET \/oauth/, { status: 200, headers: { "Cross-Origin-Opener-Policy": "same-origin" }, body });
    await page.goto(`${url}/?view=data`);
    const popup = await openSignIn(page);
    await see(page, "If it is still open, finish there");
    await press(popup, "Authorize");
    await see(page, "Signed in as Sam Sample");
  });

  it("keeps a pasted token only while ScopeStack accepts it", async () => {
    const { page, url, standIn } = await deploy(browser(), withoutClient, { colorScheme: "dark" });
    await page.goto(`${url}/?view=data`);
    await see(page, "sets SCOPESTACK_CLIENT_ID");
    await pasteToken(page, "wrong");
    await see(page, "did not accept the access token");
    await audit(page, "token-dark");
    expect(await page.evaluate(() => JSON.stringify(localStorage))).not.toContain("wrong");
    await pasteToken(page, `Bearer ${standIn.token}`);
    await button(page, /^Campus/).waitFor();
    standIn.accessTokens.clear();
    await press(page, /^Campus/);
    await see(page, "Paste a new one");
  });

  it("works from static files in a folder, straight to the API", async () => {
    const { page, standIn } = await deploy(browser());
    const app = express();
    app.get("/tags/config.json", (_request, response) => response.json({ version: 1, apiUrl: standIn.url }));
    const host = await listen(app.use("/tags", express.static(await builtPane())));
    onTestFinished(host.close);
    standIn.allowOrigin = host.url;
    await page.goto(`${host.url}/tags/?view=data`);
    await pasteToken(page, standIn.token);
    await press(page, /^Campus/);
    await see(page, "ScopeStack project for Quillfeather");
  });
});

describe("projects", () => {
  it("pages, drops a stale search, takes a link, and remembers and refreshes what was used", async () => {
    const { page, standIn } = await connected("data");
    const rows = page.getByRole("list", { name: "Projects" }).getByRole("button");
    await press(page, "Show more projects");
    await expect.poll(() => rows.count(), { timeout: 20_000 }).toBe(50);
    expect(await page.locator(":focus").textContent()).toMatch(/^Site survey 25 /);

    const search = page.getByLabel("Find a project");
    standIn.fail(/search\]=slow/, "hang");
    await Promise.all([page.waitForRequest(/slow/), search.fill("slow")]);
    await Promise.all([page.waitForEvent("requestfailed"), search.fill("nothing like it")]);
    await see(page, "No project matches");
    await search.fill(`${standIn.url}/projects/1990/edit`);
    standIn.mayReadMergeData = false;
    await press(page, /^Site survey 11 /);
    await see(page, '"Projects > Merge Data"');
    await audit(page, "forbidden");
    standIn.mayReadMergeData = true;
    await press(page, "Try again");

    await press(page, "Change project");
    await page.getByRole("list", { name: "Used lately" }).getByText("Site survey 11").waitFor();
    await rows.first().waitFor();
    await audit(page, "projects");
    await Promise.all([page.waitForRequest(/1990\/merge-data/), press(page, "Refresh")]);
  });

  it("fetches a logo through the relay", async () => {
    const { page, standIn } = await connected("data");
    standIn.files.set("logo", readFileSync(new URL("../../../assets/icons/icon-32.png", import.meta.url)));
    standIn.projects[0].data = { logo: `${standIn.filesUrl}/logo` };
    await press(page, /^Campus/);
    await openFile(page, docx("{%logo}"));
    await page.getByRole("tab", { name: "Generate" }).click();
    const [download] = await Promise.all([page.waitForEvent("download"), press(page, "Generate as a new document")]);
    expect(Object.keys(partsOf(readFileSync(await download.path())))).toContainEqual(
      expect.stringMatching(/media\/.*png/),
    );
  });
});

describe("the library", () => {
  it("refuses a template with errors, and a name that is taken", async () => {
    const { page, standIn } = await connected("library", [standInTemplate(1, "Taken", template)]);
    await button(page, /^Taken/).waitFor();
    await page.getByLabel("Name in ScopeStack").fill("taken");
    await press(page, "Publish as new");
    await see(page, "has this name already");
    await openFile(page, docx("{#open}"));
    await see(page, "The template has an error");
    await press(page, /^Taken/);
    expect([await button(page, "Publish as new").isDisabled(), await button(page, "Replace…").isDisabled()]).toEqual([
      true,
      true,
    ]);
    await audit(page, "refused");
    expect(standIn.count(/^POST/)).toBe(0);
  });

  it("opens a Mail Merge template, converts it and undoes that", async () => {
    const legacy = docx([withFields("For «=client_name»"), withFields("«=contract_ref» «x:endIf»")]);
    const { page } = await connected("library", [standInTemplate(1, "Legacy", legacy, { format: "word_template" })]);
    await press(page, /^Legacy Mail Merge/);
    await press(page, "Open here");
    await page.getByText("sow.docx").first().waitFor();
    await press(page, "Back");
    await press(page, "Convert to tags…");
    await see(page, "2 fields can become tags");
    await audit(page, "convert");
    await press(page, "Convert this document");
    await see(page, "2 things to look at");
    await onPage(page, "{project.client_name}");
    await audit(page, "converted");
    await press(page, "Undo the conversion");
    await see(page, "2 fields can become tags");
  });
});
