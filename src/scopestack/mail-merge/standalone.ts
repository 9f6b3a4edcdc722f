// Mail Merge removes a row or a paragraph that holds nothing but the fields of loops and conditions.
import { isUnseen } from "../../ooxml/paragraphs.js";
import type { XmlElement } from "../../ooxml/xml/element.js";
import type { Block, Marker } from "./blocks.js";
import { isPiece } from "./fields.js";

export type Holder = "w:tr" | "w:p";

export function holderOf({ field }: Marker, name: Holder): XmlElement | undefined {
  return field.start.ancestor(name);
}

export function isBlank(piece: XmlElement): boolean {
  return piece.name === "w:tab" || (piece.name === "w:t" && piece.text.trim() === "");
}

/** All that the reader sees in an element, and the parts of its fields. */
export function piecesIn(holder: XmlElement): XmlElement[] {
  const pieces: XmlElement[] = [];
  holder.walk((element) => {
    if (isPiece(element) || element.name === "m:oMath") pieces.push(element);
    return !isUnseen(element) && !isPiece(element);
  });
  return pieces;
}

export function holdersOf(blocks: Iterable<Block>, name: Holder): Set<XmlElement> {
  return new Set([...blocks].flat().flatMap((marker) => holderOf(marker, name) ?? []));
}

/** Whether each of a block's fields is in a different holder, all of them side by side. */
export function isSpreadOver(block: Block, name: Holder): boolean {
  const holders = [...holdersOf([block], name)];
  return holders.length === block.length && holders.every(({ parent }) => parent === holders[0]?.parent);
}

/** The blocks whose rows, or paragraphs, hold nothing but the fields of such blocks. */
export function standingAlone(candidates: Block[], name: Holder): Set<Block> {
  let blocks = candidates.filter((block) => isSpreadOver(block, name));
  for (;;) {
    const own = new Set(blocks.flat().flatMap(({ field }) => field.pieces));
    const isBare = (holder: XmlElement): boolean => piecesIn(holder).every((piece) => own.has(piece) || isBlank(piece));
    const remaining = blocks.filter((block) => [...holdersOf([block], name)].every(isBare));
    if (remaining.length === blocks.length) return new Set(blocks);
    blocks = remaining;
  }
}
