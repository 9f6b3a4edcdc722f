import type { Package } from "../package.js";
import { storiesOf } from "../parts.js";
import { Splices } from "../xml/splices.js";
import { repairFields } from "./fields.js";
import { attributeOf, type Mark, marksIn, withAttribute } from "./marks.js";

const LONGEST_BOOKMARK_NAME = 40;

/** Gives out ids of one kind. The first to ask for an id keeps it. */
class Ids {
  private readonly written = new Set<string>();
  private readonly claimed = new Set<string>();
  private readonly lastTried = new Map<string, number>();

  /** Notes an id that stands somewhere in the document, so that it is never given to another. */
  reserve(id: string): void {
    this.written.add(id);
  }

  claim(id: string, stem = ""): string {
    let free = id;
    if (this.claimed.has(id)) {
      let number = this.lastTried.get(stem) ?? (stem ? 1 : 0);
      do free = stem + ++number;
      while (this.written.has(free) || this.claimed.has(free));
      this.lastTried.set(stem, number);
    }
    this.claimed.add(free);
    return free;
  }
}

class Registry {
  readonly drawings = new Ids();
  readonly controls = new Ids();
  readonly bookmarks = new Ids();
  readonly bookmarkNames = new Ids();
  readonly revisions = new Ids();
  readonly commentMarks = new Set<string>();

  /** Which ids a mark draws on, and the attribute that holds its own. */
  idsOf({ name }: Mark): [Ids, string] | undefined {
    if (name === "wp:docPr") return [this.drawings, "id"];
    if (name === "w:id") return [this.controls, "w:val"];
    if (name.startsWith("w:bookmark")) return [this.bookmarks, "w:id"];
    return /^w:(ins$|del$|perm|move|cell)|PrChange$/.test(name) ? [this.revisions, "w:id"] : undefined;
  }
}

/**
 * Mends what repeating or leaving out content can break in the `changed` stories. Ids and bookmark names become unique
 * in the whole document, and a range or field that has lost one end loses the other.
 */
export function repairIdentities(docx: Package, changed: readonly string[]): void {
  if (changed.length === 0) return;
  const registry = new Registry();
  const stories = storiesOf(docx).map(({ part }) => ({
    part,
    marks: marksIn(docx.text(part)),
    isChanged: changed.includes(part),
  }));
  for (const mark of stories.flatMap(({ marks }) => marks)) {
    const [ids, attribute = ""] = registry.idsOf(mark) ?? [];
    ids?.reserve(attributeOf(mark.tag, attribute) ?? "");
    if (mark.name === "w:bookmarkStart") registry.bookmarkNames.reserve(attributeOf(mark.tag, "w:name") ?? "");
  }
  // Unchanged stories go first, so that they keep their ids.
  for (const { part, marks, isChanged } of stories.sort((a, b) => Number(a.isChanged) - Number(b.isChanged))) {
    const splices = new Splices();
    repairMarks(marks, registry, splices);
    repairFields(docx.text(part), marks, splices);
    if (isChanged && !splices.isEmpty) docx.set(part, splices.apply(docx.text(part)));
  }
}

function repairMarks(marks: readonly Mark[], registry: Registry, splices: Splices): void {
  const rewrite = (mark: Mark, tag: string): void => {
    if (tag !== mark.tag) splices.add(mark.start, mark.end, tag);
  };
  // These marks have no content, but a producer may still write an end tag. Such a mark is left as it is.
  const remove = (mark: Mark): void => rewrite(mark, mark.tag.endsWith("/>") ? "" : mark.tag);
  const openRanges = new Map<string, Mark>();

  for (const mark of marks) {
    const [ids, attribute = "w:id"] = registry.idsOf(mark) ?? [];
    const id = attributeOf(mark.tag, attribute);
    if (id === undefined) continue;
    const [, range, side] = /^(.+)(Start|End)$/.exec(mark.name) ?? [];
    const key = `${range ?? mark.name} ${id}`;
    if (side === "Start") {
      if (openRanges.has(key)) remove(mark);
      else openRanges.set(key, mark);
    } else if (side === "End") {
      const start = openRanges.get(key);
      openRanges.delete(key);
      const [startTag, endTag] = start ? renamedRange(start, mark, id, registry) : [];
      if (start) (startTag ? rewrite : remove)(start, startTag ?? "");
      (endTag ? rewrite : remove)(mark, endTag ?? "");
    } else if (ids) {
      rewrite(mark, withAttribute(mark.tag, attribute, ids.claim(id)));
    } else if (mark.name === "w:commentReference") {
      if (registry.commentMarks.has(key)) remove(mark);
      registry.commentMarks.add(key);
    }
  }
  for (const start of openRanges.values()) remove(start);
}

/** The two tags of a range, or none for a repeat of a comment's, since a comment has one place. */
function renamedRange(start: Mark, end: Mark, id: string, registry: Registry): string[] {
  const [ids] = registry.idsOf(start) ?? [];
  if (!ids) {
    const isRepeat = registry.commentMarks.has(id);
    registry.commentMarks.add(id);
    return isRepeat ? [] : [start.tag, end.tag];
  }
  const freeId = ids.claim(id);
  let startTag = withAttribute(start.tag, "w:id", freeId);
  const name = start.name === "w:bookmarkStart" ? attributeOf(start.tag, "w:name") : undefined;
  if (name !== undefined) {
    const stem = `${name.slice(0, LONGEST_BOOKMARK_NAME - 8).replace(/&\w*$/, "")}_`;
    startTag = withAttribute(startTag, "w:name", registry.bookmarkNames.claim(name, stem));
  }
  return [startTag, withAttribute(end.tag, "w:id", freeId)];
}
