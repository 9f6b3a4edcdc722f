// In docx-templates a paragraph, cell or row that holds only commands that print nothing goes away.
import { paragraphsOf } from "../../../ooxml/paragraphs.js";
import type { XmlElement } from "../../../ooxml/xml/element.js";
import { type Paragraph, pieceIndexAt } from "../../scan/flows.js";
import {
  balancedRange,
  elementExtent,
  firstPieceOf,
  type Misplacement,
  type Pair,
  textExtent,
} from "../../sections/extent.js";
import type { Edge, Extent, SectionNode, Stretch, Tag } from "../../tree.js";

/** Paragraphs that hold nothing else. A command that spans several joins them into one stretch. */
type BareParagraphs = ReadonlyMap<XmlElement, Stretch>;

const known = new WeakMap<readonly Tag[], BareParagraphs>();

function bareParagraphs(tags: readonly Tag[]): BareParagraphs {
  const cached = known.get(tags);
  if (cached) return cached;
  const groups: { paragraphs: Set<Paragraph>; last?: Paragraph; covered: number }[] = [];
  for (const { place, command } of tags) {
    if (place.kind !== "text") continue;
    const pieces = place.flow.pieces.slice(
      pieceIndexAt(place.flow, place.start),
      pieceIndexAt(place.flow, place.end - 1) + 1,
    );
    let group = groups.at(-1);
    if (!group || group.last !== pieces[0]?.paragraph) groups.push((group = { paragraphs: new Set(), covered: 0 }));
    for (const { paragraph } of pieces) if (paragraph) group.paragraphs.add((group.last = paragraph));
    if (command.kind !== "value") group.covered += place.end - place.start;
  }
  const bare = new Map<XmlElement, Stretch>();
  for (const { paragraphs, last, covered } of groups) {
    const all = [...paragraphs];
    if (!all[0] || !last || covered < all.reduce((sum, { length }) => sum + length, 0)) continue;
    if (all.some(({ element }) => element.name !== "w:p" || holdsMore(element))) continue;
    for (const { element } of all) bare.set(element, { first: all[0].element, last: last.element });
  }
  known.set(tags, bare);
  return bare;
}

function holdsMore(element: XmlElement): boolean {
  const found = element.findAll("w:drawing", "w:pict", "w:object", "w:sectPr", "w:br");
  return found.some((item) => item.name !== "w:br" || item.attribute("w:type") === "page");
}

function isBare(element: XmlElement, bare: BareParagraphs): boolean {
  if (element.name === "w:p") return bare.has(element);
  return paragraphsOf(element).every(
    (paragraph) => bare.has(paragraph) || (!paragraph.find("w:t")?.text && !holdsMore(paragraph)),
  );
}

/** The tags are a pair of rows, of cells or of paragraphs, by where they first part. */
export function commandExtent(pair: Pair): Extent | Misplacement {
  const bare = bareParagraphs(pair.tags);
  const around = (name: string): (XmlElement | undefined)[] =>
    [pair.opening, pair.closing].map((tag) => firstPieceOf(tag).element.ancestor(name));
  const level = ["w:tr", "w:tc"].find((name) => new Set(around(name)).size > 1) ?? "w:p";
  const [first, last] = around(level);
  const [isFirstBare, isLastBare] = [first, last].map((element) => element !== undefined && isBare(element, bare));
  if (level === "w:p" && !isFirstBare && !isLastBare) return textExtent(pair);
  if (level === "w:tc" && !isFirstBare) return elementExtent(pair, "w:tr");

  const range = first && last && balancedRange(first, last);
  if (!range || range[0] !== first || range[1] !== last)
    return level === "w:p" ? textExtent(pair) : elementExtent(pair, "w:tr");
  const atTag = ({ position }: Tag, element: XmlElement): Edge => ({
    position,
    inText: { wrappers: [] },
    vanishes: element,
  });
  return {
    kind: "commands",
    from: isFirstBare ? atTag(pair.opening, first) : { position: first.start },
    to: isLastBare ? atTag(pair.closing, last) : { position: last.end },
    resizes: level === "w:tc" ? first.ancestor("w:tbl") : undefined,
  };
}

export function bareStretches(tags: readonly Tag[], sections: readonly SectionNode[]): Stretch[] {
  const bare = bareParagraphs(tags);
  const edges = sections.flatMap(({ extent }) => [extent.from, extent.to]);
  const rowsAndCells = edges.flatMap(({ vanishes }) => (vanishes && vanishes.name !== "w:p" ? [vanishes] : []));
  const bareRows = [...bare.keys()]
    .flatMap((paragraph) => paragraph.ancestor("w:tr") ?? [])
    .filter((row) => isBare(row, bare));
  // A tag whose section is cut in the text needs the paragraph around it.
  const cutInText = sections.flatMap(({ extent, tag, closingTag }) =>
    extent.kind === "text" ? [tag, closingTag ?? tag] : [],
  );
  const needed = cutInText.map((tag) => firstPieceOf(tag).element);
  const whole = [...new Set([...rowsAndCells, ...bareRows])].map((element) => ({ first: element, last: element }));
  const isNeeded = ({ first, last }: Stretch): boolean =>
    needed.some(({ start }) => first.start < start && start < last.end);
  return [...whole, ...new Set(bare.values())].filter((stretch) => !isNeeded(stretch));
}
