import { readFileSync } from "node:fs";
import path from "node:path";
import { gzipSync } from "node:zlib";
import { paneFolder, root } from "../scripts/support/paths.js";
import { attachWord } from "../test/simulator/browser.js";
import { launchBrowser, servePane } from "../test/support/browser.js";
import { judged, kilobytes, printTable } from "./report.js";

const views = { tags: "Tags", insert: "Insert tag", generate: "Generate from project" };

/** Opens each view in the simulated Word, and adds up the scripts that it fetches until it has nothing more to load. */
export async function reportPane(): Promise<void> {
  const server = await servePane();
  const browser = await launchBrowser();
  try {
    const rows = [];
    for (const [view, title] of Object.entries(views)) {
      const page = await browser.newPage();
      const scripts = new Set<string>();
      page.context().on("request", (request) => {
        const { pathname } = new URL(request.url());
        if (/^\/static\/.*\.js$/.test(pathname)) scripts.add(pathname);
      });
      await attachWord(page, readFileSync(path.join(root, "assets/sample/statement-of-work.docx")));
      await page.goto(new URL(`taskpane.html?view=${view}`, server.url).href);
      await page.getByRole("heading", { level: 1 }).waitFor();
      for (let before = 0; scripts.size > before; await page.waitForTimeout(3000)) before = scripts.size;
      await page.close();
      const size = [...scripts].reduce((sum, file) => sum + gzipSync(readFileSync(paneFolder + file)).length, 0);
      rows.push([title, String(scripts.size), judged(kilobytes(size), size <= 250_000)]);
    }
    printTable("Script that the pane loads", ["View", "Files", "Gzipped"], rows);
  } finally {
    await browser.close();
    await server.close();
  }
}
