// Flat OPC is a whole package as one XML text. It is what Word's `getOoxml` gives and `insertOoxml` takes.
import { CONTENT_TYPES_PART, ContentTypes } from "./content-types.js";
import { XML_DECLARATION } from "./namespaces.js";
import { Package } from "./package.js";
import { decodePath } from "./paths.js";
import { escapeAttribute } from "./xml/escape.js";
import { parseXml } from "./xml/parse.js";
import { pack } from "./zip/entry.js";
import { writeZip } from "./zip/write.js";

const PACKAGE_NAMESPACE = "http://schemas.microsoft.com/office/2006/xmlPackage";

export interface FlatPart {
  name: string;
  contentType: string;
  /** Text for an XML part. */
  content: string | Uint8Array;
}

export function isXmlType(contentType: string): boolean {
  return /[/+]xml$/.test(contentType) && !contentType.startsWith("image/");
}

export function writeFlatOpc(parts: readonly FlatPart[]): string {
  const written = parts.map(({ name, contentType, content }) => {
    const data =
      typeof content === "string"
        ? `<pkg:xmlData>${content.replace(/^\s*<\?xml[^>]*\?>\s*/, "")}</pkg:xmlData>`
        : `<pkg:binaryData>${toBase64(content)}</pkg:binaryData>`;
    const path = escapeAttribute(encodeURI(`/${name}`));
    return `<pkg:part pkg:name="${path}" pkg:contentType="${escapeAttribute(contentType)}">${data}</pkg:part>`;
  });
  return `<pkg:package xmlns:pkg="${PACKAGE_NAMESPACE}">${written.join("")}</pkg:package>`;
}

export function readFlatOpc(xml: string): FlatPart[] {
  return parseXml(xml)
    .childrenNamed("pkg:part")
    .map((part) => {
      const root = part.child("pkg:xmlData")?.children[0];
      return {
        name: decodePath(part.attribute("pkg:name") ?? "").replace(/^\//, ""),
        contentType: part.attribute("pkg:contentType") ?? "application/octet-stream",
        content: root ? XML_DECLARATION + root.outer : fromBase64(part.child("pkg:binaryData")?.inner ?? ""),
      };
    });
}

/** Makes a Word document of the parts, adding the table of content types that Flat OPC does without. */
export async function packageOf(parts: readonly FlatPart[]): Promise<Package> {
  const types = new ContentTypes(parseXml('<Types><Default Extension="xml" ContentType="application/xml"/></Types>'));
  for (const { name, contentType } of parts) types.set(name, contentType);
  const entries = [{ name: CONTENT_TYPES_PART, content: types.toString() }, ...parts].map(({ name, content }) =>
    pack(name, typeof content === "string" ? new TextEncoder().encode(content) : content),
  );
  return Package.open(writeZip(await Promise.all(entries)));
}

/** Few enough to be the arguments of one call. */
const BYTES_AT_ONCE = 0x8000;

export function toBase64(bytes: Uint8Array): string {
  let binary = "";
  for (let at = 0; at < bytes.length; at += BYTES_AT_ONCE) {
    binary += String.fromCharCode(...bytes.subarray(at, at + BYTES_AT_ONCE));
  }
  return btoa(binary);
}

export function fromBase64(text: string): Uint8Array {
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
  return bytes;
}
