import type { XmlElement } from "../../ooxml/xml/element.js";

/** How to make one run a control's whole content: the stretch to replace, and the markup to put around the run. */
export interface ControlContent {
  start: number;
  end: number;
  before: string;
  after: string;
  /** The `w:rPr` of its first text, or "". A placeholder's grey does not count. */
  format: string;
  /** While this stays, Word treats the content as a prompt. */
  placeholderMark: XmlElement | undefined;
}

export function controlContentOf(control: XmlElement): ControlContent {
  const properties = control.child("w:sdtPr");
  const content = control.child("w:sdtContent");
  const placeholderMark = properties?.child("w:showingPlcHdr");
  const format = (placeholderMark ? properties : content?.find("w:r"))?.child("w:rPr")?.outer ?? "";

  const isBlock = (control.ancestor("w:p")?.start ?? -1) <= (control.ancestor("w:txbxContent")?.start ?? -1);
  const [before, after] = isBlock ? [`<w:p>${content?.find("w:p")?.child("w:pPr")?.outer ?? ""}`, "</w:p>"] : ["", ""];
  const cell = ["w:tbl", "w:tr"].includes(control.parent?.name ?? "") ? content?.find("w:tc") : undefined;
  const stretch = cell
    ? { start: cell.child("w:tcPr")?.end ?? cell.contentStart, end: cell.contentEnd, before, after }
    : {
        start: content?.start ?? control.contentEnd,
        end: control.contentEnd,
        before: `<w:sdtContent>${before}`,
        after: `${after}</w:sdtContent>`,
      };
  return { ...stretch, format, placeholderMark };
}
