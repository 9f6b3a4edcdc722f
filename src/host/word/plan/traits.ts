// What a block holds that decides how it may be changed.
import type { XmlElement } from "../../../ooxml/xml/element.js";
import { LAST_EDIT } from "../model/story.js";
import type { Block } from "../model/types.js";

export function holdsRevisions(xml: string): boolean {
  return /<w:(ins|del|moveFrom|moveTo|cellIns|cellDel|cellMerge|\w+PrChange)\s/.test(xml);
}

/** Word opens a file that has a paragraph or table inside a paragraph, but does not take such markup from an add-in. */
export function holdsMisplacedBlocks(block: Block): boolean {
  const holdsBlock = (parent: XmlElement): boolean =>
    parent.children.some(
      (child) => /^w:(p|tbl)$/.test(child.name) || (child.name.startsWith("w:sdt") && holdsBlock(child)),
    );
  return block.paragraphs.some(({ element }) => holdsBlock(element));
}

export function holdsComments(block: Block): boolean {
  return block.xml.includes("<w:commentReference");
}

/** It may not survive being taken out and put back, so it is rewritten only if it must change. */
export function isFragile(block: Block): boolean {
  const spansField = block.ties.some((tie) => tie.startsWith("field"));
  return spansField || /<w:(comment|object|lock|docPartObj)|<(c|cx):chart|<dgm:relIds/.test(block.xml);
}

export function hasLockedContent(block: Block): boolean {
  return /<w:lock w:val=["'](sdtC|c)ontentLocked/.test(block.xml);
}

/** The `w:sdt` elements in a block that refuse to be edited or deleted. */
export function lockedControlsIn(block: Block): XmlElement[] {
  if (!block.xml.includes("<w:lock ")) return [];
  return [block.element, ...block.element.findAll("w:sdt")].filter((control) =>
    /Locked$/.test(control.child("w:sdtPr")?.child("w:lock")?.attribute("w:val") ?? ""),
  );
}

export function controlIdOf(control: XmlElement): number | undefined {
  const id = control.child("w:sdtPr")?.child("w:id")?.attribute("w:val");
  return id === undefined ? undefined : Number(id) | 0;
}

/** A control that is emptied where it stands shows its prompt, so it has to be replaced whole. */
export function isEmptyControl(element: XmlElement | undefined): boolean {
  if (element?.name !== "w:sdt" || element.findAll("w:p").length > 1) return false;
  return element
    .findAll("w:r")
    .every(({ children }) => children.every((child) => /^w:(rPr|t)$/.test(child.name) && !child.text));
}

const HOLDS_NO_BLOCKS =
  /w:(text|date|comboBox|dropDownList|picture|showingPlcHdr|dataBinding)\(|w1[45]:(checkbox|repeating)/;

/** True when two blocks are the same content control, and its content can be changed block by block. */
export function canEditWithin(current: Block, wanted: Block): boolean {
  const [properties = "", wantedProperties] = [current, wanted].map((block) => block.frame.split("\n", 1)[0]);
  if (current.kind !== "control" || properties !== wantedProperties) return false;
  if (isEmptyControl(wanted.element) || HOLDS_NO_BLOCKS.test(properties) || /ontentLocked/.test(properties))
    return false;
  // A table of contents goes in or out whole.
  const spansField = (block: Block): boolean => block.children.some((child) => child.openFields !== 0);
  return [current, wanted].every((block) => !spansField(block) && (block.children.at(-1)?.kind ?? "table") !== "table");
}

export function bookmarksIn(blocks: readonly Block[]): string[] {
  const names = blocks.flatMap(({ xml }) => xml.match(/(?<=<w:bookmarkStart\b[^>]*\sw:name=["'])[^"']*/g) ?? []);
  return names.filter((name) => !name.startsWith(LAST_EDIT));
}
