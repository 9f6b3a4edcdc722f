import type { XmlEditor } from "../../ooxml/xml/editor.js";
import type { XmlElement } from "../../ooxml/xml/element.js";

/** A DrawingML colour, and what is done to it, such as `<a:lumMod val="60000"/>`. */
export interface Color {
  name: string;
  value: string;
  changes: string;
}

const COLOR_ELEMENTS = ["a:schemeClr", "a:srgbClr", "a:prstClr", "a:sysClr"];
const ACCENTS = [1, 2, 3, 4, 5, 6].map((number) => ({ name: "a:schemeClr", value: `accent${number}`, changes: "" }));
/** How Word darkens and lightens the colours each time that it runs out of them: luminance factor and offset. */
const VARIATIONS = [[], [60], [80, 20], [80], [60, 40], [50], [70, 30], [70], [50, 50]].map(
  ([factor, offset]) =>
    (factor ? `<a:lumMod val="${factor}000"/>` : "") + (offset ? `<a:lumOff val="${offset}000"/>` : ""),
);

export function exactColor(digits: string): Color {
  return { name: "a:srgbClr", value: digits, changes: "" };
}

export function solidFill({ name, value, changes }: Color): string {
  return `<a:solidFill><${name} val="${value}">${changes}</${name}></a:solidFill>`;
}

/** The colours of the chart's own colour scheme, in turn, without those that the placeholder's series or slices have. */
export function* freshColors(scheme: XmlElement | undefined, owners: readonly XmlElement[]): Generator<Color, never> {
  const listed = (scheme?.children ?? []).filter(({ name }) => COLOR_ELEMENTS.includes(name)).map(colorOf);
  const bases = listed.length > 0 ? listed : ACCENTS;
  const keyOf = ({ value, changes }: Color): string => value + (changes.match(/<a:lum(Mod|Off)[^>]*>/g) ?? []).join("");
  const taken = new Set(
    owners.flatMap((owner) => {
      const [first] = ownColors(owner);
      if (!first) return [];
      return first.parent?.name === "a:gs" ? colorOf(first).value : keyOf(colorOf(first));
    }),
  );
  for (;;) {
    for (const variation of VARIATIONS) {
      for (const base of bases) {
        const color = { ...base, changes: base.changes + variation };
        if (!taken.delete(keyOf(color))) yield color;
      }
    }
  }
}

function colorOf(element: XmlElement): Color {
  return { name: element.name, value: element.attribute("val") ?? "", changes: element.inner };
}

/** Each use of the colour that tells a series or slice from the others. Shadows and white outlines are not that. */
function ownColors(owner: XmlElement): XmlElement[] {
  const painted = [owner.child("c:spPr"), owner.child("c:marker")?.child("c:spPr")]
    .flatMap((properties) => properties?.children ?? [])
    .filter(({ name }) => /^a:(\w+Fill|ln)$/.test(name))
    .flatMap((paint) => paint.findAll(...COLOR_ELEMENTS));
  const own = painted.map((element) => element.attribute("val")).find((value) => !/^(lt|bg)1$/.test(value ?? ""));
  return painted.filter((element) => element.attribute("val") === own);
}

/** Keeps transparency, and the shades of a gradient, pattern or outline. False if the owner leaves its colour to Word. */
export function recolor(editor: XmlEditor, owner: XmlElement, { name, value, changes }: Color): boolean {
  const elements = ownColors(owner);
  for (const element of elements) {
    const isShade = element.parent?.name === "a:gs" || element.inner !== elements[0]?.inner;
    const kept = isShade ? element.inner : (element.child("a:alpha")?.outer ?? "");
    editor.replace(element, `<${name} val="${value}">${changes}${kept}</${name}>`);
  }
  return elements.length > 0;
}
