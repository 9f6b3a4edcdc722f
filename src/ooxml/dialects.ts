// Differences between producers stop here: the rest of the code sees UTF-8 Transitional XML with the usual prefixes.
import { namespaces, ROOT_START_TAG } from "./namespaces.js";
import { XmlEditor } from "./xml/editor.js";
import type { XmlElement } from "./xml/element.js";
import { parseXml } from "./xml/parse.js";

export const STRICT_BASE = "http://purl.oclc.org/ooxml/";
const TRANSITIONAL_BASE = "http://schemas.openxmlformats.org/";
const STRICT_URI = /(?<==["'])http:\/\/purl\.oclc\.org\/ooxml\/(\w+)\/([\w/]+)/g;
const TRANSITIONAL_URI =
  /(?<==["'])http:\/\/schemas\.openxmlformats\.org\/(wordprocessingml|drawingml|officeDocument|schemaLibrary)\/2006\/([\w/-]+)/g;

export function toTransitional(xml: string): string {
  return xml.replace(STRICT_URI, (_, family: string, rest: string) => {
    return `${TRANSITIONAL_BASE}${family}/2006/${rest.replace(/(extended|custom)Properties/, "$1-properties")}`;
  });
}

export function toStrict(xml: string): string {
  return xml.replace(TRANSITIONAL_URI, (_, family: string, rest: string) => {
    return `${STRICT_BASE}${family}/${rest.replace(/(extended|custom)-properties/, "$1Properties")}`;
  });
}

/** Decodes a part, and makes its declaration true of the UTF-8 in which it would be written back. */
export function decodeXml(bytes: Uint8Array): string {
  const text = new TextDecoder(encodingOf(bytes)).decode(bytes);
  const declared = /^<\?xml[^>]*?encoding\s*=\s*["'](?!utf-8["'])/i.exec(text.slice(0, 100))?.[0];
  return declared ? `${declared}UTF-8${text.slice(declared.length).replace(/^[\w-]+/, "")}` : text;
}

function encodingOf(bytes: Uint8Array): string {
  if (bytes[0] === 0xff || bytes[1] === 0) return "utf-16le";
  if (bytes[0] === 0xfe || bytes[0] === 0) return "utf-16be";
  const isLatin = /^<\?xml[^>]*(iso-8859-1|windows-1252)["']/i.test(String.fromCharCode(...bytes.subarray(0, 100)));
  return isLatin ? "windows-1252" : "utf-8";
}

const USUAL_PREFIX = new Map<string, string>(Object.entries(namespaces).map(([prefix, uri]) => [uri, prefix]));
const DECLARATION = /\sxmlns(?::([^\s=]+))?\s*=\s*["']([^"']*)["']/g;

/** Renames prefixes that the root binds unusually, as generic XML libraries do (`ns0:p`, or no prefix at all). */
export function withUsualPrefixes(xml: string, part: string): string {
  const declared = Array.from((ROOT_START_TAG.exec(xml)?.[0] ?? "").matchAll(DECLARATION));
  const taken = new Set(declared.map(([, prefix]) => prefix));
  const renames = new Map<string, string>();
  for (const [, prefix = "", uri = ""] of declared) {
    const usual = USUAL_PREFIX.get(uri);
    if (usual && !taken.has(usual)) renames.set(prefix, usual);
    taken.add(usual);
  }
  if (renames.size === 0) return xml;
  const root = parseXml(xml, part);
  const editor = new XmlEditor(root);
  rename(editor, root, renames);
  return editor.toString();
}

function rename(editor: XmlEditor, element: XmlElement, inherited: ReadonlyMap<string, string>): void {
  const renames = new Map(inherited);
  const { attributes } = element;
  for (const { name, value, start } of attributes) {
    if (name !== "xmlns" && !name.startsWith("xmlns:")) continue;
    const prefix = name.slice("xmlns:".length);
    const usual = renames.get(prefix);
    if (usual && usual === USUAL_PREFIX.get(value)) editor.splice(start, start + name.length, `xmlns:${usual}`);
    else renames.delete(prefix);
  }
  const renameAt = (at: number, name: string): void => {
    const colon = name.indexOf(":");
    const usual = renames.get(colon < 0 ? "" : name.slice(0, colon));
    if (usual) editor.splice(at, at + name.length, `${usual}:${name.slice(colon + 1)}`);
  };
  renameAt(element.start + 1, element.name);
  if (!element.selfClosing) renameAt(element.contentEnd + 2, element.name);
  for (const { name, value, start, end } of attributes) {
    if (name.includes(":")) renameAt(start, name);
    if (!/(^|:)(Ignorable|Requires)$/.test(name)) continue;
    editor.splice(
      end - 1 - value.length,
      end - 1,
      value.replace(/\S+/g, (prefix) => renames.get(prefix) ?? prefix),
    );
  }
  for (const child of element.children) rename(editor, child, renames);
}
