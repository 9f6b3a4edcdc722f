import type { Package } from "../ooxml/package.js";
import { sectionPropertyOrder } from "../ooxml/schema-order.js";
import { XmlEditor } from "../ooxml/xml/editor.js";
import type { XmlElement } from "../ooxml/xml/element.js";
import { covers, cut, isContent } from "./cut.js";
import { editAndSweep } from "./leftovers.js";
import { type BreakRange, FinishError } from "./options.js";
import { type Break, breaksOf, startsPage } from "./page-breaks.js";
import { bodyOf, ensureLastSection, referenceKey, referencesIn, sectionsOf } from "./sections.js";

/** Word needs a paragraph after a last table. One this low cannot spill onto a page of its own. */
const LOW_PARAGRAPH = '<w:p><w:pPr><w:spacing w:before="0" w:after="0" w:line="20" w:lineRule="exact"/></w:pPr></w:p>';

/** Every range counts the breaks as they were before any was dropped. */
export function dropBetweenBreaks(docx: Package, ranges: readonly BreakRange[]): void {
  ensureLastSection(docx);
  const count = breaksOf(docx).length;
  const missing = ranges.flatMap(({ from, to }) => [from, to]).find((end) => typeof end === "number" && end > count);
  if (missing !== undefined) {
    const has = count === 1 ? "1 page break" : `${count} page breaks`;
    throw new FinishError("dropBetweenBreaks", `There is no page break ${missing}; the document has ${has}.`);
  }
  const merged: [number, number][] = [];
  const numbered = ranges.map(({ from, to }) => [from === "start" ? 0 : from, to === "end" ? count + 1 : to] as const);
  for (const [from, to] of numbered.sort(([a], [b]) => a - b)) {
    const previous = merged.at(-1);
    if (previous && from <= previous[1]) previous[1] = Math.max(previous[1], to);
    else merged.push([from, to]);
  }
  for (const [from, to] of merged.reverse()) {
    const breaks = breaksOf(docx);
    const [first, last] = [breaks[from - 1], breaks[to - 1]];
    if (last) dropUpTo(docx, first, last);
    else if (first) dropToEnd(docx, first);
    else throw new FinishError("dropBetweenBreaks", "Together, the ranges to drop would leave nothing.");
  }
}

/** Drops the breaks and the empty paragraphs that follow the last thing that shows. */
export function dropEmptyLastPage(docx: Package): void {
  ensureLastSection(docx);
  const shownUpTo = endOfShown(bodyOf(docx));
  const trailing = breaksOf(docx).find(({ start }) => start >= shownUpTo);
  if (trailing) dropToEnd(docx, trailing);

  const body = bodyOf(docx);
  const end = endOfShown(body);
  const blocks = body.children.filter(({ name }) => ["w:p", "w:tbl", "w:sdt", "w:altChunk"].includes(name));
  const endsSection = (block: XmlElement): boolean => block.child("w:pPr")?.child("w:sectPr") !== undefined;
  const last = blocks.findLast((block) => block.start < end || endsSection(block));
  const firstBlank = blocks[last ? blocks.indexOf(last) + 1 : 0];
  if (!firstBlank) return;
  editAndSweep(docx, docx.mainPart, (editor) => {
    cut(editor, { start: firstBlank.start, end: body.contentEnd });
    if (last?.name !== "w:p" || endsSection(last)) editor.insertBefore(firstBlank, last ? LOW_PARAGRAPH : "<w:p/>");
  });
}

/** An empty paragraph shows if it has a border, as a line to sign on does, or a list number. */
function endOfShown(body: XmlElement): number {
  let end = body.contentStart;
  body.walk((element) => {
    const shows = isContent(element) ? element.name !== "w:br" : ["w:pBdr", "w:numPr"].includes(element.name);
    if (shows) end = element.end;
    return !shows;
  });
  return end;
}

/** The paragraph that ends a section; for the last section, its own properties. */
function holderOf(section: XmlElement): XmlElement {
  return section.ancestor("w:p") ?? section;
}

function dropToEnd(docx: Package, { start }: Break): void {
  const body = bodyOf(docx);
  const sections = sectionsOf(body);
  const [closing, final] = [sections.find((section) => holderOf(section).end >= start), body.child("w:sectPr")];
  editAndSweep(docx, docx.mainPart, (editor) => {
    cut(editor, { start, end: body.contentEnd });
    // What stays keeps its own page setup, which now ends the document.
    if (closing && final && closing !== final) editor.remove(closing).replace(final, closing.outer);
  });
  const rest = bodyOf(docx);
  const lastBlock = rest.children.findLast(({ name }) => ["w:p", "w:tbl", "w:sdt"].includes(name));
  if (lastBlock && lastBlock.name !== "w:tbl") return;
  docx.edit(docx.mainPart, (editor) =>
    lastBlock ? editor.insertAfter(lastBlock, LOW_PARAGRAPH) : editor.prepend(rest, "<w:p/>"),
  );
}

/** Of the two breaks around a dropped stretch, one stays. From the start of the document, none does. */
function dropUpTo(docx: Package, first: Break | undefined, last: Break): void {
  const body = bodyOf(docx);
  const sections = sectionsOf(body);
  const stretch = { start: first?.end ?? body.contentStart, end: last.end };
  const ending = sections.filter(
    (section) => stretch.start < holderOf(section).end && holderOf(section).end <= last.end,
  );
  const next = sections.find((section) => holderOf(section).end > last.end);
  const beginsSection = !first || sections.some((section) => holderOf(section).end === first.end);
  // A section that began before the stretch still needs its end.
  const continued = beginsSection ? undefined : ending[0];
  if (first && (continued || last.kind === "paragraph")) stretch.start = first.start;
  else if (first?.kind === "paragraph" && ending.length === 0) stretch.end = last.start;

  editAndSweep(docx, docx.mainPart, (editor) => {
    cut(
      editor,
      stretch,
      [continued, next].flatMap((section) => (section ? holderOf(section) : [])),
    );
    if (continued?.parent && covers(stretch, holderOf(continued))) editor.setContent(continued.parent, continued.outer);
    if (next && ending.length > 0) editor.replace(next, standingAlone(sections, next, first !== undefined));
  });
}

/** A section's properties with the headers that it had inherited, since the sections before it are going. */
function standingAlone(sections: readonly XmlElement[], section: XmlElement, mustStartPage: boolean): string {
  const editor = new XmlEditor(section);
  const own = section.children.map(referenceKey);
  for (const [key, reference] of referencesIn(sections, section)) {
    if (!own.includes(key)) editor.prepend(section, reference.outer);
  }
  if (mustStartPage && !startsPage(section)) {
    editor.setChild(section, "w:type", '<w:type w:val="nextPage"/>', sectionPropertyOrder);
  }
  return editor.toString();
}
