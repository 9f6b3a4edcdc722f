import { closes, isBlockEdge, isMark, openOf, type Atom, type Extent, type Marker, type Open } from "./atoms.js";
import { fieldsAmong, isFieldFrame } from "./fields.js";
import type { Story } from "./story.js";

export interface RemovalOptions {
  /** A control that stays even if all of its content goes. */
  spare?: Open;
  /** Keeps the paragraph mark that ends the extent, as the place where new content lands. */
  keepLastMark?: boolean;
}

/** An extent that crosses the edge of a row takes the whole row, and one that fills a table or control takes that. */
export function widen(story: Story, extent: Extent, spare?: Open): Extent {
  let [start, end] = extent;
  if (start === end) return extent;
  for (const atom of story.atoms.slice(start, end)) {
    const open = openOf(atom);
    if (open?.role !== "row") continue;
    const row = story.extentOf(open);
    [start, end] = [Math.min(start, row[0]), Math.max(end, row[1])];
  }
  const goesWithContent = (atom?: Atom) => {
    const open = openOf(atom);
    return isBlockEdge(atom) && open !== spare && open!.role !== "row" && open!.role !== "cell";
  };
  for (;;) {
    const [previous, next] = [story.atoms[story.before(start)], story.atoms[story.from(end)]];
    if (previous?.kind === "open" && goesWithContent(previous) && story.extentOf(previous)[1] <= story.from(end) + 1) {
      [start, end] = [story.before(start), Math.max(end, story.extentOf(previous)[1])];
    } else if (next?.kind === "close" && goesWithContent(next) && story.indexOf(next.open) >= start) {
      end = story.from(end) + 1;
    } else {
      return [start, end];
    }
  }
}

/** The two ends of a bookmark or the like share a key. Other markers have none. */
export function pairKey({ element }: Marker): string | undefined {
  const kind = /^w:(\w+)(Start|End)$/.exec(element.name)?.[1];
  return kind && `${kind} ${element.attributes["w:id"]}`;
}

/** The atoms of an extent that outlive its deletion: halves of pairs, cells of rows that stay, and final marks. */
export function survivors(story: Story, [start, end]: Extent, options: RemovalOptions): Atom[] {
  const atoms = story.atoms.slice(start, end);
  const inside = new Set(atoms.filter((atom) => openOf(atom)));
  const wholeFields = new Set<Atom>(fieldsAmong(atoms).flatMap((field) => (field.last ? field.frame : [])));
  const markerEnds = new Map<string | undefined, number>();
  for (const atom of atoms) {
    if (atom.kind === "marker") markerEnds.set(pairKey(atom), (markerEnds.get(pairKey(atom)) ?? 0) + 1);
  }
  story.ancestors(start); // brings every `parent` up to date

  function goes(open: Open): boolean {
    if (open === options.spare || !inside.has(open) || !inside.has(open.close)) return false;
    let holder = open.parent;
    while (holder && (holder.role === "control" || holder.role === "group")) holder = holder.parent;
    return holder?.role === "row" ? goes(holder) : true;
  }

  function markStays(index: number): boolean {
    let next = story.from(index + 1);
    while (closes(story.atoms[next], "control") || closes(story.atoms[next], "group")) next = story.from(next + 1);
    const following = story.atoms[next];
    if (closes(following, "cell")) return !goes(following.open);
    return following === undefined || (options.keepLastMark === true && next >= end);
  }

  return atoms.filter((atom, offset) => {
    if (isMark(atom)) return markStays(start + offset);
    if (atom.kind === "marker") return pairKey(atom) !== undefined && markerEnds.get(pairKey(atom)) === 1;
    if (isFieldFrame(atom)) return !wholeFields.has(atom);
    const open = openOf(atom);
    return open !== undefined && !goes(open);
  });
}
