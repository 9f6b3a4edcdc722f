import { limits } from "../../ooxml/limits.js";
import { TWIPS_PER_PIXEL } from "../../ooxml/units.js";
import type { Markup, RenderJob, Site } from "../content/types.js";
import { pageAt } from "../definitions/page.js";
import { type Context, type Conversion, visitChildren } from "./context.js";
import { Cascade } from "./css/cascade.js";
import { WORD_STYLE } from "./css/defaults.js";
import { parseStyleSheet } from "./css/parse.js";
import { Sheet } from "./css/sheet.js";
import { type Block, Flow, type Paragraph } from "./flow.js";
import { enterContainer, wordStyleOf } from "./format/enter.js";
import { hostOf } from "./format/host.js";
import { pastLimit } from "./limit.js";
import { Bookmarks } from "./links.js";
import { touchesText } from "./neighbours.js";
import { type HtmlDocument, parseHtml } from "./parse/index.js";
import { Pictures } from "./pictures.js";
import { visit } from "./visit.js";
import { paragraphProperties, writeBlocks } from "./write/blocks.js";
import { writeRuns } from "./write/runs.js";

/** Even the shortest piece of markup takes about this much memory. */
const LEAST_COUNTED = 64;
const PAGE_BREAK = '<w:p><w:r><w:br w:type="page"/></w:r></w:p>';

/** Waits only if the HTML has pictures. */
export function convert(html: string, site: Site): Markup | Promise<Markup> {
  const parsed = parseHtml(html);
  const conversion = begin(parsed, site);
  const { host, cascade } = conversion;
  const flow = new Flow();
  flow.nextStartsPage = site.alone && host.startsPage;
  let context: Context = { conversion, flow, text: host.text, mark: host.text, block: host.block, listDepth: 0 };
  for (const element of [parsed.root, parsed.body]) {
    const css = cascade.of(element);
    context = enterContainer(element, css, context, wordStyleOf(element, css, context));
  }
  visitChildren(parsed.body, context);
  return markupOf(flow, conversion);
}

function markupOf(flow: Flow, conversion: Conversion): Markup | Promise<Markup> {
  const { site, host, pictures } = conversion;
  const place = (kind: "inline" | "blocks", xml: string): Markup | Promise<Markup> => {
    const wrap = (filled: string): Markup => (kind === "inline" ? { inline: filled } : { blocks: filled });
    const filled = pictures.fill(xml + flow.takeBookmarks());
    return typeof filled === "string" ? wrap(filled) : filled.then(wrap);
  };
  const [first, second] = flow.blocks;
  const keepsPageBreak = site.alone && host.startsPage;
  if (!first && (keepsPageBreak || !flow.nextStartsPage)) {
    return place(site.block && site.alone && !keepsPageBreak ? "blocks" : "inline", "");
  }
  if (!second && !flow.nextStartsPage && (site.alone || !site.block) && fitsHostParagraph(first, conversion)) {
    if (!site.alone) flow.joinLine(touchesText(site.run, -1), touchesText(site.run, 1));
    flow.finish();
    return place("inline", writeRuns(first.pieces, conversion));
  }
  return place("blocks", writeBlocks(flow.finish(), conversion) + (flow.nextStartsPage ? PAGE_BREAK : ""));
}

function begin(parsed: HtmlDocument, site: Site): Conversion {
  const { job } = site;
  const options = job.settings.html ?? {};
  const sheet = job.shared(createSheet);
  for (const selector of sheet?.unread ?? []) {
    site.warn(
      "unknown-selector",
      `The selector "${selector}" in the html option cannot be used, so it was passed over.`,
    );
  }
  let size = 0;
  return {
    site,
    options,
    host: hostOf(site),
    cascade: new Cascade(parsed, sheet),
    bookmarks: new Bookmarks(job, parsed.targets),
    pictures: new Pictures(),
    pixel: options.pageWidth ? pageAt(site).width / options.pageWidth : TWIPS_PER_PIXEL,
    visit,
    counted(xml) {
      if ((size += Math.max(xml.length, LEAST_COUNTED)) <= limits.partBytes) return xml;
      throw pastLimit("would make more Word content than one document can hold");
    },
  };
}

/** The caller's style sheet and mapping of styles, compiled once. */
function createSheet({ settings: { html = {} } }: RenderJob): Sheet | undefined {
  const mapping = Object.entries(html.styles ?? {}).map(([selectors, names]) => ({
    selectors,
    declarations: [{ name: WORD_STYLE, value: [names].flat().join("\n"), important: false }],
  }));
  const rules = [...parseStyleSheet(html.styleSheet ?? ""), ...mapping];
  return rules.length > 0 ? new Sheet(rules) : undefined;
}

/** Editors wrap even one word in `<p>`. A paragraph that would look like the tag's own need not split it. */
function fitsHostParagraph(block: Block | undefined, conversion: Conversion): block is Paragraph {
  if (typeof block !== "object") return false;
  const { host, site } = conversion;
  const asHost = { format: host.block, mark: host.text, pieces: [], startsPage: site.alone && host.startsPage };
  const [wanted, present] = [block, asHost].map((paragraph) =>
    [...paragraphProperties(paragraph, conversion)]
      .filter(([name]) => site.alone || (name !== "w:rPr" && name !== "w:spacing"))
      .join(),
  );
  return wanted === present;
}
