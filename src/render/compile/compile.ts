import { withoutParagraphIds } from "../../ooxml/paragraphs.js";
import type { XmlElement } from "../../ooxml/xml/element.js";
import { inSpliceOrder } from "../../ooxml/xml/splices.js";
import type { Edge, Place, SectionNode, Tag, TemplateNode, TemplatePart } from "../../template/tree.js";
import { markCells } from "../columns.js";
import { rangeMarksIn } from "../sites/showing.js";
import { attachedChanges } from "./attached.js";
import { bindingChanges } from "./bindings.js";
import { continuationChanges, frameOf } from "./breaks.js";
import type { Change, OpenStep, Step } from "./steps.js";
import { isEvaluated, type TextEdges, typedTextChanges } from "./typed-text.js";

/** Turns a part into steps. Markup without a tag stays a slice of the source, and a loop's body is compiled once. */
export function compilePart(part: TemplatePart): Step[] {
  const sections: SectionNode[] = [];
  const implied: Tag[] = [];
  const blockEdges: Change[] = [];
  const textEdges = new Map<Place, (string | Step)[]>();
  const addEdge = (tag: Tag | undefined, { position, inText }: Edge, step: Step): void => {
    if (!tag || !inText) return void blockEdges.push({ start: position, end: position, items: [step] });
    const closing = inText.wrappers.map((wrapper) => wrapper.endTag).join("");
    const opening = inText.wrappers
      .toReversed()
      .map((wrapper) => wrapper.startTag)
      .join("");
    textEdges.set(tag.place, [closing, step, opening]);
  };
  // Edges at one offset keep the order in which they are added here, which is the order of the tree.
  const visit = (node: TemplateNode): void => {
    if (node.kind === "leaf") return void (node.tag.isImplied && implied.push(node.tag));
    sections.push(node);
    addEdge(node.tag, node.extent.from, { kind: "open", node, after: 0, frame: frameOf(node) });
    node.children.forEach(visit);
    addEdge(node.closingTag, node.extent.to, { kind: "close" });
  };
  part.nodes.forEach(visit);

  const dropped = sections.flatMap(({ extent }) => [extent.droppedBefore ?? [], extent.droppedAfter ?? []].flat());
  return assemble(part.root.source, [
    ...blockEdges,
    ...dropped.map(dropParagraph),
    ...vanishingChanges(part, textEdges),
    ...[...new Set(sections.flatMap(({ extent }) => extent.resizes ?? []))].flatMap(markCells),
    ...continuationChanges(part.root, sections),
    ...bindingChanges(part, sections),
    ...typedTextChanges(part.tags, textEdges),
    ...attachedChanges([...part.tags, ...implied]),
  ]);
}

/** A bookmark or comment that starts or ends in the paragraph stays. */
function dropParagraph(paragraph: XmlElement): Change {
  return { start: paragraph.start, end: paragraph.end, items: rangeMarksIn(paragraph).map((mark) => mark.outer) };
}

/** The markup goes, and its tags act in its place. */
function vanishingChanges({ vanishing, tags }: TemplatePart, edges: TextEdges): Change[] {
  const changes: Change[] = [];
  let next = 0;
  for (const { first, last } of vanishing.toSorted((a, b) => a.first.start - b.first.start)) {
    if (first.start < (changes.at(-1)?.end ?? 0)) continue;
    const items: Change["items"] = rangeMarksIn(first).map((mark) => mark.outer);
    for (let tag = tags[next]; tag && tag.position < last.end; tag = tags[++next]) {
      if (tag.position < first.start) continue;
      items.push(
        ...(edges.get(tag.place) ?? (isEvaluated(tag) ? [{ kind: "value" as const, tag, write: () => "" }] : [])),
      );
    }
    changes.push({ start: first.start, end: last.end, items });
  }
  return changes;
}

function assemble(source: string, changes: Change[]): Step[] {
  changes.sort(inSpliceOrder);

  const steps: Step[] = [];
  const open: OpenStep[] = [];
  let markup = "";
  const flush = (): void => {
    if (markup) steps.push({ kind: "markup", xml: open.length > 0 ? withoutParagraphIds(markup) : markup });
    markup = "";
  };
  let at = 0;
  for (const { start, end, items } of changes) {
    if (start < at) continue;
    markup += source.slice(at, start);
    at = end;
    for (const item of items) {
      if (typeof item === "string") {
        markup += item;
        continue;
      }
      flush();
      steps.push(item);
      if (item.kind === "open") open.push(item);
      const closed = item.kind === "close" ? open.pop() : undefined;
      if (closed) closed.after = steps.length;
    }
  }
  markup += source.slice(at);
  flush();
  return steps;
}
