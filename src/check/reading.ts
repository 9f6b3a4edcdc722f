import { isBlank } from "../template/filters/values.js";
import { repetitionOf } from "../template/scope.js";
import { summarise } from "./data/summary.js";
import type { Stop } from "./walk.js";

/** What a tag comes to with the data. Each member is absent where the data does not tell. */
export interface Reading {
  /**
   * The value as one short line. In a loop it is the first that is not blank, so "" means that the tag always comes out
   * empty. Absent when the data never leads to the tag.
   */
  value?: string;
  /** How many times a section's content is in the generated document. */
  count?: number;
  /** True for a section that repeats for the items of a list. */
  isLoop?: boolean;
}

export function readingOf({ tag: { command }, context, inside, outcome }: Stop): Reading {
  const reading: Reading = {};
  const scope = context?.isShown && context.scopes[0];
  if (scope && outcome && !outcome.error && command.kind !== "silent") {
    const isHtml = command.kind === "value" && command.content === "html";
    const { values } = outcome;
    const telling =
      command.kind === "open" ? values.find((value) => repetitionOf(value, false, scope).count > 0) : undefined;
    reading.value = summarise(telling ?? values.find((value) => !isBlank(value)), isHtml);
  }
  if (inside?.count !== undefined) reading.count = inside.count;
  if (inside && inside.level !== context?.level && inside.level.isLoop) reading.isLoop = true;
  return reading;
}
