// Drives the pane's production bundle as a user does.
import { readFile } from "node:fs/promises";
import { AxeBuilder } from "@axe-core/playwright";
import type { BrowserContextOptions, Page } from "playwright-core";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import { launchBrowser, servePane } from "./browser.js";
import { startStandIn, type StandIn } from "./scopestack-stand-in.js";

const PATIENCE_MS = 30_000;
const asset = (name: string) => readFile(new URL(`../../assets/sample/${name}`, import.meta.url));

export const sampleTemplate = async () => new Uint8Array(await asset("statement-of-work.docx"));
export const sampleData = async () => JSON.parse(String(await asset("project.json")));

/** A browser, the product's server and a stand-in for ScopeStack, for the tests of one file. */
export function usePaneServer(standInOptions: () => Promise<object> = async () => ({})) {
  let browser;
  let server;
  const world = {
    url: "",
    scopeStack: undefined as StandIn,
    /** A window that closes with the test, and fails it if the page throws. */
    async newPage(options: BrowserContextOptions = {}): Promise<Page> {
      const context = await browser.newContext({ viewport: { width: 1280, height: 800 }, ...options });
      context.setDefaultTimeout(PATIENCE_MS);
      const page = await context.newPage();
      const errors = [];
      page.on("pageerror", (error) => errors.push(error.message));
      onTestFinished(async () => {
        await context.close();
        expect(errors).toEqual([]);
      });
      return page;
    },
  };
  beforeAll(async () => {
    world.scopeStack = await startStandIn(await standInOptions());
    [browser, server] = await Promise.all([launchBrowser(), servePane(world.scopeStack.env)]);
    world.url = server.url;
  });
  afterAll(() => Promise.all([browser?.close(), server?.close(), world.scopeStack?.close()]));
  return world;
}

export const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });
export const tab = (page: Page, name: string) => page.getByRole("tab", { name });
export const shows = (page: Page, text: string | RegExp) => page.getByRole("main").getByText(text).first().waitFor();
export const eventually = <T>(read: () => T | Promise<T>) => expect.poll(read, { timeout: PATIENCE_MS });

export async function openFromMenu(page: Page, name: string) {
  await button(page, "More").click();
  await page.getByRole("menuitem", { name }).click();
}

export async function pickFile(page: Page, buttonName: string, name: string, content: Uint8Array | string) {
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), button(page, buttonName).click()]);
  await chooser.setFiles({ name, mimeType: "application/octet-stream", buffer: Buffer.from(content) });
}

export async function useDataFile(page: Page, data: object) {
  await button(page, "Change project").click();
  await pickFile(page, "Choose a file", "data.json", JSON.stringify(data));
  await shows(page, "Data from a file");
}

export async function downloadBy(page: Page, buttonName: string) {
  const [download] = await Promise.all([page.waitForEvent("download"), button(page, buttonName).click()]);
  return { name: download.suggestedFilename(), file: new Uint8Array(await readFile(await download.path())) };
}

/** The browser mode's pages. */
export const pagesOf = (page: Page, name = "Document") => page.getByRole("region", { name, exact: true });

export async function openTemplate(page: Page, file: Uint8Array, name = "letter.docx") {
  await pickFile(page, "Open", name, file);
  await page.getByRole("banner").getByText(name).waitFor();
  await page.locator('[aria-label="Document"][aria-busy="false"]').waitFor();
}

/** What axe finds. The drawn pages are left out, since their colours and structure are the document's own. */
export async function accessibilityFaults(page: Page) {
  await page.evaluate(() =>
    Promise.allSettled(
      document
        .getAnimations()
        .flatMap((animation) => (animation.effect?.getTiming().iterations === Infinity ? [] : animation.finished)),
    ),
  );
  const { violations } = await new AxeBuilder({ page })
    .exclude("section.document")
    .exclude("section.preview")
    .analyze();
  return violations.flatMap(({ id, nodes }) =>
    nodes.map(({ html }) => `${id}: ${html.replace(/ class="[^"]*"/g, "")}`),
  );
}

/** Leaves the page on the list of projects. */
export async function connect(page: Page, scopeStack: StandIn) {
  await button(page, "Change project").click();
  await page.getByText("Paste an access token instead").click();
  await page.getByLabel("Access token").fill(scopeStack.token);
  await button(page, "Connect").click();
  await page.getByLabel("Find a project").waitFor();
}

export async function chooseProject(page: Page, search: string, name: string) {
  await page.getByLabel("Find a project").fill(search);
  await page.getByRole("button", { name }).click();
  await button(page, "Change project").waitFor();
}
