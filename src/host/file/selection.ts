import { textOf } from "../../ooxml/paragraphs.js";
import type { XmlElement } from "../../ooxml/xml/element.js";
import type { Position } from "../host.js";

/** A stretch of one part. With both ends at one place, it is a cursor. */
export interface Selection {
  start: Position;
  end: Position;
  /** Offsets leave tabs and breaks out. This says that the cursor stands after those at its offset, not before. */
  afterGap?: boolean;
}

export function cursorAt(position: Position): Selection {
  return { start: position, end: position };
}

export function isCursor({ start, end }: Selection): boolean {
  return start.paragraph === end.paragraph && start.offset === end.offset;
}

/** The place `length` characters on from `start`, which may be in a later paragraph. */
export function advance(paragraphs: readonly XmlElement[], start: Position, length: number): Position {
  let { paragraph, offset } = start;
  offset += length;
  for (let element = paragraphs[paragraph]; element; element = paragraphs[++paragraph]) {
    const available = textOf(element).length;
    if (offset <= available || paragraph === paragraphs.length - 1) {
      return { part: start.part, paragraph, offset: Math.min(offset, available) };
    }
    offset -= available;
  }
  return start;
}

/** A selection that reaches only to the start of the next paragraph, as after a triple click, ends before it. */
export function withoutFinalBreak(paragraphs: readonly XmlElement[], selection: Selection): Selection {
  const { start, end } = selection;
  const previous = paragraphs[end.paragraph - 1];
  if (end.offset > 0 || end.paragraph === start.paragraph || !previous) return selection;
  return { start, end: { part: end.part, paragraph: end.paragraph - 1, offset: textOf(previous).length } };
}
