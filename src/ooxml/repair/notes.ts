import type { Package } from "../package.js";
import { withoutParagraphIds } from "../paragraphs.js";
import { attributeOf, withAttribute } from "./marks.js";
import { removeUnusedRelationships } from "./relationships.js";

/**
 * Gives each reference in the body a note of its own, and removes the notes that have lost theirs. They are numbered
 * afresh in the order of the text, since LibreOffice pairs them by order. Returns the parts that it changed.
 */
export function repairNotes(docx: Package, bodyBefore: string): string[] {
  return ["footnote", "endnote"].flatMap((kind) => {
    const [part] = docx.related(docx.mainPart, `${kind}s`);
    const reference = new RegExp(`<w:${kind}Reference\\s[^>]*>`, "g");
    if (!part || !bodyBefore.includes(`<w:${kind}Reference`)) return [];
    const body = docx.text(docx.mainPart);
    if (String(body.match(reference)) === String(bodyBefore.match(reference))) return [];

    const root = docx.xml(part);
    const isSeparator = ({ startTag }: { startTag: string }): boolean =>
      (attributeOf(startTag, "w:type") ?? "normal") !== "normal";
    const separators = root.children.filter(isSeparator);
    const notes = new Map(root.children.map((note) => [note.attribute("w:id"), note]));
    let lastId = Math.max(0, ...separators.map((note) => Number(note.attribute("w:id")) || 0));
    let content = separators.map(({ outer }) => outer).join("");
    const renumbered = body.replace(reference, (tag) => {
      const note = notes.get(attributeOf(tag, "w:id"));
      if (!note) return tag;
      content += withoutParagraphIds(withAttribute(note.outer, "w:id", String(++lastId)));
      return withAttribute(tag, "w:id", String(lastId));
    });
    docx.set(docx.mainPart, renumbered);
    docx.set(part, root.source.slice(0, root.contentStart) + content + root.source.slice(root.contentEnd));
    removeUnusedRelationships(docx, part, root.source, content);
    return [part];
  });
}
