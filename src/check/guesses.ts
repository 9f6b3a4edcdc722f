// What an author may have meant by a name that the data does not have at that place.
import { longerNames, nearNames, type Route, routesFrom } from "./data/search.js";
import type { Shape } from "./data/shape.js";
import { follow, type Level, levelsFrom } from "./levels.js";
import { currentPathOf } from "./scopestack/names.js";

/** A path that exists, with the lists that must be open for it. */
export interface Guess {
  lists: string[][];
  steps: string[];
}

export interface Guesses {
  /** The name as typed, in other places. */
  elsewhere: Guess[];
  /** Other names. */
  similar: Guess[];
}

const MOST_SLIPS_TRIED = 5;

/** The step at `index` is the one that `holder`, or for the first step every level, lacks. */
export function guessesFor(steps: readonly string[], index: number, holder: Shape | undefined, level: Level): Guesses {
  const [before, typed = "", rest] = [steps.slice(0, index), steps[index], steps.slice(index + 1)];
  const shapes = levelsFrom(level).map(({ shape }) => shape);
  const holders = holder ? [holder] : shapes;
  const exists = (shape: Shape, path: readonly string[]): boolean => follow(shape, path).status !== "missing";

  // Inside `{#locations}`, both `locations.name` and `location.name` mean the item's own name.
  const own = holder ? steps.slice(index) : rest;
  const listName = level.shape.path?.at(-1) ?? "";
  const isOpenList = holder
    ? holder.isList && before.at(-1) === listName
    : typed === "item" || listName.startsWith(typed);
  if (level.isLoop && isOpenList && own.length > 0 && exists(level.shape, own)) {
    return { elsewhere: [{ lists: [], steps: own }], similar: [] };
  }

  const routesTo = (name: string): Guess[] => {
    const inHolder = (holder ? (routesFrom(holder).get(name) ?? []) : []).map((route) => behind(before, route));
    const routes = [...inHolder, ...shapes.flatMap((shape) => routesFrom(shape).get(name) ?? [])];
    return routes
      .filter(({ shape }) => exists(shape, rest))
      .map(({ lists, steps: path }) => ({ lists, steps: [...path, ...rest] }));
  };
  const inPlace = (names: string[]): Guess[] =>
    names
      .filter((name) => rest.length === 0 || holders.some((shape) => exists(shape, [name, ...rest])))
      .map((name) => ({ lists: [], steps: [...before, name, ...rest] }));

  const names = holders.flatMap((shape) => [...shape.fields.keys()]);
  const wrappers =
    holder?.fields.size === 0 ? ["to_currency", "to_short_date", "to_long_date", "to_formatted_time", "length"] : [];
  const renamed = currentPathOf(steps);
  const similar = [
    ...(renamed && shapes.some((shape) => exists(shape, renamed)) ? [{ lists: [], steps: renamed }] : []),
    ...inPlace([...nearNames(typed, [...names, ...wrappers]), ...longerNames(typed, names)]),
  ];
  // After `locations.name`, the names further inside a location are no rivals to its own.
  const elsewhere = routesTo(typed).slice(0, holder?.items.fields.has(typed) ? 1 : undefined);
  if (similar.length > 0 || elsewhere.length > 0) return { elsewhere, similar };
  const everyName = shapes.flatMap((shape) => [...routesFrom(shape).keys()]);
  const slips = [...nearNames(typed, everyName), ...longerNames(typed, everyName)].slice(0, MOST_SLIPS_TRIED);
  return { elsewhere, similar: [...slips.flatMap(routesTo), ...sloppyPaths(before, typed, rest, names)] };
}

function behind(before: readonly string[], { lists: [first, ...others], steps, shape }: Route): Route {
  return first
    ? { lists: [[...before, ...first], ...others], steps, shape }
    : { lists: [], steps: [...before, ...steps], shape };
}

/** A near name that leaves a second slip further along the path, which is found once the first is mended. */
function sloppyPaths(before: readonly string[], typed: string, rest: readonly string[], names: string[]): Guess[] {
  return nearNames(typed, names).map((name) => ({ lists: [], steps: [...before, name, ...rest] }));
}
