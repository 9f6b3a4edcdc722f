import type { NoteKind } from "../document/document.js";
import type { SectionEnd } from "../document/sections.js";
import { notSimulated } from "../errors.js";
import type { Host } from "../host.js";
import type { Extent, Mark, Open } from "../story/atoms.js";
import type { Story } from "../story/story.js";
import { commentsIn, notesIn, picturesIn } from "./annotations.js";
import { Body, Section } from "./body.js";
import { ContentControl } from "./content-control.js";
import { controlsIn, insertControl } from "./content-controls.js";
import { Application, Document, SearchOptions } from "./document.js";
import { fieldsIn } from "./fields.js";
import { Paragraph } from "./paragraph.js";
import { Range } from "./range.js";
import type { Region } from "./region.js";
import { Table, TableCell } from "./table.js";
import { trackedChangesIn } from "./tracked-changes.js";

/** Makes API objects. They all lead to one another, and going through here keeps their imports free of cycles. */
export class Wrappers {
  constructor(private readonly host: Host) {}

  document = () => new Document(this.host);
  section = (end: SectionEnd) => new Section(this.host, end);
  body = (story: Story, cell?: Open) => new Body(this.host, story, cell);
  range = (story: Story, extent: Extent) => new Range(this.host, story, extent);
  paragraph = (story: Story, mark: Mark) => new Paragraph(this.host, story, mark);
  table = (story: Story, table: Open) => new Table(this.host, story, table);
  cell = (story: Story, cell: Open) => new TableCell(this.host, story, cell);
  control = (story: Story, control: Open) => new ContentControl(this.host, story, control);
  newControl = (story: Story, extent: Extent, type?: string) => insertControl(this.host, story, extent, type);
  controls = (regions: () => Region[], types: string[]) => controlsIn(this.host, regions, types);
  notes = (region: Region, kind: NoteKind) => notesIn(this.host, region, kind);
  comments = (region: Region) => commentsIn(this.host, region);
  pictures = (region: Region) => picturesIn(this.host, region);
  fields = (region: Region) => fieldsIn(this.host, region);
  trackedChanges = (region: Region) => trackedChangesIn(this.host, region);

  service(name: string) {
    if (name === "Microsoft.WordServices.Application") return new Application(this.host);
    if (name === "Microsoft.WordServices.SearchOptions") return new SearchOptions(this.host);
    throw notSimulated(name);
  }
}
