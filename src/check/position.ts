import { paragraphsOf, textElementsOf } from "../ooxml/paragraphs.js";
import type { XmlElement } from "../ooxml/xml/element.js";
import type { Scope } from "../template/scope.js";
import type { SectionNode, Template } from "../template/tree.js";
import { type Stop, walk } from "./walk.js";

/** A place between two characters, counted as in `Location`. */
export interface Position {
  part: string;
  paragraph: number;
  offset: number;
}

/** The opening tags of the sections that a tag typed at `position` would be inside, the outermost first. */
export function sectionsAt(template: Template, root: Scope | undefined, position: Position): Stop[] {
  const part = template.parts.find(({ name }) => name === position.part);
  const paragraph = part && paragraphsOf(part.root)[position.paragraph];
  if (!paragraph) return [];
  const at = sourceOffsetOf(paragraph, position.offset);
  const open: Stop[] = [];
  for (const stop of walk(template, root)) {
    if (stop.part === part && stop.section?.tag === stop.tag && holds(stop.section, at)) open.push(stop);
  }
  return open;
}

/** Half a step after the character before the position, so that it is never equal to where a tag starts. */
function sourceOffsetOf(paragraph: XmlElement, offset: number): number {
  let at = paragraph.start;
  let left = offset;
  for (const { text, contentStart } of textElementsOf(paragraph)) {
    if (left > 0 && text) at = contentStart + Math.min(left, text.length) - 1;
    left -= text.length;
  }
  return at + 0.5;
}

function holds({ tag, closingTag, extent }: SectionNode, at: number): boolean {
  return (
    Math.min(extent.from.position, tag.position) < at && at < Math.max(extent.to.position, closingTag?.position ?? 0)
  );
}
