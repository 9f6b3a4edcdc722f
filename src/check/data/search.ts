import { distance } from "fastest-levenshtein";
import { DEEPEST_FIELD } from "./fields.js";
import type { Shape } from "./shape.js";

/** The way from one shape to a field somewhere inside it. */
export interface Route {
  /** The path of each list on the way, which must be opened in turn. */
  lists: string[][];
  /** From the innermost of them to the field. */
  steps: string[];
  shape: Shape;
}

const MOST_ROUTES = 20_000;
const indexes = new WeakMap<Shape, Map<string, Route[]>>();

/** Every field at any depth, by name. The shortest routes come first. */
export function routesFrom(start: Shape): ReadonlyMap<string, readonly Route[]> {
  let index = indexes.get(start);
  if (index) return index;
  indexes.set(start, (index = new Map()));
  const queue: Route[] = [{ lists: [], steps: [], shape: start }];
  for (const { lists, steps, shape } of queue) {
    if (queue.length > MOST_ROUTES || lists.flat().length + steps.length >= DEEPEST_FIELD) break;
    const inner = shape.isList ? { lists: [...lists, steps], steps: [], shape: shape.items } : { lists, steps, shape };
    for (const [name, field] of inner.shape.fields) {
      const route = { lists: inner.lists, steps: [...inner.steps, name], shape: field };
      if (!index.get(name)?.push(route)) index.set(name, [route]);
      queue.push(route);
    }
  }
  return index;
}

const bare = (name: string): string => name.toLowerCase().replace(/[\s_-]/g, "");
const letters = (name: string): string => [...name].sort().join("");

/** The names that `typed` could be a slip for, the nearest first. */
export function nearNames(typed: string, names: Iterable<string>): string[] {
  const wanted = bare(typed);
  const allowed = Math.min(3, Math.floor((wanted.length + 1) / 4));
  const near: { name: string; slips: number }[] = [];
  for (const name of new Set(names)) {
    const other = bare(name);
    if (name === typed || Math.abs(other.length - wanted.length) > allowed) continue;
    const edits = distance(wanted, other);
    const slips = edits === 2 && letters(wanted) === letters(other) ? 1 : edits;
    if (slips <= allowed) near.push({ name, slips });
  }
  return near.sort((a, b) => a.slips - b.slips).map(({ name }) => name);
}

/** The names that have `typed` as some of their words, as "total_hours" has "hours". */
export function longerNames(typed: string, names: Iterable<string>): string[] {
  return [...new Set(names)].filter((name) => name !== typed && `_${name}_`.includes(`_${typed.toLowerCase()}_`));
}
