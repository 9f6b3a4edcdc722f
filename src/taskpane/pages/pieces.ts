// Between places in the document and places in the drawn pages. A piece is one drawn stretch of text.
import type { Selection } from "../../host/file/selection.js";
import type { Position } from "../../host/host.js";

const PIECES = "[data-paragraph]";
/** Gives an empty piece a place on its line. */
const PLACEHOLDER = "\u200b";

export function pieceOf({ part, paragraph, offset }: Position, text: string): HTMLElement {
  const piece = document.createElement("span");
  Object.assign(piece.dataset, { part, paragraph, offset, length: text.length });
  piece.append(text || PLACEHOLDER);
  return piece;
}

function startOf({ dataset }: HTMLElement): Position {
  return { part: dataset.part ?? "", paragraph: Number(dataset.paragraph), offset: Number(dataset.offset) };
}

const lengthOf = (piece: HTMLElement): number => Number(piece.dataset.length);
const within = (piece: HTMLElement, characters: number): Position => {
  const start = startOf(piece);
  return { ...start, offset: start.offset + Math.min(characters, lengthOf(piece)) };
};

function positionAt(node: Node, offset: number): { position: Position; afterGap: boolean } | undefined {
  const element = node instanceof Element ? node : node.parentElement;
  const own = element?.closest<HTMLElement>(PIECES);
  if (own) {
    const characters = node === own && offset > 0 ? Infinity : offset;
    return { position: within(own, characters), afterGap: offset === 0 || lengthOf(own) === 0 };
  }
  // In a tab, at a picture, or between elements: the nearest text of the same paragraph stands in.
  const point = new Range();
  point.setStart(node, offset);
  const pieces = [...((element?.closest("p") ?? element)?.querySelectorAll<HTMLElement>(PIECES) ?? [])];
  const next = pieces.find((piece) => point.comparePoint(piece, 0) >= 0);
  if (next) return { position: within(next, 0), afterGap: offset > 0 || !(node instanceof Text) };
  const last = pieces.at(-1);
  return last && { position: within(last, Infinity), afterGap: true };
}

/** What a range of the pages covers. One that runs from the body into a header, say, counts as its start. */
export function selectionOf(range: AbstractRange): Selection | undefined {
  const from = positionAt(range.startContainer, range.startOffset);
  if (!from) return undefined;
  const start = from.position;
  const end = positionAt(range.endContainer, range.endOffset)?.position;
  const isInOrder = end?.part === start.part && (end.paragraph - start.paragraph || end.offset - start.offset) > 0;
  return isInOrder ? { start, end } : { start, end: start, afterGap: from.afterGap };
}

/** Finds places in drawn pages. A header is drawn on many pages, so one place may be found several times. */
export class PieceIndex {
  private readonly copies = new Map<string, HTMLElement[][]>();

  constructor(pages: Element) {
    for (const piece of pages.querySelectorAll<HTMLElement>(PIECES)) {
      const { part, paragraph, offset } = startOf(piece);
      const copies = this.copies.get(`${paragraph} ${part}`) ?? [];
      this.copies.set(`${paragraph} ${part}`, copies);
      const previous = copies.at(-1)?.at(-1);
      if (previous && startOf(previous).offset < offset) copies.at(-1)?.push(piece);
      else copies.push([piece]);
    }
  }

  rangesOf({ start, end, afterGap }: Selection): Range[] {
    const isCursor = start.paragraph === end.paragraph && start.offset === end.offset;
    const ends = this.pointsAt(end, false);
    return this.pointsAt(start, !isCursor || afterGap === true).map((point, copy) => {
      const range = new Range();
      range.setStart(...point);
      range.setEnd(...(isCursor ? point : (ends[copy] ?? point)));
      return range;
    });
  }

  private pointsAt({ part, paragraph, offset }: Position, leanForward: boolean): [Node, number][] {
    return (this.copies.get(`${paragraph} ${part}`) ?? []).flatMap((pieces) => {
      const reaches = (piece: HTMLElement): boolean => within(piece, Infinity).offset >= offset + Number(leanForward);
      const piece = pieces.find(reaches) ?? pieces.at(-1);
      if (!piece?.firstChild) return [];
      return [[piece.firstChild, Math.max(0, Math.min(offset - startOf(piece).offset, lengthOf(piece)))]];
    });
  }
}
