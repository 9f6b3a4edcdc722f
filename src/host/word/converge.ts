// Plan, apply, read back, compare; and again, while what is left over is all our own doing.
import { applyPlan, Collision } from "./apply/apply.js";
import { rejoinLists, straysIn } from "./apply/lists.js";
import { setMetadata } from "./apply/metadata.js";
import type { Checkpoint } from "./apply/session.js";
import { NotFound } from "./apply/text.js";
import { mainStoriesOf, withNotes } from "./model/document.js";
import { boundItemIds } from "./model/metadata.js";
import type { Model, Paragraph } from "./model/types.js";
import { isWeb, Refusal, supports, withRetries } from "./office.js";
import { canBeSet, changedMetadata } from "./plan/outside-stories.js";
import { plan } from "./plan/plan.js";
import { bookmarksIn } from "./plan/traits.js";
import type { Plan, PlanOptions } from "./plan/types.js";
import { readDocument } from "./read/read.js";
import { compare } from "./verify/compare.js";
import { isOurDoing, onlyBoundTextChanged } from "./verify/ownership.js";

/** Rounds in a row that may leave as much to do as they found. */
const MOST_FRUITLESS_ROUNDS = 3;

export function planOptions(): PlanOptions {
  const web = isWeb();
  return {
    editsNotes: supports("WordApi", "1.5"),
    typesLineBreaks: !web,
    insertionBudget: web ? 4 : 50,
    largestInsertion: web ? 4_200_000 : Infinity,
  };
}

export function planHere(current: Model, wanted: Model): Plan {
  return plan(current, wanted, planOptions());
}

export class Cancelled extends Error {}

export interface Result {
  /**
   * "matches": the content is as wanted. "differs": it is not, and every change is ours. "foreign": someone else has
   * edited it. "unread": Word would not say what it holds.
   */
  verdict: "matches" | "differs" | "foreign" | "unread";
  /** The document as it was last read. */
  model: Model;
  /** What last went wrong, if anything was thrown. */
  error?: unknown;
}

/** Throws only a `Refusal`, and that only while nothing has been written. */
export async function converge(start: Model, wanted: Model, checkpoint: Checkpoint, first?: Plan): Promise<Result> {
  let [model, planned] = [start, first ?? planHere(start, wanted)];
  if (planned.obstacles.length === 0 && planned.metadata.length > 0 && boundItemIds(start.docx).size > 0) {
    // Word copies a stored value into every control that is bound to it, so editing one would move the text of the others.
    await setMetadata(planned.metadata);
    const after = await readBack();
    if (!after) return { verdict: "unread", model };
    if (!onlyBoundTextChanged(start, after)) return { verdict: "foreign", model: after };
    [model, planned] = [after, planHere(after, wanted)];
  }
  const result = await writeContent(model, planned, wanted, checkpoint, model === start);
  return result.verdict === "matches" ? withListsWhole(result.model, wanted) : result;
}

async function readBack(): Promise<Model | undefined> {
  return (await readDocument("thorough").catch(() => undefined))?.model;
}

/** What stays split shows when the result is compared, so a failure here stops nothing. */
async function withListsWhole(model: Model, wanted: Model): Promise<Result> {
  const strays = straysIn(model, wanted);
  if (strays.length === 0) return { verdict: "matches", model };
  await withRetries(() => rejoinLists(strays), 1).catch(() => undefined);
  const after = await readBack();
  if (!after) return { verdict: "unread", model };
  return { verdict: compare(after, wanted).content.length === 0 ? "matches" : "foreign", model: after };
}

async function writeContent(
  start: Model,
  first: Plan,
  wanted: Model,
  checkpoint: Checkpoint,
  isUntouched: boolean,
): Promise<Result> {
  /** Wanted paragraphs that Word would not make by editing text. */
  const stubborn = new Set<Paragraph>();
  let [model, planned] = [start, first];
  let [fruitless, leastLeft, mayPolish] = [0, Infinity, true];
  let error: unknown;
  while (planned.obstacles.length === 0 && fruitless < MOST_FRUITLESS_ROUNDS) {
    error = await applyPlan(planned, wanted.docx, checkpoint).catch((thrown: unknown) => thrown);
    if (error instanceof Refusal && isUntouched && model === start) throw error;
    if (error instanceof NotFound) {
      for (const edit of error.edits) stubborn.add(edit.wanted);
    } else {
      const after = await readBack();
      if (!after) return { verdict: "unread", model, error };
      const left = compare(after, wanted).content.length;
      const [isOurs, misses] = [() => isOurDoing(model, planned, after), missedEdits(planned, after)];
      if (error instanceof Collision || (left > 0 && !isOurs())) return { verdict: "foreign", model: after, error };
      if (left === 0) {
        const isRough = misses.length > 0 || lacksDetails(planned, after, wanted);
        if (!mayPolish || !isRough || !isOurs()) return { verdict: "matches", model: after };
        mayPolish = false;
      }
      model = after;
      if (error instanceof Cancelled) return { verdict: "differs", model, error };
      if (!error || fruitless > 1) for (const paragraph of misses) stubborn.add(paragraph);
      if (left < leastLeft) [fruitless, leastLeft] = [-1, left];
    }
    fruitless++;
    planned = replan(model, wanted, stubborn);
  }
  return { verdict: compare(model, wanted).content.length === 0 ? "matches" : "differs", model, error };
}

function replan(model: Model, wanted: Model, stubborn: Set<Paragraph>): Plan {
  const firmer = plan(model, wanted, { ...planOptions(), replacesWhole: (paragraph) => stubborn.has(paragraph) });
  return firmer.obstacles.length === 0 ? firmer : planHere(model, wanted);
}

/** The paragraphs that text edits were to make, and that are nowhere in the result. */
function missedEdits({ edits }: Plan, after: Model): Paragraph[] {
  const keys = new Set(withNotes(mainStoriesOf(after).flatMap((story) => story.paragraphs)).map(({ key }) => key));
  return edits.map((edit) => edit.wanted).filter(({ key }) => !keys.has(key));
}

/** True when a bookmark or a property was sent and has not arrived. */
function lacksDetails({ regions, metadata }: Plan, after: Model, wanted: Model): boolean {
  const bookmarks = new Set(bookmarksIn(mainStoriesOf(after).flatMap((story) => story.blocks)));
  if (bookmarksIn(regions.flatMap((region) => region.lots.flat())).some((name) => !bookmarks.has(name))) return true;
  return metadata.length > 0 && changedMetadata(after.docx, wanted.docx).some(canBeSet);
}
