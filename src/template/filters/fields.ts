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
  const absent = rows.some((row) => row.length > 0) && rows.every((row) => row.every((value) => value === undefined));
  if (absent && field.steps.length > 0) throw new Error(`"${user}" found no "${field.name}" in any item of the list.`);
  return rows;
}
