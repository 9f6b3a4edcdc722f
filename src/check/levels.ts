// Whether a path exists. The engine cannot say, since it gives the same nothing for a null as for a misspelt name.
import { isRecord, unwrap } from "../template/filters/values.js";
import { loopVariableNames } from "../template/scope.js";
import type { Shape } from "./data/shape.js";
import { isCalled, isWrapper, type Reference } from "./references.js";

/** Why the fields of something are not known: it is an empty list, it is null, or it could not be worked out. */
export type Unseen = "empty list" | "empty value" | "unknown";

/** The data, or the items of a section that is open. A condition adds no level. */
export interface Level {
  readonly shape: Shape;
  readonly parent?: Level;
  /** The expression of the section that opens it. */
  readonly name?: string;
  readonly isLoop?: boolean;
  readonly unseen?: Unseen;
}

export type Resolution =
  /** Without `shape`, the value is computed, as `length` is. */
  | { status: "found"; shape?: Shape }
  | { status: "unseen"; why: Unseen; /** What is empty, as a tag writes it. */ what: string }
  /** The step at `index` is not in `holder`. The first step has no holder. */
  | { status: "missing"; index: number; holder?: Shape };

/** ScopeStack gives these to the items of a list as it renders. */
export const UNIQUENESS_NAMES = ["unique", "unique_count"];

/** The innermost first. */
export function levelsFrom(level: Level | undefined): Level[] {
  const levels: Level[] = [];
  for (let at = level; at; at = at.parent) levels.push(at);
  return levels;
}

/** `assigned` holds the names that the template's own tags give values to. */
export function resolve(reference: Reference, innermost: Level, assigned: ReadonlySet<string>): Resolution {
  const all = levelsFrom(innermost);
  const levels = all.slice(reference.climbs);
  const steps = isCalled(reference) && reference.steps.length > 1 ? reference.steps.slice(0, -1) : reference.steps;
  const [first] = steps;
  if (steps.some((step) => assigned.has(step)) || (reference.climbs > 0 && all.some(({ unseen }) => unseen))) {
    return { status: "unseen", why: "unknown", what: "" };
  }
  if (first === undefined)
    return levels[0]?.unseen ? unseenIn(levels[0]) : { status: "found", shape: levels[0]?.shape };
  if (UNIQUENESS_NAMES.includes(first) && !levels.some(({ shape }) => shape.fields.has(first)))
    return { status: "found" };
  if (loopVariableNames.includes(first) && levels.some(({ isLoop }) => isLoop)) return { status: "found" };

  // A path that gives nothing is tried again further out, so any level that has all of it will do.
  const attempts = levels.map(({ shape }) => follow(shape, steps));
  const best =
    attempts.find(({ status }) => status === "found") ??
    attempts.find(({ status }) => status === "unseen") ??
    attempts.find((attempt) => attempt.status === "missing" && attempt.index > 0);
  if (best && best.status !== "missing") return best;
  const hidden = levels.findLast(({ unseen }) => (best ? unseen === "empty list" : unseen));
  return hidden ? unseenIn(hidden) : (best ?? { status: "missing", index: 0 });
}

function unseenIn({ unseen = "unknown", name = "" }: Level): Resolution {
  return { status: "unseen", why: unseen, what: name.trim() };
}

export function follow(start: Shape, steps: readonly string[]): Resolution {
  let shape = start;
  for (const [index, step] of steps.entries()) {
    const isIndex = /^\d+$/.test(step);
    const next = shape.fields.get(step) ?? (isIndex && shape.isList ? shape.items : undefined);
    const what = steps.slice(0, index).join(".");
    if (next && isIndex && shape.isList && next.values.length === 0)
      return { status: "unseen", why: "empty list", what };
    if (next) shape = next;
    else if (isComputed(shape, step, index)) return { status: "found" };
    else if (index > 0 && shape.fields.size === 0 && shape.values.every(isRecord)) {
      return { status: "unseen", why: "empty value", what };
    } else return { status: "missing", index, holder: index > 0 ? shape : undefined };
  }
  return { status: "found", shape };
}

function isComputed({ values }: Shape, step: string, index: number): boolean {
  const isAny = (test: (value: unknown) => boolean): boolean => (values.length === 0 ? index > 0 : values.some(test));
  if (isWrapper(step)) return isAny((value) => !Array.isArray(value) && !isRecord(unwrap(value)));
  if (step === "length" || /^\d+$/.test(step))
    return isAny((value) => typeof value === "string" || Array.isArray(value));
  return false;
}
