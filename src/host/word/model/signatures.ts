import { isXmlType } from "../../../ooxml/flat-opc.js";
import type { Package } from "../../../ooxml/package.js";
import type { XmlElement } from "../../../ooxml/xml/element.js";
import { codec } from "../../../ooxml/zip/codec.js";

/** What Word adds, drops or renumbers by itself, and what is compared elsewhere. */
const IGNORED_ELEMENTS = new Set(
  ["lang", "noProof", "id", "placeholder", "sdtEndPr", "cnfStyle", "sectPr", "headerReference", "footerReference"]
    .map((name) => `w:${name}`)
    .concat("mc:Fallback", "v:shapetype"),
);
const IGNORED_ATTRIBUTE =
  /^(xmlns|w:rsid|xml:space$|(w:)?id$|w:hint$|w:history$|o:(spid|gfxdata)$|\w+:(para|text|anchor|edit)Id$)/;
/** These say nothing when they are empty. */
const WRAPPERS = new Set(["w:pPr", "w:rPr", "w:trPr", "w:tcPr", "w:rFonts"]);
const SWITCHED_ON = /^(1|true|on)$/;

export interface List {
  /** Lists with the same name count together. */
  name: string;
  levels: { format: string; text: string }[];
}

/** Describes markup in a way that stays the same when Word saves it again. */
export class Signatures {
  private readonly known = new Map<string, string>();
  private readonly digests = new Map<string, string>();
  private readonly lists: Map<string, List>;

  constructor(readonly docx: Package) {
    const part = docx.related(docx.mainPart, "numbering")[0];
    this.lists = part ? listsIn(docx.xml(part)) : new Map();
  }

  /** For properties, which repeat a great deal. */
  ofProperties(element: XmlElement | undefined, part: string): string {
    if (!element) return "";
    const { outer } = element;
    let signature = this.known.get(outer);
    if (signature === undefined) this.known.set(outer, (signature = this.of(element, part)));
    return signature;
  }

  /** `special` may describe a descendant in its own way. */
  of(element: XmlElement, part: string, special?: (element: XmlElement) => string | undefined): string {
    if (element.name === "w:numId") return `w:numId(${JSON.stringify(this.list(element)?.levels[0] ?? "")})`;
    const children = element.children
      .filter((child) => !IGNORED_ELEMENTS.has(child.name))
      .map((child) => special?.(child) ?? this.of(child, part, special));
    const inside = element.children.length > 0 ? children.join("") : element.text.trim();
    const attributes = this.ofAttributes(element, part);
    if (!inside && !attributes && WRAPPERS.has(element.name)) return "";
    return `${element.name}(${attributes})${inside && `[${inside}]`}`;
  }

  ofAttributes(element: XmlElement, part: string): string {
    return element.attributes
      .filter(({ name, value }) => !IGNORED_ATTRIBUTE.test(name) && !(name === "w:val" && SWITCHED_ON.test(value)))
      .map(({ name, value }) => `${name}=${isRelationshipAttribute(name) ? this.ofTarget(part, value) : value}`)
      .sort()
      .join();
  }

  list(numId: XmlElement | undefined): List | undefined {
    return this.lists.get(numId?.attribute("w:val") ?? "");
  }

  private ofTarget(part: string, id: string): string {
    const target = this.docx.targetOf(part, id);
    if (!target) return this.docx.relationships(part).get(id)?.target ?? "";
    let digest = this.digests.get(target);
    if (digest === undefined) {
      const isXml = isXmlType(this.docx.contentTypeOf(target) ?? "");
      const bytes = isXml ? new TextEncoder().encode(valuesIn(this.docx.xml(target))) : this.docx.bytes(target);
      this.digests.set(target, (digest = `${bytes.length}:${codec.crc32(bytes)}`));
    }
    return digest;
  }
}

export function isRelationshipAttribute(name: string): boolean {
  return name.startsWith("r:") || name === "o:relid";
}

/** The text of a chart or diagram. Its markup is Word's to rewrite. */
function valuesIn(element: XmlElement): string {
  return element.children.length > 0 ? element.children.map(valuesIn).filter(Boolean).join("\n") : element.text;
}

function listsIn(numbering: XmlElement): Map<string, List> {
  const value = (parent: XmlElement, name: string): string => parent.find(name)?.attribute("w:val") ?? "";
  const definitions = new Map(
    numbering.childrenNamed("w:abstractNum").map((definition) => [
      definition.attribute("w:abstractNumId"),
      definition.childrenNamed("w:lvl").map((level) => ({
        format: value(level, "w:numFmt"),
        text: value(level, "w:lvlText"),
      })),
    ]),
  );
  return new Map(
    numbering.childrenNamed("w:num").map((list) => {
      const [id = "", definition] = [list.attribute("w:numId"), value(list, "w:abstractNumId")];
      const name = list.find("w:startOverride") ? `list ${id}` : `definition ${definition}`;
      return [id, { name, levels: definitions.get(definition) ?? [] }];
    }),
  );
}
