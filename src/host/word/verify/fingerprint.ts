import { digestOf } from "../../template-store.js";
import { withNotes } from "../model/document.js";
import { keyOfStory } from "../model/story.js";
import type { Block, Model, Paragraph, Story } from "../model/types.js";

/** Changes when a person edits the document, but not when Word saves it or rebuilds its table of contents. */
export function fingerprintOf(model: Model): string {
  const stories = [model.body, ...model.margins.map(({ story }) => story)];
  return digestOf(JSON.stringify([model.sections, stories.map(describe)]));
}

function describe(story: Story): string[] {
  if (!keyOfStory(story)) return [];
  return withoutContents(story.blocks).flatMap((block) => [
    block.frame,
    ...withNotes(block.paragraphs).map(withoutBookmarks),
  ]);
}

export function startsContents(block: Block): boolean {
  return block.paragraphs.some(({ pieces }) => pieces.some(({ format }) => /^code \s*TOC\b/i.test(format)));
}

function withoutContents(blocks: Block[]): Block[] {
  let open = 0;
  return blocks.flatMap((block) => {
    if (block.children.length > 0) return withoutContents(block.children);
    if (open === 0 && !(block.kind === "paragraph" && startsContents(block))) return block;
    open += block.openFields;
    return [];
  });
}

/** Rebuilding a table of contents puts bookmarks in the headings. */
function withoutBookmarks({ properties, pieces }: Paragraph): string {
  const kept = pieces.filter(({ format }) => !format.startsWith("w:bookmark"));
  return (
    properties +
    kept.map(({ format, text }, index) => (format === kept[index - 1]?.format ? text : format + text)).join("")
  );
}
