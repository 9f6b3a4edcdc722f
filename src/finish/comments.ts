import { canHoldComment, type CommentMarks, NewComments } from "../ooxml/comments.js";
import type { Package } from "../ooxml/package.js";
import { OPEN_TEXT, paragraphsOf } from "../ooxml/paragraphs.js";
import { storiesOf } from "../ooxml/parts.js";
import type { XmlEditor } from "../ooxml/xml/editor.js";
import { escapeText } from "../ooxml/xml/escape.js";
import type { CommentOnText } from "./options.js";
import { type Match, overlaps, patternOf, type Piece, searchParagraph } from "./search.js";

/** Puts a comment on each match that stands where Word allows one. True if there was any. */
export function commentOnText(docx: Package, { find, first, ...comment }: CommentOnText): boolean {
  const pattern = patternOf(find);
  const comments = new NewComments(docx);
  let count = 0;
  for (const { part } of storiesOf(docx)) {
    docx.edit(part, (editor, root) => {
      for (const paragraph of paragraphsOf(root)) {
        const { pieces, matches } = searchParagraph(paragraph, pattern);
        if (matches.length === 0 || !canHoldComment(paragraph) || (first && count > 0)) continue;
        const marked = (first ? matches.slice(0, 1) : matches).map((match) => ({ ...match, ...comments.add(comment) }));
        for (const piece of pieces) {
          const touching = marked.filter((match) => overlaps(piece, match));
          if (touching.length > 0) mark(editor, piece, touching);
        }
        count += marked.length;
      }
    });
  }
  comments.write();
  return count > 0;
}

/** Comment marks stand between runs, so the piece's run is closed and opened again around each. */
function mark(editor: XmlEditor, { element, text, at }: Piece, matches: readonly (Match & CommentMarks)[]): void {
  const reopened = `<w:r>${element.parent?.child("w:rPr")?.outer ?? ""}`;
  const stretch = (from: number, to: number): string => {
    if (from >= to) return "";
    return element.name === "w:t" ? `${OPEN_TEXT}${escapeText(text.slice(from, to))}</w:t>` : element.outer;
  };
  const cuts = matches.flatMap(({ start, end, opening, closing }) => [
    ...(start >= at ? [{ offset: start - at, marks: opening }] : []),
    ...(end <= at + text.length ? [{ offset: end - at, marks: closing }] : []),
  ]);
  let xml = "";
  let copied = 0;
  for (const { offset, marks } of cuts) {
    xml += `${stretch(copied, offset)}</w:r>${marks}${reopened}`;
    copied = offset;
  }
  editor.replace(element, xml + stretch(copied, text.length));
}
