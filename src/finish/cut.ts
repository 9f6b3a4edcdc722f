import { RANGE_MARK } from "../ooxml/paragraphs.js";
import type { XmlEditor } from "../ooxml/xml/editor.js";
import type { XmlElement } from "../ooxml/xml/element.js";

/** Offsets into a part's XML, each between two elements at any depth. */
export interface Stretch {
  start: number;
  end: number;
}

const PROPERTIES = /(Pr|PrEx|:tblGrid)$/;
/** A row that stays keeps its cells, and a control that stays keeps the holder of its content. */
const STAYS_WITH_PARENT = ["w:tc", "w:sdtContent"];

export function covers({ start, end }: Stretch, element: XmlElement): boolean {
  return start <= element.start && element.end <= end;
}

/** Whether an element is a piece of content, as opposed to white space, a wrapper or a mark of Word's own. */
export function isContent(element: XmlElement): boolean {
  if (["w:tbl", "w:altChunk", "m:oMath"].includes(element.name)) return true;
  if (element.parent?.name !== "w:r") return false;
  if (element.name === "w:t") return element.text.trim() !== "";
  if (element.name === "w:br") return element.attribute("w:type") === "page";
  return !["w:rPr", "w:cr", "w:lastRenderedPageBreak"].includes(element.name);
}

/**
 * Removes a stretch, and each paragraph or control that it leaves empty, except those in `kept`. A bookmark or comment
 * that reaches out of the stretch shrinks. Cells may be left with no paragraph: see `repairStructure`.
 */
export function cut(editor: XmlEditor, stretch: Stretch, kept: readonly XmlElement[] = []): void {
  const isTouched = ({ start, end }: XmlElement): boolean => start < stretch.end && stretch.start < end;
  const marksIn = (element: XmlElement): XmlElement[] => {
    const marks = RANGE_MARK.test(element.name) ? [element] : [];
    element.walk((inner) => void (RANGE_MARK.test(inner.name) && marks.push(inner)));
    return marks;
  };
  const rangeOf = (mark: XmlElement): string => `${RANGE_MARK.exec(mark.name)?.[1]} ${mark.attribute("w:id")}`;
  const outside = marksIn(editor.root).filter((mark) => !covers(stretch, mark));
  const reachingOut = new Set(outside.map(rangeOf));

  editor.root.walk((element) => {
    if (!isTouched(element) || PROPERTIES.test(element.name)) return false;
    if (STAYS_WITH_PARENT.includes(element.name) || kept.some((one) => element.contains(one))) return true;
    if (!covers(stretch, element) && !isEmptiedBy(stretch, element)) return true;
    if (element.parent?.name === "w:tr" && element.find("w:tc")) return true;
    const surviving = marksIn(element).filter((mark) => reachingOut.has(rangeOf(mark)));
    editor.replace(element, surviving.map(({ outer }) => outer).join(""));
    return false;
  });
}

function isEmptiedBy(stretch: Stretch, element: XmlElement): boolean {
  if (!["w:p", "w:r", "w:sdt", "w:hyperlink"].includes(element.name)) return false;
  let isEmptied = true;
  element.walk((inner) => {
    // The space between a bookmark and the next word is content.
    const isSpace = element.name === "w:r" && (inner.name === "w:t" || inner.name === "w:br");
    if ((isContent(inner) || isSpace) && !covers(stretch, inner)) isEmptied = false;
    return isEmptied;
  });
  return isEmptied;
}
