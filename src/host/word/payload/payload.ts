// What `insertOoxml` is given: some blocks, and all that they refer to.
import { type FlatPart, isXmlType, writeFlatOpc } from "../../../ooxml/flat-opc.js";
import { declarePrefixes } from "../../../ooxml/namespaces.js";
import type { Package } from "../../../ooxml/package.js";
import { OPEN_TEXT, sectionBreakOf, textRun, withoutParagraphIds } from "../../../ooxml/paragraphs.js";
import { wordContentType } from "../../../ooxml/parts.js";
import { relationshipsPartOf, relativeTarget } from "../../../ooxml/paths.js";
import { type Relationship, Relationships, RELATIONSHIPS_TYPE } from "../../../ooxml/relationships.js";
import type { XmlElement } from "../../../ooxml/xml/element.js";
import { LAST_EDIT } from "../model/story.js";
import type { Block } from "../model/types.js";
import { definitionsFor } from "./definitions.js";
import { partsUsedBy, relationshipsUsedBy } from "./related.js";

const MAIN_PART = "word/document.xml";
const RANGE_MARK = /<w:(bookmark|commentRange|perm)(Start|End)\b[^>]*?\sw:id=["']([^"']*)["'][^>]*?(?:\/>|><\/w:\w+>)/g;

/** A payload's last paragraph loses its formatting, so a paragraph holding `lastWords` is added to be that one. */
export function payloadOf(docx: Package, part: string, blocks: readonly Block[], lastWords: string): string {
  const content = withWholeRanges(withoutParagraphIds(blocks.map(withoutSectionBreak).join(""))).replaceAll(
    "<w:t>",
    OPEN_TEXT,
  );
  const companions: [string, XmlElement[]][] = ["footnote", "endnote", "comment"].map((kind) => [
    `${kind}s`,
    itemsReferredTo(docx, kind, content),
  ]);
  const markup = content + companions.flatMap(([, items]) => items.map((item) => item.outer)).join("");
  companions.push(...Object.entries(definitionsFor(docx, markup)));

  const parts = new PartList(docx);
  const main = parts.relationshipsFor(MAIN_PART, part, content);
  for (const [role, items] of companions) {
    const source = docx.related(docx.mainPart, role)[0];
    if (!source || items.length === 0) continue;
    const [name, root] = [`word/${role}.xml`, docx.xml(source)];
    const xml = withoutParagraphIds(items.map((item) => item.outer).join(""));
    parts.add(name, wordContentType(role), root.startTag + xml + root.endTag);
    parts.addRelationships(parts.relationshipsFor(name, source, xml));
    main.toPart(role, name);
  }
  const root = docx.xml(part || docx.mainPart);
  const declarations = root.startTag.slice(`<${root.name}`.length).replace(/\sw:conformance=["']\w+["']/, "");
  const body = `<w:body>${content}<w:p>${textRun(lastWords)}</w:p></w:body>`;
  parts.add(
    MAIN_PART,
    wordContentType("document.main"),
    declarePrefixes(`<w:document${declarations}${body}</w:document>`),
  );
  parts.addRelationships(main);
  const top = new Relationships("", undefined);
  top.toPart("officeDocument", MAIN_PART);
  parts.addRelationships(top);
  return writeFlatOpc([...parts.byName.values()].reverse());
}

function withoutSectionBreak({ xml, element }: Block): string {
  const sectionBreak = sectionBreakOf(element);
  return sectionBreak ? xml.replace(sectionBreak.outer, "") : xml;
}

/** Drops one end of a bookmark or comment whose other end is not here, and the bookmark that is Word's own. */
function withWholeRanges(xml: string): string {
  const marks = Array.from(xml.matchAll(RANGE_MARK)).filter(([mark]) => !mark.includes(LAST_EDIT));
  const ends = new Set(marks.map(([, kind, end, id]) => `${kind} ${id} ${end}`));
  return xml.replace(RANGE_MARK, (mark, kind: string, _, id: string) =>
    ends.has(`${kind} ${id} Start`) && ends.has(`${kind} ${id} End`) ? mark : "",
  );
}

function itemsReferredTo(docx: Package, kind: string, xml: string): XmlElement[] {
  const references = xml.matchAll(new RegExp(`<w:${kind}Reference\\b[^>]*?\\sw:id=["']([^"']*)`, "g"));
  const ids = new Set(Array.from(references, ([, id]) => id));
  const part = docx.related(docx.mainPart, `${kind}s`)[0];
  if (!part || ids.size === 0) return [];
  const isSeparator = (item: XmlElement): boolean => (item.attribute("w:type") ?? "normal") !== "normal";
  return docx.xml(part).children.filter((item) => ids.has(item.attribute("w:id")) || isSeparator(item));
}

class PartList {
  readonly byName = new Map<string, FlatPart>();

  constructor(private readonly docx: Package) {}

  add(name: string, contentType: string, content: string | Uint8Array): void {
    this.byName.set(name, { name, contentType, content });
  }

  addRelationships(relationships: Relationships): void {
    if (relationships.all().length === 0) return;
    this.add(relationshipsPartOf(relationships.source), RELATIONSHIPS_TYPE, relationships.toString());
  }

  /** Copies the parts that markup of `source` uses, and gives the relationships that it needs in the part `name`. */
  relationshipsFor(name: string, source: string, xml: string): Relationships {
    const { docx } = this;
    for (const part of partsUsedBy(docx, source, xml)) {
      const type = docx.contentTypeOf(part) ?? "application/octet-stream";
      this.add(part, type, isXmlType(type) ? docx.text(part) : docx.bytes(part));
      this.addRelationships(this.move(docx.relationships(part).all(), part, part));
    }
    return this.move(relationshipsUsedBy(docx, source, xml), source, name);
  }

  private move(relationships: Relationship[], from: string, to: string): Relationships {
    const moved = new Relationships(to, undefined);
    for (const relationship of relationships) {
      const target = this.docx.targetOf(from, relationship);
      moved.set({ ...relationship, target: target ? relativeTarget(to, target) : relationship.target });
    }
    return moved;
  }
}
