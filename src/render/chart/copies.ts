import type { Package } from "../../ooxml/package.js";
import { relativeTarget } from "../../ooxml/paths.js";

const CHART_REFERENCE = /(<cx?:chart\s[^>]*?\br:id=["'])([^"']+)/g;

/** Copies a part with all that it owns, since Word lets no two charts share a style or a workbook. Images are shared. */
export function copyPart(docx: Package, part: string, leftOut?: string, copies = new Map<string, string>()): string {
  const copy = docx.freeName(part.replace(/\d*(\.\w+)?$/, "#$1"));
  copies.set(part, copy);
  docx.set(copy, docx.bytes(part), docx.contentTypeOf(part));
  for (const relationship of docx.relationships(part).all()) {
    if (relationship.id === leftOut) continue;
    const owned = relationship.role === "image" ? undefined : docx.targetOf(part, relationship);
    const target = owned && relativeTarget(copy, copies.get(owned) ?? copyPart(docx, owned, undefined, copies));
    docx.relationships(copy).set({ ...relationship, target: target ?? relationship.target });
  }
  return copy;
}

/** Gives each repeat of a chart that a loop has copied a part of its own, which Word requires. */
export function separateCharts(docx: Package, part: string): void {
  const relationships = docx.relationships(part);
  if (!relationships.all().some(({ role }) => role.startsWith("chart"))) return;
  const seen = new Set<string>();
  const xml = docx.text(part).replace(CHART_REFERENCE, (whole, head: string, id: string) => {
    const [type, chart] = [relationships.get(id)?.type, docx.targetOf(part, id)];
    if (!type || !chart) return whole;
    if (seen.has(chart)) return head + relationships.toPart(type, copyPart(docx, chart));
    seen.add(chart);
    return whole;
  });
  docx.set(part, xml);
}
