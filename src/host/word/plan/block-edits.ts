import type { Block, Story } from "../model/types.js";
import { replacementsFor } from "./replacements.js";
import { canEditWithin, hasLockedContent } from "./traits.js";
import type { PlanOptions, TextEdit } from "./types.js";

/** The text edits that turn one block into the other, in it and in its notes. Undefined when there are none that do. */
export function editsFor(story: Story, current: Block, wanted: Block, options: PlanOptions): TextEdit[] | undefined {
  if (current.key === wanted.key) return [];
  if (current.frame !== wanted.frame || hasLockedContent(current)) return undefined;
  const edits: TextEdit[] = [];
  for (const [index, paragraph] of current.paragraphs.entries()) {
    const partner = wanted.paragraphs[index];
    const replacements = partner && replacementsFor(paragraph, partner, options);
    if (!replacements || (paragraph.optional && replacements.length > 0)) return undefined;
    if (replacements.length > 0) edits.push({ story, paragraph, wanted: partner, replacements });
    for (const [nth, note] of paragraph.notes.entries()) {
      const inNote = editsInNote(note, partner.notes[nth], options);
      if (!inNote) return undefined;
      edits.push(...inNote);
    }
  }
  return edits;
}

function editsInNote(note: Story, wanted: Story | undefined, options: PlanOptions): TextEdit[] | undefined {
  if (note.blocks.length !== wanted?.blocks.length) return undefined;
  const edits: TextEdit[] = [];
  for (const [index, block] of note.blocks.entries()) {
    const partner = wanted.blocks[index];
    const inBlock = partner && editsFor(note, block, partner, options);
    if (!inBlock) return undefined;
    edits.push(...inBlock);
  }
  return edits.length === 0 || options.editsNotes ? edits : undefined;
}

/** Grows with the text that is left untouched, and is zero when the block would have to be replaced. */
export function likenessOf(story: Story, current: Block, wanted: Block, options: PlanOptions): number {
  const edits = editsFor(story, current, wanted, options);
  if (!edits) return canEditWithin(current, wanted) ? 1 : 0;
  const length = current.paragraphs.reduce((sum, paragraph) => sum + paragraph.text.length, 0);
  const replaced = edits.flatMap((edit) => edit.replacements).reduce((sum, { old }) => sum + old.length, 0);
  return 1 + Math.max(0, length - replaced);
}
