// `getOoxml` leaves out properties and custom XML, so an assembled package gets them from Office.js.
import { XML_DECLARATION } from "../../../ooxml/namespaces.js";
import type { Package } from "../../../ooxml/package.js";
import { removeRelated } from "../../../ooxml/parts.js";
import { escapeAttribute, escapeText } from "../../../ooxml/xml/escape.js";
import { boundItemIds, PROPERTIES, type PropertyName } from "../model/metadata.js";
import { ask } from "../office.js";

const OPEN_XML = "http://schemas.openxmlformats.org";
const OFFICE = `${OPEN_XML}/officeDocument/2006`;
const OFFICE_TYPE = "application/vnd.openxmlformats-officedocument";
/** The same for every custom property. */
const USER_DEFINED = "{D5CDD505-2E9C-101B-9397-08002B2CF9AE}";

export function loadProperties(context: Word.RequestContext): Word.DocumentProperties {
  const properties = context.document.properties.load(Object.keys(PROPERTIES));
  properties.customProperties.load("items/key,items/value");
  return properties;
}

export function addProperties(docx: Package, properties: Word.DocumentProperties): void {
  const builtIn = (wanted: string): string =>
    Object.entries(PROPERTIES)
      .filter(([, [role]]) => role === wanted)
      .map(([name, [, element]]) => `<${element}>${escapeText(properties[name as PropertyName] ?? "")}</${element}>`)
      .join("");
  const custom = properties.customProperties.items
    .filter(({ value }) => typeof value === "string")
    .map(({ key, value }, index) => {
      const start = `<property fmtid="${USER_DEFINED}" pid="${index + 2}" name="${escapeAttribute(key)}">`;
      return `${start}<vt:lpwstr>${escapeText(value)}</vt:lpwstr></property>`;
    });
  const add = (name: string, role: string, type: string, xml: string): void => {
    const relationships = docx.relationships("");
    removeRelated(
      docx,
      "",
      relationships.all(role).map(({ id }) => id),
    );
    docx.set(`docProps/${name}.xml`, XML_DECLARATION + xml, type);
    relationships.toPart(role, `docProps/${name}.xml`);
  };
  add(
    "core",
    `${OPEN_XML}/package/2006/relationships/metadata/core-properties`,
    "application/vnd.openxmlformats-package.core-properties+xml",
    `<cp:coreProperties xmlns:cp="${OPEN_XML}/package/2006/metadata/core-properties" xmlns:dc="http://purl.org/dc/elements/1.1/">${builtIn("core")}</cp:coreProperties>`,
  );
  add(
    "app",
    "extended-properties",
    `${OFFICE_TYPE}.extended-properties+xml`,
    `<Properties xmlns="${OFFICE}/extended-properties">${builtIn("extended")}</Properties>`,
  );
  add(
    "custom",
    "custom-properties",
    `${OFFICE_TYPE}.custom-properties+xml`,
    `<Properties xmlns="${OFFICE}/custom-properties" xmlns:vt="${OFFICE}/docPropsVTypes">${custom.join("")}</Properties>`,
  );
}

/** Some ids name the document's properties, not a part, so one that cannot be had is passed over. */
export async function addBoundXml(docx: Package): Promise<void> {
  if (docx.related(docx.mainPart, "customXml").length > 0) return;
  for (const id of boundItemIds(docx)) {
    const xml = await readCustomXml(id).catch(() => undefined);
    if (!xml) continue;
    const [item, properties] = [docx.freeName("customXml/item#.xml"), docx.freeName("customXml/itemProps#.xml")];
    const identity = `<ds:datastoreItem ds:itemID="${escapeAttribute(id)}" xmlns:ds="${OFFICE}/customXml"/>`;
    docx.set(item, xml, "application/xml");
    docx.set(properties, XML_DECLARATION + identity, `${OFFICE_TYPE}.customXmlProperties+xml`);
    docx.relationships(docx.mainPart).toPart("customXml", item);
    docx.relationships(item).toPart("customXmlProps", properties);
  }
}

export function customXmlPart(id: string): Promise<Office.CustomXmlPart> {
  return ask((answer) => Office.context.document.customXmlParts.getByIdAsync(id, answer));
}

async function readCustomXml(id: string): Promise<string | undefined> {
  const part = await customXmlPart(id);
  return part.builtIn ? undefined : ask<string>((answer) => part.getXmlAsync(answer));
}
