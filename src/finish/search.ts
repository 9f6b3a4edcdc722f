import { isParagraph, isUnseen } from "../ooxml/paragraphs.js";
import type { XmlElement } from "../ooxml/xml/element.js";

const MARKS: Record<string, string> = { "w:tab": "\t", "w:br": "\n", "w:cr": "\n", "w:noBreakHyphen": "-" };

/** A `w:t`, or an element that stands for one character, and where it begins in its paragraph's text. */
export interface Piece {
  element: XmlElement;
  text: string;
  at: number;
}

export interface Match {
  start: number;
  end: number;
  found: RegExpExecArray;
}

export interface Searched {
  pieces: Piece[];
  matches: Match[];
}

/** A pattern that finds every match, whatever flags the caller's own has. */
export function patternOf(find: string | RegExp): RegExp {
  if (typeof find === "string") return new RegExp(find.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"), "g");
  return new RegExp(find.source, `${find.flags.replace(/[gy]/g, "")}g`);
}

/** Searches a paragraph as the reader sees it, however Word has cut it into runs. Empty matches do not count. */
export function searchParagraph(paragraph: XmlElement, pattern: RegExp): Searched {
  const pieces: Piece[] = [];
  let whole = "";
  paragraph.walk((element) => {
    const text = element.name === "w:t" ? element.text : characterOf(element);
    if (text) {
      pieces.push({ element, text, at: whole.length });
      whole += text;
    }
    return !isParagraph(element) && !isUnseen(element);
  });
  const matches = Array.from(whole.matchAll(pattern), (found) => ({
    start: found.index,
    end: found.index + found[0].length,
    found,
  }));
  return { pieces, matches: matches.filter(({ start, end }) => start < end) };
}

/** A page break is a form feed, so that a search for line breaks leaves it alone. */
function characterOf(element: XmlElement): string | undefined {
  const isPageOrColumn = element.name === "w:br" && /^(page|column)$/.test(element.attribute("w:type") ?? "");
  return isPageOrColumn ? "\f" : MARKS[element.name];
}

export function overlaps({ at, text }: Piece, { start, end }: Match): boolean {
  return start < at + text.length && at < end;
}
