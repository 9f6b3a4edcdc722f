import { clamp, LONGEST_TWIPS, parseQuantity, TWIPS_PER_POINT } from "../../../ooxml/units.js";
import type { ParagraphLayout } from "../../definitions/paragraph-layout.js";
import { type Attributes, emptyElement, type Properties, valueElement, wrapped } from "../../definitions/properties.js";
import { NARROWEST } from "../../definitions/width.js";
import { CENTER_BY_DEFAULT } from "../css/defaults.js";
import { parseLength, type Scale } from "../css/length.js";
import type { Css, Side } from "../css/shorthands.js";
import { borderOf, cssSide, NO_BORDER, shadingOf, WORD_SIDES } from "./borders.js";

/** How paragraphs look at one place in the HTML. Distances are in twips. Never changed once it is in use. */
export interface BlockFormat extends Omit<ParagraphLayout, "list" | "hasExactLines"> {
  style: string | undefined;
  /** From the tag's paragraph. */
  inherited: Properties;
  /** From the HTML. */
  own: Properties;
  /** The attributes of `w:spacing`. */
  spacing: Attributes;
  /** As CSS names it, since "left" and "start" differ in right-to-left text. */
  alignment?: string;
  /** Between the margins of the column or cell, from which `start` and `end` are measured. */
  width: number;
  /** The style's own numbering is switched off. */
  unnumbered?: boolean;
}

/** However deep the indents go, a line keeps this much. */
const SHORTEST_LINE = 720;
const ALIGNMENT = /^(?:-webkit-|-moz-)?(left|right|center|justify|start|end)$/;

export function roomIn({ width, start, end }: BlockFormat): number {
  return Math.max(NARROWEST, width - start - end);
}

/** The tag's paragraph properties, without those named. */
export function inheritedWithout({ inherited }: BlockFormat, ...names: string[]): Properties {
  return new Map([...inherited].filter(([name]) => !names.includes(name)));
}

export function indented(format: BlockFormat, start: number, end = 0): BlockFormat {
  const spare = Math.max(0, roomIn(format) - SHORTEST_LINE);
  const added = clamp(start, -Math.max(0, format.start), spare);
  return {
    ...format,
    start: format.start + added,
    end: format.end + clamp(end, -Math.max(0, format.end), spare - Math.max(0, added)),
  };
}

/** What an element passes on to the paragraphs inside it, even if it is a table, a row or a cell. */
export function withTextCss(parent: BlockFormat, css: Css, scale: Scale): BlockFormat {
  const stated = css.get("text-align") ?? "";
  const usual = parent.alignment ?? (stated === CENTER_BY_DEFAULT ? "center" : undefined);
  const indent = parseLength(css.get("text-indent"), scale);
  return {
    ...parent,
    alignment: ALIGNMENT.exec(stated)?.[1] ?? usual,
    firstLine: indent === undefined ? parent.firstLine : clamp(indent, -LONGEST_TWIPS, roomIn(parent) / 2),
    spacing: { ...parent.spacing, ...lineSpacing(css.get("line-height"), scale) },
  };
}

/** Word's single spacing is about 1.2 times the font's size. */
const SINGLE_LINE = { ratio: 1.2, value: 240 };

function lineSpacing(value: string | undefined, scale: Scale): Attributes {
  const { amount = 0, unit } = parseQuantity(value) ?? {};
  const ratio = value === "normal" ? SINGLE_LINE.ratio : unit === "" ? amount : unit === "%" ? amount / 100 : 0;
  if (ratio > 0) {
    return { "w:line": clamp((SINGLE_LINE.value * ratio) / SINGLE_LINE.ratio, 120, 2_400), "w:lineRule": "auto" };
  }
  const twips = parseLength(value, scale) ?? 0;
  // An exact height would cut off pictures.
  return twips > 0 ? { "w:line": clamp(twips, 1, LONGEST_TWIPS), "w:lineRule": "atLeast" } : {};
}

/** Margin and padding together, or undefined if neither is stated. */
export function distanceAt(css: Css, side: Side, scale: Scale, logical?: "start" | "end"): number | undefined {
  const [margin, padding] = ["margin", "padding"].map((name) =>
    parseLength(css.get(`${name}-${side}`) ?? (logical && css.get(`${name}-inline-${logical}`)), scale),
  );
  return margin === undefined && padding === undefined ? undefined : (margin ?? 0) + (padding ?? 0);
}

/** The indents, background and borders of a block. Word has no boxes, so each paragraph inside gets them. */
export function withBoxCss(parent: BlockFormat, css: Css, scale: Scale, color: string | undefined): BlockFormat {
  const start = distanceAt(css, cssSide("left", parent.rightToLeft), scale, "start") ?? 0;
  const end = distanceAt(css, cssSide("right", parent.rightToLeft), scale, "end") ?? 0;
  const own = new Map(parent.own);
  const shading = shadingOf(css, color);
  if (shading) own.set("w:shd", shading);
  const borders = WORD_SIDES.map((side) => {
    const border = borderOf(css, cssSide(side, parent.rightToLeft), scale, false, color);
    if (!border || border === NO_BORDER) return "";
    const padding = parseLength(css.get(`padding-${cssSide(side, parent.rightToLeft)}`), scale) ?? 0;
    return emptyElement(`w:${side}`, { ...border, "w:space": clamp(padding / TWIPS_PER_POINT, 0, 31) });
  }).join("");
  if (borders) own.set("w:pBdr", wrapped("w:pBdr", borders));
  if (css.get("break-inside")?.startsWith("avoid")) own.set("w:keepLines", "<w:keepLines/>");
  if (css.get("break-after")?.startsWith("avoid")) own.set("w:keepNext", "<w:keepNext/>");
  return { ...indented(parent, start, end), own };
}

/** In a right-to-left paragraph, Word reads "left" as the side where lines begin. */
export function justification(alignment: string, rightToLeft: boolean): string {
  const side = alignment === "left" || alignment === "right" ? cssSide(alignment, rightToLeft) : alignment;
  return valueElement("w:jc", { start: "left", end: "right", justify: "both" }[side] ?? side);
}
