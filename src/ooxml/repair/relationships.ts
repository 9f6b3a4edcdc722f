import type { Package } from "../package.js";
import { removeRelated } from "../parts.js";

const REMOVABLE = new Set(["image", "hyperlink", "chart", "oleObject", "package"]);
const REFERENCE = /(?: r:\w+| o:relid)\s*=\s*["']([^"']+)/g;

/** A picture or link that was left out must not travel to the client, hidden in the file. */
export function removeUnusedRelationships(docx: Package, part: string, before: string, after: string): void {
  const candidates = docx
    .relationships(part)
    .all()
    .filter(({ role }) => REMOVABLE.has(role));
  if (candidates.length === 0) return;
  const idsIn = (xml: string): Set<string | undefined> =>
    new Set(Array.from(xml.matchAll(REFERENCE), (match) => match[1]));
  const [wasUsed, isUsed] = [idsIn(before), idsIn(after)];
  removeRelated(
    docx,
    part,
    candidates.map(({ id }) => id).filter((id) => wasUsed.has(id) && !isUsed.has(id)),
  );
}
