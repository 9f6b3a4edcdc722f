import { type Element, isTag } from "domhandler";
import { textContent } from "domutils";
import { textRun } from "../../ooxml/paragraphs.js";
import { TWIPS_PER_PIXEL } from "../../ooxml/units.js";
import { pageAt } from "../definitions/page.js";
import { inlineDrawing } from "../image/drawing.js";
import { ImageFailure, orWarn } from "../image/failure.js";
import { completed, shrunkToFit, uprightSize } from "../image/geometry.js";
import { storeImage } from "../image/store.js";
import { type Context, scaleIn } from "./context.js";
import { parseLength } from "./css/length.js";
import type { Css } from "./css/shorthands.js";
import { roomIn } from "./format/block.js";
import { svgSource } from "./inline-svg.js";
import { runProperties } from "./write/runs.js";

/** No text can hold this character once it is escaped. */
const MARK = "\0";

/** The pictures of one HTML value. Each leaves a mark in the markup, to be replaced when its image has come. */
export class Pictures {
  private readonly runs: (() => Promise<string>)[] = [];

  add(element: Element, css: Css, context: Context): void {
    const index = this.runs.push(() => pictureRun(element, css, context)) - 1;
    context.flow.add({ format: context.text, xml: `${MARK}${index}${MARK}` }, context);
    context.flow.paragraph(context).hasPicture = true;
  }

  fill(xml: string): string | Promise<string> {
    if (this.runs.length === 0) return xml;
    return Promise.all(this.runs.map((run) => run())).then((runs) =>
      xml
        .split(MARK)
        .map((piece, at) => (at % 2 === 0 ? piece : runs[Number(piece)]))
        .join(""),
    );
  }
}

/** A picture that fails leaves its alt text, as in a browser. */
async function pictureRun(element: Element, css: Css, context: Context): Promise<string> {
  const { site, pixel } = context.conversion;
  const title = element.children.find((child) => isTag(child) && child.name === "title");
  const altText = element.attribs.alt ?? element.attribs["aria-label"] ?? (title && textContent(title));
  const source = element.name === "svg" ? svgSource(element, context.text.color) : element.attribs.src?.trim();
  const drawing = await orWarn(site, async () => {
    if (!source) throw new ImageFailure('its <img> has no "src"');
    const image = await storeImage(site.job, { source });
    const scale = scaleIn(context);
    const length = (name: string): number | undefined => {
      const twips = parseLength(css.get(name), name.endsWith("height") ? { ...scale, whole: undefined } : scale);
      return twips !== undefined && twips > 0 ? twips : undefined;
    };
    const natural = uprightSize(image);
    const zoom = pixel / TWIPS_PER_PIXEL;
    const size = completed(
      { width: length("width"), height: length("height") },
      { width: natural.width * zoom, height: natural.height * zoom },
    );
    const room = {
      width: Math.min(roomIn(context.block) - Math.max(0, context.block.firstLine), length("max-width") ?? Infinity),
      height: Math.min(pageAt(site).height, length("max-height") ?? Infinity),
    };
    return inlineDrawing(site, image, { source, altText }, shrunkToFit(size, room));
  });
  const properties = runProperties(context.text);
  return drawing ? `<w:r>${properties}${drawing}</w:r>` : altText ? textRun(altText, properties) : "";
}
