// After a fault of structure the tree is a guess. These say where, so that no rule reports the same mistake again.
import type { XmlElement } from "../ooxml/xml/element.js";
import type { Location } from "../template/problem.js";
import { firstPieceOf } from "../template/sections/extent.js";
import { expressionOf, type Tag, type Template, type TemplateNode, type TemplatePart } from "../template/tree.js";
import type { Stop } from "./walk.js";

/** The section tags of one part that have no partner. */
interface Unpaired {
  tags: Set<Tag>;
  keys: Set<string | undefined>;
  /** Up to this position, a tag may belong in a section that was never opened, or opened too late. */
  reach: number;
}

export class Doubts {
  private readonly reported: Set<Location>;
  private readonly unpairedByPart: Map<TemplatePart, Unpaired>;
  /** Had their sections been sound, these would have been repeated whole, with the tags before the opening one. */
  private readonly faultyRows: Set<XmlElement | undefined>;

  constructor(private readonly template: Template) {
    this.reported = new Set(template.problems.map(({ location }) => location));
    this.unpairedByPart = new Map(template.parts.map((part) => [part, this.unpairedOf(part)]));
    const faulty = template.parts.flatMap(({ tags }) => tags.filter(({ location }) => this.reported.has(location)));
    this.faultyRows = new Set(faulty.filter((tag) => this.keyOf(tag) !== undefined).map(rowOf));
  }

  /** The parser has reported the tag, or it is a section tag that lacks only its "#" or "/". */
  isReported({ tag, part, outcome }: Stop): boolean {
    const unpaired = this.unpairedByPart.get(part);
    if (this.reported.has(tag.location) || tag.isBroken || unpaired?.tags.has(tag)) return true;
    const name = unpaired?.tags.size && tag.command.kind === "value" && expressionOf(tag)?.source;
    if (!name || !unpaired.keys.has(this.template.syntax.keyOf({ kind: "close", name }))) return false;
    return !outcome?.values.some((value) => typeof value === "string");
  }

  isScopeInDoubt({ tag, part, around }: Stop): boolean {
    const row = this.faultyRows.size > 0 ? rowOf(tag) : undefined;
    return (
      (row !== undefined && this.faultyRows.has(row)) ||
      tag.position < (this.unpairedByPart.get(part)?.reach ?? 0) ||
      around.some((section) => !section.closingTag || this.reported.has(section.tag.location))
    );
  }

  private unpairedOf({ nodes }: TemplatePart): Unpaired {
    const tags = unpairedIn(nodes, []);
    const strays = new Set(tags.filter(({ command }) => command.kind === "close").map((tag) => this.keyOf(tag)));
    const reach = tags.reduce((far, tag) => (strays.has(this.keyOf(tag)) ? Math.max(far, tag.position) : far), 0);
    return { tags: new Set(tags), keys: new Set(tags.map((tag) => this.keyOf(tag))), reach };
  }

  private keyOf({ command }: Tag): string | undefined {
    return command.kind === "open" || command.kind === "close" ? this.template.syntax.keyOf(command) : undefined;
  }
}

function rowOf(tag: Tag): XmlElement | undefined {
  return tag.place.kind === "text" ? firstPieceOf(tag).element.ancestor("w:tr") : undefined;
}

function unpairedIn(nodes: readonly TemplateNode[], found: Tag[]): Tag[] {
  for (const node of nodes.filter(({ tag }) => !tag.isCopy)) {
    if (node.kind === "leaf" ? node.tag.command.kind === "close" : !node.closingTag) found.push(node.tag);
    if (node.kind === "section") unpairedIn(node.children, found);
  }
  return found;
}
