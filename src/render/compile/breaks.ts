// A section tag's paragraph may go away, but a page break or section break in it must not.
import { sectionBreakOf } from "../../ooxml/paragraphs.js";
import type { XmlElement } from "../../ooxml/xml/element.js";
import { firstPieceOf } from "../../template/sections/extent.js";
import type { SectionNode } from "../../template/tree.js";
import {
  PAGE_BREAK_MARKER,
  PAGE_BREAK_PARAGRAPH,
  sectionBreakMarker,
  sectionBreakParagraph,
} from "../sites/break-markers.js";
import type { Change, Frame } from "./steps.js";

export function frameOf({ extent, tag, closingTag }: SectionNode): Frame {
  if (extent.kind === "commands" || extent.resizes || (tag.isImplied && extent.kind !== "text")) return {};
  const [first, last] = [tag, closingTag ?? tag].map((edge) => firstPieceOf(edge).paragraph?.element);
  const [openingBreak, closingBreak] = [first, last].map(sectionBreakOf);
  if (extent.kind === "text") {
    // The last paragraph's properties lie inside the section, and would be left out with it.
    const isBetweenRuns = [tag, closingTag ?? tag].every(
      (edge) => firstPieceOf(edge).element.parent?.parent?.name === "w:p",
    );
    return closingBreak && first !== last && isBetweenRuns
      ? { whenEmpty: `</w:p><w:p><w:pPr>${closingBreak.outer}</w:pPr>` }
      : {};
  }
  if (extent.kind === "elements") {
    return closingBreak && last?.end === extent.to.position
      ? { whenEmpty: sectionBreakParagraph(closingBreak.outer) }
      : {};
  }

  const frame = { beforeAll: "", beforeEach: "", afterEach: "", afterAll: "", whenEmpty: "" };
  if (extent.droppedBefore && hasPageBreak(first)) frame.beforeEach = PAGE_BREAK_PARAGRAPH;
  if (extent.droppedBefore && openingBreak) {
    const startsPage = typeOf(openingBreak) === "nextPage";
    frame.beforeAll = (startsPage ? sectionBreakParagraph : sectionBreakMarker)(openingBreak.outer);
    frame.afterEach = startsPage ? PAGE_BREAK_MARKER : "";
    frame.whenEmpty = sectionBreakMarker(openingBreak.outer);
  }
  if (closingBreak) frame.whenEmpty += sectionBreakParagraph(closingBreak.outer);
  else if (hasPageBreak(last)) frame.whenEmpty += PAGE_BREAK_PARAGRAPH;
  if (extent.droppedAfter && hasPageBreak(last)) frame.afterAll = PAGE_BREAK_MARKER;
  if (extent.droppedAfter && closingBreak) frame.afterAll += sectionBreakMarker(closingBreak.outer);
  return frame;
}

/**
 * A loop over a heading and a continuous section, such as one set in columns, should run on from item to item. But the
 * heading's section has no type, which would start each later item on a new page.
 */
export function continuationChanges(root: XmlElement, sections: readonly SectionNode[]): Change[] {
  const breaks = sections.length > 0 ? root.findAll("w:sectPr") : [];
  return breaks.flatMap((properties, index) => {
    const next = breaks[index + 1];
    if (properties.child("w:type") || properties.selfClosing || !next || typeOf(next) !== "continuous") return [];
    const isFirstInLoop = sections.some(({ extent: { from, to } }) => {
      return (
        (breaks[index - 1]?.start ?? -1) < from.position &&
        from.position < properties.start &&
        properties.start < to.position
      );
    });
    if (!isFirstInLoop) return [];
    const at =
      properties.children.findLast(({ name }) => /Reference$|notePr$/.test(name))?.end ?? properties.contentStart;
    return [{ start: at, end: at, items: [{ kind: "when-repeated" as const, xml: '<w:type w:val="continuous"/>' }] }];
  });
}

function typeOf(sectionProperties: XmlElement): string | undefined {
  return sectionProperties.child("w:type")?.attribute("w:val");
}

function hasPageBreak(paragraph: XmlElement | undefined): boolean {
  return paragraph?.findAll("w:br").some((mark) => mark.attribute("w:type") === "page") ?? false;
}
