import { isBlank } from "../template/filters/values.js";
import { repetitionOf } from "../template/scope.js";
import { summarise } from "./data/summary.js";
import type { Stop } from "./walk.js";

/** What a tag comes to with the data, as `TagInfo` gives it. Each member is absent where the data does not tell. */
export interface Reading {
  value?: string;
  count?: number;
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
