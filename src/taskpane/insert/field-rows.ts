import { matcherFor } from "../ui/search.js";
import type { TreeRow } from "../ui/tree.js";
import { allOf, type Entry, isContainer, trailTitleOf } from "./compose/entries.js";
import type { Place } from "./use-authoring.js";

/** A field, or the heading of a level of the scope. */
export interface FieldRow extends TreeRow {
  entry?: Entry;
  heading?: string;
  /** For a search's result, which is shown without the rows above it. */
  trail?: string;
}

/** What the open sections offer comes first, the innermost on top, and then all the data. `toggled` rows are not as usual. */
export function fieldRows(
  { levels, entries }: Pick<Place, "levels" | "entries">,
  search: string,
  toggled: ReadonlySet<string>,
): FieldRow[] {
  if (search.trim()) return matchingRows({ levels, entries }, search);
  const rowsOf = (among: readonly Entry[], depth: number): FieldRow[] =>
    among.flatMap((entry) => {
      const expanded =
        entry.children.length > 0 ? toggled.has(entry.id) !== isOpenAtFirst(entry, among, levels.length) : undefined;
      return [{ id: entry.id, depth, expanded, entry }, ...(expanded ? rowsOf(entry.children, depth + 1) : [])];
    });
  if (levels.length === 1) return rowsOf(entries[0] ?? [], 0);
  return levels.flatMap(({ section }, level) => {
    const id = `level ${section?.text ?? ""} ${levels.length - level}`;
    const expanded = !toggled.has(id);
    return [
      { id, depth: 0, expanded, heading: section ? `Inside ${section.text}` : "All data" },
      ...(expanded ? rowsOf(entries[level] ?? [], 1) : []),
    ];
  });
}

/** Something to insert is in view from the start, even when the top of the data is all groups. */
function isOpenAtFirst(entry: Entry, among: readonly Entry[], levels: number): boolean {
  return (
    levels === 1 && entry.trail.length === 1 && entry === among[0] && among.every(({ field }) => isContainer(field))
  );
}

/** Fields whose own name matches come before those that match by their way or value. Each is listed once. */
function matchingRows({ levels, entries }: Pick<Place, "levels" | "entries">, search: string): FieldRow[] {
  const matches = matcherFor(search);
  const seen = new Set<string>();
  const found = allOf(entries.flat()).filter(({ level, trail, field }) => {
    const path = [...(levels[level]?.path ?? [`level ${level}`]), ...trail.map(({ name }) => name)].join(".");
    return !isContainer(field) && matches(`${path} ${field.sample}`) && !seen.has(path) && seen.add(path);
  });
  const rank = ({ field }: Entry): number => Number(!matches(field.name));
  return found
    .sort((a, b) => rank(a) - rank(b))
    .map((entry) => {
      const above = [levels[entry.level]?.section?.text, trailTitleOf(entry.trail.slice(0, -1))];
      return { id: entry.id, depth: 0, entry, trail: above.filter(Boolean).join(" › ") };
    });
}
