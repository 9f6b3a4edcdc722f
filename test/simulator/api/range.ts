import { found, generalException } from "../errors.js";
import type { Host } from "../host.js";
import { closes, isContent, isMark, type Atom, type Extent, type Open } from "../story/atoms.js";
import { Span } from "../story/span.js";
import type { Story } from "../story/story.js";
import { textIn } from "../story/text.js";
import { at, Region } from "./region.js";

const takesRoom = (atom?: Atom) => isContent(atom) || isMark(atom) || closes(atom, "row");

export class Range extends Region {
  readonly typeName = "Range";
  protected override readonly locations = ["Replace", "Start", "End", "Before", "After"];
  private readonly span: Span;

  constructor(host: Host, story: Story, extent: Extent) {
    super(host, story);
    this.span = new Span(story, extent, host.quirks.web);
  }

  whole(): Extent {
    return this.span.extent;
  }

  protected override target(location: string): Extent {
    return location === "Replace" ? this.whole() : super.target(location);
  }

  /** What is put at the start or end becomes part of the range. What is put before or after does not. */
  protected override follow(extent: Extent, location: string): void {
    const [start, end] = this.whole();
    if (location === "Replace") this.span.extent = extent;
    else if (location === "Start" || location === "End")
      this.span.extent = [Math.min(start, extent[0]), Math.max(end, extent[1])];
    else if (location === "Before" && start < extent[1]) this.span.extent = [extent[1], end + extent[1] - start];
  }

  protected override tableAtoms(): Open[] {
    const inside = super.tableAtoms();
    const around = this.enclosing("table");
    return inside.length === 0 && around ? [around] : inside;
  }

  override get text(): string {
    return textIn(this.story, this.whole(), this.host.textView);
  }

  get isEmpty(): boolean {
    return !this.story.atoms.slice(...this.whole()).some(takesRoom);
  }

  get hyperlink(): string {
    const wrappers = this.story.find(this.whole(), isContent).flatMap(({ run }) => run.wrappers);
    const { "r:id": id, "w:anchor": anchor } = wrappers.find(({ name }) => name === "w:hyperlink")?.attributes ?? {};
    return (this.story.part.relationships.find((item) => item.id === id)?.target ?? "") + (anchor ? `#${anchor}` : "");
  }

  getBookmarks(includeHidden = false): string[] {
    const [start, end] = this.whole();
    return bookmarksOf(this.story)
      .filter(({ name, extent }) => extent[0] <= end && extent[1] >= start && (includeHidden || !name.startsWith("_")))
      .map(({ name }) => name);
  }

  expandToOrNullObject(other: Range): Range | undefined {
    if (other.story !== this.story) return undefined;
    const ends = [...this.whole(), ...other.whole()];
    return new Range(this.host, this.story, [Math.min(...ends), Math.max(...ends)]);
  }

  expandTo(other: Range): Range {
    if (other.story !== this.story) throw generalException("The ranges are in different stories.");
    return this.expandToOrNullObject(other)!;
  }

  intersectWithOrNullObject(other: Range): Range | undefined {
    const [mine, theirs] = [this.whole(), other.whole()];
    const [start, end] = [Math.max(mine[0], theirs[0]), Math.min(mine[1], theirs[1])];
    return other.story === this.story && start <= end ? new Range(this.host, this.story, [start, end]) : undefined;
  }

  intersectWith(other: Range): Range {
    return found(this.intersectWithOrNullObject(other));
  }

  compareLocationWith(other: Range): string {
    if (other.story !== this.story) return "Unrelated";
    const [[start, end], [otherStart, otherEnd]] = [this.visibleExtent(), other.visibleExtent()];
    if (start === otherStart && end === otherEnd) return "Equal";
    const edge = start === otherStart ? "Start" : end === otherEnd ? "End" : "";
    if (start <= otherStart && end >= otherEnd) return `Contains${edge}`;
    if (start >= otherStart && end <= otherEnd) return `Inside${edge}`;
    if (end <= otherStart) return end === otherStart ? "AdjacentBefore" : "Before";
    if (start >= otherEnd) return start === otherEnd ? "AdjacentAfter" : "After";
    return start < otherStart ? "OverlapsBefore" : "OverlapsAfter";
  }

  override clear(): void {
    this.span.extent = at(this.host.edit(this.story, this.whole(), [])[0]);
  }

  /** Two positions with only markers or edges between them are the same place. */
  private visibleExtent(): Extent {
    return this.whole().map((position) => {
      let index = position;
      while (index < this.story.length && !takesRoom(this.story.atoms[index])) index++;
      return index;
    }) as Extent;
  }
}

export function bookmarksOf(story: Story): { name: string; extent: Extent }[] {
  const byId = new Map<string | undefined, { name: string; extent: Extent }>();
  story.atoms.forEach((atom, index) => {
    if (atom.kind !== "marker") return;
    const { name, attributes } = atom.element;
    if (name === "w:bookmarkStart")
      byId.set(attributes["w:id"], { name: attributes["w:name"] ?? "", extent: at(index + 1) });
    const bookmark = name === "w:bookmarkEnd" && byId.get(attributes["w:id"]);
    if (bookmark) bookmark.extent[1] = index;
  });
  return [...byId.values()];
}
