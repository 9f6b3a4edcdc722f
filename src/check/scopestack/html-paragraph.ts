import type { Package } from "../../ooxml/package.js";
import { textOf } from "../../ooxml/paragraphs.js";
import type { XmlElement } from "../../ooxml/xml/element.js";
import { firstPieceOf } from "../../template/sections/extent.js";
import type { Rule } from "../rule.js";

/** In ScopeStack, rich text needs a plain paragraph of its own. */
export const htmlParagraph: Rule = ({ tag, setting }) => {
  const { command } = tag;
  if (command.kind !== "value" || command.content !== "html" || tag.place.kind !== "text") return undefined;
  const paragraph = firstPieceOf(tag).paragraph?.element;
  if (paragraph?.name !== "w:p") return undefined;
  const remedy = "give it a paragraph of its own in the Normal style";
  const dress = dressOf(paragraph, setting.docx);
  if (dress) {
    const reason = `is in ${dress}, where ScopeStack does not lay rich text out properly; ${remedy}`;
    return { code: "html-paragraph", severity: "warning", reason };
  }
  const rest = textOf(paragraph)
    .replace(tag.text, "")
    .replace(/\{\s*[#^/][^{}]*\}/g, "");
  if (!command.block || rest.trim() === "") return undefined;
  const reason = `shares its paragraph with other text, which may not work in ScopeStack; ${remedy}`;
  return { code: "html-paragraph", severity: "info", reason };
};

function dressOf(paragraph: XmlElement, docx: Package): string | undefined {
  const properties = paragraph.child("w:pPr");
  const list = properties?.child("w:numPr")?.child("w:numId")?.attribute("w:val");
  if (list !== undefined && list !== "0") return "a bulleted or numbered paragraph";
  const id = properties?.child("w:pStyle")?.attribute("w:val");
  if (id === undefined) return undefined;
  const styles = docx.related(docx.mainPart, "styles").flatMap((part) => docx.xml(part).childrenNamed("w:style"));
  const style = styles.find((candidate) => candidate.attribute("w:styleId") === id);
  const name = style?.child("w:name")?.attribute("w:val") ?? id;
  const isDefault = name === "Normal" || ["1", "true", "on"].includes(style?.attribute("w:default") ?? "");
  return isDefault ? undefined : `a paragraph with the style "${name}"`;
}
