import { builtInStyleName, paragraphStyleOf, styleName } from "../document/styles.js";
import { found, generalException, invalidArgument } from "../errors.js";
import type { Host } from "../host.js";
import { child, element, elements, valueOf } from "../package/xml.js";
import { closes, isMark, type Extent, type Mark } from "../story/atoms.js";
import { clearFormat, mergeFormat, setFormat } from "../story/format.js";
import type { Story } from "../story/story.js";
import { textIn } from "../story/text.js";
import { List, ListItem } from "./list.js";
import { Region } from "./region.js";

const alignments: Record<string, string> = {
  left: "Left",
  start: "Left",
  center: "Centered",
  right: "Right",
  end: "Right",
  both: "Justified",
};
const TWIPS_PER_POINT = 20;
const points = (size: string | undefined) => Number(size ?? 0) / TWIPS_PER_POINT || 0;
const twips = (size: number) => String(Math.round(size * TWIPS_PER_POINT));

export class Paragraph extends Region {
  readonly typeName = "Paragraph";

  constructor(
    host: Host,
    story: Story,
    private readonly mark: Mark,
  ) {
    super(host, story);
  }

  whole(): Extent {
    return this.story.extentOf(this.mark);
  }

  getText(options?: { IncludeTextMarkedAsDeleted?: boolean }): string {
    return textIn(this.story, this.inner(), { deleted: options?.IncludeTextMarkedAsDeleted });
  }

  get uniqueLocalId(): string {
    return this.host.localIdOf(this.mark);
  }

  get style(): string {
    return styleName(paragraphStyleOf(this.host.document, this.mark)[0]);
  }

  set style(name: string) {
    this.applyStyle((candidate) => candidate.toLowerCase() === name.toLowerCase());
  }

  get styleBuiltIn(): string {
    return builtInStyleName(this.style);
  }

  set styleBuiltIn(name: string) {
    this.applyStyle((candidate) => builtInStyleName(candidate) === name);
  }

  /** As in Word, a new style takes away the paragraph's direct formatting. */
  private applyStyle(isWanted: (name: string) => boolean): void {
    const styles = elements(this.host.document.partOfKind("styles")?.root, "w:style");
    const style = styles.find((candidate) => isWanted(styleName(candidate)));
    if (!style && !isWanted("Normal")) throw invalidArgument("The document has no such style.");
    const mark = this.editableMark();
    mark.properties = element(
      "w:pPr",
      {},
      ["w:rPr", "w:sectPr", "w:pPrChange"].flatMap((name) => elements(mark.properties, name)),
    );
    if (style && !isWanted("Normal")) mergeFormat(mark, "w:pStyle", { "w:val": style.attributes["w:styleId"] });
  }

  private editableMark(): Mark {
    this.host.requireWritable();
    this.whole();
    this.story.announce({ added: [], removed: [], changed: this.mark });
    return this.mark;
  }

  /** The attributes of one property, from the paragraph, its styles and the document's defaults. */
  private format(name: string): Partial<Record<string, string>> {
    const { document } = this.host;
    const defaults = child(child(document.partOfKind("styles")?.root, "w:docDefaults"), "w:pPrDefault");
    const inherited = [...paragraphStyleOf(document, this.mark), defaults].map((holder) => child(holder, "w:pPr"));
    return Object.assign(
      {},
      ...[this.mark.properties, ...inherited].reverse().map((holder) => child(holder, name)?.attributes),
    );
  }

  get alignment(): string {
    return alignments[this.format("w:jc")["w:val"] ?? "left"] ?? "Unknown";
  }

  set alignment(alignment: string) {
    const value = Object.keys(alignments).find((key) => alignments[key] === alignment);
    if (!value) throw invalidArgument(`"${alignment}" is not an alignment.`);
    mergeFormat(this.editableMark(), "w:jc", { "w:val": value });
  }

  get leftIndent(): number {
    return points(this.format("w:ind")["w:left"] ?? this.format("w:ind")["w:start"]);
  }

  set leftIndent(size: number) {
    mergeFormat(this.editableMark(), "w:ind", { "w:left": twips(size), "w:start": undefined });
  }

  get rightIndent(): number {
    return points(this.format("w:ind")["w:right"] ?? this.format("w:ind")["w:end"]);
  }

  set rightIndent(size: number) {
    mergeFormat(this.editableMark(), "w:ind", { "w:right": twips(size), "w:end": undefined });
  }

  get firstLineIndent(): number {
    const { "w:hanging": hanging, "w:firstLine": firstLine } = this.format("w:ind");
    return hanging ? -points(hanging) : points(firstLine);
  }

  set firstLineIndent(size: number) {
    const [firstLine, hanging] = size < 0 ? [undefined, twips(-size)] : [twips(size), undefined];
    mergeFormat(this.editableMark(), "w:ind", { "w:firstLine": firstLine, "w:hanging": hanging });
  }

  get spaceBefore(): number {
    return points(this.format("w:spacing")["w:before"]);
  }

  set spaceBefore(size: number) {
    mergeFormat(this.editableMark(), "w:spacing", { "w:before": twips(size) });
  }

  get spaceAfter(): number {
    return points(this.format("w:spacing")["w:after"]);
  }

  set spaceAfter(size: number) {
    mergeFormat(this.editableMark(), "w:spacing", { "w:after": twips(size) });
  }

  get lineSpacing(): number {
    return points(this.format("w:spacing")["w:line"] ?? "240");
  }

  set lineSpacing(size: number) {
    mergeFormat(this.editableMark(), "w:spacing", { "w:line": twips(size) });
  }

  detachFromList(): void {
    clearFormat(this.editableMark(), "w:numPr");
    if (this.isListItem) setFormat(this.mark, element("w:numPr", {}, [element("w:numId", { "w:val": "0" })]));
  }

  attachToList(listId: number, level: number): List {
    if (this.isListItem) throw generalException("The paragraph is already a list item.");
    const list = elements(this.host.document.partOfKind("numbering")?.root, "w:num")[listId - 1];
    if (!list || !(level >= 0 && level <= 8)) throw invalidArgument("There is no such list or level.");
    const numbering = [
      element("w:ilvl", { "w:val": String(level) }),
      element("w:numId", { "w:val": list.attributes["w:numId"]! }),
    ];
    setFormat(this.editableMark(), element("w:numPr", {}, numbering));
    return this.list;
  }

  private numbering(name: "w:numId" | "w:ilvl"): string {
    const styles = paragraphStyleOf(this.host.document, this.mark).map((style) => child(style, "w:pPr"));
    return (
      [this.mark.properties, ...styles].map((holder) => valueOf(child(holder, "w:numPr"), name)).find(Boolean) ?? "0"
    );
  }

  /** Nothing promises that a list's id is its `w:numId`, so here it is the list's place among the others. */
  get listOrNullObject(): List | undefined {
    const lists = elements(this.host.document.partOfKind("numbering")?.root, "w:num");
    const numId = this.numbering("w:numId");
    const index = numId === "0" ? -1 : lists.findIndex(({ attributes }) => attributes["w:numId"] === numId);
    return index < 0 ? undefined : new List(this.host, index + 1);
  }

  get list(): List {
    return found(this.listOrNullObject);
  }

  get listItemOrNullObject(): ListItem | undefined {
    return this.isListItem ? new ListItem(this.host, Number(this.numbering("w:ilvl"))) : undefined;
  }

  get listItem(): ListItem {
    return found(this.listItemOrNullObject);
  }

  get isListItem(): boolean {
    return this.listOrNullObject !== undefined;
  }

  get tableNestingLevel(): number {
    return this.story.ancestors(this.whole()[1] - 1).filter(({ role }) => role === "table").length;
  }

  get isLastParagraph(): boolean {
    let next = this.story.from(this.whole()[1]);
    while (closes(this.story.atoms[next], "control")) next = this.story.from(next + 1);
    return next === this.story.length || closes(this.story.atoms[next], "cell");
  }

  getNextOrNullObject(): Paragraph | undefined {
    return this.sibling(this.story.markFrom(this.whole()[1]));
  }

  getNext(): Paragraph {
    return found(this.getNextOrNullObject());
  }

  getPreviousOrNullObject(): Paragraph | undefined {
    let index = this.whole()[0] - 1;
    while (index >= 0 && !isMark(this.story.atoms[index])) index--;
    return this.sibling(index);
  }

  getPrevious(): Paragraph {
    return found(this.getPreviousOrNullObject());
  }

  /** On the Mac, the last paragraph of a cell reads as its whole row. */
  override getOoxml(): string {
    const row = this.host.quirks.profile === "mac" && this.isLastParagraph && this.enclosing("row");
    return this.ooxmlOf(row ? this.story.extentOf(row) : this.whole());
  }

  private sibling(index: number): Paragraph | undefined {
    const [mark] = index >= 0 && index < this.story.length ? this.story.find([index, index + 1], isMark) : [];
    return mark && new Paragraph(this.host, this.story, mark);
  }
}
