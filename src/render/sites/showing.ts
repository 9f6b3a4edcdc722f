import type { XmlElement } from "../../ooxml/xml/element.js";

const RANGE_MARKS = [
  "w:bookmarkStart",
  "w:bookmarkEnd",
  "w:commentRangeStart",
  "w:commentRangeEnd",
  "w:permStart",
  "w:permEnd",
];
const SHOWS_NOTHING = new Set(["w:rPr", "w:lastRenderedPageBreak"]);

/** The marks that start or end a range. They may also stand between paragraphs. */
export function rangeMarksIn(paragraph: XmlElement): XmlElement[] {
  return paragraph.findAll(...RANGE_MARKS);
}

/** What a paragraph would be the poorer without: all in its runs but white space, and its equations. */
export function showingIn(paragraph: XmlElement): XmlElement[] {
  const showing: XmlElement[] = [];
  paragraph.walk((element) => {
    if (element.name === "m:oMath") showing.push(element);
    else if (element.parent?.name !== "w:r") return element.name !== "w:pPr";
    else if (element.name === "w:t" ? element.text.trim() : !SHOWS_NOTHING.has(element.name)) showing.push(element);
    return false;
  });
  return showing;
}
