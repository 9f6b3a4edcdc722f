// Widens the stretches that are replaced, by marking more steps of one section as `replaced`.
import { isEmpty } from "../model/story.js";
import { holdsRevisions, isFragile } from "./traits.js";
import type { Step } from "./types.js";

/** Word cannot be given half of a field, bookmark or comment, and a list that is inserted starts a count of its own. */
export function keepTiesWhole(steps: Step[]): void {
  const groups = new Map<string, Step[]>();
  for (const step of steps) {
    const lists = step.wanted?.paragraphs.flatMap((paragraph) => paragraph.list ?? []) ?? [];
    const ties = [...(step.current?.ties.map((tie) => `current ${tie}`) ?? []), ...(step.wanted?.ties ?? []), ...lists];
    for (const tie of new Set(ties)) {
      if (!groups.get(tie)?.push(step)) groups.set(tie, [step]);
    }
  }
  const positions = new Map<Step | undefined, number>(steps.map((step, index) => [step, index]));
  for (let widened = true; widened;) {
    widened = false;
    for (const [tie, group] of groups) {
      if (!group.some((step) => step.replaced)) continue;
      for (const step of steps.slice(positions.get(group[0]), (positions.get(group.at(-1)) ?? 0) + 1)) {
        if (isReplaceable(step)) step.replaced = true;
      }
      groups.delete(tie);
      widened = true;
    }
  }
}

function isReplaceable({ current }: Step): boolean {
  return !current || current.kind === "paragraph" || current.sectionBreaks === 0;
}

/** A loop's own paragraphs resemble some of their copies, which would cut its output into many insertions. */
const LONGEST_FREE_BRIDGE = 3;

/** Each insertion costs seconds on the web, so the smallest stretches between them are replaced too. */
export function joinInsertions(sections: Step[][], budget: number): void {
  const bridges = sections.flatMap(bridgesIn);
  let insertions = bridges.length + sections.filter((steps) => steps.some(inserts)).length;
  const priced = bridges
    .map((steps) => steps.filter((step) => !step.replaced))
    .filter((kept) => kept.every(isSafeToRewrite))
    .map((kept) => ({ kept, cost: costOf(kept) }))
    .sort((a, b) => a.cost - b.cost);
  for (const { kept, cost } of priced) {
    if (cost > 0 && insertions <= budget) break;
    for (const step of kept) step.replaced = true;
    insertions--;
  }
}

function inserts(step: Step): boolean {
  return step.replaced && step.wanted !== undefined;
}

/** The stretches between one insertion and the next. */
function bridgesIn(steps: Step[]): Step[][] {
  const bridges: Step[][] = [];
  let previous = -1;
  steps.forEach((step, index) => {
    if (!inserts(step)) return;
    const between = previous < 0 ? [] : steps.slice(previous + 1, index);
    if (between.some(({ replaced }) => !replaced)) bridges.push(between);
    previous = index;
  });
  return bridges;
}

function isSafeToRewrite(step: Step): boolean {
  return isReplaceable(step) && !(step.current && (isFragile(step.current) || holdsRevisions(step.current.xml)));
}

function costOf(kept: Step[]): number {
  const isSlight = ({ current, wanted }: Step): boolean =>
    current?.kind === "paragraph" && current.ties.length === 0 && (current.key !== wanted?.key || isEmpty(current));
  if (kept.length <= LONGEST_FREE_BRIDGE && kept.every(isSlight)) return 0;
  return kept.reduce((size, step) => size + (step.wanted?.xml.length ?? 0), 0);
}
