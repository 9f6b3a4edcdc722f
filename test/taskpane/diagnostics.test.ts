import { expect, it } from "vitest";
import { attachWord } from "../simulator/browser.js";
import { docx } from "../support/docx.js";
import { outline } from "../support/outline.js";
import { accessibilityFaults, button, eventually, openFromMenu, shows, usePaneServer } from "../support/pane.js";

const world = usePaneServer();

async function start(body: string) {
  const page = await world.newPage({ viewport: { width: 320, height: 700 } });
  const word = await attachWord(page, docx(body), { profile: "windows" });
  await page.goto(`${world.url}/taskpane.html?view=generate`);
  return { page, word };
}

it("runs the self-test in a blank document, and leaves it blank", { timeout: 180_000 }, async () => {
  const { page, word } = await start("");
  await openFromMenu(page, "Diagnostics");
  await button(page, "Run the self-test").click();
  await page.getByText("Every check passed").waitFor({ timeout: 150_000 });
  expect(await page.getByLabel("Report").inputValue()).toMatch(/^Tagwright self-test, (\d+) of \1 steps/);
  expect(await accessibilityFaults(page)).toEqual([]);
  expect(outline(word.save())).toEqual([""]);
});

it("refuses the self-test beside content, and opens and deletes a kept template", async () => {
  const { page, word } = await start("For {project.client_name}");
  await shows(page, "no problems found");
  await button(page, "Generate from project").click();
  await shows(page, "Generated from");
  await openFromMenu(page, "Diagnostics");
  await shows(page, "runs only in an empty one");
  expect(await button(page, "Run the self-test").isDisabled()).toBe(true);

  await button(page, "Open a copy").click();
  await eventually(() => word.openedDocuments.map((file) => outline(file))).toEqual([["For {project.client_name}"]]);
  expect(await accessibilityFaults(page)).toEqual([]);
  await button(page, "Delete").click();
  await page.getByRole("alertdialog").getByRole("button", { name: "Delete" }).click();
  await shows(page, "There are none yet");
});
