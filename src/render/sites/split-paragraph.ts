import { withoutParagraphIds } from "../../ooxml/paragraphs.js";
import { XmlEditor } from "../../ooxml/xml/editor.js";
import type { XmlElement } from "../../ooxml/xml/element.js";
import { sectionBreakMarker } from "./break-markers.js";
import { rangeMarksIn } from "./showing.js";

/** Paragraphs and tables to put where a run is. */
export interface Cut {
  run: XmlElement;
  blocks: string;
}

/** The elements between a run and its paragraph, innermost first. */
export function wrappersOf(run: XmlElement): XmlElement[] {
  const wrappers: XmlElement[] = [];
  for (let element = run.parent; element && element.name !== "w:p"; element = element.parent) wrappers.push(element);
  return wrappers;
}

export function closing(wrappers: readonly XmlElement[]): string {
  return wrappers.map((wrapper) => wrapper.endTag).join("");
}

export function reopening(wrappers: readonly XmlElement[]): string {
  const headOf = (wrapper: XmlElement): string => {
    const properties = wrapper.child("w:sdtPr");
    return wrapper.startTag + (properties ? withoutChildren(properties, TEXT_ONLY) : "");
  };
  return wrappers.toReversed().map(headOf).join("");
}

/** Properties of a content control that would make Word refuse or overwrite anything but plain text. */
export const TEXT_ONLY = ["w:text", "w:dataBinding", "w:showingPlcHdr"];

function withoutChildren(element: XmlElement, names: readonly string[]): string {
  const editor = new XmlEditor(element);
  for (const child of element.children) if (names.includes(child.name)) editor.remove(child);
  return editor.toString();
}

/**
 * Splits a paragraph at each cut. `showing` holds, in order, the offset of all that shows in it. A stretch between cuts
 * in which nothing shows is left out, so that a tag alone in its paragraph leaves no empty line.
 */
export function splitParagraph(
  editor: XmlEditor,
  paragraph: XmlElement,
  cuts: readonly Cut[],
  showing: readonly number[],
): void {
  const properties = paragraph.child("w:pPr");
  const sectionBreak = properties?.child("w:sectPr");
  const continued = properties ? withoutChildren(properties, ["w:sectPr", "w:pageBreakBefore"]) : "";
  const marks = rangeMarksIn(paragraph);
  let [nextShowing, nextMark] = [0, 0];
  for (let index = 0; index <= cuts.length; index++) {
    const [before, after] = [cuts[index - 1], cuts[index]];
    const [start, end] = [before?.run.end ?? paragraph.start, after?.run.start ?? paragraph.end];
    const [firstShowing, firstMark] = [nextShowing, nextMark];
    while ((showing[nextShowing] ?? Infinity) < end) nextShowing++;
    while ((marks[nextMark]?.start ?? Infinity) < end) nextMark++;

    if (nextShowing === firstShowing) {
      editor.splice(
        start,
        end,
        marks
          .slice(firstMark, nextMark)
          .map((mark) => mark.outer)
          .join(""),
      );
    } else {
      if (before) editor.splice(start, start, `<w:p>${continued}${reopening(wrappersOf(before.run))}`);
      else if (sectionBreak) editor.remove(sectionBreak);
      if (after) editor.splice(end, end, `${closing(wrappersOf(after.run))}</w:p>`);
    }
    if (after) editor.replace(after.run, withoutParagraphIds(after.blocks));
  }
  if (sectionBreak) editor.insertAfter(paragraph, sectionBreakMarker(sectionBreak.outer));
}
