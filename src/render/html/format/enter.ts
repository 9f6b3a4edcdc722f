// How each element changes the context that it passes on.
import type { Element } from "domhandler";
import { shorten } from "../../../template/problem.js";
import { layoutOf } from "../../definitions/paragraph-layout.js";
import { emptyElement } from "../../definitions/properties.js";
import { type Style, stylesOf } from "../../definitions/styles.js";
import { type Context, scaleIn } from "../context.js";
import { defaultsOf, WORD_STYLE } from "../css/defaults.js";
import type { Css } from "../css/shorthands.js";
import { beginsRightToLeft } from "../direction.js";
import { indented, withBoxCss, withTextCss } from "./block.js";
import { fontSize } from "./host.js";
import { type TextFormat, withCharacterStyle, withCss, withParagraphStyle } from "./text.js";

/** Of the tag's paragraph, a paragraph in another style keeps only these. */
const KEPT_UNDER_STYLE = ["w:bidi", "w:jc", "w:framePr"];
const TEXT_PROPERTY = /^(font|color|text-(decoration|transform)|letter|white-space|background|vertical-align)/;

/** The Word style that an element is mapped to. `level` chooses among the styles of a list. */
export function wordStyleOf(
  element: Element,
  css: Css,
  { conversion: { site } }: Context,
  level = 0,
): Style | undefined {
  const names = css.get(WORD_STYLE)?.split("\n");
  const name = names?.[level] ?? names?.at(-1);
  if (!name) return undefined;
  const style = stylesOf(site.job).find(name);
  if (style) return style;
  const advice = "add it in Word, or correct the html.styles option";
  site.warn("unknown-style", `The template has no style "${shorten(name)}" for the HTML of ${site.tag}; ${advice}.`);
  const usual = defaultsOf(element.name).get(WORD_STYLE);
  return usual === undefined ? undefined : stylesOf(site.job).find(usual);
}

export function enterInline(element: Element, css: Css, context: Context): Context {
  const text = textIn(element, css, context.text, wordStyleOf(element, css, context), true);
  return text === context.text ? context : { ...context, text };
}

/** For a table and its parts, which pass on their text's look but draw their own box. */
export function enterContainer(element: Element, css: Css, outer: Context, style?: Style): Context {
  const context = style?.type === "paragraph" ? inParagraphStyle(outer, style) : outer;
  const text = textIn(element, css, context.text, style, false);
  const block = withTextCss(context.block, css, scaleIn({ ...context, text }));
  if (css.has("direction")) block.rightToLeft = text.rightToLeft;
  return { ...context, text, mark: text, block };
}

export function enterBlock(element: Element, css: Css, outer: Context, style: Style | undefined): Context {
  const context = enterContainer(element, css, outer, style);
  return { ...context, block: withBoxCss(context.block, css, scaleIn(context), context.text.color) };
}

function inParagraphStyle(context: Context, style: Style): Context {
  const { job } = context.conversion.site;
  const { start, end, firstLine } = layoutOf(job, style.id);
  const [size, usualSize] = [style.id, undefined].map((id) => stylesOf(job).inherited(id, "w:rPr", "w:sz")[0]);
  const inherited = new Map([...context.block.inherited].filter(([name]) => KEPT_UNDER_STYLE.includes(name)));
  return {
    ...context,
    text: withParagraphStyle(context.text, style, size === usualSize ? undefined : fontSize([size])),
    block: {
      ...indented(context.block, start, end),
      style: style.id,
      inherited,
      spacing: {},
      firstLine,
      unnumbered: false,
    },
  };
}

/** By parent and CSS. Most elements repeat a few looks, and one object for each lets their runs be joined. */
const derived = {
  inline: new WeakMap<TextFormat, WeakMap<Css, TextFormat>>(),
  block: new WeakMap<TextFormat, WeakMap<Css, TextFormat>>(),
};

function textIn(
  element: Element,
  css: Css,
  parent: TextFormat,
  style: Style | undefined,
  isInline: boolean,
): TextFormat {
  const cache = derived[isInline ? "inline" : "block"];
  const known = cache.get(parent) ?? new WeakMap<Css, TextFormat>();
  let text = known.get(css);
  if (!text) {
    text = style?.type === "character" ? withCharacterStyle(parent, style) : parent;
    if ([...css.keys()].some((name) => TEXT_PROPERTY.test(name))) text = withCss(text, css, isInline);
    cache.set(parent, known.set(css, text));
  }
  const direction = css.get("direction");
  if (direction === "auto") text = { ...text, rightToLeft: beginsRightToLeft(element) ?? text.rightToLeft };
  if (direction === "rtl" || direction === "ltr") text = { ...text, rightToLeft: direction === "rtl" };
  const { lang = "" } = element.attribs;
  if (!/^[a-z]{2,3}(-[a-z\d]{2,8}){0,3}$/i.test(lang)) return text;
  const language = emptyElement("w:lang", { [text.rightToLeft ? "w:bidi" : "w:val"]: lang });
  return { ...text, own: new Map(text.own).set("w:lang", language) };
}
