import { expect, it } from "vitest";
import { docx } from "../support/docx.js";
import { accessibilityFaults, button, connect, openTemplate, shows, usePaneServer } from "../support/pane.js";
import { standInProject } from "../support/scopestack-stand-in-state.js";

const odd = { 2: { total: "soon" }, 3: { note: "" }, 4: { note: "" }, 11: { total: "too old to be tried" } };
const projects = Array.from({ length: 11 }, (_, index) => {
  const id = index + 1;
  return standInProject(id, `Job ${id}`, "Acme", { project: { note: "Yes", total: "10.5", ...odd[id] } });
});
const world = usePaneServer(async () => ({ projects }));

it("lists which tags break or come out empty in which of the last ten projects", async () => {
  const page = await world.newPage();
  await page.goto(`${world.url}/?view=generate`);
  await openTemplate(page, docx(["{project.note}", "{project.total.to_currency}"]));
  await button(page, "Try on recent projects").click();
  await shows(page, "Connect to ScopeStack first");
  await button(page, "Back").click();
  await connect(page, world.scopeStack);
  await button(page, "Back").click();

  world.scopeStack.fail(/projects\/5\/merge/, { status: 404 });
  await button(page, "Try on recent projects").click();
  await shows(page, "The template breaks on 1 of 9 projects");
  const section = (name) => page.getByRole("region", { name }).textContent();
  expect(await section("Tags that break")).toMatch(/\{project\.total\.to_currency\}.*In Job 2$/);
  expect(await section("Tags that come out empty")).toMatch(/\{project\.note\}.*In Job 3, Job 4$/);
  expect(await section("Projects that could not be tried")).toContain("Job 5");
  expect(await accessibilityFaults(page)).toEqual([]);
});
