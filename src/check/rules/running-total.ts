import { isRecord } from "../../template/filters/values.js";
import type { Tag } from "../../template/tree.js";
import { isAssigned, type Reference } from "../references.js";
import type { Rule } from "../rule.js";
import { referencesIn } from "../walk.js";

/** `{sum = sum + price}` in a loop gives each item a sum of its own, and leaves the outer one as it was. */
export const runningTotal: Rule = ({ tag, part, around, references, context }) => {
  const [name, member] = references.find(isAssigned)?.steps ?? [];
  const level = context?.level;
  if (name === undefined || member !== undefined || !level?.isLoop) return undefined;
  const isIt = ({ steps }: Reference): boolean => steps.join() === name;
  if (references.filter(isIt).length < 2 || level.shape.fields.has(name) || !level.shape.values.some(isRecord))
    return undefined;
  const start = around.findLast(({ command }) => command.name === level.name)?.tag.position ?? 0;
  const setsItFirst = (other: Tag): boolean =>
    start < other.position && other.position < tag.position && referencesIn(other).filter(isAssigned).some(isIt);
  if (part.tags.some(setsItFirst)) return undefined;
  const reason = `starts "${name}" afresh for each item, so it never adds up; total the list with the "sumby" filter`;
  return { code: "running-total", severity: "warning", reason };
};
