import type { Package } from "../../../ooxml/package.js";
import { withNotes } from "../model/document.js";
import type { Block, Story } from "../model/types.js";
import { splitIntoLots } from "./lots.js";
import { caveats, obstacles, placeOf } from "./reasons.js";
import { controlIdOf, holdsComments, holdsMisplacedBlocks, holdsRevisions } from "./traits.js";
import type { Gap, Plan, PlanOptions, Step } from "./types.js";

/** One story of a plan in the making. */
export interface Draft {
  story: Story;
  wantedPart: string;
  wantedDocx: Package;
  options: PlanOptions;
  plan: Plan;
}

/** Adds the region for steps `from` to `to` of a section, or the reason why Word cannot write it. */
export function addRegion(draft: Draft, section: Step[], from: number, to: number): void {
  const { story, plan, wantedPart } = draft;
  const steps = section.slice(from, to);
  const old = steps.flatMap((step) => step.current ?? []);
  const fresh = steps.flatMap((step) => step.wanted ?? []);
  const [previous, next] = [section[from - 1], section[to]];
  const place = placeOf(
    story,
    [...old, ...fresh].flatMap((block) => block.paragraphs),
  );

  const pinned = next ? undefined : old.at(-1);
  const removed = pinned ? old.slice(0, -1) : old;
  const following = pinned ?? next?.current;
  const start = gapBetween(previous?.current, removed[0] ?? following);
  const end = removed.length > 0 ? gapBetween(removed.at(-1), following) : undefined;
  const keepsMark = !pinned || (pinned.kind === "paragraph" && fresh.at(-1)?.kind === "paragraph");
  if (!start || (removed.length > 0 && !end) || !keepsMark) {
    plan.obstacles.push(obstacles.control(place));
    return;
  }

  const lots = splitIntoLots(fresh, draft.wantedDocx, wantedPart);
  const paragraphs = withNotes(old.flatMap((block) => block.paragraphs));
  const markup = [...old.map((block) => block.xml), ...paragraphs.map(({ element }) => element.outer)];
  if (markup.some(holdsRevisions)) plan.obstacles.push(obstacles.revisions(place));
  if (haveTouchingTables(previous?.wanted, fresh, next?.wanted)) plan.obstacles.push(obstacles.tablesJoin(place));
  if (fresh.some(holdsMisplacedBlocks)) plan.obstacles.push(obstacles.misplacedBlocks(place));
  if (![old, ...lots.map((lot) => lot.blocks)].every(hasWholeFields)) plan.obstacles.push(obstacles.field(place));
  if (lots.some((lot) => lot.bytes > draft.options.largestInsertion)) plan.obstacles.push(obstacles.tooLarge(place));
  if (old.some(holdsComments) && fresh.some(holdsComments)) plan.caveats.push(caveats.comments(place));
  const lotBlocks = lots.map((lot) => lot.blocks);
  plan.regions.push({ story, wantedPart, old, lots: lotBlocks, start, end, pinned: pinned?.paragraphs[0] });
}

/** A paragraph put beside a control's own first or last paragraph would land inside it, so controls come last. */
function gapBetween(previous: Block | undefined, next: Block | undefined): Gap | undefined {
  const gaps: Gap[] = [];
  if (next) gaps.push({ block: next, side: "Before" });
  if (previous) gaps.push({ block: previous, side: "After" });
  return (
    gaps.find(({ block }) => block.kind === "paragraph") ??
    gaps.find(({ block }) => block.kind === "table") ??
    gaps.find(({ block }) => controlIdOf(block.element) !== undefined)
  );
}

function haveTouchingTables(previous: Block | undefined, fresh: Block[], next: Block | undefined): boolean {
  const [before, after] = [previous?.kind === "table" ? "</w:tbl>" : "", next?.kind === "table" ? "<w:tbl>" : ""];
  return (before + fresh.map((block) => block.frame).join("") + after).includes("</w:tbl><w:tbl>");
}

function hasWholeFields(blocks: Block[]): boolean {
  let open = 0;
  return blocks.every((block) => (open += block.openFields) >= 0) && open === 0;
}
