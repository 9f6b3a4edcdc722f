import type { EditOptions } from "../document/editing.js";
import { ooxmlOf } from "../document/output.js";
import { found, requireOneOf } from "../errors.js";
import type { Host } from "../host.js";
import { readFlatOpc } from "../package/formats.js";
import { isBlockEdge, isMark, newMark, opens, type Atom, type Extent, type Mark, type Open } from "../story/atoms.js";
import type { Story } from "../story/story.js";
import { matchesIn, searchPattern, textIn, type SearchSettings } from "../story/text.js";
import { typedAtoms } from "../story/typing.js";
import type { Body } from "./body.js";
import type { ContentControl } from "./content-control.js";
import { ApiObject, Collection } from "./objects.js";
import type { Paragraph } from "./paragraph.js";
import { paste, readFile, readPayload } from "./paste.js";
import type { Range } from "./range.js";
import type { Table, TableCell } from "./table.js";

export const at = (position: number): Extent => [position, position];

/** What bodies, paragraphs, ranges, controls, tables and rows have in common: each is a stretch of one story. */
export abstract class Region extends ApiObject {
  /** The insert locations of `insertText` and `insertOoxml`. */
  protected readonly locations: string[] = ["Replace", "Start", "End"];

  constructor(
    host: Host,
    readonly story: Story,
  ) {
    super(host);
  }

  abstract whole(): Extent;

  /** The extent without its own edges or closing paragraph mark. */
  inner(): Extent {
    const [start, end] = this.whole();
    return [start, end > start && isMark(this.story.atoms[end - 1]) ? end - 1 : end];
  }

  protected target(location: string): Extent {
    requireOneOf(location, this.locations);
    const [[before, after], [start, end]] = [this.whole(), this.inner()];
    return location === "Replace"
      ? [start, end]
      : at({ Before: before, Start: start, End: end, After: after }[location]!);
  }

  protected editOptions(): EditOptions {
    return {};
  }

  /** Lets a range follow its own edits. */
  protected follow?(inserted: Extent, location: string): void;

  private inserted(extent: Extent, location: string): Range {
    this.follow?.(extent, location);
    return this.host.wrap.range(this.story, extent);
  }

  get text(): string {
    return textIn(this.story, this.inner(), this.host.textView);
  }

  getReviewedText(version = "Current"): string {
    const original = version === "Original";
    return textIn(this.story, this.inner(), { ...this.host.textView, deleted: original, inserted: !original });
  }

  /** The marks of the paragraphs that the region touches. */
  protected marks(): Mark[] {
    const { story } = this;
    const [start, end] = this.whole();
    const last = story.atoms[story.before(end)];
    if (story.before(end) >= start && (isMark(last) || isBlockEdge(last))) return story.find([start, end], isMark);
    const first = start === end ? story.landing(start) : start;
    return story.find([first, Math.min(story.markFrom(Math.max(first, end)) + 1, story.length)], isMark);
  }

  get paragraphs(): Collection<Paragraph> {
    return new Collection(this.host, "ParagraphCollection", () =>
      this.marks().map((mark) => this.host.wrap.paragraph(this.story, mark)),
    );
  }

  /** The outermost tables inside the region. */
  protected tableAtoms(): Open[] {
    const tables = this.story.find(this.inner(), (atom): atom is Open => opens(atom, "table"));
    const inside = new Set(tables);
    return tables.filter((table) => !this.story.ancestors(this.story.indexOf(table)).some((open) => inside.has(open)));
  }

  get tables(): Collection<Table> {
    return new Collection(this.host, "TableCollection", () =>
      this.tableAtoms().map((table) => this.host.wrap.table(this.story, table)),
    );
  }

  get contentControls(): Collection<ContentControl> {
    return this.host.wrap.controls(() => [this], ["RichText"]);
  }

  getContentControls(options?: { types?: string[] }): Collection<ContentControl> {
    return this.host.wrap.controls(() => [this], options?.types ?? []);
  }

  get footnotes(): ApiObject {
    return this.host.wrap.notes(this, "footnote");
  }

  get endnotes(): ApiObject {
    return this.host.wrap.notes(this, "endnote");
  }

  get fields(): ApiObject {
    return this.host.wrap.fields(this);
  }

  get inlinePictures(): ApiObject {
    return this.host.wrap.pictures(this);
  }

  getComments(): ApiObject {
    return this.host.wrap.comments(this);
  }

  getTrackedChanges(): ApiObject {
    return this.host.wrap.trackedChanges(this);
  }

  protected enclosing(role: Open["role"]): Open | undefined {
    return this.story.around(this.whole()).find((open) => open.role === role);
  }

  get parentBody(): Body {
    return this.host.wrap.body(this.story, this.enclosing("cell"));
  }

  get parentContentControlOrNullObject(): ContentControl | undefined {
    const control = this.enclosing("control");
    return control && this.host.wrap.control(this.story, control);
  }

  get parentContentControl() {
    return found(this.parentContentControlOrNullObject);
  }

  get parentTableOrNullObject(): Table | undefined {
    const table = this.enclosing("table");
    return table && this.host.wrap.table(this.story, table);
  }

  get parentTable() {
    return found(this.parentTableOrNullObject);
  }

  get parentTableCellOrNullObject(): TableCell | undefined {
    const cell = this.enclosing("cell");
    return cell && this.host.wrap.cell(this.story, cell);
  }

  get parentTableCell() {
    return found(this.parentTableCellOrNullObject);
  }

  getRange(location = "Whole"): Range {
    const [whole, inner] = [this.whole(), this.inner()];
    const extents: Record<string, Extent> = {
      Whole: whole,
      Content: inner,
      Start: at(inner[0]),
      End: at(inner[1]),
      After: at(whole[1]),
    };
    if (this.typeName === "ContentControl") extents.Before = at(whole[0]);
    requireOneOf(location, Object.keys(extents));
    return this.host.wrap.range(this.story, extents[location]!);
  }

  select(mode = "Select"): void {
    requireOneOf(mode, ["Select", "Start", "End"]);
    const [start, end] = this.inner();
    this.host.select(this.story, mode === "Select" ? this.whole() : at(mode === "Start" ? start : end));
  }

  search(text: string, options: SearchSettings = {}): Collection<Range> {
    const matches = matchesIn(this.story, this.whole(), searchPattern(text, options, this.host.quirks.web));
    const ranges = matches.map((extent) => this.host.wrap.range(this.story, extent));
    return new Collection(this.host, "RangeCollection", () => ranges);
  }

  getOoxml(): string {
    return this.ooxmlOf(this.whole());
  }

  protected ooxmlOf(extent: Extent, withMargins = false): string {
    const { host } = this;
    host.counters.getOoxml++;
    const trailingParagraph = host.quirks.has("trailingParagraph");
    return ooxmlOf(host.document, this.story, extent, { read: ++host.reads, withMargins, trailingParagraph });
  }

  protected typed(extent: Extent, text: string): Atom[] {
    return typedAtoms(this.story, extent, text, this.host.quirks.has("rawVerticalTab"));
  }

  insertText(text: string, location: string): Range {
    const target = this.target(location);
    return this.inserted(this.host.edit(this.story, target, this.typed(target, text), this.editOptions()), location);
  }

  insertOoxml(ooxml: string, location: string): Range {
    this.host.counters.insertOoxml++;
    const target = this.target(location);
    const payload = readPayload(() => readFlatOpc(ooxml));
    return this.inserted(paste(this.host, this.story, target, payload, this.editOptions()), location);
  }

  insertFileFromBase64(base64: string, location: string): Range {
    const target = this.target(location);
    return this.inserted(paste(this.host, this.story, target, readFile(base64), this.editOptions()), location);
  }

  /** Where a new paragraph goes, and the paragraph whose format it takes. */
  protected paragraphPlace(location: string): { position: number; model?: Mark } {
    requireOneOf(location, ["Before", "After"]);
    const model = location === "Before" ? this.marks()[0]! : this.marks().at(-1)!;
    return { position: this.story.extentOf(model)[location === "Before" ? 0 : 1], model };
  }

  insertParagraph(text: string, location: string): Paragraph {
    const { position, model } = this.paragraphPlace(location);
    const mark = newMark(model);
    const source = model ? at(this.story.indexOf(model)) : at(position);
    const atoms = [...this.typed(source, text), mark];
    this.host.edit(this.story, at(position), atoms, { betweenBlocks: true });
    return this.host.wrap.paragraph(this.story, mark);
  }

  insertContentControl(type?: string): ContentControl {
    return this.host.wrap.newControl(this.story, this.whole(), type);
  }

  clear(): void {
    this.host.edit(this.story, this.inner(), [], this.editOptions());
  }

  delete(): void {
    this.host.edit(this.story, this.whole(), []);
  }
}
