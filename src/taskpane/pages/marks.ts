import type { Position } from "../../host/host.js";

// docx-preview says nothing of where its text came from, so each piece is given a prefix that does. It is made of
// characters that Unicode sets aside for such private ends, and is taken off as the page is drawn.
const MARK = /^\ufdd0(\d+) (\d+) ([^\ufdd1]*)\ufdd1/;

export function markOf({ part, paragraph, offset }: Position): string {
  return `\ufdd0${paragraph} ${offset} ${part}\ufdd1`;
}

export function readMark(text: string): { position: Position; rest: string } | undefined {
  const [mark, paragraph, offset, part = ""] = MARK.exec(text) ?? [];
  if (!mark) return undefined;
  return { position: { part, paragraph: Number(paragraph), offset: Number(offset) }, rest: text.slice(mark.length) };
}

/** Stand in for the page numbers that Word saved, which are those of one page only. */
export const PAGE_MARKS = { PAGE: "\ufdd2", NUMPAGES: "\ufdd3" };
