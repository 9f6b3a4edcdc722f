import { type ChildNode, type Element, isTag, isText } from "domhandler";
import { escapeAttribute, escapeText } from "../../ooxml/xml/escape.js";

const XML_NAME = /^(?:xml:|xlink:)?[a-z][\w.-]*$/i;
const LEFT_OUT = /^(script|foreignObject)$/i;
/** A browser takes these in any case, and editors write them in lower case. */
const MIXED_CASE = new Map(
  `viewBox preserveAspectRatio linearGradient radialGradient gradientUnits gradientTransform clipPath clipPathUnits
  textPath patternUnits patternTransform markerWidth markerHeight refX refY`
    .split(/\s+/)
    .map((name) => [name.toLowerCase(), name]),
);

/** An `<svg>` as a file of its own, with nothing in it that runs. `color` is what "currentColor" means there. */
export function svgSource(svg: Element, color: string | undefined): string {
  return write(svg, color && !svg.attribs.color ? ` color="#${color}"` : "");
}

function write(node: ChildNode, more = ""): string {
  if (isText(node)) return escapeText(node.data);
  if (!isTag(node) || !XML_NAME.test(node.name) || LEFT_OUT.test(node.name)) return "";
  const attributes = new Map(Object.entries(node.attribs).map(([key, value]) => [MIXED_CASE.get(key) ?? key, value]));
  const written = [...attributes]
    .filter(([key]) => XML_NAME.test(key) && !/^(on|xmlns$)/i.test(key))
    .map(([key, value]) => ` ${key}="${escapeAttribute(value)}"`);
  const name = MIXED_CASE.get(node.name) ?? node.name;
  return `<${name}${written.join("")}${more}>${node.children.map((child) => write(child)).join("")}</${name}>`;
}
