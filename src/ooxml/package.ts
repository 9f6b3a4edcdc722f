import { CONTENT_TYPES_PART, ContentTypes } from "./content-types.js";
import { decodeXml, STRICT_BASE, toStrict, toTransitional, withUsualPrefixes } from "./dialects.js";
import { damaged, FileError } from "./errors.js";
import { notAWordPackage, requireZip } from "./file-kind.js";
import { limits, megabytes } from "./limits.js";
import { decodePath, relationshipsPartOf, resolveTarget } from "./paths.js";
import { type Relationship, Relationships, RELATIONSHIPS_TYPE } from "./relationships.js";
import { XmlEditor } from "./xml/editor.js";
import type { XmlElement } from "./xml/element.js";
import { parseXml } from "./xml/parse.js";
import { pack, unpack, type ZipEntry } from "./zip/entry.js";
import { readZip } from "./zip/read.js";
import { writeZip } from "./zip/write.js";

/** A part is unpacked and parsed only when asked for. While it keeps its `entry`, it is saved by copying that. */
interface Part {
  name: string;
  entry?: ZipEntry;
  bytes?: Uint8Array;
  text?: string;
  root?: XmlElement;
}

/** An Open XML file in memory. Part names have no leading slash, and are compared without regard to case. */
export class Package {
  readonly isStrict: boolean;
  /** Usually "word/document.xml". */
  readonly mainPart: string;
  private readonly parts = new Map<string, Part>();
  private readonly relationshipsBySource = new Map<string, Relationships>();
  private readonly lastNumberByPattern = new Map<string, number>();
  private readonly contentTypes: ContentTypes;

  /** Opens a Word document. Anything else gives a `FileError` that names it. */
  static open(bytes: Uint8Array): Package {
    const opened = Package.openAny(bytes);
    const isWord = /wordprocessingml|ms-word/.test(opened.contentTypeOf(opened.mainPart) ?? "");
    if (!opened.mainPart || !(isWord || opened.mainPart.startsWith("word/"))) throw notAWordPackage(opened.names);
    if (!opened.has(CONTENT_TYPES_PART)) throw damaged("its table of content types is missing", CONTENT_TYPES_PART);
    return opened;
  }

  /** Opens any Open XML file, such as a chart's workbook. */
  static openAny(bytes: Uint8Array): Package {
    requireZip(bytes);
    return new Package(readZip(bytes));
  }

  /** A new file that holds only its main part. */
  static create(mainPart: string, xml: string, contentType: string): Package {
    const created = new Package([], mainPart);
    created.set(mainPart, xml, contentType);
    created.relationships("").toPart("officeDocument", mainPart);
    return created;
  }

  private constructor(entries: readonly ZipEntry[], mainPart = "") {
    for (const entry of entries) this.parts.set(entry.name.toLowerCase(), { name: entry.name, entry });
    const rootRelationships = relationshipsPartOf("");
    this.isStrict = this.has(rootRelationships) && decodeXml(this.bytes(rootRelationships)).includes(STRICT_BASE);
    this.contentTypes = new ContentTypes(this.has(CONTENT_TYPES_PART) ? this.xml(CONTENT_TYPES_PART) : undefined);
    this.mainPart = this.related("", "officeDocument")[0] ?? mainPart;
  }

  get names(): string[] {
    this.flush();
    return Array.from(this.parts.values(), (part) => part.name);
  }

  has(name: string): boolean {
    return this.parts.has(name.toLowerCase());
  }

  /** False while the part is as it was opened. */
  isChanged(name: string): boolean {
    return !this.part(name).entry;
  }

  contentTypeOf(name: string): string | undefined {
    return this.contentTypes.of(name);
  }

  bytes(name: string): Uint8Array {
    const content = this.contentOf(name);
    return typeof content === "string" ? new TextEncoder().encode(content) : content;
  }

  /** An XML part, in the one dialect that the code knows (see dialects.ts). */
  text(name: string): string {
    const part = this.part(name);
    if (part.text !== undefined) return part.text;
    if ((part.entry?.size ?? 0) > limits.partBytes) {
      const message = `${name} is larger than ${megabytes(limits.partBytes)}; split the document.`;
      throw new FileError("limit-exceeded", message, name);
    }
    const text = decodeXml(this.bytes(name));
    return (part.text = withUsualPrefixes(this.isStrict ? toTransitional(text) : text, name));
  }

  xml(name: string): XmlElement {
    return (this.part(name).root ??= parseXml(this.text(name), name));
  }

  /** Replaces or adds a part. A new one needs its `contentType`. */
  set(name: string, content: string | Uint8Array, contentType?: string): void {
    const key = name.toLowerCase();
    const stored = typeof content === "string" ? { text: content } : { bytes: content };
    this.parts.set(key, { name: this.parts.get(key)?.name ?? name, ...stored });
    if (contentType) this.contentTypes.set(name, contentType);
  }

  /** Changes an XML part. It stays untouched if `change` makes no edit. */
  edit(name: string, change: (editor: XmlEditor, root: XmlElement) => void): void {
    const editor = new XmlEditor(this.xml(name));
    change(editor, editor.root);
    if (editor.changed) this.set(name, editor.toString());
  }

  /** Removes a part and its own relationships. Those that point to it are the caller's to remove. */
  remove(name: string): void {
    for (const part of [name, relationshipsPartOf(name)]) {
      this.parts.delete(part.toLowerCase());
      this.contentTypes.remove(part);
    }
    this.relationshipsBySource.delete(name.toLowerCase());
  }

  /** A name that no part has, from a pattern such as "word/media/image#.png". */
  freeName(pattern: string): string {
    let number = this.lastNumberByPattern.get(pattern) ?? 0;
    do number++;
    while (this.has(pattern.replace("#", String(number))));
    this.lastNumberByPattern.set(pattern, number);
    return pattern.replace("#", String(number));
  }

  /** The live relationships of a part, or of the package for "". Changes are saved with the package. */
  relationships(source: string): Relationships {
    let relationships = this.relationshipsBySource.get(source.toLowerCase());
    if (!relationships) {
      const name = relationshipsPartOf(source);
      relationships = new Relationships(source, this.has(name) ? this.xml(name) : undefined);
      this.relationshipsBySource.set(source.toLowerCase(), relationships);
    }
    return relationships;
  }

  /** The part that a relationship of `source` points to, if it is in the package. */
  targetOf(source: string, relationship: Relationship | string): string | undefined {
    const entry = typeof relationship === "string" ? this.relationships(source).get(relationship) : relationship;
    if (!entry || entry.external) return undefined;
    const path = resolveTarget(source, entry.target);
    return (this.parts.get(decodePath(path).toLowerCase()) ?? this.parts.get(path.toLowerCase()))?.name;
  }

  /** The parts that `source` refers to in one role, such as "header". */
  related(source: string, role: string): string[] {
    const relationships = this.relationships(source).all(role);
    return [...new Set(relationships.flatMap((relationship) => this.targetOf(source, relationship) ?? []))];
  }

  async save(): Promise<Uint8Array> {
    return writeZip(
      await Promise.all(this.names.map((name) => this.part(name).entry ?? pack(name, this.contentOf(name)))),
    );
  }

  private contentOf(name: string): Uint8Array | string {
    const { entry, bytes, text = "" } = this.part(name);
    return entry ? unpack(entry) : (bytes ?? (this.isStrict ? toStrict(text) : text));
  }

  /** Writes changed relationships and content types to their parts. */
  private flush(): void {
    for (const relationships of this.relationshipsBySource.values()) {
      if (!relationships.changed) continue;
      this.set(relationshipsPartOf(relationships.source), relationships.toString(), RELATIONSHIPS_TYPE);
      relationships.changed = false;
    }
    if (this.contentTypes.changed) this.set(CONTENT_TYPES_PART, this.contentTypes.toString());
    this.contentTypes.changed = false;
  }

  private part(name: string): Part {
    const part = this.parts.get(name.toLowerCase());
    if (!part) throw damaged(`${name} is missing`, name);
    return part;
  }
}
