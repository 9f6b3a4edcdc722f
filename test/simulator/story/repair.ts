import { closes, isBlockEdge, isInline, isMark, newMark, opens, type Extent, type Mark } from "./atoms.js";
import type { Story } from "./story.js";

/** Restores, around an edit, what Word always keeps true: text ends in a mark, and tables that touch are one. */
export function repair(story: Story, [start, end]: Extent, model: Mark | undefined): void {
  for (let index = Math.min(story.from(end), story.length); index >= start; index--) {
    const atom = story.atoms[index];
    if (atom && !isBlockEdge(atom)) continue;
    const previousAt = story.before(index);
    const previous = story.atoms[previousAt];
    if (opens(atom, "table") && closes(previous, "table")) {
      previous.open.close = atom.close;
      atom.close.open = previous.open;
      story.splice([index, index + 1], []);
      story.splice([previousAt, previousAt + 1], []);
      continue;
    }
    const endsText = previous !== undefined && isInline(previous);
    const endsStoryOrCell = !atom || closes(atom, "cell");
    const isEmpty = atom?.kind === "close" ? previous === atom.open : !atom && !previous;
    if (endsText || isEmpty || (endsStoryOrCell && closes(previous, "table"))) {
      story.splice([index, index], [newMark(endsText ? model : undefined)]);
    }
  }
}

/** An inline control that is about to hold paragraphs becomes a block of its own. */
export function promoteControls(story: Story, position: number): void {
  const inline = story.ancestors(position).filter((open) => !open.block);
  for (const control of inline.reverse()) {
    const closeAt = story.extentOf(control)[1] - 1;
    const markAt = story.from(closeAt + 1);
    const model = story.atoms[story.markFrom(closeAt)] as Mark;
    control.block = true;
    control.wrappers = [];
    if (isMark(story.atoms[markAt])) {
      story.splice([markAt + 1, markAt + 1], [control.close]);
      story.splice([closeAt, closeAt + 1], []);
    }
    repair(story, story.extentOf(control), model);
  }
}
