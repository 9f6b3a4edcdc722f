import { type ChildNode, Element, isText, Text } from "domhandler";
import { limits } from "../../../ooxml/limits.js";
import { pastLimit } from "../limit.js";
import { BLOCKS, CELLS, HEADINGS, names, ROW_GROUPS, TABLE_PARTS, VOID } from "./elements.js";

/** An end tag inside one of these cannot end anything outside it. */
const SCOPES = names("table td th caption template");
const HOLDS_ONLY_TABLE_PARTS = names("table thead tbody tfoot tr colgroup");
/** These go on after a block that ends before they do. */
const FORMATTING = names("a b big code em font i s small strike strong tt u");
/** They are copied into each later block, so they must be few and short. */
const MOST_CARRIED = 8;
const LONGEST_CARRIED = 2_000;
const NOT_NESTED = names("a option optgroup button");
/** A new item ends the last one, looking past these blocks only. */
const ITEM_WRAPPERS = names("address div p");

/**
 * Builds a tree from tags in any order, supplying and ignoring them much as a browser does. htmlparser2's own builder
 * nests `<td><p>a<td>b`, which editors do write, and parse5 needs many times the memory of a pasted image.
 */
export class TreeBuilder {
  readonly body = new Element("body", {});
  readonly root = new Element("html", {});
  readonly styleSheets: Element[] = [];
  /** What a link can lead to: each `id`, and each `name` of an `<a>`. */
  readonly targets = new Set<string>();
  private readonly open: Element[] = [];
  /** Elements whose end tag came while a block inside them was open. They end with that block. */
  private readonly ending = new Set<Element>();
  private carried: Element[] = [];
  private svgAt = Infinity;
  private elements = 0;
  private endTags = 0;

  constructor() {
    insert(this.root, this.body, 0);
  }

  get inSvg(): boolean {
    return this.svgAt < this.open.length;
  }

  text(data: string): void {
    const isSpace = !/[^ \t\n\r\f]/.test(data);
    if (isSpace && HOLDS_ONLY_TABLE_PARTS.has(this.current.name)) return;
    if (!isSpace) this.resumeFormatting();
    const last = this.current.lastChild;
    if (last && isText(last)) last.data += data;
    else this.append(new Text(data));
  }

  /** Names come as they were written, since SVG tells cases apart. */
  start(written: string, attributes: Record<string, string>, selfClosing: boolean): void {
    const name = written.toLowerCase();
    if (this.inSvg && BLOCKS.has(name) && this.find((open) => open === "foreignObject") < 0) this.closeFrom(this.svgAt);
    if (this.inSvg) return this.push(new Element(written, attributes), selfClosing || VOID.has(name));
    if (name === "html" || name === "body")
      Object.assign((name === "html" ? this.root : this.body).attribs, attributes);
    if (name === "html" || name === "body" || name === "head") return;
    const isTablePart = TABLE_PARTS.has(name);
    const isStray = isTablePart && !this.makeRoomInTable(name);
    if (!isTablePart) this.endBefore(name);
    if (!isTablePart && !BLOCKS.has(name)) this.resumeFormatting();
    const element = new Element(isStray ? "div" : name, attributes);
    if (name === "style") this.styleSheets.push(element);
    for (const target of [attributes.id, name === "a" && attributes.name]) if (target) this.targets.add(target);
    // Word's own elements, such as <o:p/>, are written as in XML.
    this.push(element, VOID.has(name) || (selfClosing && (name === "svg" || name.includes(":"))));
    if (name === "svg" && !selfClosing) this.svgAt = this.open.length - 1;
  }

  end(written: string): void {
    requireFew(++this.endTags);
    const name = written.toLowerCase();
    const matches = (open: string): boolean =>
      (this.inSvg ? open.toLowerCase() : open) === name || (HEADINGS.has(name) && HEADINGS.has(open));
    const isStructure = name === "table" || name === "template" || TABLE_PARTS.has(name);
    const at = this.find(matches, (open) => (isStructure ? open === "table" && name !== "template" : SCOPES.has(open)));
    if (name === "br") this.start(name, {}, false);
    else if (at < 0 && (name === "p" || isStructure) && !this.isBetweenCells) this.push(new Element("div", {}), true);
    else if (at < 0) this.forget(name);
    else this.endAt(at, isStructure || BLOCKS.has(name) || at >= this.svgAt);
  }

  private endAt(at: number, endsBlocks: boolean): void {
    const [element, ...inside] = this.open.slice(at);
    if (element && !endsBlocks && inside.some(({ name }) => BLOCKS.has(name))) this.ending.add(element);
    else this.closeFrom(at);
  }

  private get current(): Element {
    return this.open.at(-1) ?? this.body;
  }

  private get isBetweenCells(): boolean {
    return HOLDS_ONLY_TABLE_PARTS.has(this.current.name);
  }

  /** The place of the innermost open element that matches, unless one that `stops` is further in. */
  private find(matches: (name: string) => boolean, stops: (name: string) => boolean = () => false): number {
    const at = this.open.findLastIndex(({ name }) => matches(name) || stops(name));
    return matches(this.open[at]?.name ?? "") ? at : -1;
  }

  private endBefore(name: string): void {
    const end = (matches: (open: string) => boolean, stops = (open: string) => SCOPES.has(open)): void => {
      const at = this.find(matches, stops);
      if (at >= 0) this.closeFrom(at);
    };
    const isBoundary = (open: string): boolean => SCOPES.has(open) || (BLOCKS.has(open) && !ITEM_WRAPPERS.has(open));
    if (name === "li") end((open) => open === name, isBoundary);
    if (name === "dd" || name === "dt") end((open) => open === "dd" || open === "dt", isBoundary);
    if (BLOCKS.has(name)) end((open) => open === "p");
    if (HEADINGS.has(name) && HEADINGS.has(this.current.name)) this.closeFrom(this.open.length - 1);
    if (name === "table" && this.isBetweenCells) this.end(name);
    if (NOT_NESTED.has(name)) this.end(name);
  }

  /** Ends and supplies elements until `name` may come next. False if no table is open. */
  private makeRoomInTable(name: string): boolean {
    const table = this.find((open) => open === "table");
    if (table < 0) return false;
    const parents = CELLS.has(name) ? ["tbody", "tr"] : name === "tr" ? ["tbody"] : name === "col" ? ["colgroup"] : [];
    const stands = (parent: string, at: number): boolean => {
      const open = this.open[table + 1 + at]?.name ?? "";
      return parent === "tbody" ? ROW_GROUPS.has(open) : open === parent;
    };
    const missing = parents.findIndex((parent, at) => !stands(parent, at));
    const kept = missing < 0 ? parents.length : missing;
    this.closeFrom(table + 1 + kept);
    this.carried = [];
    for (const parent of parents.slice(kept)) this.push(new Element(parent, {}), false);
    return true;
  }

  private closeFrom(at: number): void {
    const closed = this.open.splice(at);
    const carried = closed.slice(1).filter((element) => canCarry(element) && !this.ending.has(element));
    const leavesScope = closed.some(({ name }) => SCOPES.has(name) || name === "svg");
    if (leavesScope || carried.length > 0) {
      this.carried = leavesScope ? [] : [...carried, ...this.carried].slice(-MOST_CARRIED);
    }
    while (this.ending.delete(this.current)) this.open.pop();
    if (!this.inSvg) this.svgAt = Infinity;
  }

  private forget(name: string): void {
    const at = this.carried.findLastIndex((element) => element.name === name);
    if (at >= 0) this.carried.splice(at, 1);
  }

  private resumeFormatting(): void {
    for (const { name, attribs } of this.carried.splice(0)) this.push(new Element(name, attribs), false);
  }

  private push(element: Element, isEmpty: boolean): void {
    requireFew(++this.elements);
    if (TABLE_PARTS.has(element.name)) insert(this.current, element, this.current.children.length);
    else this.append(element);
    if (!isEmpty && this.open.push(element) > limits.nesting) {
      throw pastLimit(`has elements nested more than ${limits.nesting} deep`);
    }
  }

  /** What stands in a table but in no cell goes before the table, where a browser shows it. */
  private append(node: ChildNode): void {
    const table = this.isBetweenCells ? this.open[this.find((open) => open === "table")] : undefined;
    const parent = table?.parent instanceof Element ? table.parent : this.current;
    insert(
      parent,
      node,
      table && parent !== this.current ? parent.children.lastIndexOf(table) : parent.children.length,
    );
  }
}

function requireFew(count: number): void {
  if (count > limits.htmlElements)
    throw pastLimit(`has more than ${limits.htmlElements.toLocaleString("en-US")} elements`);
}

function canCarry({ name, attribs }: Element): boolean {
  return FORMATTING.has(name) && Object.entries(attribs).join().length <= LONGEST_CARRIED;
}

function insert(parent: Element, node: ChildNode, at: number): void {
  node.parent = parent;
  node.prev = parent.children[at - 1] ?? null;
  node.next = parent.children[at] ?? null;
  if (node.prev) node.prev.next = node;
  if (node.next) node.next.prev = node;
  if (node.next) parent.children.splice(at, 0, node);
  else parent.children.push(node);
}
