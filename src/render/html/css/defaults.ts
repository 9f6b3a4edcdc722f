// What an element looks like before any style sheet: by its name, and by the attributes of older HTML.
import type { Element } from "domhandler";
import { BLOCKS, CELLS, HEADINGS } from "../parse/elements.js";
import { parseDeclarations } from "./parse.js";
import { type Css, longhands } from "./shorthands.js";

/** The Word style of an element, with a line for each level of a list. No CSS can spell this name. */
export const WORD_STYLE = "word style";
/** A heading cell is centred unless something around it says otherwise. */
export const CENTER_BY_DEFAULT = "center by default";

const STYLES = {
  blockquote: "Quote",
  "pre listing xmp plaintext": "HTML Preformatted",
  "code kbd samp tt": "HTML Code",
  "caption figcaption": "caption",
  table: "Table Grid",
  ...Object.fromEntries(Array.from(HEADINGS, (name) => [name, `heading ${name.slice(1)}`])),
};

const LOOKS = {
  [[...BLOCKS, "caption"].join(" ")]: "display: block",
  "b strong dt summary legend th": "font-weight: bold",
  "i em cite dfn var address": "font-style: italic",
  "u ins": "text-decoration: underline",
  "s strike del": "text-decoration: line-through",
  sub: "vertical-align: sub",
  sup: "vertical-align: super",
  small: "font-size: smaller",
  big: "font-size: larger",
  mark: "background-color: yellow",
  "pre listing xmp plaintext textarea": "white-space: pre",
  "ul ol menu dir dd": "padding-inline-start: 36pt",
  center: "text-align: center",
  th: `text-align: ${CENTER_BY_DEFAULT}`,
  caption: "break-after: avoid",
};

const byName = new Map<string, Map<string, string>>();

function define(elements: string, name: string, value: string): void {
  for (const element of elements.split(" ")) {
    byName.set(element, new Map([...(byName.get(element) ?? []), ...longhands(name, value)]));
  }
}

for (const [elements, style] of Object.entries(STYLES)) define(elements, WORD_STYLE, style);
for (const [elements, css] of Object.entries(LOOKS)) {
  for (const { name, value } of parseDeclarations(css)) define(elements, name, value);
}

const NONE: Css = new Map();

export function defaultsOf(name: string): Css {
  return byName.get(name) ?? NONE;
}

const LONGEST_ATTRIBUTE = 200;
const FONT_SIZES = ["x-small", "small", "medium", "large", "x-large", "xx-large", "xxx-large"];
const LIST_TYPES = new Map(
  Object.entries({ 1: "decimal", a: "lower-alpha", A: "upper-alpha", i: "lower-roman", I: "upper-roman" }),
);

/** The CSS that an element's attributes stand for. */
export function fromAttributes({ name, attribs, parent }: Element): string[] {
  const css: string[] = [];
  const add = (property: string, value: string | false | undefined): unknown =>
    value && css.push(`${property}:${value.slice(0, LONGEST_ATTRIBUTE)}`);
  const color = (value = ""): string => (/^([\da-f]{3}){1,2}$/i.test(value) ? `#${value}` : value);
  add("display", attribs.hidden !== undefined && "none");
  add("direction", attribs.dir ?? (name === "bdi" && "auto"));
  add("background-color", color(attribs.bgcolor));
  add("vertical-align", attribs.valign);
  add("border-color", color(attribs.bordercolor));
  add(name === "table" || name === "img" ? "float" : "text-align", attribs.align);
  if (name !== "svg") {
    add("width", attribs.width);
    add("height", attribs.height);
  }
  if (name === "font") {
    const size = parseInt(attribs.size ?? "") + (/^[+-]/.test(attribs.size ?? "") ? 3 : 0);
    add("font-size", FONT_SIZES[Math.min(7, Math.max(1, size)) - 1]);
    add("font-family", attribs.face);
    add("color", color(attribs.color));
  }
  if (name === "ul" || name === "ol" || name === "li") {
    add("list-style-type", LIST_TYPES.get(attribs.type ?? "") ?? attribs.type);
    // The Quill editor writes bulleted lists as <ol>.
    add("list-style-type", attribs["data-list"] === "bullet" && "disc");
  }
  if (CELLS.has(name)) add("padding", (parent?.parent?.parent as Element | null)?.attribs.cellpadding);
  return css;
}
