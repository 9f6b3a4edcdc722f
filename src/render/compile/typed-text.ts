// Rewrites the runs that hold typed tags. A run is cut at each section tag, so that what a section repeats or leaves
// out never lends its formatting to the text around it, and runs that held only part of a tag go away.
import { isText } from "../../ooxml/paragraphs.js";
import type { XmlElement } from "../../ooxml/xml/element.js";
import { escapeText } from "../../ooxml/xml/escape.js";
import { type Piece, pieceIndexAt } from "../../template/scan/flows.js";
import { expressionOf, type Place, type Tag } from "../../template/tree.js";
import type { Change, Step } from "./steps.js";
import { headOf, isProperties, plainValue, wordValue } from "./value-writers.js";

/** A section's edge at its tag, with the markup that cuts and resumes the elements around it. */
export type TextEdges = ReadonlyMap<Place, (string | Step)[]>;

/** What is left of one text element: its text, and the tags that start in it. */
interface Remainder {
  piece: Piece;
  items: (string | Tag)[];
  /** How much of the piece's text has been dealt with. */
  used: number;
}

const RUNS = new Set(["w:r", "a:r", "m:r"]);
const LOST_INSIDE_TAG = new Set(["w:br", "w:proofErr", "w:lastRenderedPageBreak"]);

export function typedTextChanges(tags: readonly Tag[], edges: TextEdges): Change[] {
  const remainders = new Map<XmlElement, Remainder>();
  const lost = new Set<XmlElement>();
  const changes: Change[] = [];
  for (const tag of tags) {
    if (tag.place.kind !== "text") continue;
    const { flow, start, end } = tag.place;
    const pieces = flow.pieces.slice(pieceIndexAt(flow, start), pieceIndexAt(flow, end - 1) + 1);
    pieces.forEach((piece, index) => {
      const remainder = remainders.get(piece.element) ?? { piece, items: [], used: 0 };
      remainders.set(piece.element, remainder);
      if (index === 0) remainder.items.push(piece.text.slice(remainder.used, start - piece.start), tag);
      remainder.used = end - piece.start;
      const previous = pieces[index - 1];
      if (previous) clearBetween(previous, piece, lost, changes);
    });
  }

  const runs = new Set<XmlElement>();
  for (const [element, remainder] of remainders) {
    remainder.items.push(remainder.piece.text.slice(remainder.used));
    if (element.parent && RUNS.has(element.parent.name) && isText(element)) runs.add(element.parent);
    else changes.push(plainChange(element, remainder, edges));
  }
  for (const element of lost) {
    if (element.parent && RUNS.has(element.parent.name)) runs.add(element.parent);
    else changes.push({ start: element.start, end: element.end, items: [] });
  }
  for (const run of runs) rewriteRun(run, remainders, lost, edges, changes);
  return changes;
}

/** Between two pieces of one tag, line breaks and proofing marks go, and paragraphs join. */
function clearBetween(from: Piece, to: Piece, lost: Set<XmlElement>, changes: Change[]): void {
  const isBetween = (element: XmlElement): boolean =>
    element.start > from.element.start && element.end < to.element.end;
  const visit = (element: XmlElement): void => {
    for (let index = firstEndingAfter(element.children, from.element.end); index < element.children.length; index++) {
      const child = element.children[index];
      if (!child || child.start >= to.element.start) return;
      if (LOST_INSIDE_TAG.has(child.name) && isBetween(child)) lost.add(child);
      else if (child.name !== "w:txbxContent") visit(child);
    }
  };
  const [first, last] = [from.paragraph?.element, to.paragraph?.element];
  if (!first || !last) return;
  visit(first);
  if (first === last) return;
  visit(last);
  const start = first.child("a:endParaRPr")?.start ?? first.contentEnd;
  changes.push({ start, end: (last.child("w:pPr") ?? last.child("a:pPr"))?.end ?? last.contentStart, items: [] });
}

function firstEndingAfter(elements: readonly XmlElement[], position: number): number {
  let [low, high] = [0, elements.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((elements[middle]?.end ?? 0) > position) high = middle;
    else low = middle + 1;
  }
  return low;
}

function plainChange(element: XmlElement, { items }: Remainder, edges: TextEdges): Change {
  const stepsOf = (item: string | Tag): (string | Step)[] => {
    if (typeof item === "string") return [escapeText(item)];
    return edges.get(item.place) ?? (isEvaluated(item) ? [plainValue(item, element)] : []);
  };
  return { start: element.contentStart, end: element.contentEnd, items: items.flatMap(stepsOf) };
}

export function isEvaluated(tag: Tag): boolean {
  return tag.command.kind !== "open" && expressionOf(tag) !== undefined;
}

/** A run is opened only when something is about to go in it. */
function rewriteRun(
  run: XmlElement,
  remainders: ReadonlyMap<XmlElement, Remainder>,
  lost: ReadonlySet<XmlElement>,
  edges: TextEdges,
  changes: Change[],
): void {
  const head = headOf(run);
  let isOpen = false;
  let last: Change = { start: run.start, end: run.start + head.length, items: [] };
  changes.push(last);
  /** The items that replace a stretch. Stretches that touch share one change, since there can be very many. */
  const replace = (start: number, end: number): Change["items"] => {
    if (last.end === start && last.start < start) last.end = end;
    else changes.push((last = { start, end, items: [] }));
    return last.items;
  };
  for (const child of run.children) {
    if (isProperties(child)) continue;
    const remainder = remainders.get(child);
    const items = replace(child.start, remainder || lost.has(child) ? child.end : child.start);
    if (!remainder) {
      if (!isOpen && !lost.has(child)) isOpen = items.push(head) > 0;
      continue;
    }
    const openText = child.name === "a:t" ? "<a:t>" : `<${child.name} xml:space="preserve">`;
    let isInText = false;
    for (const item of remainder.items) {
      const edge = typeof item === "string" ? undefined : edges.get(item.place);
      if (edge) {
        items.push(isInText ? child.endTag : "", isOpen ? run.endTag : "", ...edge);
        isOpen = isInText = false;
      } else if (typeof item === "string" ? item !== "" : isEvaluated(item)) {
        items.push(isOpen ? "" : head, isInText ? "" : openText);
        isOpen = isInText = true;
        if (typeof item === "string") items.push(escapeText(item));
        else items.push(run.name === "w:r" ? wordValue(item, head) : plainValue(item, child));
      }
    }
    if (isInText) items.push(child.endTag);
  }
  if (!isOpen) replace(run.contentEnd, run.end);
}
