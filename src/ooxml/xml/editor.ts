import type { XmlElement } from "./element.js";
import { escapeAttribute } from "./escape.js";
import { Splices } from "./splices.js";

/**
 * Collects changes to one element and its descendants, and applies them together. Everything else is copied from the
 * source. A change inside a stretch that another change replaces is dropped. Insertions at one place keep their order.
 */
export class XmlEditor {
  private readonly splices = new Splices();
  private readonly opened = new Set<XmlElement>();

  constructor(readonly root: XmlElement) {}

  get changed(): boolean {
    return !this.splices.isEmpty;
  }

  splice(start: number, end: number, xml: string): this {
    this.splices.add(start, end, xml);
    return this;
  }

  replace(element: XmlElement, xml: string): this {
    return this.splice(element.start, element.end, xml);
  }

  remove(element: XmlElement): this {
    return this.replace(element, "");
  }

  insertBefore(element: XmlElement, xml: string): this {
    return this.splice(element.start, element.start, xml);
  }

  insertAfter(element: XmlElement, xml: string): this {
    return this.splice(element.end, element.end, xml);
  }

  prepend(parent: XmlElement, xml: string): this {
    return this.spliceContent(parent, parent.contentStart, parent.contentStart, xml);
  }

  append(parent: XmlElement, xml: string): this {
    return this.spliceContent(parent, parent.contentEnd, parent.contentEnd, xml);
  }

  setContent(parent: XmlElement, xml: string): this {
    return this.spliceContent(parent, parent.contentStart, parent.contentEnd, xml);
  }

  /** Sets an attribute, or removes it when `value` is undefined. */
  setAttribute(element: XmlElement, name: string, value: string | undefined): this {
    const written = value === undefined ? "" : ` ${name}="${escapeAttribute(value)}"`;
    const existing = element.attributes.find((attribute) => attribute.name === name);
    if (existing) return this.splice(existing.start - 1, existing.end, written);
    const at = element.contentStart - (element.selfClosing ? 2 : 1);
    return written ? this.splice(at, at, written) : this;
  }

  /**
   * Makes `xml` the child called `name`, at its place in the schema's `order`. To add several at once, call this in
   * that order.
   */
  setChild(parent: XmlElement, name: string, xml: string, order: readonly string[]): this {
    const existing = parent.child(name);
    if (existing) return this.replace(existing, xml);
    const rank = order.indexOf(name);
    const before = parent.children.findLast((child) => order.includes(child.name) && order.indexOf(child.name) < rank);
    return before ? this.insertAfter(before, xml) : this.prepend(parent, xml);
  }

  /** The edited element. For the root of a part, this includes the XML declaration. */
  toString(): string {
    const { source, parent, start, end } = this.root;
    return parent ? this.splices.apply(source, start, end) : this.splices.apply(source);
  }

  private spliceContent(parent: XmlElement, start: number, end: number, xml: string): this {
    if (!parent.selfClosing) return this.splice(start, end, xml);
    // In `<a/>`, the slash becomes the end of the start tag and the bracket becomes the end tag.
    if (!this.opened.has(parent))
      this.splice(parent.end - 2, parent.end - 1, ">").splice(parent.end - 1, parent.end, parent.endTag);
    this.opened.add(parent);
    return this.splice(parent.end - 1, parent.end - 1, xml);
  }
}
