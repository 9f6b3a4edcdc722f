import { blockAround, paragraphsOf, textElementsOf } from "../ooxml/paragraphs.js";
import type { XmlElement } from "../ooxml/xml/element.js";
import type { Scope } from "../template/scope.js";
import type { SectionNode, Tag, Template } from "../template/tree.js";
import { type Stop, walk } from "./walk.js";

/** A place between two characters, counted as in `Location`. */
export interface Position {
  part: string;
  paragraph: number;
  offset: number;
}

/** Text goes at the position. A block goes after the paragraph there, or after the outermost table around it. */
export type Landing = "text" | "block";

/** The opening tags of the sections that what is inserted at `position` would be inside, the outermost first. */
export function sectionsAt(template: Template, root: Scope | undefined, position: Position, landing: Landing): Stop[] {
  const part = template.parts.find(({ name }) => name === position.part);
  const paragraph = part && paragraphsOf(part.root)[position.paragraph];
  if (!paragraph) return [];
  const at = sourceOffsetOf(paragraph, position.offset);
  const block = blockAround(paragraph);
  const isAround = (section: SectionNode): boolean =>
    landing === "text"
      ? holds(section, at)
      : section.tag.position < block.end && block.end < (section.closingTag?.position ?? 0);
  const open: Stop[] = [];
  for (const stop of walk(template, root)) {
    if (stop.part === part && stop.section?.tag === stop.tag && isAround(stop.section)) open.push(stop);
  }
  return open;
}

/** The typed tag that `position` would cut in two. */
export function tagAround({ parts }: Template, { part, paragraph, offset }: Position): Tag | undefined {
  return parts
    .find(({ name }) => name === part)
    ?.tags.find(({ place, text, location: { offset: start = offset, ...at } }) => {
      return place.kind === "text" && at.paragraph === paragraph && start < offset && offset < start + text.length;
    });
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
