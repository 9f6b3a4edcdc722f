import { type Element, isTag } from "domhandler";
import { clamp } from "../../ooxml/units.js";
import { builtInStyles } from "../definitions/built-in-styles.js";
import { LIST_HANG, LIST_LEVELS, LIST_STEP, type Markers, numberingOf } from "../definitions/numbering.js";
import { layoutOf, type ParagraphLayout } from "../definitions/paragraph-layout.js";
import { ensureStyle, stylesOf } from "../definitions/styles.js";
import { asBlock } from "./blocks.js";
import { type Context, type Marker, visitChildren } from "./context.js";
import { WORD_STYLE } from "./css/defaults.js";
import { unquoted } from "./css/parse.js";
import type { Css } from "./css/shorthands.js";
import { type BlockFormat, indented, inheritedWithout } from "./format/block.js";
import { enterBlock, wordStyleOf } from "./format/enter.js";

export interface List {
  readonly level: number;
  readonly type: string;
  readonly step: 1 | -1;
  /** The numbering of the Word style that the list is mapped to. */
  readonly styled?: ParagraphLayout["list"];
  next: number;
  /** The Word list that is counting the items, and the number that it will give next. */
  running?: { definition: string; id: string; next: number };
}

const BULLETS = ["•", "◦", "▪"];
const LONGEST_BULLET = 8;
const USUAL_BULLET = "usual bullet";
const SHAPES = new Map(Object.entries({ circle: "◦", square: "▪" }));
const NUMBER_FORMATS = new Map(
  Object.entries({
    decimal: "decimal",
    "decimal-leading-zero": "decimalZero",
    "lower-alpha": "lowerLetter",
    "lower-latin": "lowerLetter",
    "upper-alpha": "upperLetter",
    "upper-latin": "upperLetter",
    "lower-roman": "lowerRoman",
    "upper-roman": "upperRoman",
    hebrew: "hebrew1",
  }),
);
/** Word's own limit. */
const HIGHEST_NUMBER = 32_767;

export function addList(element: Element, css: Css, outer: Context): void {
  outer.flow.placeMarker(outer);
  const previous = outer.flow.blocks.at(-1);
  if (!outer.list && typeof previous === "object" && previous.marker) previous.endsList = true;
  const context = enterList(element, css, outer);
  asBlock(css, context, () => visitChildren(element, context));
}

export function addItem(element: Element, css: Css, outer: Context): void {
  outer.flow.placeMarker(outer);
  const around = outer.list ? outer : enterList(element, new Map([["padding-inline-start", "36pt"]]), outer);
  const inner = enterBlock(element, css, around, wordStyleOf(element, css, around));
  const context = { ...inner, marker: inner.list && markerFor(element, css, inner.list, inner) };
  asBlock(css, context, () => {
    visitChildren(element, context);
    context.flow.placeMarker(context);
  });
}

function enterList(element: Element, css: Css, outer: Context): Context {
  const { site, host } = outer.conversion;
  const hostList = outer.block.inherited === host.block.inherited ? host.layout.list : undefined;
  // A list that is the first thing in a list item of the template takes that item's place. Any other goes under it.
  const replacesItem = hostList !== undefined && site.alone && outer.flow.blocks.length === 0;
  const depth = outer.list ? outer.list.level + 1 : hostList ? hostList.level + Number(!replacesItem) : 0;
  const level = clamp(depth, 0, LIST_LEVELS - 1);
  const style = wordStyleOf(element, css, outer, level);
  const layout = style?.type === "paragraph" ? layoutOf(site.job, style.id) : undefined;
  const styled = level < (css.get(WORD_STYLE)?.split("\n").length ?? 0) ? layout?.list : undefined;

  const origin = replacesItem ? indented(outer.block, -LIST_STEP) : outer.block;
  const inner = enterBlock(element, css, { ...outer, block: origin }, style);
  const type = listType(css) ?? (element.name === "ol" ? "decimal" : USUAL_BULLET);
  const start = layout?.list ? layout.start : inner.block.start - (layout?.start ?? 0);
  const least = origin.start + (type === "none" ? 0 : LIST_HANG);
  const block: BlockFormat = {
    ...indented(inner.block, Math.max(start, least) - inner.block.start),
    style: itemStyle(inner),
    inherited: inheritedWithout(inner.block, "w:numPr", "w:ind"),
    firstLine: 0,
    unnumbered: true,
  };
  const step = element.attribs.reversed === undefined ? 1 : -1;
  const first = step === 1 ? 1 : element.children.filter((child) => isTag(child) && child.name === "li").length;
  const list: List = { level, type, step, styled, next: integer(element.attribs.start) ?? first };
  return { ...inner, block, list, listDepth: outer.listDepth + 1, marker: undefined };
}

/** As Word does when one starts a list: ordinary text becomes List Paragraph, and any other style stays. */
function itemStyle({ block, conversion: { site } }: Context): string {
  const isOrdinary = block.style === undefined || block.style === stylesOf(site.job).defaultParagraph;
  return isOrdinary ? ensureStyle(site.job, builtInStyles.ListParagraph) : (block.style ?? "");
}

function integer(text: string | undefined): number | undefined {
  const number = parseInt(text ?? "", 10);
  return Number.isFinite(number) ? number : undefined;
}

/** A keyword in lower case or a quoted bullet. Undefined if the CSS names none that Word has. */
function listType(css: Css): string | undefined {
  const type = css.get("list-style-type") ?? "";
  const name = type.toLowerCase();
  if (unquoted(type) !== undefined) return type;
  return name === "none" || name === "disc" || SHAPES.has(name) || NUMBER_FORMATS.has(name) ? name : undefined;
}

function markersOf(type: string, bullets: readonly string[]): Markers {
  // In a list's definition, "%" stands for a number.
  const shape = unquoted(type)?.trim().slice(0, LONGEST_BULLET).replaceAll("%", "％") ?? SHAPES.get(type);
  if (shape !== undefined) return [shape];
  return type === "disc" ? bullets.slice(0, 1) : (NUMBER_FORMATS.get(type) ?? bullets);
}

function markerFor(item: Element, css: Css, list: List, { conversion, listDepth }: Context): Marker | undefined {
  const type = listType(css) ?? list.type;
  const number = clamp(integer(item.attribs.value) ?? list.next, 0, HIGHEST_NUMBER);
  const markers = markersOf(type, conversion.options.bullets ?? BULLETS);
  const isNumbered = typeof markers === "string";
  if (isNumbered || type === "none") list.next = number + list.step;
  if (type === "none") return undefined;

  const numbering = numberingOf(conversion.site.job);
  const level = list.styled?.level ?? list.level;
  const ofStyle = list.styled && numbering.definitionOf(list.styled.id);
  const definition = ofStyle ?? numbering.define(markers, isNumbered ? listDepth - 1 - level : 0);
  const start = ofStyle ? undefined : LIST_STEP * (level + 1);
  if (!isNumbered) {
    const id = ofStyle && list.styled ? list.styled.id : numbering.bulleted(definition);
    return { list: id, level, start, isPlaced: false };
  }
  const goesOn = list.running?.definition === definition && list.running.next === number;
  const id = goesOn && list.running ? list.running.id : numbering.restarted(definition, level, number);
  list.running = { definition, id, next: number + 1 };
  return { list: id, level, start, isPlaced: false };
}
