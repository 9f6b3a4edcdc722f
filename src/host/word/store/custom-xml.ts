import type { XmlElement } from "../../../ooxml/xml/element.js";
import { parseXml } from "../../../ooxml/xml/parse.js";
import { ask } from "../office.js";

export interface StoredXml {
  root: XmlElement;
  remove(): Promise<void>;
}

/** The document's custom XML parts in a namespace. The Common API is used because it works below WordApi 1.4. */
export async function listXml(namespace: string): Promise<StoredXml[]> {
  const { customXmlParts } = Office.context.document;
  const parts = await ask<Office.CustomXmlPart[]>((answer) => customXmlParts.getByNamespaceAsync(namespace, answer));
  return Promise.all(
    parts.map(async (part) => ({
      root: parseXml(await ask<string>((answer) => part.getXmlAsync(answer))),
      remove: () => ask<void>((answer) => part.deleteAsync(answer)),
    })),
  );
}

export async function addXml(xml: string): Promise<void> {
  await ask((answer) => Office.context.document.customXmlParts.addAsync(xml, answer));
}
