// The pane's settings, as a custom XML part. Both hosts keep them so, and they follow a template from one to the other.
import { XML_DECLARATION } from "../ooxml/namespaces.js";
import { Package } from "../ooxml/package.js";
import { removeRelated } from "../ooxml/parts.js";
import type { XmlElement } from "../ooxml/xml/element.js";
import { escapeText } from "../ooxml/xml/escape.js";

export const SETTINGS_NAMESPACE = "urn:tagwright:settings";
const VERSION = "1";
const ITEM_ID = "{6D1C7B52-3F0E-4A8B-9C57-2E4A7D90B1F3}";
const CUSTOM_XML = "http://schemas.openxmlformats.org/officeDocument/2006/customXml";
const PROPERTIES_TYPE = "application/vnd.openxmlformats-officedocument.customXmlProperties+xml";

function settingsPartOf(docx: Package): string | undefined {
  return docx
    .related(docx.mainPart, "customXml")
    .find((part) => docx.text(part).includes(`xmlns="${SETTINGS_NAMESPACE}"`));
}

/** The settings kept in the file, by name. Throws when a newer Tagwright wrote them. */
export function readSettings(docx: Package): Record<string, unknown> {
  const part = settingsPartOf(docx);
  return part ? settingsIn(docx.xml(part)) : {};
}

export function settingsIn(root: XmlElement): Record<string, unknown> {
  if (root.attribute("version") !== VERSION) {
    throw new Error("This document's settings were saved by a newer Tagwright. Update Tagwright to use them.");
  }
  try {
    return { ...(JSON.parse(root.text) as object) };
  } catch {
    return {};
  }
}

export function settingsXml(settings: Record<string, unknown>): string {
  return `<settings xmlns="${SETTINGS_NAMESPACE}" version="${VERSION}">${escapeText(JSON.stringify(settings))}</settings>`;
}

function writeSettings(docx: Package, settings: Record<string, unknown>): void {
  const xml = XML_DECLARATION + settingsXml(settings);
  const existing = settingsPartOf(docx);
  if (existing) return docx.set(existing, xml);

  const [item, properties] = [docx.freeName("customXml/item#.xml"), docx.freeName("customXml/itemProps#.xml")];
  const schemas = `<ds:schemaRefs><ds:schemaRef ds:uri="${SETTINGS_NAMESPACE}"/></ds:schemaRefs>`;
  const store = `<ds:datastoreItem ds:itemID="${ITEM_ID}" xmlns:ds="${CUSTOM_XML}">${schemas}</ds:datastoreItem>`;
  docx.set(item, xml, "application/xml");
  docx.set(properties, XML_DECLARATION + store, PROPERTIES_TYPE);
  docx.relationships(item).toPart("customXmlProps", properties);
  docx.relationships(docx.mainPart).toPart("customXml", item);
}

/** False when there were none. */
function removeSettings(docx: Package): boolean {
  const part = settingsPartOf(docx);
  if (!part) return false;
  const { mainPart } = docx;
  const leading = docx.relationships(mainPart).all("customXml");
  const ids = leading.filter((relationship) => docx.targetOf(mainPart, relationship) === part).map(({ id }) => id);
  removeRelated(docx, mainPart, ids);
  return true;
}

/** The file with these settings laid over its own. */
export function withSettings(bytes: Uint8Array, settings: Record<string, unknown>): Promise<Uint8Array> {
  const docx = Package.open(bytes);
  writeSettings(docx, { ...readSettings(docx), ...settings });
  return docx.save();
}

/** The file as a client should get it. */
export async function withoutSettings(bytes: Uint8Array): Promise<Uint8Array> {
  const docx = Package.open(bytes);
  return removeSettings(docx) ? docx.save() : bytes;
}
