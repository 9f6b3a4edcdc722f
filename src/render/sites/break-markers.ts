// A break that has lost its paragraph is written as a marker, and later joins the paragraph before it.
import { paragraphPropertyOrder } from "../../ooxml/schema-order.js";
import { XmlEditor } from "../../ooxml/xml/editor.js";
import type { XmlElement } from "../../ooxml/xml/element.js";
import { parseXml } from "../../ooxml/xml/parse.js";

const PAGE_BREAK_RUN = '<w:r><w:br w:type="page"/></w:r>';
export const PAGE_BREAK_PARAGRAPH = `<w:p>${PAGE_BREAK_RUN}</w:p>`;
export const PAGE_BREAK_MARKER = "<tw:break/>";

const TABLE_EDGE = "<tw:break-tables/>";

/** Word joins tables that touch, so a paragraph will be put between these blocks and a table beside them. */
export function apartFromTables(blocks: string, { source, start }: XmlElement): string {
  if (!blocks) return source.endsWith("</w:tbl>", start) ? TABLE_EDGE : "";
  return (blocks.startsWith("<w:tbl>") ? TABLE_EDGE : "") + blocks + (blocks.endsWith("</w:tbl>") ? TABLE_EDGE : "");
}

export function sectionBreakMarker(sectionProperties: string): string {
  return `<tw:break>${sectionProperties}</tw:break>`;
}

export function sectionBreakParagraph(sectionProperties: string): string {
  return `<w:p><w:pPr>${sectionProperties}</w:pPr></w:p>`;
}

export function placeBreaks(xml: string, part: string): string {
  if (!xml.includes("<tw:break")) return xml;
  const editor = new XmlEditor(parseXml(xml, part));
  for (const parent of new Set(editor.root.findAll("tw:break", "tw:break-tables").map((marker) => marker.parent))) {
    let previous: XmlElement | undefined;
    let endsSection = true;
    let isTableEdge = false;
    for (const block of parent?.children ?? []) {
      if (block.name === "tw:break-tables") {
        editor.remove(block);
        isTableEdge = true;
      } else if (block.name === "tw:break") {
        const paragraph = previous?.name === "w:p" ? previous : undefined;
        if (block.selfClosing) placePageBreak(editor, block, paragraph);
        else placeSectionBreak(editor, block, paragraph, endsSection);
        endsSection ||= !block.selfClosing;
      } else if (["w:p", "w:tbl", "w:sdt"].includes(block.name)) {
        if (isTableEdge && block.name === "w:tbl" && previous?.name === "w:tbl") editor.insertBefore(block, "<w:p/>");
        isTableEdge = false;
        previous = block;
        endsSection = block.child("w:pPr")?.child("w:sectPr") !== undefined;
      }
    }
  }
  return editor.toString();
}

function placePageBreak(editor: XmlEditor, marker: XmlElement, paragraph: XmlElement | undefined): void {
  editor.replace(marker, paragraph ? "" : PAGE_BREAK_PARAGRAPH);
  if (paragraph) editor.append(paragraph, PAGE_BREAK_RUN);
}

/** A section with nothing left in it goes, since it would be a blank page. */
function placeSectionBreak(
  editor: XmlEditor,
  marker: XmlElement,
  paragraph: XmlElement | undefined,
  isEmpty: boolean,
): void {
  editor.replace(marker, isEmpty || paragraph ? "" : sectionBreakParagraph(marker.inner));
  if (isEmpty || !paragraph) return;
  const properties = paragraph.child("w:pPr");
  if (properties) editor.setChild(properties, "w:sectPr", marker.inner, paragraphPropertyOrder);
  else editor.prepend(paragraph, `<w:pPr>${marker.inner}</w:pPr>`);
}
