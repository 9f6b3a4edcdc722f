import type { Element } from "domhandler";
import { emptyElement, wrapped } from "../definitions/properties.js";
import { type Context, scaleIn } from "./context.js";
import { parseColor } from "./css/color.js";
import type { Css } from "./css/shorthands.js";
import { distanceAt, inheritedWithout } from "./format/block.js";
import { borderOf, NO_BORDER } from "./format/borders.js";

const PAGE_BREAK = /^(always|page|left|right)$/;
const RULE = { "w:val": "single", "w:sz": 6, "w:space": 1 };

export function breaksPage(css: Css, side: "before" | "after"): boolean {
  return PAGE_BREAK.test(css.get(`break-${side}`) ?? "");
}

/** Puts what `fill` adds on lines of its own, with the element's space and page breaks around it. */
export function asBlock(css: Css, context: Context, fill: () => void): void {
  const { flow } = context;
  flow.endParagraph();
  flow.nextStartsPage ||= breaksPage(css, "before");
  const count = flow.blocks.length;
  fill();
  flow.endParagraph();
  flow.nextStartsPage ||= breaksPage(css, "after");
  if (flow.blocks.length === count) return;
  // The margins of an element and of its first or last child overlap.
  for (const [side, space, block] of [
    ["top", "before", flow.blocks[count]],
    ["bottom", "after", flow.blocks.at(-1)],
  ] as const) {
    const twips = distanceAt(css, side, scaleIn(context));
    if (twips !== undefined && typeof block === "object") block[space] = Math.max(twips, block[space] ?? 0);
  }
}

/** `<hr>` is an empty paragraph with a line under it, as Word makes when one types three hyphens. */
export function addRule(element: Element, css: Css, context: Context): void {
  const stated = borderOf(css, "top", scaleIn(context), true, context.text.color);
  const color = parseColor(css.get("background-color") ?? css.get("color") ?? element.attribs.color) ?? "A0A0A0";
  const line = emptyElement("w:bottom", stated && stated !== NO_BORDER ? stated : { ...RULE, "w:color": color });
  const own = new Map(context.block.own).set("w:pBdr", wrapped("w:pBdr", line));
  own.delete("w:shd");
  const inherited = inheritedWithout(context.block, "w:numPr", "w:ind");
  const spacing = { ...context.block.spacing, "w:line": 120, "w:lineRule": "exact" };
  context.flow.paragraph({
    ...context,
    block: { ...context.block, own, inherited, spacing, firstLine: 0, unnumbered: true },
  });
}
