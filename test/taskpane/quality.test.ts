// What holds for the pane as a whole: its weight, its themes, its narrowest width, and the keyboard.
import { readFile } from "node:fs/promises";
import { gzipSync } from "node:zlib";
import { describe, expect, it } from "vitest";
import { attachWord } from "../simulator/browser.js";
import { builtPane } from "../support/browser.js";
import { docx } from "../support/docx.js";
import { outline } from "../support/outline.js";
import {
  accessibilityFaults,
  button,
  eventually,
  openFromMenu,
  pagesOf,
  sampleTemplate,
  shows,
  tab,
  usePaneServer,
} from "../support/pane.js";

const world = usePaneServer();
const NARROWEST = { width: 320, height: 640 };
const SCRIPT_BUDGET = 250_000;
const FIRST_SIGHT = { tags: "project.account_name", insert: "Client name", generate: "no problems found" };

async function inWord(view: string, { template = undefined, theme = "light", ...options } = {}) {
  const page = await world.newPage({ viewport: NARROWEST, ...options });
  const word = await attachWord(page, template ?? (await sampleTemplate()), { profile: "windows", theme });
  const scripts = new Set<string>();
  page.context().on("request", (request) => /\/static\/.*\.js$/.test(request.url()) && scripts.add(request.url()));
  await page.goto(`${world.url}/taskpane.html?view=${view}`);
  return { page, word, scripts };
}

it.each(Object.entries(FIRST_SIGHT))("the %s view is usable within the script budget", async (view, words) => {
  const folder = await builtPane();
  const { page, scripts } = await inWord(view);
  await shows(page, words);
  await page.waitForLoadState("networkidle");
  const files = await Promise.all([...scripts].map((url) => readFile(folder + new URL(url).pathname)));
  expect(files.some((file) => file.includes("importScripts"))).toBe(true);
  expect(files.reduce((sum, file) => sum + gzipSync(file).length, 0)).toBeLessThanOrEqual(SCRIPT_BUDGET);
});

describe.each([
  ["light", {}],
  ["dark", { theme: "dark" }],
  ["high-contrast", { theme: "dark", forcedColors: "active", colorScheme: "dark" }],
])("in the %s theme", (name, { theme, ...media }) => {
  it("no view in Word has an accessibility fault or scrolls sideways at 320 px", async () => {
    const { page } = await inWord("tags", { theme, ...media });
    const check = async (words: string) => {
      await shows(page, words);
      const overflowing = await page.evaluate(() =>
        [document.documentElement, ...document.querySelectorAll("main > *")]
          .filter((element) => element.scrollWidth > element.clientWidth)
          .map((element) => element.textContent.slice(0, 40)),
      );
      expect({ words, overflowing, faults: await accessibilityFaults(page) }).toEqual({
        words,
        overflowing: [],
        faults: [],
      });
    };
    await check(FIRST_SIGHT.tags);
    expect(await page.locator("[data-theme]").getAttribute("data-theme")).toBe(name);
    await tab(page, "Insert tag").click();
    await check(FIRST_SIGHT.insert);
    await button(page, "Change project").click();
    await check("Sign in to ScopeStack");
    await button(page, "Back").click();
    await button(page, "More").click();
    await check("Template settings");
    await page.getByRole("menuitem", { name: "Template settings" }).click();
    await check("Numbers and dates");
    await button(page, "Back").click();
    await tab(page, "Generate").click();
    await check(FIRST_SIGHT.generate);
    await button(page, "Preview").click();
    await check("Quillfeather");
    await button(page, "Back").click();
    await button(page, "Generate from project").click();
    await check("Generated from");
    await button(page, "Finish…").click();
    await check("Finish this document?");
  }, 240_000);

  it("the browser mode has no accessibility fault, with an error showing", async () => {
    const page = await world.newPage({ colorScheme: theme, ...media });
    await page.goto(world.url);
    await pagesOf(page).getByText("{project.account_name}").first().waitFor();
    await openFromMenu(page, "Template settings");
    await page.getByLabel("A tag starts with").fill("{");
    await page.getByLabel("A tag ends with").fill("]");
    await button(page, "Back").click();
    await tab(page, "Generate").click();
    await button(page, "Generate from project").click();
    await shows(page, "The document was not generated");
    expect(await accessibilityFaults(page)).toEqual([]);
  });
});

it("generates, restores and opens the menu by keyboard alone", async () => {
  const template = docx("For {project.client_name}");
  const { page, word } = await inWord("tags", { template });
  const focused = () =>
    page.evaluate(() => document.activeElement.getAttribute("aria-label") ?? document.activeElement.textContent);
  async function tabTo(name: string, key = "Tab") {
    for (let presses = 0; presses < 20 && (await focused()) !== name; presses++) await page.keyboard.press(key);
    expect(await focused()).toBe(name);
  }
  await shows(page, "project.client_name");
  await tabTo("Tags");
  await tabTo("Generate", "ArrowRight");
  await shows(page, "no problems found");
  await tabTo("Generate from project");
  await page.keyboard.press("Enter");
  await shows(page, "Generated from");
  expect(outline(word.save())).toEqual(["For Quillfeather Freight & Storage"]);
  await tabTo("Restore template", "Shift+Tab");
  await page.keyboard.press("Enter");
  await shows(page, "Template restored");

  await tabTo("More", "Shift+Tab");
  await page.keyboard.press("Enter");
  await eventually(focused).toBe("Template library");
  await page.keyboard.press("Escape");
  await eventually(focused).toBe("More");
  await page.keyboard.press("Enter");
  await eventually(focused).toBe("Template library");
  await tabTo("Template settings", "ArrowDown");
  await page.keyboard.press("Enter");
  await shows(page, "Numbers and dates");
  await tabTo("Back", "Shift+Tab");
  await page.keyboard.press("Enter");
  await eventually(focused).toBe("Generate");
});
