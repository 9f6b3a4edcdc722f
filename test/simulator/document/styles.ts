import { elements, isOn, valueOf, type XmlElement } from "../package/xml.js";
import { typings } from "../runtime/typings.js";
import type { Mark } from "../story/atoms.js";
import type { WordDocument } from "./document.js";

/** A paragraph's style, followed by the styles it is based on. */
export function paragraphStyleOf(document: WordDocument, mark: Mark): XmlElement[] {
  const styles = elements(document.partOfKind("styles")?.root, "w:style");
  const withId = (id?: string) => (id ? styles.find(({ attributes }) => attributes["w:styleId"] === id) : undefined);
  const isDefault = ({ attributes }: XmlElement) =>
    attributes["w:type"] === "paragraph" && isOn(attributes["w:default"] ?? "0");
  const chain: XmlElement[] = [];
  let style = withId(valueOf(mark.properties, "w:pStyle")) ?? styles.find(isDefault);
  for (; style && !chain.includes(style); style = withId(valueOf(style, "w:basedOn"))) chain.push(style);
  return chain;
}

/** Word stores some built-in names in lower case, and shows them capitalised. */
export function styleName(style: XmlElement | undefined): string {
  const name = valueOf(style, "w:name") ?? "Normal";
  return name
    .replace(/^toc/, "TOC")
    .replace(/^(heading \d|header|footer|caption)$/, (text) => text[0]!.toUpperCase() + text.slice(1));
}

export function builtInStyleName(name: string): string {
  const squeezed = name.replaceAll(" ", "").toLowerCase();
  return Object.values(typings.enums.BuiltInStyleName!).find((value) => value.toLowerCase() === squeezed) ?? "Other";
}
