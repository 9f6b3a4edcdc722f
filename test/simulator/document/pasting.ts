import { generalException } from "../errors.js";
import type { Package, Part } from "../package/parts.js";
import { adoptNamespaces, child, element, elements, hoistNamespaces, prune, textOf, walk } from "../package/xml.js";
import type { XmlElement } from "../package/xml.js";
import type { Atom } from "../story/atoms.js";
import { readAtoms } from "../story/reader.js";
import type { Story } from "../story/story.js";
import { Definitions } from "./definitions.js";
import { isRelationshipAttribute, type NoteKind, type WordDocument } from "./document.js";

export const malformed = (reason: string) => generalException(`ooxmlIsMalformated: ${reason}`);

const MARGIN_REFERENCES = /^w:(header|footer)Reference$/;
const BLOCK_HOLDERS = /^w:(body|tc|txbxContent|footnote|endnote|comment|hdr|ftr)$/;
const allowedParents: Record<string, RegExp> = {
  "w:p": BLOCK_HOLDERS,
  "w:tbl": BLOCK_HOLDERS,
  "w:tr": /^w:tbl$/,
  "w:tc": /^w:tr$/,
  "w:r": /^(?!w:(body|tbl|tr|tc|r|t)$)/,
  "w:t": /^[wm]:r$/,
};
const requiredLast: Record<string, string> = { "w:tbl": "w:tr", "w:tr": "w:tc", "w:tc": "w:p" };

function logicalChildren(node: XmlElement): XmlElement[] {
  return elements(node).flatMap((item) =>
    /^w:(sdt|sdtContent|customXml)$/.test(item.name) ? logicalChildren(item) : item,
  );
}

function checkStructure(node: XmlElement): void {
  const children = logicalChildren(node);
  const required = requiredLast[node.name];
  if (required && children.findLast(({ name }) => name in allowedParents)?.name !== required) {
    throw malformed(`${node.name} does not end in ${required}.`);
  }
  for (const item of children) {
    if (allowedParents[item.name]?.test(node.name) === false) throw malformed(`${item.name} stands in ${node.name}.`);
    checkStructure(item);
  }
}

/** Moves the content of one package into a document, with all that it refers to. */
export class Paste {
  private readonly definitions: Definitions;
  private readonly newIds = new Map<string, string>();
  private readonly copies = new Map<Part, Part>();

  /** Only `Document.insertFileFromBase64` brings headers and footers. */
  constructor(
    private readonly document: WordDocument,
    private readonly source: Package,
    private readonly withMargins = false,
  ) {
    this.definitions = new Definitions(document, source);
  }

  /** The payload's body as atoms for `story`, and its final section properties. */
  into(story: Story): { atoms: Atom[]; section?: XmlElement } {
    const body = child(this.source.main.root, "w:body");
    if (!body) throw malformed("The main part has no body.");
    if (!this.withMargins) body.children = elements(body).filter(({ name }) => name !== "w:sectPr");
    if (story.type !== "MainDoc") {
      prune(body, ({ name }) => {
        if (/^w:(foot|end)noteReference$/.test(name)) throw generalException("Only the body can refer to notes.");
        return name === "w:sectPr";
      });
    }
    this.adopt(body, this.source.main, story.part);
    return { atoms: readAtoms(body), section: child(body, "w:sectPr") };
  }

  private adopt(content: XmlElement, from: Part, to: Part): void {
    checkStructure(content);
    adoptNamespaces(to.edit(), from.root);
    hoistNamespaces(to.edit(), content);
    this.definitions.adopt(content);
    const present = new Set<string>();
    walk(content, ({ name, attributes }) => present.add(`${name} ${attributes["w:id"]}`));
    prune(content, ({ name, attributes }) => {
      const id = attributes["w:id"];
      if (name.startsWith("w:bookmark"))
        return !present.has(`w:bookmarkStart ${id}`) || !present.has(`w:bookmarkEnd ${id}`);
      if (name.startsWith("w:commentRange")) return !present.has(`w:commentReference ${id}`);
      if (this.withMargins || !MARGIN_REFERENCES.test(name)) return false;
      return Boolean(this.relationship(from, attributes["r:id"] ?? ""));
    });
    walk(content, (node) => this.renumber(node, from, to));
  }

  private renumber(node: XmlElement, from: Part, to: Part): void {
    const { name, attributes } = node;
    const id = attributes["w:id"];
    delete attributes["w14:paraId"];
    for (const key in attributes) {
      const old = attributes[key];
      if (!old || !isRelationshipAttribute(key)) continue;
      attributes[key] = this.once(`${from.name} ${old}`, () => this.copyRelationship(from, old, to));
    }
    if (name === "w:t" && attributes["xml:space"] !== "preserve") {
      node.children = [textOf(node).replace(/^[ \t\r\n]+|[ \t\r\n]+$/g, "")];
    } else if (name === "w:sdtPr") {
      const controlId = child(node, "w:id");
      if (controlId) controlId.attributes["w:val"] = String(this.document.nextId());
    } else if (name === "wp:docPr") {
      attributes.id = String(this.document.nextId());
    } else if (name === "w:footnoteReference" || name === "w:endnoteReference") {
      attributes["w:id"] = this.copyNote(name === "w:footnoteReference" ? "footnote" : "endnote", id);
    } else if (/^w:comment(Range|Reference)/.test(name)) {
      attributes["w:id"] = this.once(`comment ${id}`, () => this.copyAnnotation("comment", id).attributes["w:id"]!);
    } else if (id !== undefined && !BLOCK_HOLDERS.test(name)) {
      attributes["w:id"] = this.once(`${name.replace(/Start|End/, "")} ${id}`, () => String(this.document.nextId()));
    }
  }

  private once(key: string, make: () => string): string {
    if (!this.newIds.has(key)) this.newIds.set(key, make());
    return this.newIds.get(key)!;
  }

  private relationship(from: Part, id: string) {
    const relationship = from.relationships.find((item) => item.id === id);
    if (!relationship) throw malformed(`${from.name} has no relationship ${id}.`);
    return relationship;
  }

  private copyRelationship(from: Part, id: string, to: Part): string {
    const { type, target, external } = this.relationship(from, id);
    return to.relate(type, external ? target : this.copyPart(target).name, external);
  }

  private copyPart(name: string): Part {
    const part = this.source.get(name);
    if (!part) throw malformed(`${name} is missing.`);
    const known = this.copies.get(part);
    if (known) return known;
    const margin = /\.(header|footer)\+xml$/.exec(part.contentType)?.[1];
    const copy = this.document.package.put(
      part.copy(margin ? part.root : undefined, this.document.package.freeName(name)),
    );
    this.copies.set(part, copy);
    if (margin) {
      copy.relationships = [];
      this.adopt(copy.root, part, copy);
      this.document.addStory(margin === "header" ? "Header" : "Footer", copy, copy.root);
    } else {
      copy.relationships = part.relationships.map((item) =>
        item.external ? item : { ...item, target: this.copyPart(item.target).name },
      );
    }
    return copy;
  }

  private copyAnnotation(kind: NoteKind | "comment", id: string | undefined): XmlElement {
    const [from] = this.source.related(this.source.main, `${kind}s`);
    const original = elements(from?.root).find(({ attributes }) => attributes["w:id"] === id);
    if (!from || !original) throw malformed(`There is no ${kind} ${id}.`);
    const to = this.document.ensurePart(`${kind}s`);
    if (kind !== "comment" && to.root.children.length === 0) to.edit().children.push(...separators(kind));
    const copy = structuredClone(original);
    copy.attributes["w:id"] = String(
      Math.max(0, ...elements(to.root).map((node) => Number(node.attributes["w:id"]))) + 1,
    );
    to.edit().children.push(copy);
    this.adopt(copy, from, to);
    return copy;
  }

  private copyNote(kind: NoteKind, id: string | undefined): string {
    const note = this.copyAnnotation(kind, id);
    this.document.addNote(kind, this.document.ensurePart(`${kind}s`), note);
    return note.attributes["w:id"]!;
  }
}

function separators(kind: NoteKind): XmlElement[] {
  return ["separator", "continuationSeparator"].map((type, index) =>
    element(`w:${kind}`, { "w:type": type, "w:id": String(index - 1) }, [
      element("w:p", {}, [element("w:r", {}, [element(`w:${type}`)])]),
    ]),
  );
}
