import { type ChildNode, isTag, isText } from "domhandler";
import { Cascade, isBlock, isHidden } from "./css/cascade.js";
import { fieldText } from "./form-fields.js";
import { CELLS } from "./parse/elements.js";
import { parseHtml } from "./parse/index.js";

/** The words of some HTML, with a line for each block or row. */
export function plainText(html: string): string {
  const parsed = parseHtml(html);
  const cascade = new Cascade(parsed);
  const read = (node: ChildNode): string => {
    if (isText(node)) return node.data.replace(/[\t\n\r\f]/g, " ");
    if (!isTag(node) || node.name === "svg") return "";
    const css = cascade.of(node);
    if (isHidden(css)) return "";
    const text = node.name === "input" || node.name === "select" ? fieldText(node) : node.children.map(read).join("");
    const edge = isBlock(css) || node.name === "br" || node.name === "tr" ? "\n" : CELLS.has(node.name) ? " " : "";
    return edge + text + edge;
  };
  const lines = read(parsed.root).split("\n");
  return lines
    .map((line) => line.split(" ").filter(Boolean).join(" "))
    .filter(Boolean)
    .join("\n");
}
