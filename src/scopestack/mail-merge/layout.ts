// Puts the tags where they give the layout that the fields gave.
import { textRun } from "../../ooxml/paragraphs.js";
import { XmlEditor } from "../../ooxml/xml/editor.js";
import type { XmlElement } from "../../ooxml/xml/element.js";
import type { Block, Marker } from "./blocks.js";
import { FieldWriter } from "./fields.js";
import { holderOf, holdersOf, isBlank, piecesIn, standingAlone } from "./standalone.js";
import type { Section, Translation } from "./translate.js";

/** A paragraph whose mark is hidden takes no line once its tags have printed nothing. */
const HIDDEN_MARK = "<w:rPr><w:vanish/></w:rPr>";

const isAssignment = (tag: string): boolean => !/^\{[#^/-]/.test(tag);

function tagsOf(
  { test, negated, aliases = new Map() }: Section,
  wholeRow = false,
): { opening: string[]; closing: string } {
  const assignments = Array.from(aliases, ([alias, member]) => `{${alias} = ${member}}`);
  const expression = wholeRow && negated ? `!(${test})` : test;
  const mark = wholeRow ? "-w:tr " : negated ? "^" : "#";
  return { opening: [`{${mark}${expression}}`, ...assignments], closing: `{/${expression}}` };
}

function listAt<Key>(lists: Map<Key, string[]>, key: Key): string[] {
  const list = lists.get(key) ?? [];
  lists.set(key, list);
  return list;
}

/** A paragraph with the look of `model`, but without the section that it may end. */
function paragraphLike(model: XmlElement | undefined, text: string): string {
  const properties = model?.child("w:pPr");
  const sectionEnd = properties?.child("w:sectPr");
  const copy = properties && sectionEnd ? new XmlEditor(properties).remove(sectionEnd).toString() : properties?.outer;
  return `<w:p>${copy ?? ""}${textRun(text)}</w:p>`;
}

function rowsBetween(from: Marker | undefined, to: Marker | undefined): XmlElement[] {
  const [first, last] = [from && holderOf(from, "w:tr"), to && holderOf(to, "w:tr")];
  if (!first || !last) return [];
  return first.parent?.childrenNamed("w:tr").filter((row) => row.start > first.start && row.end <= last.start) ?? [];
}

export class Layout {
  /** The blocks whose fields had table rows to themselves. */
  readonly rowBlocks: Set<Block>;
  /** The opening fields of row loops whose row stays, to hold assignments that an inner section would take with it. */
  readonly keepingTheirRow: Set<Marker>;
  private readonly paragraphBlocks: Set<Block>;
  private readonly removedRows: Set<XmlElement>;
  /** Paragraphs whose tags work only while nothing else is in them. */
  private readonly reserved: Set<XmlElement>;
  private readonly writer: FieldWriter;

  constructor(
    private readonly editor: XmlEditor,
    blocks: Block[],
    private readonly translation: Translation,
  ) {
    this.writer = new FieldWriter(editor);
    const markerRows = holdersOf(standingAlone(blocks, "w:tr"), "w:tr");
    const holdsRows = (block: Block): boolean =>
      rowsBetween(block[0], block.at(-1)).some((row) => !markerRows.has(row));
    this.rowBlocks = standingAlone(blocks.filter(holdsRows), "w:tr");
    this.removedRows = holdersOf(this.rowBlocks, "w:tr");
    this.keepingTheirRow = this.openersKeepingTheirRow(blocks);
    for (const row of holdersOf([[...this.keepingTheirRow]], "w:tr")) this.removedRows.delete(row);
    this.paragraphBlocks = standingAlone(
      blocks.filter((block) => !this.rowBlocks.has(block)),
      "w:p",
    );
    const richText = [...translation.values].flatMap(([marker, tag]) => (tag.startsWith("{~~") ? [marker] : []));
    this.reserved = holdersOf([...this.paragraphBlocks, richText], "w:p");
  }

  write(): void {
    const { sections, values } = this.translation;
    this.writeRowSections(sections.filter(({ block }) => this.rowBlocks.has(block)));
    this.writeOtherSections(sections.filter(({ block }) => !this.rowBlocks.has(block)));
    for (const [{ field }, tag] of values) this.writer.write(field, tag);
  }

  private openersKeepingTheirRow(blocks: Block[]): Set<Marker> {
    const markers = blocks.flat();
    const opensInnerSection = ({ from, to }: Section): boolean => {
      const [next] = rowsBetween(from, to);
      const isSoonAfter = ({ field: { start } }: Marker): boolean =>
        start.start > from.field.start.start && start.end <= (next?.end ?? 0);
      return markers.some(isSoonAfter);
    };
    const lenders = this.translation.sections.filter(
      ({ block, aliases }) => this.rowBlocks.has(block) && aliases?.size,
    );
    return new Set(lenders.filter(opensInnerSection).map(({ from }) => from));
  }

  private rowsOf({ from, to }: Section): XmlElement[] {
    const isInside = ({ field: { start } }: Marker): boolean =>
      start.start >= from.field.start.start && start.start < to.field.start.start;
    const kept = holdersOf([[...this.keepingTheirRow].filter(isInside)], "w:tr");
    const between = rowsBetween(from, to).filter((row) => !this.removedRows.has(row));
    return [...new Set([...kept, ...between])]
      .filter((row) => row.parent === holderOf(from, "w:tr")?.parent)
      .sort((a, b) => a.start - b.start);
  }

  /** Tags repeat the rows that they stand in, so they move into the first and last cells of the rows between. */
  private writeRowSections(sections: Section[]): void {
    const openings = new Map<XmlElement, string[]>();
    const closings = new Map<XmlElement, string[]>();
    for (const section of sections) {
      const cells = this.rowsOf(section).flatMap((row) =>
        row.findAll("w:tc").filter((cell) => cell.ancestor("w:tr") === row),
      );
      const [first, last] = [cells[0], cells.at(-1)];
      if (!first || !last) continue;
      const { opening, closing } = tagsOf(section, first === last);
      listAt(openings, first).push(...opening);
      listAt(closings, last).unshift(closing);
    }
    for (const [cell, tags] of openings) {
      const first = cell.children.find(({ name }) => ["w:p", "w:tbl", "w:sdt"].includes(name));
      if (first && !this.prependTo(first, tags.join("")))
        this.editor.insertBefore(first, paragraphLike(undefined, tags.join("")));
    }
    for (const [cell, tags] of closings) {
      const last = cell.children.findLast(({ name }) => ["w:p", "w:tbl", "w:sdt"].includes(name));
      if (this.takesText(last)) this.editor.append(last, textRun(tags.join("")));
      else this.editor.append(cell, paragraphLike(undefined, tags.join("")));
    }
    for (const marker of [...this.rowBlocks].flat()) this.writer.write(marker.field, "");
    for (const row of this.removedRows) {
      this.editor.replace(
        row,
        row
          .findAll("w:bookmarkStart", "w:bookmarkEnd")
          .map(({ outer }) => outer)
          .join(""),
      );
    }
  }

  private writeOtherSections(sections: Section[]): void {
    const tags = new Map<Marker, string[]>();
    for (const section of sections) {
      const { opening, closing } = tagsOf(section);
      listAt(tags, section.from).push(...opening);
      listAt(tags, section.to).unshift(closing);
    }
    const byParagraph = new Map<XmlElement, Marker[]>();
    const standalone = new Set([...this.paragraphBlocks].flat());
    for (const [marker, own] of [...tags].sort(([a], [b]) => a.field.start.start - b.field.start.start)) {
      const paragraph = standalone.has(marker) && holderOf(marker, "w:p");
      if (paragraph) byParagraph.set(paragraph, [...(byParagraph.get(paragraph) ?? []), marker]);
      else this.writer.write(marker.field, own.join(""));
    }
    for (const [paragraph, markers] of byParagraph) {
      this.writeOnePerParagraph(
        paragraph,
        markers,
        markers.flatMap((marker) => listAt(tags, marker)),
      );
    }
  }

  /** A section tag takes its paragraph away only when nothing else is there, not even a space or another tag. */
  private writeOnePerParagraph(paragraph: XmlElement, markers: Marker[], tags: string[]): void {
    // An assignment would leave its paragraph behind as a blank line, so it joins the text that follows, if any does.
    const end = tags.findLastIndex((tag) => !isAssignment(tag)) + 1;
    const next = paragraph.parent?.children.find(({ start }) => start >= paragraph.end);
    const [lines, assignments] = [tags.slice(0, end), tags.slice(end).join("")];
    if (assignments && !this.prependTo(next, assignments)) {
      this.editor.insertAfter(paragraph, `<w:p><w:pPr>${HIDDEN_MARK}</w:pPr>${textRun(assignments)}</w:p>`);
    }

    const own = new Set(markers.flatMap(({ field }) => field.pieces));
    for (const piece of piecesIn(paragraph)) if (isBlank(piece) && !own.has(piece)) this.writer.remove(piece);
    this.editor.insertBefore(
      paragraph,
      lines
        .slice(0, -1)
        .map((line) => paragraphLike(paragraph, line))
        .join(""),
    );
    markers.forEach(({ field }, index) => this.writer.write(field, index === 0 ? (lines.at(-1) ?? "") : ""));
  }

  private takesText(element: XmlElement | undefined): element is XmlElement {
    return element?.name === "w:p" && !this.reserved.has(element);
  }

  private prependTo(element: XmlElement | undefined, text: string): boolean {
    if (!this.takesText(element)) return false;
    const properties = element.child("w:pPr");
    if (properties) this.editor.insertAfter(properties, textRun(text));
    else this.editor.prepend(element, textRun(text));
    return true;
  }
}
