import type { Package } from "../package/parts.js";
import { adoptNamespaces, child, element, elements, prune, valueOf, type XmlElement } from "../package/xml.js";
import type { WordDocument } from "./document.js";

const STYLE_REFERENCES = /^w:(pStyle|rStyle|tblStyle|basedOn|next|link|styleLink|numStyleLink)$/;
const nameOf = (style: XmlElement) => valueOf(style, "w:name")?.toLowerCase();

/** Brings the styles and lists that pasted content uses into the document. */
export class Definitions {
  private readonly styleIds = new Map<string, string | undefined>();
  private readonly listIds = new Map<string, string | undefined>([["0", "0"]]);
  private readonly abstractIds = new Map<string, string>();

  constructor(
    private readonly document: WordDocument,
    private readonly source: Package,
  ) {}

  /** Rewrites the references in `content`, and drops those that the payload does not define. */
  adopt(content: XmlElement): void {
    prune(content, (node) => {
      const isStyle = STYLE_REFERENCES.test(node.name);
      const reference = isStyle ? node : node.name === "w:numPr" ? child(node, "w:numId") : undefined;
      if (!reference) return node.name === "w:lvlPicBulletId";
      const old = reference.attributes["w:val"] ?? "";
      const id = isStyle ? this.style(old) : this.list(old);
      if (id !== undefined) reference.attributes["w:val"] = id;
      return id === undefined;
    });
  }

  private offered(kind: string): XmlElement | undefined {
    return this.source.related(this.source.main, kind)[0]?.root;
  }

  /** A style that the document has keeps the document's definition. */
  private style(id: string): string | undefined {
    if (this.styleIds.has(id)) return this.styleIds.get(id);
    const offered = elements(this.offered("styles"), "w:style").find(
      ({ attributes }) => attributes["w:styleId"] === id,
    );
    if (!offered) return void this.styleIds.set(id, undefined);
    const part = this.document.ensurePart("styles");
    const styles = elements(part.root, "w:style");
    const sameId = styles.find(({ attributes }) => attributes["w:styleId"] === id);
    const existing = nameOf(offered) ? styles.find((style) => nameOf(style) === nameOf(offered)) : sameId;
    const newId = existing?.attributes["w:styleId"] ?? (sameId ? `${id}${this.document.nextId()}` : id);
    this.styleIds.set(id, newId);
    if (!existing) {
      const copy = structuredClone(offered);
      copy.attributes["w:styleId"] = newId;
      delete copy.attributes["w:default"];
      this.adopt(copy);
      adoptNamespaces(part.edit(), this.offered("styles")!);
      part.edit().children.push(copy);
    }
    return newId;
  }

  /** A list is always copied under new ids, so it does not run on from its neighbours. */
  private list(id: string): string | undefined {
    if (this.listIds.has(id)) return this.listIds.get(id);
    const numbering = this.offered("numbering");
    const list = elements(numbering, "w:num").find(({ attributes }) => attributes["w:numId"] === id);
    const abstractId = valueOf(list, "w:abstractNumId") ?? "";
    const abstract = elements(numbering, "w:abstractNum").find(
      (node) => node.attributes["w:abstractNumId"] === abstractId,
    );
    if (!list || !abstract) return void this.listIds.set(id, undefined);

    const root = this.document.ensurePart("numbering").edit();
    adoptNamespaces(root, numbering!);
    const add = (node: XmlElement, idName: string, later: RegExp) => {
      const highest = Math.max(0, ...elements(root, node.name).map(({ attributes }) => Number(attributes[idName])));
      node.attributes[idName] = String(highest + 1);
      const position = root.children.findIndex((item) => typeof item !== "string" && later.test(item.name));
      root.children.splice(position < 0 ? root.children.length : position, 0, node);
      return node.attributes[idName];
    };
    const abstractCopy = this.abstractIds.has(abstractId) ? undefined : structuredClone(abstract);
    if (abstractCopy)
      this.abstractIds.set(abstractId, add(abstractCopy, "w:abstractNumId", /^w:num(IdMacAtCleanup)?$/));
    const copy = element("w:num", {}, [
      element("w:abstractNumId", { "w:val": this.abstractIds.get(abstractId)! }),
      ...structuredClone(elements(list, "w:lvlOverride")),
    ]);
    this.listIds.set(id, add(copy, "w:numId", /^w:numIdMacAtCleanup$/));
    if (abstractCopy) this.adopt(abstractCopy);
    this.adopt(copy);
    return this.listIds.get(id);
  }
}
