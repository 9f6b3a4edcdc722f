import type { Package } from "../ooxml/package.js";
import { removeRelated, storiesOf } from "../ooxml/parts.js";
import { repairIdentities } from "../ooxml/repair/identities.js";
import { removeUnusedRelationships } from "../ooxml/repair/relationships.js";
import { repairStructure } from "../ooxml/repair/structure.js";
import type { XmlEditor } from "../ooxml/xml/editor.js";
import type { XmlElement } from "../ooxml/xml/element.js";

const NOTES = { footnotes: "w:footnoteReference", endnotes: "w:endnoteReference", comments: "w:commentReference" };

/**
 * Applies an edit that removes content. What only that content used goes too (notes, comments, pictures, headers), so
 * that it cannot reach a client hidden in the file.
 */
export function editAndSweep(docx: Package, part: string, change: (editor: XmlEditor) => void): void {
  const before = docx.xml(part);
  docx.edit(part, change);
  if (docx.text(part) === before.source) return;
  docx.set(part, repairStructure(docx.text(part)));
  const after = docx.xml(part);
  const lost = (attribute: string, ...names: string[]): string[] => {
    const idsIn = (root: XmlElement): string[] => root.findAll(...names).flatMap((x) => x.attribute(attribute) ?? []);
    const remaining = new Set(idsIn(after));
    return idsIn(before).filter((id) => !remaining.has(id));
  };
  removeRelated(docx, part, lost("r:id", "w:headerReference", "w:footerReference"));
  removeUnusedRelationships(docx, part, before.source, after.source);
  for (const { part: notes, kind } of storiesOf(docx)) {
    if (kind !== "footnotes" && kind !== "endnotes" && kind !== "comments") continue;
    const ids = new Set(lost("w:id", NOTES[kind]));
    if (ids.size === 0) continue;
    const removeFrom = (editor: XmlEditor, elements: readonly XmlElement[]): void => {
      for (const element of elements) if (ids.has(element.attribute("w:id") ?? "")) editor.remove(element);
    };
    editAndSweep(docx, notes, (editor) => removeFrom(editor, editor.root.children));
    if (kind !== "comments") continue;
    docx.edit(part, (editor, root) => removeFrom(editor, root.findAll("w:commentRangeStart", "w:commentRangeEnd")));
  }
  repairIdentities(docx, [part]);
}
