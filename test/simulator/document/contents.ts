import { child, element, valueOf } from "../package/xml.js";
import { characters, isMark, plainRun, type Atom, type Extent, type Mark } from "../story/atoms.js";
import type { Story } from "../story/story.js";
import { textIn } from "../story/text.js";
import type { WordDocument } from "./document.js";
import { paragraphStyleOf, styleName } from "./styles.js";

const CHARACTERS_PER_PAGE = 3000;

function levelOf(document: WordDocument, mark: Mark): number {
  const styles = paragraphStyleOf(document, mark);
  const heading = /^Heading (\d)$/.exec(styleName(styles[0]))?.[1];
  const holders = [mark.properties, ...styles.map((style) => child(style, "w:pPr"))];
  return Number(heading ?? Number(holders.map((holder) => valueOf(holder, "w:outlineLvl")).find(Boolean) ?? 9) + 1);
}

/**
 * The entries of a table of contents, made from the headings, or nothing if those it has are still right. With no page
 * layout, the page numbers are estimates.
 */
export function rebuiltContents(
  document: WordDocument,
  story: Story,
  result: Extent,
  code: string,
): Atom[] | undefined {
  const { body } = document;
  if (/\\[ca]\b/.test(code)) return undefined;
  const [, from = 1, to = 9] = /\\o\s*"(\d)-(\d)"/.exec(code) ?? [];
  const headings = body
    .find([0, body.length], isMark)
    .map((mark) => ({ level: levelOf(document, mark), extent: body.extentOf(mark) }))
    .filter(({ level }) => level >= Number(from) && level <= Number(to))
    .map((heading) => ({ ...heading, text: textIn(body, heading.extent).trim() }))
    .filter(({ text }) => text);

  const entries = textIn(story, result).split("\r").filter(Boolean);
  const isCurrent =
    entries.length === headings.length &&
    headings.every(({ text }, index) => `\t${entries[index]}\t`.includes(`\t${text}\t`));
  if (isCurrent) return undefined;
  if (headings.length === 0) return characters("No table of contents entries found.", plainRun);
  return headings.flatMap(({ level, extent, text }): Atom[] => [
    ...characters(text.replace(/[\t\v\f]/g, " "), plainRun),
    { kind: "item", element: element("w:tab"), run: plainRun },
    ...characters(String(Math.floor(extent[0] / CHARACTERS_PER_PAGE) + 1), plainRun),
    {
      kind: "mark",
      attributes: {},
      properties: element("w:pPr", {}, [element("w:pStyle", { "w:val": `TOC${level}` })]),
    },
  ]);
}
