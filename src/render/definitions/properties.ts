import type { XmlElement } from "../../ooxml/xml/element.js";
import { escapeAttribute } from "../../ooxml/xml/escape.js";

/** The children of a `w:pPr` or `w:rPr`: the markup of each, by its name. */
export type Properties = Map<string, string>;
export type Attributes = Record<string, string | number | undefined>;

/** What belongs to one paragraph or run alone, and must not be repeated in others. */
const NOT_COPIED = new Set(
  ["sectPr", "rPr", "pPrChange", "rPrChange", "ins", "del", "moveFrom", "moveTo"].map((name) => `w:${name}`),
);

/** The `w:pPr` of a paragraph or the `w:rPr` of a run. It comes first, so a long paragraph is not searched. */
export function propertiesElement(owner: XmlElement): XmlElement | undefined {
  const first = owner.children[0];
  return first?.name === `${owner.name}Pr` ? first : undefined;
}

/** The formatting of a paragraph or run, for use in new ones. */
export function copyProperties(owner: XmlElement): Properties {
  const children = propertiesElement(owner)?.children ?? [];
  return new Map(children.filter(({ name }) => !NOT_COPIED.has(name)).map(({ name, outer }) => [name, outer]));
}

/** The attributes of a paragraph's own `w:spacing`. */
export function spacingOf(paragraph: XmlElement): Attributes {
  const attributes = propertiesElement(paragraph)?.child("w:spacing")?.attributes ?? [];
  return Object.fromEntries(attributes.map(({ name, value }) => [name, value]));
}

/** Children in the schema's `order`, followed by any extensions. */
export function writeProperties(name: string, properties: Properties, order: readonly string[]): string {
  const rank = (child: string): number => order.indexOf(child) + 1 || order.length + 1;
  const names = [...properties.keys()].sort((a, b) => rank(a) - rank(b));
  return wrapped(name, names.map((child) => properties.get(child)).join(""));
}

/** An element around `inner`, or nothing if that is empty. */
export function wrapped(name: string, inner: string): string {
  return inner && `<${name}>${inner}</${name}>`;
}

/** Attributes that are undefined are left out. */
export function emptyElement(name: string, attributes: Attributes): string {
  let xml = `<${name}`;
  for (const key in attributes) {
    if (attributes[key] !== undefined) xml += ` ${key}="${escapeAttribute(String(attributes[key]))}"`;
  }
  return `${xml}/>`;
}

export function valueElement(name: string, value: string | number): string {
  return `<${name} w:val="${escapeAttribute(String(value))}"/>`;
}

export function childValue(parent: XmlElement | undefined, name: string): string | undefined {
  return parent?.child(name)?.attribute("w:val");
}
