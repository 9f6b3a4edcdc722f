import type { Package } from "../../../ooxml/package.js";
import type { Relationship } from "../../../ooxml/relationships.js";

const RELATIONSHIP_IDS = /\s(?:r:\w+|o:relid)=["']([^"']+)["'](?=[^<>]*>)/g;

/** The relationships of `part` that some of its markup needs. */
export function relationshipsUsedBy(docx: Package, part: string, xml: string): Relationship[] {
  const relationships = docx.relationships(part);
  const ids = new Set(Array.from(xml.matchAll(RELATIONSHIP_IDS), ([, id = ""]) => id));
  for (const id of ids) {
    // SmartArt's data names its drawing by a relationship of the story, not by one of its own.
    const data = relationships.get(id)?.role === "diagramData" && docx.targetOf(part, id);
    const drawing = data && /dataModelExt\b[^>]*\srelId=["']([^"']+)/.exec(docx.text(data))?.[1];
    if (drawing) ids.add(drawing);
  }
  return [...ids].flatMap((id) => relationships.get(id) ?? []);
}

/** The pictures, charts and other parts that some markup of `part` needs, and those that they need. */
export function partsUsedBy(docx: Package, part: string, xml: string): string[] {
  const found = new Set(relationshipsUsedBy(docx, part, xml).flatMap((used) => docx.targetOf(part, used) ?? []));
  for (const source of found) {
    for (const relationship of docx.relationships(source).all()) {
      const target = docx.targetOf(source, relationship);
      if (target) found.add(target);
    }
  }
  return [...found];
}
