import type { Position } from "../../host/host.js";
import type { Inspection, TagInfo } from "../../library/inspect.js";
import { keyOf, type Location, type Problem } from "../../template/problem.js";
import { matcherFor } from "../ui/search.js";
import type { TreeRow } from "../ui/tree.js";

/** A tag with its problems, or a problem that belongs to no tag. */
export interface TagRow extends TreeRow {
  tag?: TagInfo;
  location: Location;
  /** Those of a section's closing tag too. */
  problems: Problem[];
}

/** A row keeps its id while other tags are added and removed, so that what is folded stays folded. */
export function rowsOf({ tags, problems }: Pick<Inspection, "tags" | "problems">): TagRow[] {
  const seen = new Map<string, number>();
  const byPlace = new Map<string, TagRow>();
  const rows = tags.map((tag, index) => {
    seen.set(tag.text, (seen.get(tag.text) ?? 0) + 1);
    const expanded = (tags[index + 1]?.depth ?? 0) > tag.depth || undefined;
    const row: TagRow = {
      id: `${tag.text} ${seen.get(tag.text)}`,
      depth: tag.depth,
      expanded,
      tag,
      location: tag.location,
      problems: [],
    };
    for (const place of tag.end ? [tag.location, tag.end] : [tag.location]) byPlace.set(keyOf(place), row);
    return row;
  });
  const loose: TagRow[] = [];
  for (const problem of problems) {
    const row = byPlace.get(keyOf(problem.location));
    if (row) row.problems.push(problem);
    else loose.push({ id: `problem ${loose.length}`, depth: 0, location: problem.location, problems: [problem] });
  }
  return [...loose, ...rows];
}

export interface Filter {
  search: string;
  problemsOnly: boolean;
  folded: ReadonlySet<string>;
}

/** A search or filter shows each match under the sections around it, whatever is folded. */
export function visibleRows(rows: readonly TagRow[], { search, problemsOnly, folded }: Filter): TagRow[] {
  const visible: TagRow[] = [];
  if (!search.trim() && !problemsOnly) {
    let hiddenBelow = Infinity;
    for (const row of rows) {
      if (row.depth > hiddenBelow) continue;
      hiddenBelow = row.expanded && folded.has(row.id) ? row.depth : Infinity;
      visible.push(hiddenBelow === Infinity ? row : { ...row, expanded: false });
    }
    return visible;
  }
  const matches = matcherFor(search);
  // Going backwards, a row is a section around a match if it is shallower than all that was kept since.
  let neededAbove = 0;
  for (const row of rows.toReversed()) {
    const text = [row.location.text, row.tag?.value, ...row.problems.map(({ message }) => message)].join(" ");
    if (row.depth >= neededAbove && !((!problemsOnly || row.problems.length > 0) && matches(text))) continue;
    neededAbove = row.depth;
    visible.push({ ...row, expanded: undefined });
  }
  return visible.reverse();
}

/** The tag that the cursor touches, or else the innermost section that it is in. */
export function rowAt(rows: readonly TagRow[], cursor: Position): TagRow | undefined {
  const compare = ({ paragraph = -1, offset = 0 }: Location, along: number): number =>
    cursor.paragraph - paragraph || cursor.offset - offset - along;
  const spans = (from: Location, to = from): boolean =>
    from.part === cursor.part &&
    from.offset !== undefined &&
    compare(from, 0) >= 0 &&
    compare(to, to.text?.length ?? 0) <= 0;
  return (
    rows.findLast(({ tag }) => tag && (spans(tag.location) || (tag.end && spans(tag.end)))) ??
    rows.findLast(({ tag }) => tag?.end && spans(tag.location, tag.end))
  );
}

/** The row itself if it shows, or else the folded section that hides it. */
export function nearestVisible(
  rows: readonly TagRow[],
  visible: readonly TagRow[],
  id: string | undefined,
): string | undefined {
  const shown = new Set(visible.map((row) => row.id));
  let depth = Infinity;
  for (let index = rows.findIndex((row) => row.id === id), row = rows[index]; row; row = rows[--index]) {
    if (row.depth < depth && shown.has(row.id)) return row.id;
    depth = Math.min(depth, row.depth);
  }
  return undefined;
}
