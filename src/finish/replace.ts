import type { Package } from "../ooxml/package.js";
import { OPEN_TEXT, paragraphsOf, withinText } from "../ooxml/paragraphs.js";
import { storiesOf } from "../ooxml/parts.js";
import type { XmlEditor } from "../ooxml/xml/editor.js";
import type { XmlElement } from "../ooxml/xml/element.js";
import { unbindControls } from "./controls.js";
import type { Replacement } from "./options.js";
import { type Match, overlaps, patternOf, type Piece, searchParagraph } from "./search.js";

/** Replaces text in every story. New text takes the formatting of the match's first character. True if any was found. */
export function replaceText(docx: Package, replacement: Replacement): boolean {
  const pattern = patternOf(replacement.find);
  let isFound = false;
  for (const { part } of storiesOf(docx)) {
    docx.edit(part, (editor, root) => {
      const changed: XmlElement[] = [];
      const replaceIn = (paragraph: XmlElement): boolean => {
        const { pieces, matches } = searchParagraph(paragraph, pattern);
        if (replacement.first) matches.splice(1);
        for (const piece of pieces) {
          const touching = matches.filter((match) => overlaps(piece, match));
          if (touching.length === 0) continue;
          rewrite(editor, piece, touching, replacement);
          changed.push(piece.element);
        }
        return matches.length > 0;
      };
      const paragraphs = paragraphsOf(root);
      if (replacement.first)
        fallbackCopies(paragraphs.find(replaceIn)?.ancestor("mc:AlternateContent")).some(replaceIn);
      else [...paragraphs, ...fallbackCopies(root)].forEach(replaceIn);
      unbindControls(editor, changed);
      isFound ||= changed.length > 0;
    });
    if (isFound && replacement.first) break;
  }
  return isFound;
}

/** The second copy that Word keeps of a text box's paragraphs, for older readers. */
function fallbackCopies(within: XmlElement | undefined): XmlElement[] {
  return within?.findAll("mc:Fallback").flatMap(paragraphsOf) ?? [];
}

function rewrite(editor: XmlEditor, piece: Piece, matches: readonly Match[], replacement: Replacement): void {
  let text = "";
  let copied = 0;
  for (const { start, end, found } of matches) {
    if (start >= piece.at) text += piece.text.slice(copied, start - piece.at) + newText(replacement, found);
    copied = end - piece.at;
  }
  text += piece.text.slice(copied);
  editor.replace(piece.element, text && `${OPEN_TEXT}${withinText(text)}</w:t>`);
}

function newText(replacement: Replacement, found: RegExpExecArray): string {
  if (typeof replacement.find === "string") return replacement.with;
  return replacement.with.replace(
    /\$(?:([$&])|(\d\d?)|<([^>]*)>)/g,
    (written, sign?: string, digits?: string, name?) => {
      if (sign) return sign === "$" ? "$" : found[0];
      if (!digits) return found.groups ? (found.groups[name] ?? "") : written;
      // "$10" is group 1 and a zero, unless there are ten groups.
      const used = Number(digits) < found.length ? digits : digits.slice(0, 1);
      if (Number(used) === 0 || Number(used) >= found.length) return written;
      return (found[Number(used)] ?? "") + digits.slice(used.length);
    },
  );
}
