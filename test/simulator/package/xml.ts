import { SaxesParser } from "saxes";

export interface XmlElement {
  name: string;
  attributes: Record<string, string>;
  children: XmlNode[];
}
export type XmlNode = XmlElement | string;

export const WORD_NAMESPACE = "http://schemas.openxmlformats.org/wordprocessingml/2006/main";
export const RELATIONSHIP_NAMESPACE = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

/** Word reads these namespaces under any prefix and writes them under its own. */
const usualPrefixes: Record<string, string> = {
  [WORD_NAMESPACE]: "w",
  "http://purl.oclc.org/ooxml/wordprocessingml/main": "w",
  [RELATIONSHIP_NAMESPACE]: "r",
  "http://purl.oclc.org/ooxml/officeDocument/relationships": "r",
};

export function element(name: string, attributes: Record<string, string> = {}, children: XmlNode[] = []): XmlElement {
  return { name, attributes, children };
}

/** Strict, as Word is: a bare `&`, a control character or an undeclared prefix throws. */
export function parseXml(text: string): XmlElement {
  const parser = new SaxesParser({ xmlns: true, position: false });
  const top = element("");
  const open = [top];
  parser.on("opentag", (tag) => {
    const node = element("");
    node.name = usualName(tag, node);
    for (const key in tag.attributes) {
      const attribute = tag.attributes[key]!;
      node.attributes[usualName(attribute, node)] = attribute.value;
    }
    open.at(-1)!.children.push(node);
    open.push(node);
  });
  const addText = (content: string) => void open.at(-1)!.children.push(content);
  parser.on("text", addText);
  parser.on("cdata", addText);
  parser.on("closetag", () => void open.pop());
  parser.write(text).close();
  return elements(top)[0]!;
}

function usualName(item: { name: string; prefix: string; local: string; uri: string }, owner: XmlElement): string {
  if (item.prefix === "w") return item.name;
  const prefix = usualPrefixes[item.uri];
  if (!prefix || prefix === item.prefix) return item.name;
  owner.attributes[`xmlns:${prefix}`] = item.uri;
  return `${prefix}:${item.local}`;
}

const escapeCharacter = (character: string) =>
  ({ "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" })[character] ?? `&#${character.charCodeAt(0)};`;

export function serialize(node: XmlNode): string {
  if (typeof node === "string") return node.replace(/[&<>\r]/g, escapeCharacter);
  let xml = `<${node.name}`;
  for (const key in node.attributes) {
    xml += ` ${key}="${node.attributes[key]!.replace(/[&<>"\t\n\r]/g, escapeCharacter)}"`;
  }
  if (node.children.length === 0) return `${xml}/>`;
  xml += ">";
  for (const item of node.children) xml += serialize(item);
  return `${xml}</${node.name}>`;
}

export function elements(parent: XmlElement | undefined, name?: string): XmlElement[] {
  return (parent?.children ?? []).filter(
    (node): node is XmlElement => typeof node !== "string" && (name === undefined || node.name === name),
  );
}

export function child(parent: XmlElement | undefined, name: string): XmlElement | undefined {
  return parent?.children.find((node): node is XmlElement => typeof node !== "string" && node.name === name);
}

export const localName = (node: XmlElement) => node.name.slice(node.name.indexOf(":") + 1);
export const childNamed = (parent: XmlElement | undefined, local: string) =>
  elements(parent).find((node) => localName(node) === local);
export const valueOf = (parent: XmlElement | undefined, name: string) => child(parent, name)?.attributes["w:val"];
export const isOn = (value: string | undefined) => !["0", "false", "off"].includes(value ?? "");

export function textOf(node: XmlNode | undefined): string {
  return typeof node === "object" ? node.children.map(textOf).join("") : (node ?? "");
}

export function walk(node: XmlElement, visit: (node: XmlElement) => void): void {
  visit(node);
  for (const item of node.children) if (typeof item !== "string") walk(item, visit);
}

export function descendants(node: XmlElement, name: string): XmlElement[] {
  const matches: XmlElement[] = [];
  walk(node, (item) => item.name === name && matches.push(item));
  return matches;
}

/** Removes, at any depth, the elements for which `unwanted` is true. */
export function prune(node: XmlElement, unwanted: (node: XmlElement) => boolean): void {
  node.children = node.children.filter((item) => typeof item === "string" || !unwanted(item));
  for (const item of node.children) if (typeof item !== "string") prune(item, unwanted);
}

export function without(parent: XmlElement, ...names: string[]): XmlElement {
  return {
    ...parent,
    children: parent.children.filter((node) => typeof node === "string" || !names.includes(node.name)),
  };
}

/** A copy of `parent` in which `item` replaces its namesake, placed after the children named in `earlier`. */
export function withChild(parent: XmlElement, item: XmlElement, earlier: readonly string[] = []): XmlElement {
  const children = elements(without(parent, item.name));
  children.splice(children.findLastIndex((node) => earlier.includes(node.name)) + 1, 0, item);
  return { ...parent, children };
}

/** Declares on `root` the prefixes that `source` declares, and ignores the ones that it ignores. */
export function adoptNamespaces(root: XmlElement, source: XmlElement): void {
  for (const key in source.attributes) if (key.startsWith("xmlns:")) root.attributes[key] ??= source.attributes[key]!;
  const ignorable = source.attributes["mc:Ignorable"];
  if (!ignorable) return;
  const prefixes = `${root.attributes["mc:Ignorable"] ?? ""} ${ignorable}`.trim().split(/\s+/);
  root.attributes["mc:Ignorable"] = [...new Set(prefixes)].join(" ");
}

/** Moves the declarations on Word's own elements up to `root`, since edits take those elements apart. */
export function hoistNamespaces(root: XmlElement, content: XmlElement): void {
  walk(content, (node) => {
    if (node === root || !node.name.startsWith("w:")) return;
    for (const key in node.attributes) {
      if (!key.startsWith("xmlns:")) continue;
      root.attributes[key] ??= node.attributes[key]!;
      const agrees = root.attributes[key] === node.attributes[key];
      if (agrees || key === "xmlns:w" || key === "xmlns:r") delete node.attributes[key];
    }
  });
}
