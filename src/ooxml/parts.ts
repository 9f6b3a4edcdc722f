import { namespaces, XML_DECLARATION } from "./namespaces.js";
import type { Package } from "./package.js";
import { folderOf } from "./paths.js";

export type StoryKind = "body" | "header" | "footer" | "footnotes" | "endnotes" | "comments";

/** A part that holds paragraphs. */
export interface Story {
  part: string;
  kind: StoryKind;
}

/** The body first. */
export function storiesOf(docx: Package): Story[] {
  const others = (["header", "footer", "footnotes", "endnotes", "comments"] as const).flatMap((kind) =>
    docx
      .related(docx.mainPart, kind)
      .sort((a, b) => a.localeCompare(b, "en", { numeric: true }))
      .map((part) => ({ part, kind })),
  );
  return [{ part: docx.mainPart, kind: "body" }, ...others];
}

export function wordContentType(role: string): string {
  return `application/vnd.openxmlformats-officedocument.wordprocessingml.${role}+xml`;
}

/** The name of the document's one part in this role, which is created empty if there is none. */
export function ensurePart(docx: Package, role: "styles" | "numbering" | "settings" | "comments"): string {
  const existing = docx.related(docx.mainPart, role)[0];
  if (existing) return existing;
  const usual = `${folderOf(docx.mainPart)}${role}.xml`;
  const part = docx.has(usual) ? docx.freeName(usual.replace(".xml", "#.xml")) : usual;
  docx.set(part, `${XML_DECLARATION}<w:${role} xmlns:w="${namespaces.w}"></w:${role}>`, wordContentType(role));
  const relationships = docx.relationships(docx.mainPart);
  for (const dangling of relationships.all(role)) relationships.remove(dangling.id);
  relationships.toPart(role, part);
  return part;
}

/** Removes a relationship, and with it each part that nothing else refers to. */
export function removeRelated(docx: Package, source: string, ids: readonly string[]): void {
  const candidates = ids.flatMap((id) => docx.targetOf(source, id) ?? []);
  for (const id of ids) docx.relationships(source).remove(id);
  if (candidates.length === 0) return;
  const inUse = reachable(docx, [""]);
  for (const part of reachable(docx, candidates)) if (!inUse.has(part)) docx.remove(part);
}

function reachable(docx: Package, from: readonly string[]): Set<string> {
  const found = new Set(from);
  for (const source of found) {
    for (const relationship of docx.relationships(source).all()) {
      const target = docx.targetOf(source, relationship);
      if (target) found.add(target);
    }
  }
  return found;
}
