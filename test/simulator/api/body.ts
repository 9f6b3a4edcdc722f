import type { EditOptions } from "../document/editing.js";
import {
  createMissingMargins,
  findMargin,
  marginTypes,
  newMargin,
  sectionEnds,
  sectionExtent,
} from "../document/sections.js";
import type { Margin, SectionEnd } from "../document/sections.js";
import { found, requireOneOf } from "../errors.js";
import type { Host } from "../host.js";
import { closes, isMark, type Extent, type Mark, type Open } from "../story/atoms.js";
import type { Story } from "../story/story.js";
import { ApiObject } from "./objects.js";
import { at, Region } from "./region.js";

export class Body extends Region {
  readonly typeName = "Body";

  constructor(
    host: Host,
    story: Story,
    private readonly cell?: Open,
  ) {
    super(host, story);
  }

  whole(): Extent {
    if (!this.cell) return [0, this.story.length];
    const [start, end] = this.story.extentOf(this.cell);
    return [start + 1, end - 1];
  }

  override inner(): Extent {
    const [start, end] = this.whole();
    let last = end - 1;
    while (last > start && !isMark(this.story.atoms[last])) last--;
    return [start, last];
  }

  /** What goes at the end of a story that ends in a control lands inside the control. */
  protected override target(location: string): Extent {
    const extent = super.target(location);
    const last = this.story.before(extent[1]);
    const atom = this.story.atoms[last];
    return location === "End" && closes(atom, "control") && !atom.open.block ? at(last) : extent;
  }

  protected override editOptions(): EditOptions {
    const last = this.story.atoms[this.story.before(this.whole()[1])];
    return closes(last, "control") ? { spare: last.open } : {};
  }

  protected override paragraphPlace(location: string): { position: number; model?: Mark } {
    requireOneOf(location, ["Start", "End"]);
    const [start, end] = this.inner();
    if (location === "End") return { position: end + 1, model: this.story.atoms[end] as Mark };
    return { position: start, model: this.marks()[0] };
  }

  get type(): string {
    return this.cell ? "TableCell" : this.story.type;
  }

  override getOoxml(): string {
    return this.ooxmlOf(this.whole(), this.type === "MainDoc" && !this.host.quirks.has("noHeadersInOoxml"));
  }
}

class SectionBody extends Body {
  constructor(
    host: Host,
    private readonly sectionEnd: SectionEnd,
  ) {
    super(host, host.document.body);
  }

  override whole(): Extent {
    return sectionExtent(this.host.document, this.sectionEnd);
  }

  override get type(): string {
    return "Section";
  }
}

export class Section extends ApiObject {
  readonly typeName = "Section";

  constructor(
    host: Host,
    private readonly end: SectionEnd,
  ) {
    super(host);
  }

  get body(): Body {
    return new SectionBody(this.host, this.end);
  }

  getHeader(type: string): Body {
    return this.margin("header", type);
  }

  getFooter(type: string): Body {
    return this.margin("footer", type);
  }

  getNextOrNullObject(): Section | undefined {
    const ends = sectionEnds(this.host.document);
    return this.end && new Section(this.host, ends[ends.indexOf(this.end) + 1]);
  }

  getNext(): Section {
    return found(this.getNextOrNullObject());
  }

  /** On the desktop this is no pure read: asking for one that is missing creates all that are missing. */
  private margin(margin: Margin, apiType: string): Body {
    const { document, quirks, readOnly } = this.host;
    requireOneOf(apiType, Object.keys(marginTypes));
    if (this.end) document.body.indexOf(this.end);
    const type = marginTypes[apiType]!;
    const find = () => findMargin(document, this.end, margin, type);
    if (!find() && !quirks.web && !readOnly) createMissingMargins(document, this.end);
    const existing = find();
    if (existing) return new Body(this.host, existing);
    const { story, attach } = newMargin(document, margin, type);
    story.listeners.push(attach);
    return new Body(this.host, story);
  }
}
