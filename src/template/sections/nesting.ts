import { type Problem, shorten } from "../problem.js";
import type { Complain, Syntax } from "../syntax/types.js";
import type { Extent, SectionNode, Tag, TemplateNode } from "../tree.js";
import { errorAt, type Match } from "./pairing.js";

/** Gives each section of one flow its extent. A faulty one gets what lies between its tags, so that it can be checked. */
export function layOut(
  matches: readonly Match[],
  { tags, end: flowEnd }: { tags: readonly Tag[]; end: number },
  syntax: Syntax,
  problems: Problem[],
): SectionNode[] {
  const nodes = new Map<Match, SectionNode>();
  const lastInside = new Map<Match | undefined, SectionNode>();
  for (const match of matches) {
    const { tag, command, closingTag } = match;
    const outers: SectionNode[] = [];
    for (let outer = match.outer; outer; outer = outer.outer) outers.push(...[nodes.get(outer) ?? []].flat());
    const end = closingTag?.position ?? outers[0]?.extent.to.position ?? flowEnd;
    const guess: Extent = { kind: "text", from: { position: tag.position }, to: { position: end } };
    const node: SectionNode = {
      kind: "section",
      tag,
      command,
      closingTag,
      extent: guess,
      enclosing: outers[0],
      children: [],
    };
    nodes.set(match, node);
    if (!closingTag || match.isFaulty) continue;

    const ignored = outers.flatMap((outer) =>
      outer.extent.kind === "elements" ? [outer.tag, outer.closingTag ?? []].flat() : [],
    );
    const extent = syntax.extentOf({ command, opening: tag, closing: closingTag, ignored, tags });
    const previous = lastInside.get(match.outer);
    match.isFaulty = true;
    if ("reason" in extent) {
      problems.push(errorAt(tag, extent.code, extent.reason));
    } else if (outers[0] && !match.outer?.isFaulty && outers[0].closingTag && !holds(outers[0].extent, extent)) {
      const reason = `repeats more than ${shorten(outers[0].tag.text)}, the section around it; move that section's tags further out`;
      problems.push(errorAt(tag, "misplaced-section", reason));
    } else if (previous && clashes(previous.extent, extent, syntax)) {
      problems.push(overlap(node, previous));
    } else {
      match.isFaulty = false;
      node.extent = extent;
      lastInside.set(match.outer, node);
      for (let outer = match.outer; outer && (outer.isFaulty || !outer.closingTag); outer = outer.outer) {
        widen(nodes.get(outer), extent);
      }
    }
  }
  return [...nodes.values()];
}

/** A guessed extent takes in the rows that a sound section inside it repeats, or the two would change places. */
function widen(guessed: SectionNode | undefined, inner: Extent): void {
  if (!guessed) return;
  const { from, to } = guessed.extent;
  from.position = Math.min(from.position, inner.from.position);
  to.position = Math.max(to.position, inner.to.position);
}

/** The nodes that a section stands for: itself, its echoes, and whatever its syntax makes of it. */
export function expand(section: SectionNode, syntax: Syntax, problems: Problem[]): TemplateNode[] {
  const { tag, extent } = section;
  const echoes = extent.echoes?.map((echo) => ({
    ...section,
    tag: { ...tag, isImplied: true },
    extent: echo,
    children: [],
  }));
  const complain: Complain = (code, reason) => void problems.push(errorAt(tag, code, reason));
  const isSound = extent.kind !== "text" || extent.from.inText !== undefined || extent.from.position !== tag.position;
  return [...((isSound && syntax.expand?.(section, complain)) || [section]), ...(echoes ?? [])];
}

/** A column reaches through its whole table, so rows that repeat between its tags cut across it without harm. */
function holds(outer: Extent, inner: Extent): boolean {
  if (outer.echoes) return true;
  return outer.from.position <= inner.from.position && inner.to.position <= outer.to.position;
}

function clashes(previous: Extent, next: Extent, syntax: Syntax): boolean {
  if (next.from.position >= previous.to.position) return false;
  return !syntax.sectionsShareRows || holds(previous, next) === holds(next, previous);
}

function overlap(node: SectionNode, other: SectionNode): Problem {
  const reason = `and ${shorten(other.tag.text)} share a row or paragraph that one of them repeats; put one inside the other, or give each its own`;
  return errorAt(node.tag, "overlapping-sections", reason);
}

/** Builds the tree by what each section repeats, which can be more than what lies between its tags. */
export function nest(flat: readonly TemplateNode[], problems?: Problem[]): TemplateNode[] {
  const startOf = (node: TemplateNode): number =>
    node.kind === "leaf" ? node.tag.position : node.extent.from.position;
  const endOf = (node: TemplateNode): number => (node.kind === "leaf" ? node.tag.position : node.extent.to.position);
  const nodes = flat.toSorted(
    (a, b) => startOf(a) - startOf(b) || endOf(b) - endOf(a) || a.tag.position - b.tag.position,
  );

  const roots: TemplateNode[] = [];
  const open: SectionNode[] = [];
  for (const node of nodes) {
    let outer = open.at(-1);
    // Two sections can end at one place, and an empty inner one then also starts there.
    const isInside = (section: SectionNode): boolean =>
      startOf(node) < endOf(section) ||
      (endOf(node) === endOf(section) && node.tag.position < (section.closingTag?.position ?? 0));
    while (outer && !isInside(outer)) outer = (open.pop(), open.at(-1));
    (outer?.children ?? roots).push(node);
    if (node.kind === "leaf") continue;
    if (outer && endOf(node) > endOf(outer)) problems?.push(overlap(node, outer));
    open.push(node);
  }
  return roots;
}
