import type { Extent } from "./atoms.js";
import type { Splice, Story } from "./story.js";

/** An extent that follows the edits around it. */
export class Span {
  private seen: number;

  /** With `goesStale`, as on the web, an earlier edit in the same paragraph does not move it. */
  constructor(
    readonly story: Story,
    private current: Extent,
    private readonly goesStale = false,
  ) {
    this.seen = story.splices.length;
  }

  get extent(): Extent {
    for (; this.seen < this.story.splices.length; this.seen++)
      this.current = this.moved(this.story.splices[this.seen]!);
    return this.current;
  }

  set extent(extent: Extent) {
    this.current = extent;
    this.seen = this.story.splices.length;
  }

  private moved({ at, removed, added, markAt }: Splice): Extent {
    const [start, end] = this.current;
    const shift = added - removed;
    if (end <= at) return this.current;
    if (this.goesStale && markAt !== undefined && start >= at + removed && end <= markAt) {
      return [Math.min(start, markAt + shift), Math.min(end, markAt + shift)];
    }
    return [start >= at + removed ? start + shift : Math.min(start, at), end >= at + removed ? end + shift : at];
  }
}
