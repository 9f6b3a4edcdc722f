import { textRun } from "../../ooxml/paragraphs.js";
import { paragraphPropertyOrder, runPropertyOrder } from "../../ooxml/schema-order.js";
import type { ContentKind, Markup, Site } from "../content/types.js";
import { builtInStyles } from "../definitions/built-in-styles.js";
import { pageAt } from "../definitions/page.js";
import { layoutAt, SINGLE_SPACING } from "../definitions/paragraph-layout.js";
import {
  copyProperties,
  emptyElement,
  type Properties,
  spacingOf,
  valueElement,
  writeProperties,
} from "../definitions/properties.js";
import { ensureStyle } from "../definitions/styles.js";
import { availableWidth } from "../definitions/width.js";
import { inlineDrawing } from "./drawing.js";
import { orWarn } from "./failure.js";
import { completed, shrunkToFit, UNBOUNDED, uprightSize } from "./geometry.js";
import { filledPlaceholder } from "./placeholder.js";
import { readRequest } from "./request.js";
import { storeImage } from "./store.js";

/** `{%x}`, `{%%x}`, `{ _type: "image", source }`, and a tag in a picture's alt text. */
export const image: ContentKind = {
  async render(value, site) {
    return (await orWarn(site, () => place(value, site))) ?? nothing(site);
  },
};

async function place(value: unknown, site: Site): Promise<Markup | undefined> {
  const width = availableWidth(site);
  const request = readRequest(value, width);
  if (!request) return undefined;
  const room = request.width || request.height ? UNBOUNDED : { width, height: pageAt(site).height };
  const stored = await storeImage(site.job, request);
  if (site.drawing) return { drawing: filledPlaceholder(site, site.drawing, stored, request) };
  const size = shrunkToFit(completed(request, uprightSize(stored)), room, request.rotation);
  const properties = writeProperties("w:rPr", copyProperties(site.run), runPropertyOrder);
  const run = `<w:r>${properties}${inlineDrawing(site, stored, request, size)}</w:r>`;
  const needsParagraph = site.block || request.caption || (site.alone && layoutAt(site).hasExactLines);
  return needsParagraph ? { blocks: figure(site, run, request.caption) } : { inline: run };
}

function nothing(site: Site): Markup {
  if (site.drawing) return { drawing: "" };
  return site.block && site.alone ? { blocks: "" } : { inline: "" };
}

function figure(site: Site, run: string, caption: string | undefined): string {
  const properties = copyProperties(site.paragraph);
  if (!site.alone) properties.delete("w:pageBreakBefore");
  if (site.block && !properties.has("w:jc")) properties.set("w:jc", valueElement("w:jc", "center"));
  if (layoutAt(site).hasExactLines) {
    properties.set("w:spacing", emptyElement("w:spacing", { ...spacingOf(site.paragraph), ...SINGLE_SPACING }));
  }
  if (!caption) return paragraph(properties, run);
  const below = new Map([...properties].filter(([name]) => ["w:bidi", "w:ind", "w:jc"].includes(name)));
  below.set("w:pStyle", valueElement("w:pStyle", ensureStyle(site.job, builtInStyles.Caption)));
  return paragraph(properties.set("w:keepNext", "<w:keepNext/>"), run) + paragraph(below, textRun(caption));
}

function paragraph(properties: Properties, runs: string): string {
  return `<w:p>${writeProperties("w:pPr", properties, paragraphPropertyOrder)}${runs}</w:p>`;
}
