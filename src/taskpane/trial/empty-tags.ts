import type { Location } from "../../template/problem.js";
import { repetitionOf, type Scope } from "../../template/scope.js";
import { expressionOf, type Tag, type Template, type TemplateNode } from "../../template/tree.js";

export interface EmptyTag {
  location: Location;
  /** How often the tag prints nothing, and how often it is reached. */
  empty: number;
  total: number;
}

/** The tags that print nothing, and the lists that have no items, in the branches that this data takes. */
export async function emptyTags({ parts }: Template, root: Scope): Promise<EmptyTag[]> {
  const tallies = new Map<Tag, EmptyTag>();

  function count(tag: Tag, isEmpty: boolean): void {
    const tally = tallies.get(tag) ?? { location: tag.location, empty: 0, total: 0 };
    tallies.set(tag, { ...tally, empty: tally.empty + Number(isEmpty), total: tally.total + 1 });
  }

  async function visit(nodes: readonly TemplateNode[], scope: Scope): Promise<void> {
    for (const node of nodes) {
      if (node.tag.isCopy) continue;
      const value = await expressionOf(node.tag)?.evaluate(scope);
      if (node.kind === "leaf") {
        if (node.tag.command.kind === "value")
          count(node.tag, value == null || (typeof value === "string" && !value.trim()));
        continue;
      }
      // A condition that does not hold is doing its job.
      if (Array.isArray(value) && !node.command.inverted) count(node.tag, value.length === 0);
      const repetition = repetitionOf(value, node.command.inverted, scope);
      for (let item = 0; item < repetition.count; item++) await visit(node.children, repetition.scopeAt(item));
    }
  }

  for (const { nodes } of parts) await visit(nodes, root);
  return [...tallies.values()].filter(({ empty }) => empty > 0);
}
