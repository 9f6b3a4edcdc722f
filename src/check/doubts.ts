// After a fault of structure the tree is a guess. These say where, so that no rule reports the same mistake again.
import type { Location } from "../template/problem.js";
import { expressionOf, type Tag, type Template, type TemplateNode, type TemplatePart } from "../template/tree.js";
import type { Stop } from "./walk.js";

export class Doubts {
  private readonly reported: Set<Location>;
  private readonly unpairedByPart = new Map<TemplatePart, Tag[]>();

  constructor(private readonly template: Template) {
    this.reported = new Set(template.problems.map(({ location }) => location));
    for (const part of template.parts) this.unpairedByPart.set(part, unpairedIn(part.nodes));
  }

  /** The parser has reported the tag, or it is a section tag that lacks only its "#" or "/". */
  isReported({ tag, part, outcome }: Stop): boolean {
    if (this.reported.has(tag.location) || tag.isBroken) return true;
    const unpaired = this.unpairedByPart.get(part) ?? [];
    if (unpaired.includes(tag)) return true;
    const name = tag.command.kind === "value" && expressionOf(tag)?.source;
    if (!name || !unpaired.some((other) => this.keyOf(other) === this.template.syntax.keyOf({ kind: "close", name }))) {
      return false;
    }
    return !outcome?.values.some((value) => typeof value === "string");
  }

  isScopeInDoubt({ tag, part, around }: Stop): boolean {
    const unpaired = this.unpairedByPart.get(part) ?? [];
    const strays = unpaired.filter(({ command }) => command.kind === "close");
    const isSwapped = (opening: Tag): boolean => strays.some((stray) => this.keyOf(stray) === this.keyOf(opening));
    return (
      around.some((section) => !section.closingTag || this.reported.has(section.tag.location)) ||
      unpaired.some((other) => other.position > tag.position && (strays.includes(other) || isSwapped(other)))
    );
  }

  private keyOf({ command }: Tag): string | undefined {
    return command.kind === "open" || command.kind === "close" ? this.template.syntax.keyOf(command) : undefined;
  }
}

function unpairedIn(nodes: readonly TemplateNode[]): Tag[] {
  return nodes.flatMap((node) => {
    if (node.tag.isCopy) return [];
    if (node.kind === "leaf") return node.tag.command.kind === "close" ? [node.tag] : [];
    return [...(node.closingTag ? [] : [node.tag]), ...unpairedIn(node.children)];
  });
}
