import { declarePrefixes } from "../../ooxml/namespaces.js";
import type { Package } from "../../ooxml/package.js";
import { ensurePart } from "../../ooxml/parts.js";
import { XmlEditor } from "../../ooxml/xml/editor.js";
import type { XmlElement } from "../../ooxml/xml/element.js";

type Role = "styles" | "numbering";

const STYLE_REFERENCES = ["w:pStyle", "w:rStyle", "w:tblStyle", "w:basedOn", "w:link", "w:next"];

/** Carries the styles, lists, links and pictures that some markup uses from one document to another. */
export class Importer {
  private readonly styleIds = new Map<string, string>();
  private readonly listIds = new Map<string, string>();

  constructor(
    private readonly source: Package,
    private readonly target: Package,
    /** The part of `target` that the markup goes into. */
    private readonly part: string,
  ) {}

  /** The element's markup, as it must be written in the target. */
  adopt(element: XmlElement, editor = new XmlEditor(element)): string {
    element.walk((child) => {
      const value = child.attribute("w:val") ?? "";
      if (STYLE_REFERENCES.includes(child.name)) editor.setAttribute(child, "w:val", this.style(value));
      else if (child.name === "w:numId") editor.setAttribute(child, "w:val", this.list(value));
      for (const { name, value: id } of child.attributes) {
        if (name.startsWith("r:")) editor.setAttribute(child, name, this.relationship(id));
      }
    });
    return editor.toString();
  }

  /** As in Word, a style that the target has under the same name keeps the target's look. */
  private style(id: string): string {
    const known = this.styleIds.get(id);
    if (known) return known;
    const nameOf = (style: XmlElement): string | undefined => style.child("w:name")?.attribute("w:val")?.toLowerCase();
    const idOf = (style: XmlElement): string | undefined => style.attribute("w:styleId");
    const wanted = definitions(this.source, "styles", "w:style").find((style) => idOf(style) === id);
    if (!wanted) return id;
    const present = definitions(this.target, "styles", "w:style");
    const same =
      present.find((style) => nameOf(style) === nameOf(wanted)) ?? present.find((style) => idOf(style) === id);
    const result = (same && idOf(same)) ?? id;
    this.styleIds.set(id, result);
    if (!same)
      this.add("styles", this.adopt(wanted, new XmlEditor(wanted).setAttribute(wanted, "w:default", undefined)));
    return result;
  }

  private list(id: string): string {
    const known = this.listIds.get(id);
    if (known) return known;
    const list = definitions(this.source, "numbering", "w:num").find((num) => num.attribute("w:numId") === id);
    const abstractId = list?.child("w:abstractNumId")?.attribute("w:val");
    const abstract = definitions(this.source, "numbering", "w:abstractNum").find(
      (element) => element.attribute("w:abstractNumId") === abstractId,
    );
    if (!list || !abstract) return "0";

    const freeId = (name: string): string => {
      const used = definitions(this.target, "numbering", name).map((element) => Number(element.attribute(`${name}Id`)));
      return String(Math.max(0, ...used) + 1);
    };
    const [newId, newAbstractId] = [freeId("w:num"), freeId("w:abstractNum")];
    this.listIds.set(id, newId);
    const copy = new XmlEditor(abstract).setAttribute(abstract, "w:abstractNumId", newAbstractId);
    // These would tie the copy to the target's styles, and to any list that was copied from the same source before.
    for (const tie of abstract.findAll("w:pStyle", "w:styleLink", "w:nsid")) copy.remove(tie);
    this.add("numbering", copy.toString(), ["w:num", "w:numIdMacAtCleanup"]);
    const overrides = list.childrenNamed("w:lvlOverride").map(({ outer }) => outer);
    const num = `<w:num w:numId="${newId}"><w:abstractNumId w:val="${newAbstractId}"/>${overrides.join("")}</w:num>`;
    this.add("numbering", num, ["w:numIdMacAtCleanup"]);
    return newId;
  }

  private relationship(id: string): string {
    const { source, target, part } = this;
    const relationship = source.relationships(source.mainPart).get(id);
    if (relationship?.external) return target.relationships(part).toAddress(relationship.type, relationship.target);
    const picture = relationship?.role === "image" ? source.targetOf(source.mainPart, relationship) : undefined;
    if (!picture) throw new Error("This content holds an object that only Word can insert.");
    const name = target.freeName(`word/media/image#${picture.slice(picture.lastIndexOf("."))}`);
    target.set(name, source.bytes(picture), source.contentTypeOf(picture));
    return target.relationships(part).toPart("image", name);
  }

  private add(role: Role, xml: string, before: string[] = []): void {
    const part = ensurePart(this.target, role);
    const root = this.target.xml(part);
    const next = root.children.find(({ name }) => before.includes(name));
    const editor = next ? new XmlEditor(root).insertBefore(next, xml) : new XmlEditor(root).append(root, xml);
    this.target.set(part, declarePrefixes(editor.toString(), xml));
  }
}

function definitions(docx: Package, role: Role, name: string): XmlElement[] {
  return docx.related(docx.mainPart, role).flatMap((part) => docx.xml(part).childrenNamed(name));
}
