import { posix } from "node:path";
import { parseXml, RELATIONSHIP_NAMESPACE, serialize, type XmlElement } from "./xml.js";

export interface Relationship {
  id: string;
  type: string;
  /** A part's name, from the root and with a leading slash, or an address when `external`. */
  target: string;
  external: boolean;
}

export const kindOf = (relationship: Relationship) => posix.basename(relationship.type);
export const relationshipType = (kind: string) => `${RELATIONSHIP_NAMESPACE}/${kind}`;
export const wordContentType = (kind: string) =>
  `application/vnd.openxmlformats-officedocument.wordprocessingml.${kind}+xml`;

const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\r\n';

export function decode(bytes: Uint8Array): string {
  const encoding = bytes[0] === 0xff ? "utf-16le" : bytes[0] === 0xfe ? "utf-16be" : "utf-8";
  return new TextDecoder(encoding).decode(bytes);
}

/** A part is parsed when first looked at, and keeps its stored bytes until it is edited. */
export class Part {
  relationships: Relationship[] = [];
  private stored?: Uint8Array;
  private tree?: XmlElement;

  constructor(
    readonly name: string,
    readonly contentType: string,
    content: Uint8Array | XmlElement,
  ) {
    this.replace(content);
  }

  get isXml(): boolean {
    return /[+/]xml$/.test(this.contentType) && !this.contentType.startsWith("image/");
  }

  get root(): XmlElement {
    return (this.tree ??= parseXml(decode(this.stored!)));
  }

  get bytes(): Uint8Array {
    return this.stored ?? Buffer.from(DECLARATION + serialize(this.root));
  }

  /** The XML without its declaration. */
  get xml(): string {
    return this.stored ? decode(this.stored).replace(/^<\?xml[^>]*>\s*/, "") : serialize(this.root);
  }

  edit(): XmlElement {
    const root = this.root;
    this.stored = undefined;
    return root;
  }

  replace(content: Uint8Array | XmlElement): void {
    this.stored = "children" in content ? undefined : content;
    this.tree = "children" in content ? content : undefined;
  }

  copy(content: Uint8Array | XmlElement = this.stored ?? this.root, name = this.name): Part {
    const copy = new Part(name, this.contentType, content);
    copy.relationships = [...this.relationships];
    return copy;
  }

  relate(type: string, target: string, external = false): string {
    const taken = new Set(this.relationships.map(({ id }) => id));
    let number = taken.size + 1;
    while (taken.has(`rId${number}`)) number++;
    this.relationships.push({ id: `rId${number}`, type, target, external });
    return `rId${number}`;
  }
}

export class Package {
  /** Holds the relationships of the package itself. */
  readonly top = new Part("/", "", new Uint8Array());
  private readonly byName = new Map<string, Part>();

  get parts(): Part[] {
    return [...this.byName.values()];
  }

  get main(): Part {
    const [main] = this.related(this.top, "officeDocument");
    if (!main) throw new Error("The package has no main document part.");
    return main;
  }

  get(name: string): Part | undefined {
    return name === "/" ? this.top : this.byName.get(name.toLowerCase());
  }

  put(part: Part): Part {
    this.byName.set(part.name.toLowerCase(), part);
    return part;
  }

  related(source: Part, kind: string): Part[] {
    return source.relationships.flatMap(
      (item) => (kindOf(item) === kind && !item.external && this.get(item.target)) || [],
    );
  }

  /** `wanted` if it is free, and otherwise the same name with the lowest free number. */
  freeName(wanted: string): string {
    let name = wanted;
    for (let number = 1; this.get(name); number++) name = wanted.replace(/\d*(\.[^./]*)?$/, `${number}$1`);
    return name;
  }

  create(source: Part, type: string, name: string, contentType: string, content: Uint8Array | XmlElement): Part {
    const part = this.put(new Part(this.freeName(name), contentType, content));
    source.relate(type, part.name);
    return part;
  }

  /** The parts that relationships lead to. Word saves no others. */
  reachable(): Part[] {
    const reached = new Set([this.top]);
    for (const part of reached) {
      for (const { target, external } of part.relationships) {
        const next = !external && this.get(target);
        if (next) reached.add(next);
      }
    }
    return [...reached].slice(1);
  }

  /** A package whose parts can be swapped or re-related without touching this one. */
  copy(): Package {
    const copy = new Package();
    copy.top.relationships = [...this.top.relationships];
    for (const part of this.parts) copy.put(part.copy());
    return copy;
  }
}
