import { OPEN_TEXT, textElementsOf, textRun, withinText } from "../../ooxml/paragraphs.js";
import type { XmlEditor } from "../../ooxml/xml/editor.js";
import type { XmlElement } from "../../ooxml/xml/element.js";
import { escapeText } from "../../ooxml/xml/escape.js";

/** Plain text, or children of a paragraph made from the `w:rPr` in force where they go. */
export type Inline = string | ((runProperties: string) => string);

interface Piece {
  element: XmlElement;
  text: string;
  start: number;
  end: number;
}

export interface Stretch {
  from: number;
  to: number;
  afterGap?: boolean;
}

/** What is typed at the very edge of one of these belongs outside it. */
const WRAPPERS = new Set(["w:sdt", "w:hyperlink", "w:fldSimple", "m:oMath", "m:oMathPara"]);
const REVISION_MARKS = new Set(["w:ins", "w:del", "w:moveFrom", "w:moveTo", "w:rPrChange"]);

/** Replaces a stretch of a paragraph's text. What is new takes the formatting of what it replaces or follows. */
export function replaceStretch(editor: XmlEditor, paragraph: XmlElement, stretch: Stretch, inline: Inline): void {
  const { from, to, afterGap } = stretch;
  const pieces = piecesOf(paragraph);
  const following = pieces.find(({ end }) => end > from);
  const home = to > from || afterGap ? following : (pieces.findLast(({ start }) => start < from) ?? following);
  if (!home) {
    editor.append(
      paragraph,
      asChildren(inline, propertiesOf(pieces.at(-1)?.element.parent ?? paragraph.child("w:pPr"))),
    );
    return;
  }
  const properties = propertiesOf(home.element.parent);
  if (from === to && insertBesideWrapper(editor, pieces, home, from, asChildren(inline, properties))) return;
  if (home.element.name !== "w:t") throw new Error("A tag cannot go inside an equation. Click outside it.");

  const added =
    typeof inline === "string" ? withinText(inline) : `</w:t></w:r>${inline(properties)}<w:r>${properties}${OPEN_TEXT}`;
  for (const piece of pieces) {
    if (piece !== home && (piece.end <= from || piece.start >= to)) continue;
    const before = escapeText(piece.text.slice(0, Math.max(0, from - piece.start)));
    const after = escapeText(piece.text.slice(to - piece.start));
    if (piece === home) editor.replace(piece.element, `${OPEN_TEXT}${before}${added}${after}</w:t>`);
    else editor.setAttribute(piece.element, "xml:space", "preserve").setContent(piece.element, before + after);
  }
}

function piecesOf(paragraph: XmlElement): Piece[] {
  let end = 0;
  return textElementsOf(paragraph)
    .map((element) => {
      const text = element.text;
      return { element, text, start: end, end: (end += text.length) };
    })
    .filter(({ text }) => text !== "");
}

function insertBesideWrapper(editor: XmlEditor, pieces: Piece[], home: Piece, at: number, xml: string): boolean {
  let wrapper: XmlElement | undefined;
  for (let element = home.element.parent; element && element.name !== "w:p"; element = element.parent) {
    if (WRAPPERS.has(element.name)) wrapper = element;
  }
  if (!wrapper) return false;
  const inside = pieces.filter(({ element }) => wrapper.contains(element));
  if (at === inside.at(-1)?.end) editor.insertAfter(wrapper, xml);
  else if (at === inside[0]?.start) editor.insertBefore(wrapper, xml);
  else return false;
  return true;
}

function asChildren(inline: Inline, properties: string): string {
  return typeof inline === "string" ? textRun(inline, properties) : inline(properties);
}

function propertiesOf(holder: XmlElement | undefined): string {
  const kept = holder?.child("w:rPr")?.children.filter(({ name }) => !REVISION_MARKS.has(name)) ?? [];
  return kept.length > 0 ? `<w:rPr>${kept.map(({ outer }) => outer).join("")}</w:rPr>` : "";
}
