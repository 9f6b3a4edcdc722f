// In a bulleted or numbered paragraph a list repeats whole items, while a condition governs only its own text. The value
// decides which, so such a section becomes two, one inside the other, and each lets the other's kind of value pass.
import type { Scope } from "../../scope.js";
import { elementExtent, firstPieceOf } from "../../sections/extent.js";
import type { Expression, Extent, SectionNode, TemplateNode } from "../../tree.js";
import { whenSettled } from "../settled.js";

export function listItemExpander(): (section: SectionNode) => TemplateNode[] {
  const expanded = new Map<SectionNode | undefined, { items: Extent; shows(scope: Scope): unknown }>();
  return (section) => {
    const { tag, command, enclosing } = section;
    const { expression } = command;
    const items = wholeItemsOf(section);
    const around = expanded.get(enclosing);
    const sharesItems =
      items && around?.items.from.position === items.from.position && around.items.to.position === items.to.position;
    if (!expression || !items || !(sharesItems || liesWithin(items, enclosing))) return [section];

    const lists = new WeakSet<readonly unknown[]>();
    const listOrOnce = (value: unknown): unknown => (Array.isArray(value) ? lists.add(value) && value : true);
    // The whole items lie outside the text of an enclosing condition in them, so they must ask it themselves.
    const isReached = (scope: Scope): unknown => !sharesItems || around.shows(scope);
    const repeats: Expression["evaluate"] = (scope) =>
      whenSettled(isReached(scope), (reached) => !reached || whenSettled(expression.evaluate(scope), listOrOnce));
    const shows = (innermost: Scope): unknown => {
      for (let scope: Scope | undefined = innermost; scope; scope = scope.parent) {
        if (scope.loop && lists.has(scope.loop.list)) return true;
      }
      return expression.evaluate(innermost);
    };
    expanded.set(section, { items, shows });
    return [
      { ...section, command: { ...command, expression: { ...expression, evaluate: repeats } }, extent: items },
      {
        ...section,
        command: { ...command, expression: { ...expression, evaluate: shows } },
        tag: { ...tag, isImplied: true },
        children: [],
      },
    ];
  };
}

function wholeItemsOf({ tag, command, closingTag, extent }: SectionNode): Extent | undefined {
  const isListItem = firstPieceOf(tag).paragraph?.element.child("w:pPr")?.child("w:numPr") !== undefined;
  if (!isListItem || !closingTag || extent.kind !== "text" || command.loopOver) return undefined;
  const items = elementExtent({ command, opening: tag, closing: closingTag, ignored: [], tags: [] }, "w:p");
  return "reason" in items ? undefined : items;
}

function liesWithin({ from, to }: Extent, enclosing: SectionNode | undefined): boolean {
  if (enclosing?.extent.kind !== "text") return true;
  return enclosing.extent.from.position <= from.position && to.position <= enclosing.extent.to.position;
}
