// The fewest edits that turn one document into another, within what Word lets an add-in do. Pure, and blind to tags.
import type { Reason } from "../../host.js";
import { storyPairs } from "../model/document.js";
import { isEmpty, keyOfStory } from "../model/story.js";
import type { Block, Model, Story } from "../model/types.js";
import { align } from "./align.js";
import { editsFor, likenessOf } from "./block-edits.js";
import { planOutsideStories } from "./outside-stories.js";
import { caveats, obstacles, placeOf } from "./reasons.js";
import { addRegion, type Draft } from "./regions.js";
import { canEditWithin, holdsRevisions } from "./traits.js";
import type { Plan, PlanOptions, Step } from "./types.js";
import { joinInsertions, keepTiesWhole } from "./widen.js";

export function plan(current: Model, wanted: Model, options: PlanOptions): Plan {
  const result: Plan = { edits: [], regions: [], metadata: [], obstacles: [], caveats: [] };
  if (current.sections.length !== wanted.sections.length) {
    return { ...result, obstacles: [obstacles.sectionBreaks(current.sections.length, wanted.sections.length)] };
  }
  if (wanted.body.blocks.at(-1)?.sectionBreaks && !current.body.blocks.at(-1)?.sectionBreaks) {
    return { ...result, obstacles: [obstacles.emptySection] };
  }
  const targets = new Map<Story, string>();
  // The body comes last, and has what the others leave of the budget.
  for (const [story, partner] of storyPairs(current, wanted).reverse()) {
    const key = keyOfStory(partner);
    if (!targets.has(story) && key !== keyOfStory(story)) {
      const draft = { story, wantedPart: partner.part, wantedDocx: wanted.docx, options, plan: result };
      planBlocks(draft, story.blocks, partner.blocks);
      checkNumbering(result, story, partner);
    } else if ((targets.get(story) ?? key) !== key) result.obstacles.push(obstacles.linkedHeaders(story));
    targets.set(story, key);
  }
  for (const { story, paragraph } of result.edits) {
    if (holdsRevisions(paragraph.element.outer))
      result.obstacles.push(obstacles.revisions(placeOf(story, [paragraph])));
  }
  planOutsideStories(result, current, wanted);
  return { ...result, obstacles: firstOfEach(result.obstacles), caveats: firstOfEach(result.caveats) };
}

function firstOfEach(reasons: Reason[]): Reason[] {
  return reasons.filter(({ code }, index) => reasons.findIndex((reason) => reason.code === code) === index);
}

/** Plans the content of a story or of a block-level control. */
function planBlocks(draft: Draft, current: Block[], wanted: Block[]): void {
  const [currentSections, wantedSections] = [sectionsIn(current), sectionsIn(wanted)];
  const breaks = (sections: Block[][]): string => sections.map((blocks) => blocks.at(-1)?.sectionBreaks).join();
  if (breaks(currentSections) !== breaks(wantedSections)) {
    draft.plan.obstacles.push(obstacles.control(placeOf(draft.story, [])));
    return;
  }
  const sections = currentSections.map((blocks, index) => alignSection(draft, blocks, wantedSections[index] ?? []));
  const spent = draft.plan.regions.reduce((count, region) => count + region.lots.length, 0);
  sections.forEach(keepTiesWhole);
  joinInsertions(sections, draft.options.insertionBudget - spent);
  sections.forEach(keepTiesWhole);
  for (const steps of sections) planSection(draft, steps);
}

function sectionsIn(blocks: Block[]): Block[][] {
  const sections: Block[][] = [];
  blocks.forEach((block, index) => {
    if (blocks[index - 1]?.sectionBreaks !== 0) sections.push([]);
    sections.at(-1)?.push(block);
  });
  return sections;
}

/** The last block of a section cannot be removed, so it is always paired with the last one wanted. */
function alignSection({ story, options }: Draft, current: Block[], wanted: Block[]): Step[] {
  const likeness = (old: Block, fresh: Block): number => likenessOf(story, old, fresh, options);
  const [last, wantedLast] = [current.at(-1), wanted.at(-1)];
  if (!last || !wantedLast) return [];
  if (isEmpty(last) && wantedLast.kind === "control" && wantedLast.sectionBreaks === 0) {
    return [...align(current.slice(0, -1), wanted, likeness), { current: last, wanted: last, replaced: false }];
  }
  const steps = align(current.slice(0, -1), wanted.slice(0, -1), likeness);
  return [...steps, { current: last, wanted: wantedLast, replaced: likeness(last, wantedLast) === 0 }];
}

function planSection(draft: Draft, steps: Step[]): void {
  let from = 0;
  steps.forEach(({ current, wanted, replaced }, index) => {
    if (replaced) return;
    if (index > from) addRegion(draft, steps, from, index);
    from = index + 1;
    if (!current || !wanted) return;
    const edits = editsFor(draft.story, current, wanted, draft.options);
    if (edits) for (const edit of edits) draft.plan.edits.push(edit);
    else if (canEditWithin(current, wanted)) planBlocks(draft, current.children, wanted.children);
  });
  if (steps.length > from) addRegion(draft, steps, from, steps.length);
}

/** Word gives each insertion lists of its own. */
function checkNumbering(result: Plan, story: Story, wanted: Story): void {
  const lots = result.regions.filter((region) => region.story === story).flatMap((region) => region.lots);
  const lotOf = new Map(lots.flatMap((lot) => lot.flatMap((block) => block.paragraphs).map((each) => [each, lot])));
  const homes = new Map<string, Block[] | undefined>();
  for (const paragraph of wanted.paragraphs) {
    if (paragraph.list === undefined) continue;
    const lot = lotOf.get(paragraph);
    if (homes.has(paragraph.list) && homes.get(paragraph.list) !== lot) {
      result.caveats.push(caveats.numbering(placeOf(story, [paragraph])));
    }
    homes.set(paragraph.list, lot);
  }
}

export function changesNothing({ edits, regions, metadata }: Plan): boolean {
  return edits.length + regions.length + metadata.length === 0;
}
