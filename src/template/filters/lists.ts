import { sum } from "./decimal.js";
import { absentField, column, fieldOf, optionalFieldOf } from "./fields.js";
import { isBlank, isRecord, listOf, textOf, unusable } from "./values.js";

export function sumBy(list: readonly unknown[], field: unknown): number {
  return sum("sumby", column("sumby", list, optionalFieldOf("sumby", field)).flat());
}

export function join(list: readonly unknown[], separator: unknown = ", ", field?: unknown): string {
  const values = column("join", list, optionalFieldOf("join", field)).flat();
  if (field === undefined && values.some(isRecord)) {
    throw new Error('"join" needs to know which field to print, as in join:", ":"name".');
  }
  return values
    .filter((value) => !isBlank(value))
    .map((value) => textOf("join", value))
    .join(textOf("join", separator));
}

/** Steps into one nested list for each key. An inner item also shows the fields of the items around it. */
export function loop(list: readonly unknown[], keys: readonly unknown[]): readonly unknown[] {
  if (keys.length === 0) throw unusable("loop", "a field name in quotes", undefined);
  return keys.reduce<readonly unknown[]>((items, key) => {
    const { name } = fieldOf("loop", key);
    const records = items.filter(isRecord);
    if (records.length > 0 && !records.some((item) => Object.hasOwn(item, name))) throw absentField("loop", name);
    return items.flatMap((item) => {
      if (!isRecord(item) || !Object.hasOwn(item, name) || isBlank(item[name])) return [];
      return listOf("loop", item[name]).map((inner) => (isRecord(inner) ? { ...item, ...inner } : inner));
    });
  }, list);
}

export interface Group {
  key: unknown;
  items: unknown[];
}

/** Groups come in the order of their first items. */
export function groupBy(user: string, list: readonly unknown[], field: unknown): Group[] {
  const groups = new Map<string, Group>();
  column(user, list, optionalFieldOf(user, field)).forEach((values, index) => {
    const key = values.length > 1 ? values : (values[0] ?? null);
    const identity = typeof key === "object" ? `=${JSON.stringify(key)}` : `:${String(key)}`;
    const group = groups.get(identity);
    if (group) group.items.push(list[index]);
    else groups.set(identity, { key, items: [list[index]] });
  });
  return [...groups.values()];
}

export function unique(list: readonly unknown[], field: unknown): unknown[] {
  return groupBy("unique", list, field).map((group) => group.items[0]);
}
