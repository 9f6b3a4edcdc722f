import { clamp } from "../../../ooxml/units.js";
import { emptyElement, type Properties, valueElement } from "../../definitions/properties.js";
import type { Style } from "../../definitions/styles.js";
import { parseColor, TRANSPARENT } from "../css/color.js";
import { parseLength } from "../css/length.js";
import { splitValue, unquoted } from "../css/parse.js";
import type { Css } from "../css/shorthands.js";
import { shadingOf } from "./borders.js";

/** How text looks at one place in the HTML. Never changed once it is in use. */
export interface TextFormat {
  /** From the tag's run. They give way to a Word style that the HTML calls for. */
  inherited: Properties;
  /** From the HTML. */
  own: Properties;
  style?: Style;
  /** Font sizes in twips: here, and at the tag. */
  em: number;
  rem: number;
  color?: string;
  whiteSpace: "collapse" | "lines" | "keep";
  letters?: string;
  rightToLeft: boolean;
  /** The start tag of the `w:hyperlink` that the text is in. */
  link?: string;
}

const SIZES = new Map(
  Object.entries({
    "xx-small": "0.6rem",
    "x-small": "0.625rem",
    small: "0.8125rem",
    medium: "1rem",
    large: "1.125rem",
    "x-large": "1.5rem",
    "xx-large": "2rem",
    "xxx-large": "3rem",
    smaller: "0.833em",
    larger: "1.2em",
  }),
);
const GENERIC_FONTS = new Map(
  Object.entries({
    serif: "Times New Roman",
    "sans-serif": "Arial",
    monospace: "Courier New",
    cursive: "Comic Sans MS",
  }),
);
const NOT_A_FONT = /^(-|ui-|(system-ui|blinkmacsystemfont|inherit|initial|unset|revert|fantasy)$)/i;
const LONGEST_FONT_NAME = 31;
const UNDERLINES = new Map(Object.entries({ double: "double", dotted: "dotted", dashed: "dash", wavy: "wave" }));
const WHITE_SPACE = new Map<string, TextFormat["whiteSpace"]>([
  ["normal", "collapse"],
  ["nowrap", "collapse"],
  ["pre-line", "lines"],
  ["pre", "keep"],
  ["pre-wrap", "keep"],
  ["break-spaces", "keep"],
]);

/** `isInline` says that the background and vertical alignment are the text's, not those of a paragraph or cell. */
export function withCss(parent: TextFormat, css: Css, isInline: boolean): TextFormat {
  const format = { ...parent, own: new Map(parent.own) };
  const set = (name: string, value: string | number): unknown => format.own.set(name, valueElement(name, value));
  const toggle = (property: string, on: RegExp, off: RegExp, ...names: string[]): void => {
    const value = css.get(property) ?? "";
    for (const name of names) {
      if (on.test(value)) format.own.set(name, `<${name}/>`);
      else if (off.test(value)) set(name, 0);
    }
  };
  toggle("font-weight", /^(bold|bolder|[6-9]\d\d|1000)$/, /^(normal|lighter|[1-5]\d\d)$/, "w:b", "w:bCs");
  toggle("font-style", /^(italic|oblique)/, /^normal$/, "w:i", "w:iCs");
  toggle("font-variant", /small-caps/, /^normal$/, "w:smallCaps");
  toggle("text-transform", /^uppercase$/, /^(none|lowercase|capitalize)$/, "w:caps");
  format.letters = css.get("text-transform") ?? parent.letters;
  format.whiteSpace = WHITE_SPACE.get(css.get("white-space") ?? "") ?? parent.whiteSpace;

  const color = parseColor(css.get("color"), parent.color);
  if (color && color !== TRANSPARENT) set("w:color", (format.color = color));
  const size = css.get("font-size") ?? "";
  const twips = parseLength(SIZES.get(size) ?? size, { ...parent, whole: parent.em }) ?? 0;
  if (twips > 0) {
    format.em = clamp(twips, 20, 32_760);
    for (const name of ["w:sz", "w:szCs"]) set(name, Math.round(format.em / 10));
  }
  const font = fontOf(css.get("font-family"));
  if (font) format.own.set("w:rFonts", emptyElement("w:rFonts", { "w:ascii": font, "w:hAnsi": font, "w:cs": font }));
  const spacing = parseLength(css.get("letter-spacing"), format);
  if (spacing !== undefined) set("w:spacing", clamp(spacing, -1_000, 1_000));
  decorate(format, css);

  const shading = isInline && shadingOf(css, format.color);
  if (shading) format.own.set("w:shd", shading);
  const alignment = isInline && css.get("vertical-align");
  if (alignment === "sub" || alignment === "super") set("w:vertAlign", `${alignment}script`);
  return format;
}

function fontOf(families: string | undefined): string | undefined {
  const names = splitValue(families ?? "", ",").map((family) => unquoted(family) ?? family);
  const name = names.find((family) => !NOT_A_FONT.test(family));
  return name && (GENERIC_FONTS.get(name.toLowerCase()) ?? name.slice(0, LONGEST_FONT_NAME));
}

/** As in a browser, "none" removes a link's line but not one that an element further out has drawn. */
function decorate({ own, link, color }: TextFormat, css: Css): void {
  const words = splitValue(css.get("text-decoration") ?? "");
  if (words.includes("line-through")) own.set("w:strike", "<w:strike/>");
  if (words.includes("none") && link && !own.has("w:u")) own.set("w:u", valueElement("w:u", "none"));
  if (!words.includes("underline")) return;
  words.unshift(css.get("text-decoration-style") ?? "", css.get("text-decoration-color") ?? "");
  const line = words.map((word) => UNDERLINES.get(word)).find(Boolean) ?? "single";
  own.set(
    "w:u",
    emptyElement("w:u", { "w:val": line, "w:color": words.map((x) => parseColor(x, color)).find(Boolean) }),
  );
}

/** The format without the direct properties that would hide what `style` sets. */
function givingWay(properties: Properties, style: Style, ...more: string[]): Properties {
  const hidden = [...more, ...(style.element.child("w:rPr")?.children.map(({ name }) => name) ?? [])];
  return new Map(
    [...properties].filter(([name]) => !hidden.includes(name) && !hidden.includes(name.replace(/Cs$/, ""))),
  );
}

/** A run has only one character style, so what an outer one sets becomes direct formatting. */
export function withCharacterStyle(parent: TextFormat, style: Style): TextFormat {
  const outer = parent.style?.element.child("w:rPr")?.children.map(({ name, outer }) => [name, outer] as const) ?? [];
  const inherited = givingWay(new Map([...outer, ...parent.inherited]), style);
  return {
    ...parent,
    style,
    inherited,
    own: givingWay(parent.own, style).set("w:rStyle", valueElement("w:rStyle", style.id)),
  };
}

/** `em` is the font size of the style, if it has one of its own. */
export function withParagraphStyle(parent: TextFormat, style: Style, em: number | undefined): TextFormat {
  if (em === undefined) return { ...parent, inherited: givingWay(parent.inherited, style) };
  const own = new Map([...parent.own].filter(([name]) => !name.startsWith("w:sz")));
  return { ...parent, own, inherited: givingWay(parent.inherited, style, "w:sz"), em };
}
