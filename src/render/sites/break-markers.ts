// A break that has lost its paragraph is written as a marker, and later joins the paragraph before it.
import { paragraphPropertyOrder } from "../../ooxml/schema-order.js";
import { XmlEditor } from "../../ooxml/xml/editor.js";
import type { XmlElement } from "../../ooxml/xml/element.js";
import { parseXml } from "../../ooxml/xml/parse.js";

const PAGE_BREAK_RUN = '<w:r><w:br w:type="page"/></w:r>';
export const PAGE_BREAK_PARAGRAPH = `<w:p>${PAGE_BREAK_RUN}</w:p>`;
export const PAGE_BREAK_MARKER = "<tw:break/>";

export function sectionBreakMarker(sectionProperties: string): string {
  return `<tw:break>${sectionProperties}</tw:break>`;
}

export function sectionBreakParagraph(sectionProperties: string): string {
  return `<w:p><w:pPr>${sectionProperties}</w:pPr></w:p>`;
}

export function placeBreaks(xml: string, part: string): string {
  if (!xml.includes("<tw:break")) return xml;
  const editor = new XmlEditor(parseXml(xml, part));
  for (const parent of new Set(editor.root.findAll("tw:break").map((marker) => marker.parent))) {
    let previous: XmlElement | undefined;
    let endsSection = true;
    for (const block of parent?.children ?? []) {
      if (block.name === "tw:break") {
        const paragraph = previous?.name === "w:p" ? previous : undefined;
        if (block.selfClosing) placePageBreak(editor, block, paragraph);
        else placeSectionBreak(editor, block, paragraph, endsSection);
        endsSection ||= !block.selfClosing;
      } else if (["w:p", "w:tbl", "w:sdt"].includes(block.name)) {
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
