import { clamp, TWIPS_PER_POINT } from "../../../ooxml/units.js";
import { type Attributes, emptyElement } from "../../definitions/properties.js";
import { parseColor, TRANSPARENT } from "../css/color.js";
import { parseLength, type Scale } from "../css/length.js";
import type { Css, Side } from "../css/shorthands.js";

/** In the order that the schema wants. */
export const WORD_SIDES = ["top", "left", "bottom", "right"] as const;
export const NO_BORDER: Attributes = { "w:val": "nil" };

const LINES = new Map(
  Object.entries({
    solid: "single",
    double: "double",
    dotted: "dotted",
    dashed: "dashed",
    groove: "threeDEngrave",
    ridge: "threeDEmboss",
    inset: "inset",
    outset: "outset",
  }),
);
const WIDTHS = new Map(Object.entries({ thin: "1px", medium: "3px", thick: "5px" }));

/** In right-to-left paragraphs and tables, Word's "left" is the side where lines begin. */
export function cssSide(side: Side, rightToLeft: boolean): Side {
  return rightToLeft && side === "left" ? "right" : rightToLeft && side === "right" ? "left" : side;
}

/**
 * The attributes of one border, `NO_BORDER`, or undefined if the CSS says nothing of it. Where there is a line anyway,
 * as in a table, a colour or a width is enough.
 */
export function borderOf(css: Css, side: Side, scale: Scale, isRuled: boolean, color?: string): Attributes | undefined {
  const [style, width, paint] = ["style", "width", "color"].map((aspect) => css.get(`border-${side}-${aspect}`));
  if (style === undefined && !(isRuled && (width ?? paint))) return undefined;
  const line = LINES.get(style ?? "solid");
  const twips = parseLength(WIDTHS.get(width ?? "thin") ?? width, { em: scale.em, rem: scale.rem }) ?? 0;
  const hex = paint === undefined || paint === "currentcolor" ? color : parseColor(paint);
  if (!line || twips <= 0 || hex === TRANSPARENT) return NO_BORDER;
  // Word's width is in eighths of a point, and is that of each stroke of a double line.
  const eighths = (8 * twips) / TWIPS_PER_POINT / (line === "double" ? 3 : 1);
  return { "w:val": line, "w:sz": clamp(eighths, 2, 96), "w:space": 0, "w:color": hex ?? "auto" };
}

/** Undefined if the CSS gives no background. */
export function shadingOf(css: Css, color: string | undefined): string | undefined {
  const fill = parseColor(css.get("background-color"), color);
  if (fill === undefined || fill === TRANSPARENT) return undefined;
  return emptyElement("w:shd", { "w:val": "clear", "w:color": "auto", "w:fill": fill });
}
