import { XML_DECLARATION } from "../ooxml/namespaces.js";
import type { Package } from "../ooxml/package.js";
import type { XmlElement } from "../ooxml/xml/element.js";
import { escapeText } from "../ooxml/xml/escape.js";

const EXTENDED = "extended-properties";
const EXTENDED_NAMESPACE = `http://schemas.openxmlformats.org/officeDocument/2006/${EXTENDED}`;

/** What Word shows under File > Info. A property that the file lacks is left out. */
export interface DocumentProperties {
  title?: string;
  subject?: string;
  author?: string;
  keywords?: string;
  description?: string;
  category?: string;
  status?: string;
  lastModifiedBy?: string;
  /** ISO 8601, as stored. */
  created?: string;
  modified?: string;
  company?: string;
  manager?: string;
  template?: string;
  application?: string;
  hyperlinkBase?: string;
  /** Counted by Word when it last saved the file. Generating does not count again. */
  pages?: number;
  words?: number;
  characters?: number;
  custom: Record<string, string | number | boolean>;
}

const TEXTS = {
  title: "title",
  subject: "subject",
  author: "creator",
  keywords: "keywords",
  description: "description",
  category: "category",
  status: "contentStatus",
  lastModifiedBy: "lastModifiedBy",
  created: "created",
  modified: "modified",
  company: "Company",
  manager: "Manager",
  template: "Template",
  application: "Application",
  hyperlinkBase: "HyperlinkBase",
};
const COUNTS = { pages: "Pages", words: "Words", characters: "Characters" };

function localName(element: XmlElement): string {
  return element.name.slice(element.name.indexOf(":") + 1);
}

export function propertiesOf(docx: Package): DocumentProperties {
  const entriesOf = (role: string): XmlElement[] => docx.related("", role).flatMap((part) => docx.xml(part).children);
  const stored = new Map(["core-properties", EXTENDED].flatMap(entriesOf).map((x) => [localName(x), x.text]));
  const read = <T>(names: Record<string, string>, convert: (text: string) => T): [string, T][] =>
    Object.entries(names).flatMap(([key, name]) => {
      const text = stored.get(name);
      return text ? [[key, convert(text)]] : [];
    });
  const custom = entriesOf("custom-properties").map((entry) => [entry.attribute("name"), valueOf(entry.children[0])]);
  return {
    ...Object.fromEntries(read(TEXTS, String)),
    ...Object.fromEntries(read(COUNTS, Number)),
    custom: Object.fromEntries(custom),
  };
}

function valueOf(variant: XmlElement | undefined): string | number | boolean {
  if (!variant) return "";
  if (localName(variant) === "bool") return ["true", "1"].includes(variant.text);
  return /^(u?i\d|u?int|r\d|decimal)$/.test(localName(variant)) ? Number(variant.text) : variant.text;
}

export function setHyperlinkBase(docx: Package, address: string): void {
  docx.edit(docx.related("", EXTENDED)[0] ?? addExtendedProperties(docx), (editor, root) => {
    const name = root.name.replace("Properties", "HyperlinkBase");
    editor.setChild(root, name, `<${name}>${escapeText(address)}</${name}>`, []);
  });
}

function addExtendedProperties(docx: Package): string {
  const part = docx.has("docProps/app.xml") ? docx.freeName("docProps/app#.xml") : "docProps/app.xml";
  const type = `application/vnd.openxmlformats-officedocument.${EXTENDED}+xml`;
  docx.set(part, `${XML_DECLARATION}<Properties xmlns="${EXTENDED_NAMESPACE}"/>`, type);
  const relationships = docx.relationships("");
  for (const dangling of relationships.all(EXTENDED)) relationships.remove(dangling.id);
  relationships.toPart(EXTENDED, part);
  return part;
}
