import { notSimulated } from "../errors.js";
import { elements, localName, textOf, type XmlElement } from "./xml.js";

/** An element, or one of its attributes. */
export interface XmlTarget {
  node: XmlElement;
  attribute?: string;
}

/** The absolute paths that bindings use: names or `*`, each with an optional position, and perhaps a last `@name`. */
export function select(root: XmlElement, xpath: string): XmlTarget[] {
  if (!/^(\/[^/[\]()@]+(\[\d+\])?)+(\/@[^/[\]()]+(\[1\])?)?$/.test(xpath)) throw notSimulated(`The XPath ${xpath}`);
  let nodes: XmlElement[] = [{ name: "", attributes: {}, children: [root] }];
  for (const [, at, name, position] of xpath.matchAll(/\/(@)?(?:[^/:]+:)?([^/[]+)(?:\[(\d+)\])?/g)) {
    if (at) {
      return nodes.flatMap((node) =>
        Object.keys(node.attributes).flatMap((attribute) =>
          attribute.split(":").at(-1) === name ? { node, attribute } : [],
        ),
      );
    }
    nodes = nodes.flatMap((node) => {
      const matches = elements(node).filter((item) => name === "*" || localName(item) === name);
      return position ? matches.slice(Number(position) - 1, Number(position)) : matches;
    });
  }
  return nodes.map((node) => ({ node }));
}

export const textAt = ({ node, attribute }: XmlTarget) => (attribute ? node.attributes[attribute]! : textOf(node));

export function setTextAt({ node, attribute }: XmlTarget, text: string): void {
  if (attribute) node.attributes[attribute] = text;
  else node.children = [text];
}
