import type { Package } from "../../../ooxml/package.js";
import type { XmlElement } from "../../../ooxml/xml/element.js";
import { unescapeXml } from "../../../ooxml/xml/escape.js";

/** How markup names each kind of definition, and the element and attribute that make one. */
const KINDS = [
  { use: "[pr]Style|tblStyle|basedOn|link|next|numStyleLink|styleLink", element: "w:style", id: "w:styleId" },
  { use: "numId", element: "w:num", id: "w:numId" },
  { use: "abstractNumId", element: "w:abstractNum", id: "w:abstractNumId" },
  { use: "lvlPicBulletId", element: "w:numPicBullet", id: "w:numPicBulletId" },
].map((kind) => ({ ...kind, uses: new RegExp(`<w:(?:${kind.use})\\s+w:val=["']([^"']*)`, "g") }));

/** The styles and lists that markup needs, by the role of the part that holds them. The rest would pile up in Word. */
export function definitionsFor(docx: Package, xml: string): Record<"styles" | "numbering", XmlElement[]> {
  const childrenOf = (role: string): readonly XmlElement[] => {
    const part = docx.related(docx.mainPart, role)[0];
    return part ? docx.xml(part).children : [];
  };
  const [styles, numbering] = [childrenOf("styles"), childrenOf("numbering")];
  const byName = new Map<string, XmlElement>();
  for (const definition of [...styles, ...numbering]) {
    const kind = KINDS.find(({ element }) => element === definition.name);
    if (kind) byName.set(`${kind.element} ${definition.attribute(kind.id)}`, definition);
  }

  const isDefault = (style: XmlElement): boolean => /^(1|true|on)$/.test(style.attribute("w:default") ?? "");
  const needed = new Set(styles.filter((style) => style.name === "w:docDefaults" || isDefault(style)));
  const addUsedBy = (markup: string): void => {
    for (const { uses, element } of KINDS) {
      for (const [, id = ""] of markup.matchAll(uses)) {
        const definition = byName.get(`${element} ${unescapeXml(id)}`);
        if (definition) needed.add(definition);
      }
    }
  };
  addUsedBy(xml);
  for (const definition of needed) addUsedBy(definition.outer);
  const isNeeded = (definition: XmlElement): boolean => needed.has(definition);
  return { styles: styles.filter(isNeeded), numbering: numbering.filter(isNeeded) };
}
