import { isBlank, isRecord, unusable, unwrap } from "./values.js";

/** A field of a list's items, as a filter's argument names it: "name", or a path such as "contact.name". */
export interface Field {
  name: string;
  steps: string[];
}

export function fieldOf(user: string, argument: unknown): Field {
  if (typeof argument !== "string" || isBlank(argument)) throw unusable(user, "a field name in quotes", argument);
  const name = argument.trim();
  return { name, steps: name.split(".") };
}

/** With no argument, the items themselves are meant. */
export function optionalFieldOf(user: string, argument: unknown): Field {
  return argument === undefined ? { name: ".", steps: [] } : fieldOf(user, argument);
}

/**
 * The plain values of a field. A list on the way is gone through, so "services.total" gives one for each service.
 * A field that is absent gives `undefined`.
 */
export function valuesAt(item: unknown, { name, steps }: Field): unknown[] {
  if (steps.length > 1 && isRecord(item) && Object.hasOwn(item, name)) return [unwrap(item[name])];
  const found: unknown[] = [];
  collect(item, steps, 0, found);
  return found;
}

function collect(value: unknown, steps: readonly string[], depth: number, found: unknown[]): void {
  const step = steps[depth];
  if (Array.isArray(value) && step !== "length") {
    for (const element of value) collect(element, steps, depth, found);
  } else if (step === undefined || value == null) {
    found.push(unwrap(value));
  } else if (typeof value === "object" && Object.hasOwn(value, step)) {
    collect(Reflect.get(value, step), steps, depth + 1, found);
  } else {
    found.push(undefined);
  }
}

/** The field's values for each item. A field that no item has is refused: a misspelt name must not total to 0. */
export function column(user: string, list: readonly unknown[], field: Field): unknown[][] {
  const rows = list.map((item) => valuesAt(item, field));
  const isMissed = field.steps.length > 0 && rows.some((row) => row.includes(undefined));
  if (isMissed && isAbsent(list, field)) throw absentField(user, field.name);
  return rows;
}

/** True when there are values at some step of the way, and none of them has the next. */
function isAbsent(list: readonly unknown[], { name, steps }: Field): boolean {
  if (list.some((item) => isRecord(item) && Object.hasOwn(item, name))) return false;
  let values = list;
  for (const step of steps) {
    const all = (step === "length" ? values : values.flat(Infinity)).filter((value) => value != null);
    const holders = all.filter((value) => typeof value === "object" && Object.hasOwn(value, step));
    if (all.length > 0 && holders.length === 0) return true;
    values = holders.map((holder) => Reflect.get(holder, step) as unknown);
  }
  return false;
}

export function absentField(user: string, name: string): Error {
  return new Error(`"${user}" found no "${name}" in any item of the list.`);
}
