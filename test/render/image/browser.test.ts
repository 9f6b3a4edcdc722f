import { expect, it } from "vitest";
import { docx, partsOf } from "../../support/docx.js";
import { button, downloadBy, openTemplate, pagesOf, useDataFile, usePaneServer } from "../../support/pane.js";
import { filled } from "../html/filled.js";
import { svg } from "./images.js";

const world = usePaneServer();

it("draws an SVG's fallback in the pane, under its content security policy, exactly as in Node", async () => {
  const x = `<p>Diagram ${svg(undefined, '<text y="15">Abc</text>')}</p>`;
  const page = await world.newPage();
  await page.goto(`${world.url}/?view=generate`);
  await openTemplate(page, docx("{~~x}"));
  await useDataFile(page, { x });
  await button(page, "Generate from project").click();
  await pagesOf(page).getByText("Diagram").first().waitFor();
  const { file } = await downloadBy(page, "Download");
  const fallbackIn = (document) => Buffer.from(partsOf(document)["word/media/image1.png"]).toString("base64");
  expect(fallbackIn(file)).toBe(fallbackIn((await filled(x)).file));
});
