import { parseColor } from "./color.js";
import { splitValue } from "./parse.js";

/** The values that apply to one element, by the name of each longhand property. */
export type Css = ReadonlyMap<string, string>;
type Longhand = [name: string, value: string];

export const SIDES = ["top", "right", "bottom", "left"] as const;
export type Side = (typeof SIDES)[number];

const BORDER_STYLE = /^(none|hidden|dotted|dashed|solid|double|groove|ridge|inset|outset)$/;
const BORDER_WIDTH = /^(thin|medium|thick|[\d.].*)$/;
const FONT_SIZE = /^([\d.]+[a-z%]+|(x+-)?(small|large)(er)?|medium)(\/|$)/i;
/** Values in which case matters. */
const VERBATIM = /^(font|font-family|list-style|list-style-type|word style)$/;
const ALIASES = new Map(
  Object.entries({
    "page-break-before": "break-before",
    "page-break-after": "break-after",
    "page-break-inside": "break-inside",
    "text-decoration-line": "text-decoration",
    "font-variant-caps": "font-variant",
    "margin-block-start": "margin-top",
    "margin-block-end": "margin-bottom",
  }),
);

export function longhands(name: string, written: string): Longhand[] {
  const value = VERBATIM.test(name) ? written : written.toLowerCase();
  if (name === "margin" || name === "padding") return bySide(value, (side) => `${name}-${side}`);
  if (/^border-(width|style|color)$/.test(name)) return bySide(value, (side) => name.replace("-", `-${side}-`));
  if (name === "border") return SIDES.flatMap((side) => border(side, value));
  if (/^border-(top|right|bottom|left)$/.test(name)) return border(name.slice("border-".length), value);
  if (name === "background")
    return [["background-color", splitValue(value).find((x) => parseColor(x)) ?? "transparent"]];
  if (name === "font") return font(value);
  if (name === "list-style") {
    const type = splitValue(value).find((word) => !/^(inside|outside|url\()/i.test(word));
    return type ? [["list-style-type", type]] : [];
  }
  return [[ALIASES.get(name) ?? name, value]];
}

function bySide(value: string, nameOf: (side: Side) => string): Longhand[] {
  const [top = "", right = top, bottom = top, left = right] = splitValue(value);
  const values = { top, right, bottom, left };
  return SIDES.map((side) => [nameOf(side), values[side]]);
}

function border(side: string, value: string): Longhand[] {
  const words = splitValue(value);
  const style = words.find((word) => BORDER_STYLE.test(word));
  const width = words.find((word) => BORDER_WIDTH.test(word));
  return [
    [`border-${side}-style`, style ?? "none"],
    [`border-${side}-width`, width ?? "medium"],
    [`border-${side}-color`, words.find((word) => word !== style && word !== width) ?? "currentcolor"],
  ];
}

function font(value: string): Longhand[] {
  const words = splitValue(value.replace(/\s*\/\s*/, "/"));
  const at = words.findIndex((word) => FONT_SIZE.test(word));
  if (at < 0) return [];
  const [size = "", height = "normal"] = (words[at] ?? "").toLowerCase().split("/");
  const keyword = (pattern: RegExp): string => words.slice(0, at).find((word) => pattern.test(word)) ?? "normal";
  return [
    ["font-style", keyword(/^(italic|oblique)$/)],
    ["font-weight", keyword(/^(bold|bolder|\d+)$/)],
    ["font-variant", keyword(/^small-caps$/)],
    ["font-size", size],
    ["line-height", height],
    ["font-family", words.slice(at + 1).join(" ")],
  ];
}
