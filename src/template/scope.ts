import type { Environment } from "./environment.js";

/** What names mean at one place: the data, with each enclosing section's item in front of it. */
export interface Scope {
  readonly value: unknown;
  readonly parent?: Scope;
  /** Set when `value` is an item of a list. */
  readonly loop?: { readonly list: readonly unknown[]; readonly index: number };
  /** For an item that a filter tests: the scope of the tag, which only `$parent` reaches. */
  readonly caller?: Scope;
  readonly environment: Environment;
}

export function rootScope(data: unknown, environment: Environment): Scope {
  return { value: data, parent: undefined, loop: undefined, environment };
}

function innerScope(parent: Scope, value: unknown, loop?: Scope["loop"]): Scope {
  return { value, parent, loop, environment: parent.environment };
}

/** How often a section shows for a value, and in which scope each time. */
export interface Repetition {
  count: number;
  scopeAt(index: number): Scope;
}

export function repetitionOf(value: unknown, inverted: boolean | undefined, scope: Scope): Repetition {
  const shows = Array.isArray(value) ? value.length > 0 : Boolean(value);
  if (inverted || !shows) return { count: shows === !inverted ? 1 : 0, scopeAt: () => scope };
  if (Array.isArray(value)) {
    return { count: value.length, scopeAt: (index) => innerScope(scope, value[index], { list: value, index }) };
  }
  const isObject = Object.prototype.toString.call(value) === "[object Object]";
  return { count: 1, scopeAt: () => innerScope(scope, isObject ? value : scope.value) };
}

const loopVariables = new Map<string, (index: number, count: number) => unknown>([
  ["$index", (index) => index],
  ["$first", (index) => index === 0],
  ["$notFirst", (index) => index > 0],
  ["$middle", (index, count) => index > 0 && index < count - 1],
  ["$last", (index, count) => index === count - 1],
  ["$notLast", (index, count) => index < count - 1],
  ["$even", (index) => index % 2 === 0],
  ["$odd", (index) => index % 2 === 1],
]);

export const loopVariableNames: readonly string[] = [...loopVariables.keys()];

export function lookUp(scope: Scope, name: string): unknown {
  for (let holder: Scope | undefined = scope; holder; holder = holder.parent) {
    const value = valueIn(holder, name);
    if (value != null) return value;
  }
  return undefined;
}

/** The value of `name` in this scope alone. */
export function valueIn({ value, loop, environment }: Scope, name: string): unknown {
  const own = typeof value === "object" ? environment.ownMember(value, name) : undefined;
  if (own != null || !loop) return own;
  return (
    loopVariables.get(name)?.(loop.index, loop.list.length) ??
    environment.itemMember(loop.list, loop.index, name) ??
    own
  );
}

/** The scope that `$parent` means. Conditions do not count, since they leave the scope as it was. */
export function parentOf(scope: Scope): Scope | undefined {
  let own = scope;
  while (own.parent && !own.loop && own.parent.value === own.value) own = own.parent;
  return own.parent ?? own.caller;
}
