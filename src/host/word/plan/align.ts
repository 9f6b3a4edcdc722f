import { diffArrays } from "diff";
import { isEmpty } from "../model/story.js";
import type { Block } from "../model/types.js";
import type { Step } from "./types.js";

/** How much is saved by turning one block into the other in place. Zero when that cannot be done. */
export type Likeness = (current: Block, wanted: Block) => number;

/** These bound the time taken. Beyond them the plan is still right, but replaces more than it must. */
const MOST_DIFFERENCES = 2_000;
const MOST_COMPARISONS = 40_000;

/** Pairs the blocks that are the same, then, between those, the blocks that are most alike. */
export function align(current: Block[], wanted: Block[], likeness: Likeness): Step[] {
  const stretches: Step[][] = [];
  let [from, newFrom] = [0, 0];
  for (const [at, newAt] of identicalPairs(current, wanted)) {
    stretches.push(alignAlike(current.slice(from, at), wanted.slice(newFrom, newAt), likeness));
    stretches.push([{ current: current[at], wanted: wanted[newAt], replaced: false }]);
    [from, newFrom] = [at + 1, newAt + 1];
  }
  return [...stretches, alignAlike(current.slice(from), wanted.slice(newFrom), likeness)].flat();
}

function identicalPairs(current: Block[], wanted: Block[]): [number, number][] {
  const [left, right] = [sharedWith(current, wanted), sharedWith(wanted, current)];
  const keys = (entries: typeof left): string[] => entries.map(({ key }) => key);
  const pairs: [number, number][] = [];
  let [at, newAt] = [0, 0];
  const changes = diffArrays(keys(left), keys(right), { maxEditLength: MOST_DIFFERENCES }) ?? [];
  for (const { added, removed, count } of changes) {
    for (let step = 0; step < count; step++) {
      const [a, b] = [added ? undefined : left[at++], removed ? undefined : right[newAt++]];
      if (a && b) pairs.push([a.index, b.index]);
    }
  }
  return pairs;
}

/** Empty paragraphs are left for later, since any of them matches any other. */
function sharedWith(blocks: Block[], others: Block[]): { key: string; index: number }[] {
  const keys = new Set(others.map((block) => block.key));
  return blocks.flatMap((block, index) => (keys.has(block.key) && !isEmpty(block) ? { key: block.key, index } : []));
}

function alignAlike(current: Block[], wanted: Block[], likeness: Likeness): Step[] {
  if (current.length * wanted.length > MOST_COMPARISONS) return alignByPosition(current, wanted, likeness);
  // The best total for the blocks from each pair of positions onwards.
  const width = wanted.length + 1;
  const totals = new Float64Array((current.length + 1) * width);
  const best = (at: number, newAt: number): number => totals[at * width + newAt] ?? 0;
  for (const [at, old] of [...current.entries()].reverse()) {
    for (const [newAt, fresh] of [...wanted.entries()].reverse()) {
      const gain = likeness(old, fresh);
      const paired = gain && gain + best(at + 1, newAt + 1);
      totals[at * width + newAt] = Math.max(paired, best(at + 1, newAt), best(at, newAt + 1));
    }
  }
  const steps: Step[] = [];
  for (let at = 0, newAt = 0; at < current.length || newAt < wanted.length;) {
    const [old, fresh] = [current[at], wanted[newAt]];
    const gain = old && fresh ? likeness(old, fresh) : 0;
    if (gain > 0 && best(at, newAt) === gain + best(at + 1, newAt + 1)) {
      steps.push({ current: current[at++], wanted: wanted[newAt++], replaced: false });
    } else if (old && best(at, newAt) === best(at + 1, newAt)) steps.push({ current: current[at++], replaced: true });
    else steps.push({ wanted: wanted[newAt++], replaced: true });
  }
  return steps;
}

function alignByPosition(current: Block[], wanted: Block[], likeness: Likeness): Step[] {
  return Array.from({ length: Math.max(current.length, wanted.length) }, (_, index) => {
    const [old, fresh] = [current[index], wanted[index]];
    const isPair = current.length === wanted.length && old && fresh && likeness(old, fresh) > 0;
    return { current: old, wanted: fresh, replaced: !isPair };
  });
}
