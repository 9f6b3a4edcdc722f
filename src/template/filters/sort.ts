import type Big from "big.js";
import { asDecimal } from "./decimal.js";
import { fieldOf, optionalFieldOf, valuesAt, type Field } from "./fields.js";
import { formatterCache } from "./formatter-cache.js";
import { isBlank, textOf } from "./values.js";

/** A number, text, or nothing for a blank. */
type SortKey = Big | string | undefined;

const collators = formatterCache<Intl.Collator>();

/** Sorts a copy, by each field in turn. A minus before a field reverses it. Ties keep their order. */
export function sortBy(list: readonly unknown[], fields: readonly unknown[], locale: string): unknown[] {
  const collator = collators(locale, "", () => new Intl.Collator(locale, { numeric: true }));
  const orders = (fields.length > 0 ? fields.flat() : [undefined]).map(orderOf);
  return list
    .map((item) => ({ item, keys: orders.map(({ field }) => keyOf(valuesAt(item, field)[0])) }))
    .sort((a, b) => {
      for (const [index, { direction }] of orders.entries()) {
        const difference = compare(a.keys[index], b.keys[index], direction, collator);
        if (difference !== 0) return difference;
      }
      return 0;
    })
    .map(({ item }) => item);
}

function orderOf(argument: unknown): { field: Field; direction: number } {
  if (typeof argument !== "string") return { field: optionalFieldOf("sortBy", argument), direction: 1 };
  if (!argument.startsWith("-")) return { field: fieldOf("sortBy", argument), direction: 1 };
  return { field: optionalFieldOf("sortBy", argument.slice(1) || undefined), direction: -1 };
}

function keyOf(value: unknown): SortKey {
  if (isBlank(value)) return undefined;
  return asDecimal(value instanceof Date ? value.getTime() : value) ?? textOf("sortBy", value);
}

/** Numbers come before text. Blanks come last in either direction. */
function compare(a: SortKey, b: SortKey, direction: number, collator: Intl.Collator): number {
  if (a === undefined || b === undefined) return Number(a === undefined) - Number(b === undefined);
  if (typeof a === "string") return direction * (typeof b === "string" ? collator.compare(a, b) : 1);
  return direction * (typeof b === "string" ? -1 : a.cmp(b));
}
