import { readFileSync } from "node:fs";
import { AxeBuilder } from "@axe-core/playwright";
import type { Browser, BrowserContextOptions, Page } from "playwright-core";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import { render } from "../../../src/node.js";
import { launchBrowser, servePane } from "../../support/browser.js";
import { useStandIn } from "../../scopestack/use-stand-in.js";

const sample = JSON.parse(readFileSync(new URL("../../../assets/sample/project.json", import.meta.url), "utf8"));

export function useBrowser(): () => Browser {
  let browser: Browser;
  beforeAll(async () => void (browser = await launchBrowser()));
  afterAll(() => browser?.close());
  return () => browser;
}

/** The production bundle, served by our server in front of a stand-in, and a page that has not yet gone there. */
export async function deploy(browser: Browser, env = {}, options: BrowserContextOptions = {}) {
  const standIn = await useStandIn({ generate: async (template, data) => (await render(template, data)).document });
  standIn.projects[0].data = { ...sample, project: { ...sample.project, client_name: "Tern & Sons" } };
  const server = await servePane({ ...standIn.env, ...env });
  standIn.redirectUri = `${server.url}/sign-in/callback.html`;
  const context = await browser.newContext({
    viewport: { width: 1100, height: 800 },
    reducedMotion: "reduce",
    ...options,
  });
  const page = await context.newPage();
  const crashes: Error[] = [];
  page.on("pageerror", (error) => crashes.push(error));
  onTestFinished(async () => {
    await context.close();
    await server.close();
    expect(crashes).toEqual([]);
  });
  return { standIn, page, url: server.url };
}

export const button = (page: Page, name: string | RegExp) => page.getByRole("button", { name, exact: true });
export const press = (page: Page, name: string | RegExp) => button(page, name).first().click();
export const see = (page: Page, text: string | RegExp) =>
  page.getByRole("main", { name: "Tagwright" }).getByText(text).first().waitFor();
export const confirm = (page: Page, name: string) =>
  page.getByRole("alertdialog").getByRole("button", { name, exact: true }).click();

export async function goTo(page: Page, title: string) {
  await press(page, "More");
  await page.getByRole("menuitem", { name: title }).click();
}

export async function pasteToken(page: Page, token: string) {
  await page.getByLabel("Access token").fill(token);
  await page.keyboard.press("Enter");
}

export async function openFile(page: Page, bytes: Uint8Array, name = "template.docx") {
  await page.getByRole("main", { name: "Tagwright" }).waitFor();
  await page
    .locator('input[type=file][accept*=".docx"]')
    .setInputFiles({ name, mimeType: "application/zip", buffer: Buffer.from(bytes) });
  await page.getByText(name).first().waitFor();
}

/** The pane as it stands passes axe, and nothing in it scrolls sideways. TAGWRIGHT_SCREENSHOTS names a folder for pictures. */
export async function audit(page: Page, name: string) {
  const pane = page.getByRole("main", { name: "Tagwright" });
  if (process.env.TAGWRIGHT_SCREENSHOTS)
    await pane.screenshot({ path: `${process.env.TAGWRIGHT_SCREENSHOTS}/${name}.png` });
  // Under forced colours axe still measures the text colours that the browser has overridden.
  const isForced = await page.evaluate(() => matchMedia("(forced-colors: active)").matches);
  const { violations } = await new AxeBuilder({ page })
    .include("main")
    .disableRules(isForced ? ["color-contrast"] : [])
    .analyze();
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
  const scrolling = await pane.evaluate((root) =>
    [root, ...root.querySelectorAll("div")]
      .filter((box) => box.scrollWidth > box.clientWidth + 1 && getComputedStyle(box).overflowX === "auto")
      .map((box) => box.textContent),
  );
  expect(scrolling).toEqual([]);
}
