// Takes the README's picture from the production bundle: the sample template beside its tags.
import path from "node:path";
import { launchBrowser, servePane } from "../test/support/browser.js";
import { root } from "./support/paths.js";

const [browser, server] = await Promise.all([launchBrowser(), servePane()]);
try {
  const page = await browser.newPage({ viewport: { width: 1280, height: 760 }, deviceScaleFactor: 1.5 });
  await page.goto(server.url);
  const pages = page.getByRole("region", { name: "Document" });
  await pages.getByText("{project.account_name}").first().waitFor();
  await page.getByRole("treeitem").filter({ hasText: "project.client_name" }).first().click();
  await page.mouse.move(0, 0);
  await page.screenshot({ path: path.join(root, "docs/images/tagwright.png"), animations: "disabled" });
} finally {
  await Promise.all([browser.close(), server.close()]);
}
