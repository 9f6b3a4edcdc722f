// Whether a document can be explained as an earlier one with some or all of a plan carried out. If it cannot, someone
// else has edited it, and writing again could erase their work.
import type { XmlElement } from "../../../ooxml/xml/element.js";
import { withoutFences } from "../apply/fences.js";
import { storyPairs, withNotes } from "../model/document.js";
import { keyOfStory } from "../model/story.js";
import type { Model, Paragraph, Story } from "../model/types.js";
import type { Plan, Region, TextEdit } from "../plan/types.js";

/** Stands for exactly one paragraph, or, for a region, for any number. */
interface Slot {
  accepts(paragraph: Paragraph): boolean;
  repeats: boolean;
}

export function isOurDoing(before: Model, plan: Plan, after: Model): boolean {
  if (before.sections.length !== after.sections.length) return false;
  const edits = new Map(plan.edits.map((edit) => [edit.paragraph, edit]));
  return storyPairs(before, after).every(([story, result]) => {
    if (keyOfStory(story) === keyOfStory(result)) return true;
    const regions = plan.regions.filter((region) => region.story === story);
    return fills(slotsOf(story, regions, edits), withNotes(result.paragraphs));
  });
}

/** True when nothing differs but what stands in controls that are bound to stored values. */
export function onlyBoundTextChanged(before: Model, after: Model): boolean {
  const isBound = (element: XmlElement): boolean => element.child("w:sdtPr")?.child("w:dataBinding") !== undefined;
  const isInBound = (element: XmlElement | undefined): boolean =>
    element !== undefined && (isBound(element) || isInBound(element.ancestor("w:sdt")));
  const unboundText = ({ element }: Paragraph): string =>
    element.findAll("w:t").reduce((all, piece) => (isInBound(piece) ? all : all + piece.text), "");
  const textOf = (story: Story): string => withNotes(story.paragraphs).map(unboundText).filter(Boolean).join("\n");
  if (before.sections.length !== after.sections.length) return false;
  return storyPairs(before, after).every(([story, result]) => textOf(story) === textOf(result));
}

function slotsOf(story: Story, regions: Region[], edits: Map<Paragraph, TextEdit>): Slot[] {
  const replaced = new Set(regions.flatMap((region) => region.old).flatMap((block) => block.paragraphs));
  const regionsAt = new Map<number, Region[]>();
  for (const region of regions)
    regionsAt.set(firstIndexOf(region), [...(regionsAt.get(firstIndexOf(region)) ?? []), region]);
  return story.paragraphs.flatMap((paragraph) => [
    ...(regionsAt.get(paragraph.index) ?? []).map(regionSlot),
    ...(replaced.has(paragraph) ? [] : withNotes([paragraph]).map((kept) => paragraphSlot(kept, edits.get(kept)))),
  ]);
}

function firstIndexOf({ start: { block, side } }: Region): number {
  return (block.paragraphs[0]?.index ?? 0) + (side === "After" ? block.paragraphs.length : 0);
}

function regionSlot({ old, lots }: Region): Slot {
  const paragraphs = withNotes([...old, ...lots.flat()].flatMap((block) => block.paragraphs));
  const known = new Set(["", ...paragraphs.map(({ content }) => withoutFences(content))]);
  return { accepts: ({ content }) => known.has(withoutFences(content)), repeats: true };
}

function paragraphSlot(paragraph: Paragraph, edit: TextEdit | undefined): Slot {
  return {
    accepts: (found) => (edit ? isPartlyEdited(edit, found.text) : found.key === paragraph.key),
    repeats: false,
  };
}

/** True when `text` is the paragraph's with any choice of its replacements made. */
function isPartlyEdited({ paragraph, replacements }: TextEdit, text: string): boolean {
  let [from, reached] = [0, [0]];
  for (const replacement of replacements) {
    const between = paragraph.text.slice(from, replacement.start);
    const forms = [between + replacement.old, between + replacement.text];
    const ends = reached.flatMap((at) => forms.flatMap((form) => (text.startsWith(form, at) ? at + form.length : [])));
    [from, reached] = [replacement.start + replacement.old.length, [...new Set(ends)]];
  }
  return reached.some((at) => text.slice(at) === paragraph.text.slice(from));
}

function fills(slots: Slot[], paragraphs: Paragraph[]): boolean {
  const withSkips = (positions: number[]): number[] => {
    const all = new Set(positions);
    for (const position of all) if (slots[position]?.repeats) all.add(position + 1);
    return [...all];
  };
  let positions = withSkips([0]);
  for (const paragraph of paragraphs) {
    const accepting = positions.filter((position) => slots[position]?.accepts(paragraph));
    positions = withSkips(accepting.map((position) => (slots[position]?.repeats ? position : position + 1)));
  }
  return positions.includes(slots.length);
}
