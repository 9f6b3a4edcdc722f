// Questions about any Word document, whether it is a template or was generated.
import { breaksOf } from "../finish/page-breaks.js";
import { type DocumentProperties, propertiesOf } from "../finish/properties.js";
import { patternOf, searchParagraph } from "../finish/search.js";
import { checkFind } from "../finish/validate.js";
import { paragraphsOf } from "../ooxml/paragraphs.js";
import { storiesOf } from "../ooxml/parts.js";
import { isError, type Location, TemplateError } from "../template/problem.js";
import type { TemplateNode } from "../template/tree.js";
import { openDocument, openTemplate, refusal, withFileProblems } from "./open.js";
import type { TemplateOptions } from "./options.js";

export interface PageBreak {
  /** From 1, as `finish.dropBetweenBreaks` counts. */
  number: number;
  /** A typed page break, a section break that starts a page, or a paragraph with "Page break before". */
  kind: "page" | "section" | "paragraph";
  location: Location;
}

export interface Loop {
  expression: string;
  location: Location;
  /** How many other loops it is inside. */
  depth: number;
}

export interface FoundText {
  text: string;
  location: Location;
}

export function readProperties(document: Uint8Array): Promise<DocumentProperties> {
  return withFileProblems(async () => propertiesOf(openDocument(document)));
}

export function listPageBreaks(document: Uint8Array): Promise<PageBreak[]> {
  return withFileProblems(async () => {
    const docx = openDocument(document);
    const part = docx.mainPart;
    const indexes = new Map(paragraphsOf(docx.xml(part)).map((paragraph, index) => [paragraph, index]));
    return breaksOf(docx).map(({ kind, paragraph }, index) => ({
      number: index + 1,
      kind,
      location: { part, paragraph: indexes.get(paragraph) },
    }));
  });
}

/** Each section that opens as a loop does. Whether it repeats or is a condition depends on the data. */
export function listLoops(template: Uint8Array, options: TemplateOptions = {}): Promise<Loop[]> {
  const loopsIn = (nodes: readonly TemplateNode[], depth: number): Loop[] =>
    nodes.flatMap((node) => {
      if (node.kind !== "section" || node.tag.isCopy) return [];
      if (node.command.inverted) return loopsIn(node.children, depth);
      const expression = (node.command.expression?.source ?? node.command.name).trim();
      return [{ expression, location: node.tag.location, depth }, ...loopsIn(node.children, depth + 1)];
    });
  return withFileProblems(async () => {
    const { parts, problems } = (await openTemplate(template, options)).template;
    if (problems.some(isError)) throw new TemplateError(problems);
    return parts.flatMap(({ nodes }) => loopsIn(nodes, 0));
  });
}

/** Every match in the body, headers, footers, notes and comments, however Word has cut the text into runs. */
export function findText(document: Uint8Array, find: string | RegExp): Promise<FoundText[]> {
  return withFileProblems(async () => {
    const [wrong] = checkFind(find, "find");
    if (wrong) throw refusal("bad-option", wrong.message);
    const docx = openDocument(document);
    const pattern = patternOf(find);
    return storiesOf(docx).flatMap(({ part }) =>
      paragraphsOf(docx.xml(part)).flatMap((element, paragraph) => {
        const { pieces, matches } = searchParagraph(element, pattern);
        // A location's offset does not count tabs and breaks.
        const marks = pieces.filter((piece) => piece.element.name !== "w:t");
        return matches.map(({ start, found: [text] }) => {
          const offset = start - marks.filter(({ at }) => at < start).length;
          return { text, location: { part, paragraph, offset, text } };
        });
      }),
    );
  });
}
