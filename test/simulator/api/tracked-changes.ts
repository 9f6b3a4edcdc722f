import type { Host } from "../host.js";
import { child, without, type XmlElement } from "../package/xml.js";
import { isContent, isMark, opens, type Atom, type Extent } from "../story/atoms.js";
import { editRuns, isAddition, revisionOf, untrack } from "../story/revisions.js";
import { Span } from "../story/span.js";
import type { Story } from "../story/story.js";
import { textIn } from "../story/text.js";
import { ApiObject, Collection } from "./objects.js";
import type { Range } from "./range.js";
import type { Region } from "./region.js";

function formatChangeOf(atom: Atom): XmlElement | undefined {
  if (isContent(atom)) return child(atom.run.properties, "w:rPrChange");
  return isMark(atom) ? child(atom.properties, "w:pPrChange") : undefined;
}

class TrackedChange extends ApiObject {
  readonly typeName = "TrackedChange";
  private readonly span: Span;

  constructor(
    host: Host,
    private readonly story: Story,
    extent: Extent,
    private readonly revision: XmlElement,
  ) {
    super(host);
    this.span = new Span(story, extent);
  }

  get type(): string {
    return this.revision.name.endsWith("Change") ? "Formatted" : isAddition(this.revision) ? "Added" : "Deleted";
  }

  get author(): string {
    return this.revision.attributes["w:author"] ?? "";
  }

  get date(): string {
    return this.revision.attributes["w:date"] ?? new Date(0).toISOString();
  }

  get text(): string {
    return textIn(this.story, this.span.extent, { deleted: true });
  }

  getRange(): Range {
    return this.host.wrap.range(this.story, this.span.extent);
  }

  accept(): void {
    this.settle(true);
  }

  reject(): void {
    this.settle(false);
  }

  private settle(accepted: boolean): void {
    this.host.requireWritable();
    const atoms = this.story.atoms.slice(...this.span.extent);
    if (this.type === "Formatted") return this.settleFormat(atoms, accepted);
    untrack(atoms);
    if (accepted === (this.type === "Deleted")) this.host.edit(this.story, this.span.extent, [], { byWord: true });
  }

  private settleFormat(atoms: Atom[], accepted: boolean): void {
    const settled = (properties: XmlElement) =>
      accepted
        ? without(properties, this.revision.name)
        : (child(this.revision, properties.name) ?? { ...properties, children: [] });
    if (this.revision.name === "w:rPrChange")
      editRuns(atoms, (run) => ({ ...run, properties: run.properties && settled(run.properties) }));
    else for (const mark of atoms.filter(isMark)) mark.properties = settled(mark.properties);
  }
}

class TrackedChangeCollection extends Collection<TrackedChange> {
  acceptAll(): void {
    for (const change of this.list().reverse()) change.accept();
  }

  rejectAll(): void {
    for (const change of this.list().reverse()) change.reject();
  }
}

/** Neighbouring revisions of one kind by one author are one change. */
export function trackedChangesIn(host: Host, region: Region): Collection {
  const { story } = region;
  return new TrackedChangeCollection(host, "TrackedChangeCollection", () => {
    const changes: { extent: Extent; revision: XmlElement }[] = [];
    const [start, end] = region.whole();
    for (let index = start; index < end; index++) {
      const atom = story.atoms[index]!;
      const revision = revisionOf(atom) ?? formatChangeOf(atom);
      if (!revision) continue;
      const extent: Extent = opens(atom, "row") ? story.extentOf(atom) : [index, index + 1];
      const last = changes.at(-1);
      const continues =
        last?.revision.name === revision.name &&
        last.revision.attributes["w:author"] === revision.attributes["w:author"] &&
        story.from(last.extent[1]) === index;
      if (continues) last.extent[1] = extent[1];
      else changes.push({ extent, revision });
      index = extent[1] - 1;
    }
    return changes.map(({ extent, revision }) => new TrackedChange(host, story, extent, revision));
  });
}
