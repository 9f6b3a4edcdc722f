// Text that lives outside the stories: document properties, and the custom XML that content controls are bound to.
import type { Package } from "../../../ooxml/package.js";
import { storiesOf } from "../../../ooxml/parts.js";
import type { XmlElement } from "../../../ooxml/xml/element.js";

/** The built-in properties that Office.js can set, with the part and the element that hold each. */
export const PROPERTIES = {
  title: ["core", "dc:title"],
  subject: ["core", "dc:subject"],
  author: ["core", "dc:creator"],
  keywords: ["core", "cp:keywords"],
  comments: ["core", "dc:description"],
  category: ["core", "cp:category"],
  company: ["extended", "Company"],
  manager: ["extended", "Manager"],
} as const;

export type PropertyName = keyof typeof PROPERTIES;

const OUT_OF_REACH = {
  status: ["core", "cp:contentStatus"],
  identifier: ["core", "dc:identifier"],
  language: ["core", "dc:language"],
  version: ["core", "cp:version"],
  "hyperlink base": ["extended", "HyperlinkBase"],
} as const;

/** Sensitivity labels and SharePoint keep their own records among the custom properties. */
const KEPT_BY_OFFICE = /^(_|MSIP_Label_|ContentTypeId$)/;

export type Place =
  | { kind: "property"; name: PropertyName }
  | { kind: "custom-property"; name: string }
  | { kind: "bound"; itemId: string; path: string }
  | { kind: "out-of-reach" };

export interface Datum {
  place: Place;
  label: string;
  value: string;
}

/** By a name that is the same in every copy of the document. */
export function metadataOf(docx: Package): Map<string, Datum> {
  const data = [...builtIn(docx), ...custom(docx), ...bound(docx)];
  return new Map(data.map((datum) => [JSON.stringify(datum.place) + datum.label, datum]));
}

function propertiesIn(docx: Package, role: string): readonly XmlElement[] {
  const part = docx.related("", `${role}-properties`)[0];
  return part ? docx.xml(part).children : [];
}

function localName(name: string): string {
  return name.slice(name.indexOf(":") + 1);
}

function builtIn(docx: Package): Datum[] {
  return Object.entries({ ...PROPERTIES, ...OUT_OF_REACH }).map(([name, [role, element]]) => ({
    place: name in PROPERTIES ? { kind: "property", name: name as PropertyName } : { kind: "out-of-reach" },
    label: `the document property "${name}"`,
    value: propertiesIn(docx, role).find((child) => localName(child.name) === localName(element))?.text ?? "",
  }));
}

function custom(docx: Package): Datum[] {
  return propertiesIn(docx, "custom").flatMap((property) => {
    const [name = "", value] = [property.attribute("name"), property.children[0]];
    if (!value || !/^(lpw?str|bstr)$/.test(localName(value.name)) || KEPT_BY_OFFICE.test(name)) return [];
    return { place: { kind: "custom-property", name }, label: `the document property "${name}"`, value: value.text };
  });
}

/** The ids of the custom XML that content controls are bound to. */
export function boundItemIds(docx: Package): Set<string> {
  const bindings = storiesOf(docx).flatMap(({ part }) => [...docx.text(part).matchAll(/storeItemID=["']([^"']+)/g)]);
  return new Set(bindings.map(([, id = ""]) => id.toUpperCase()));
}

function bound(docx: Package): Datum[] {
  const inUse = boundItemIds(docx);
  return docx.related(docx.mainPart, "customXml").flatMap((part) => {
    const properties = docx.related(part, "customXmlProps")[0];
    const itemId = properties && /itemID=["']([^"']+)/.exec(docx.text(properties))?.[1]?.toUpperCase();
    if (!itemId || !inUse.has(itemId)) return [];
    return valuesOf(docx.xml(part), "/*[1]", itemId);
  });
}

function valuesOf(element: XmlElement, path: string, itemId: string): Datum[] {
  const datum = (at: string, name: string, value: string): Datum => ({
    place: { kind: "bound", itemId, path: at },
    label: `the stored value "${localName(name)}"`,
    value,
  });
  const attributes = element.attributes
    .filter(({ name }) => !name.includes(":") && name !== "xmlns")
    .map(({ name, value }) => datum(`${path}/@${name}`, name, value));
  const children = element.children.flatMap((child, index) => valuesOf(child, `${path}/*[${index + 1}]`, itemId));
  return [...attributes, ...(element.children.length > 0 ? children : [datum(path, element.name, element.text)])];
}
