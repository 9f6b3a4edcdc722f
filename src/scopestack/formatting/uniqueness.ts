import { isRecord, unwrap } from "../../template/filters/values.js";

export interface Uniqueness {
  /** True for the first of the items that are alike. */
  unique: boolean;
  /** How many items of the list are like this one, itself included. */
  unique_count: number;
}

export const uniquenessNames: ReadonlySet<string> = new Set(["unique", "unique_count"]);

/** One entry for each item. Items are alike when they have the same `name` or, lacking one, the same content. */
export function uniqueness(list: readonly unknown[]): Uniqueness[] {
  const tallies = new Map<string, { count: number }>();
  return list
    .map((item) => {
      const identity = identityOf(item);
      const tally = tallies.get(identity) ?? { count: 0 };
      tallies.set(identity, tally);
      return { unique: ++tally.count === 1, tally };
    })
    .map(({ unique, tally }) => ({ unique, unique_count: tally.count }));
}

function identityOf(item: unknown): string {
  const name = isRecord(item) && Object.hasOwn(item, "name") ? item.name : undefined;
  if (typeof name === "string" && name !== "") return `name:${name}`;
  const content = unwrap(item);
  return typeof content === "object" ? JSON.stringify(content) : `${typeof content}:${String(content)}`;
}
