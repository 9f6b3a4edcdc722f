// What a section repeats. Each function gives one kind of extent; a syntax chooses among them.
import { paragraphsOf, textElementsOf } from "../../ooxml/paragraphs.js";
import type { XmlElement } from "../../ooxml/xml/element.js";
import { type Piece, pieceAt } from "../scan/flows.js";
import type { Edge, Extent, OpenCommand, Tag } from "../tree.js";

export interface Pair {
  readonly command: OpenCommand;
  readonly opening: Tag;
  readonly closing: Tag;
  /** Tags of outer sections that repeat whole elements. Where they stand they count for nothing. */
  readonly ignored: readonly Tag[];
  /** All the tags of their flow. */
  readonly tags: readonly Tag[];
}

/** Why a pair of tags marks nothing that can be repeated. `reason` follows the opening tag's text. */
export interface Misplacement {
  code: string;
  reason: string;
}

/** Elements inside a paragraph that can be cut in two without harm. */
const CUTTABLE = ["w:ins", "w:moveTo", "w:hyperlink", "w:smartTag", "w:dir", "w:bdo"];
const PICTURES = ["w:drawing", "w:pict", "w:object"];

export function defaultExtent(pair: Pair): Extent | Misplacement {
  if (pair.command.repeats) return elementExtent(pair, pair.command.repeats);
  if (crossesCells(pair)) return elementExtent(pair, "w:tr");
  return paragraphExtent(pair) ?? textExtent(pair);
}

export function firstPieceOf({ place }: Tag): Piece {
  if (place.kind !== "text") throw new TypeError("A section tag is always typed.");
  return pieceAt(place.flow, place.start);
}

function lastPieceOf(tag: Tag): Piece {
  return tag.place.kind === "text" ? pieceAt(tag.place.flow, tag.place.end - 1) : firstPieceOf(tag);
}

export function crossesCells({ opening, closing }: Pair): boolean {
  return firstPieceOf(opening).element.ancestor("w:tc") !== firstPieceOf(closing).element.ancestor("w:tc");
}

export function wholly([first, last]: [XmlElement, XmlElement]): Extent {
  return { kind: "elements", from: { position: first.start }, to: { position: last.end } };
}

/** From the element called `name` around the opening tag to the one around the closing tag, both whole. */
export function elementExtent({ opening, closing }: Pair, name: string): Extent | Misplacement {
  const first = firstPieceOf(opening).element.ancestor(name);
  const last = lastPieceOf(closing).element.ancestor(name);
  const range = first && last && balancedRange(first, last);
  if (range) return wholly(range);
  if (name === "w:tr" && (first ?? last)) {
    const reason =
      "and its closing tag are on different sides of a table's edge; put both in the table's rows, or both outside it";
    return { code: "section-across-table-edge", reason };
  }
  return { code: "misplaced-section", reason: `repeats <${name}>, so it and its closing tag must each be inside one` };
}

/** The paragraphs between two tags that each stand alone in theirs. */
function paragraphExtent(pair: Pair): Extent | undefined {
  const [first, last] = [pair.opening, pair.closing].map((tag) => paragraphOfLoneTag(tag, pair.ignored));
  const range = first && last && first !== last && balancedRange(first, last);
  if (!range) return undefined;
  const [droppedBefore, droppedAfter] = range.map((block) =>
    block.findAll(...PICTURES).length > 0 || paragraphsOf(block).length > 1 ? undefined : block,
  );
  const from = { position: droppedBefore?.end ?? range[0].start };
  const to = { position: droppedAfter?.start ?? range[1].end };
  return { kind: "paragraphs", from, to, droppedBefore, droppedAfter };
}

function paragraphOfLoneTag(tag: Tag, ignored: readonly Tag[]): XmlElement | undefined {
  const { paragraph } = firstPieceOf(tag);
  if (paragraph?.element.name !== "w:p") return undefined;
  const beside = ignored.filter((other) => firstPieceOf(other).paragraph === paragraph);
  if (paragraph.length !== beside.reduce((sum, other) => sum + other.text.length, tag.text.length)) return undefined;
  const hasTextInBoxes = paragraph.element.find("w:txbxContent")?.find("w:t") !== undefined;
  return hasTextInBoxes ? undefined : paragraph.element;
}

/** Exactly what lies between the tags. */
export function textExtent({ opening, closing }: Pair): Extent | Misplacement {
  const [first, last] = [firstPieceOf(opening).element, firstPieceOf(closing).element];
  const [left, right] = [pathApart(first, last).slice(2), pathApart(last, first).slice(2)];
  const mirrored = haveSameNames(withoutCuttable(left), withoutCuttable(right)) && first.name === last.name;
  const from = edgeOf(opening, left, mirrored);
  const to = edgeOf(closing, right, mirrored);
  if (from && to && haveSameNames(from.outside, to.outside) && from.edge.position <= to.edge.position) {
    return { kind: "text", from: from.edge, to: to.edge };
  }
  const reason =
    "and its closing tag are on different sides of the edge of a content control, field or equation; put both inside it, or both outside";
  return { code: "misplaced-section", reason };
}

/** `path` runs from the parent of the tag's run up to what holds both tags. */
function edgeOf(tag: Tag, path: XmlElement[], mirrored: boolean): { edge: Edge; outside: XmlElement[] } | undefined {
  const firstWhole = path.findIndex(({ name }) => !CUTTABLE.includes(name));
  const wrappers = firstWhole < 0 ? path : path.slice(0, firstWhole);
  const paragraph = firstPieceOf(tag).paragraph?.element;
  const inline = path.filter((element) => element !== paragraph && paragraph?.contains(element));
  const outermost = inline.at(-1);
  if (mirrored || !outermost || inline.length === wrappers.length) {
    const isCuttable = mirrored || firstPieceOf(tag).element.name === "w:t";
    const edge = { position: tag.position, inText: { wrappers } };
    return isCuttable ? { edge, outside: path.slice(wrappers.length) } : undefined;
  }
  // A control cannot be cut, but when the tag is at one end of it, the edge can move just outside.
  const texts = textElementsOf(outermost).filter(({ text }) => text);
  const outside = path.slice(inline.length);
  const [first, last] = [firstPieceOf(tag), lastPieceOf(tag)];
  if (tag.place.kind !== "text") return undefined;
  if (texts[0] === first.element && first.start === tag.place.start)
    return { edge: { position: outermost.start }, outside };
  const isLast = texts.at(-1) === last.element && last.start + last.text.length === tag.place.end;
  return isLast ? { edge: { position: outermost.end }, outside } : undefined;
}

function withoutCuttable(path: XmlElement[]): XmlElement[] {
  const firstWhole = path.findIndex(({ name }) => !CUTTABLE.includes(name));
  return firstWhole < 0 ? [] : path.slice(firstWhole);
}

/** An element and its ancestors, up to but without the first that holds `other` too. */
function pathApart(element: XmlElement, other: XmlElement): XmlElement[] {
  const path: XmlElement[] = [];
  for (let step: XmlElement | undefined = element; step && !step.contains(other); step = step.parent) path.push(step);
  return path;
}

function haveSameNames(left: readonly XmlElement[], right: readonly XmlElement[]): boolean {
  return left.length === right.length && left.every(({ name }, index) => name === right[index]?.name);
}

/**
 * The ends of a stretch that can be repeated or left out with the XML staying well formed: what it closes on the way
 * out of `first`, it must open on the way into `last`. An end at the edge of a content control takes the control in.
 */
export function balancedRange(first: XmlElement, last: XmlElement): [XmlElement, XmlElement] | undefined {
  if (first !== last && (first.contains(last) || last.contains(first))) return undefined;
  if (haveSameNames(pathApart(first, last).slice(1), pathApart(last, first).slice(1))) return [first, last];
  const widen = (element: XmlElement, other: XmlElement, side: 0 | -1): XmlElement => {
    const content = element.parent;
    const isAtEdge =
      content?.name === "w:sdtContent" && content.children.at(side) === element && !content.contains(other);
    return isAtEdge && content.parent ? widen(content.parent, other, side) : element;
  };
  const [from, to] = [widen(first, last, 0), widen(last, first, -1)];
  return haveSameNames(pathApart(from, to).slice(1), pathApart(to, from).slice(1)) ? [from, to] : undefined;
}
