// From project search to a filled document and back to the template, on the production bundle.
import { expect, it } from "vitest";
import { attachWord } from "../simulator/browser.js";
import { outline } from "../support/outline.js";
import {
  button,
  chooseProject,
  connect,
  downloadBy,
  pagesOf,
  sampleData,
  sampleTemplate,
  shows,
  tab,
  usePaneServer,
} from "../support/pane.js";
import { standInProject } from "../support/scopestack-stand-in-state.js";
import { faultsOf } from "../support/validity.js";

async function harbour(client = "Marlowe Docks") {
  const data = await sampleData();
  Object.assign(data.project, { project_name: "Harbour Wi-Fi", client_name: client });
  return standInProject(4711, "Harbour Wi-Fi", client, data);
}

const world = usePaneServer(async () => ({
  projects: [standInProject(1, "Site survey", "Birchmoor"), await harbour()],
}));
const textOf = (file, part?) => JSON.stringify(outline(file, part));

function expectFilled(file: Uint8Array, client = "Marlowe Docks") {
  expect(faultsOf(file)).toEqual([]);
  for (const words of [`for ${client}`, "Firewall Migration", "Core and access switches"]) {
    expect(textOf(file)).toContain(words);
  }
  expect(textOf(file)).toMatch(/\$\d+,\d{3}\.\d\d/);
  expect(textOf(file)).not.toMatch(/\{[#/~%\w]/);
}

it("in Word", async () => {
  const template = await sampleTemplate();
  const page = await world.newPage({ viewport: { width: 320, height: 700 } });
  const word = await attachWord(page, template, { profile: "windows" });
  await page.goto(`${world.url}/taskpane.html?view=tags`);
  await shows(page, "project.account_name");
  await connect(page, world.scopeStack);
  await chooseProject(page, "harbour", "Harbour Wi-Fi");

  // The ribbon's button loads the pane afresh.
  await page.goto(`${world.url}/taskpane.html?view=generate`);
  await shows(page, "ScopeStack project for Marlowe Docks");
  await button(page, "Generate from project").click();
  await shows(page, "Generated from Harbour Wi-Fi");
  expectFilled(word.save());

  await word.reopenPane();
  await button(page, "Restore template").click();
  await shows(page, "Template restored");
  expect(outline(word.save())).toEqual(outline(template));
  await tab(page, "Tags").click();
  await shows(page, "project.account_name");
}, 180_000);

it("in the browser mode", async () => {
  const page = await world.newPage();
  await page.goto(world.url);
  await shows(page, "project.account_name");
  await connect(page, world.scopeStack);
  await chooseProject(page, "harbour", "Harbour Wi-Fi");
  await tab(page, "Generate").click();
  await button(page, "Generate from project").click();
  await pagesOf(page).getByText("for Marlowe Docks").first().waitFor();
  const { name, file } = await downloadBy(page, "Download");
  expect(name).toBe("Harbour Wi-Fi.docx");
  expectFilled(file);

  // An edit made in ScopeStack meanwhile is in the next document.
  world.scopeStack.projects[1] = await harbour("Marlowe Ports");
  expectFilled((await downloadBy(page, "Generate as a new document")).file, "Marlowe Ports");

  await button(page, "Restore template").click();
  await pagesOf(page).getByText("{project.account_name}").first().waitFor();
  expect((await downloadBy(page, "Download")).file).toEqual(await sampleTemplate());
}, 180_000);
