import { unescapeXml } from "./escape.js";

const NO_CHILDREN: readonly XmlElement[] = [];
const ATTRIBUTE = /([^\s=]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g;
const NOT_PLAIN_TEXT = /<!\[CDATA\[([^]*?)\]\]>|<!--[^]*?-->|<(?:[^>"']|"[^"]*"|'[^']*')*>|([^<]+)/g;

export interface XmlAttribute {
  name: string;
  value: string;
  /** The offsets in the source of the whole `name="value"`. */
  start: number;
  end: number;
}

/**
 * An element as offsets into its source, which is never changed: edits are splices (see `XmlEditor`).
 *
 *     <w:t xml:space="preserve">text</w:t>
 *     ^start                    ^contentStart
 *                                   ^contentEnd
 *                                         ^end
 */
export class XmlElement {
  children: readonly XmlElement[] = NO_CHILDREN;
  contentEnd: number;
  end: number;

  constructor(
    readonly source: string,
    readonly name: string,
    readonly parent: XmlElement | undefined,
    readonly start: number,
    readonly contentStart: number,
  ) {
    this.contentEnd = contentStart;
    this.end = contentStart;
  }

  get selfClosing(): boolean {
    return this.end === this.contentStart;
  }

  get outer(): string {
    return this.source.slice(this.start, this.end);
  }

  get inner(): string {
    return this.source.slice(this.contentStart, this.contentEnd);
  }

  /** The start tag, in the form that expects an end tag. */
  get startTag(): string {
    const tag = this.source.slice(this.start, this.contentStart);
    return this.selfClosing ? `${tag.slice(0, -2)}>` : tag;
  }

  get endTag(): string {
    return `</${this.name}>`;
  }

  /** All character data inside, unescaped. */
  get text(): string {
    const inner = this.inner;
    if (!inner.includes("<")) return unescapeXml(inner);
    return inner.replace(NOT_PLAIN_TEXT, (_, literal?: string, plain?: string) => literal ?? unescapeXml(plain ?? ""));
  }

  get attributes(): XmlAttribute[] {
    const from = this.start + 1 + this.name.length;
    return Array.from(this.source.slice(from, this.contentStart).matchAll(ATTRIBUTE), (match) => ({
      name: match[1] ?? "",
      value: unescapeXml(match[2] ?? match[3] ?? ""),
      start: from + match.index,
      end: from + match.index + match[0].length,
    }));
  }

  attribute(name: string): string | undefined {
    return this.attributes.find((attribute) => attribute.name === name)?.value;
  }

  child(name: string): XmlElement | undefined {
    return this.children.find((child) => child.name === name);
  }

  childrenNamed(name: string): XmlElement[] {
    return this.children.filter((child) => child.name === name);
  }

  /** The first descendant with this name. */
  find(name: string): XmlElement | undefined {
    for (const child of this.children) {
      const found = child.name === name ? child : child.find(name);
      if (found) return found;
    }
    return undefined;
  }

  /** Every descendant with one of these names, in document order. */
  findAll(...names: string[]): XmlElement[] {
    const found: XmlElement[] = [];
    this.walk((element) => {
      if (names.includes(element.name)) found.push(element);
    });
    return found;
  }

  /** Visits descendants in document order. Return false to pass over an element's children. */
  walk(visit: (element: XmlElement) => boolean | void): void {
    for (const child of this.children) if (visit(child) !== false) child.walk(visit);
  }

  /** The nearest ancestor with this name. */
  ancestor(name: string): XmlElement | undefined {
    let element = this.parent;
    while (element && element.name !== name) element = element.parent;
    return element;
  }

  /** True for the element itself too. */
  contains(other: XmlElement): boolean {
    return this.start <= other.start && other.end <= this.end;
  }
}
