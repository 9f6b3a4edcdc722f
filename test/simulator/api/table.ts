import { found, invalidArgument, requireOneOf } from "../errors.js";
import type { Host } from "../host.js";
import { child, without } from "../package/xml.js";
import { characters, isContent, isMark, newMark, opens, pair, plainRun } from "../story/atoms.js";
import type { Atom, Extent, Mark, Open } from "../story/atoms.js";
import type { Story } from "../story/story.js";
import type { Body } from "./body.js";
import { ApiObject, Collection } from "./objects.js";
import type { Paragraph } from "./paragraph.js";
import { at, Region } from "./region.js";

const ownerOf = (story: Story, open: Open, role: Open["role"]) =>
  story.ancestors(story.indexOf(open)).find((ancestor) => ancestor.role === role)!;

/** The rows of a table or the cells of a row, without those of nested tables. */
function membersOf(story: Story, owner: Open, role: "row" | "cell"): Open[] {
  const all = story.find(story.extentOf(owner), (atom): atom is Open => opens(atom, role));
  return all.filter((open) => ownerOf(story, open, owner.role) === owner);
}

abstract class TablePart extends Region {
  constructor(
    host: Host,
    story: Story,
    protected readonly open: Open,
  ) {
    super(host, story);
  }

  whole(): Extent {
    return this.story.extentOf(this.open);
  }
}

export class Table extends TablePart {
  readonly typeName = "Table";

  private rowList(): TableRow[] {
    return membersOf(this.story, this.open, "row").map((row) => new TableRow(this.host, this.story, row));
  }

  protected override tableAtoms(): Open[] {
    const tables = this.story.find(this.whole(), (atom): atom is Open => opens(atom, "table"));
    return tables.filter((table) => ownerOf(this.story, table, "table") === this.open);
  }

  protected override paragraphPlace(location: string): { position: number } {
    requireOneOf(location, ["Before", "After"]);
    return { position: this.whole()[location === "Before" ? 0 : 1] };
  }

  get rows(): Collection<TableRow> {
    return new Collection(this.host, "TableRowCollection", () => this.rowList());
  }

  get rowCount(): number {
    return this.rowList().length;
  }

  get values(): string[][] {
    return this.rowList().flatMap((row) => row.values);
  }

  get isUniform(): boolean {
    return new Set(this.rowList().map((row) => row.cellCount)).size === 1;
  }

  get nestingLevel(): number {
    return this.story.ancestors(this.whole()[0]).filter(({ role }) => role === "table").length + 1;
  }

  getCellOrNullObject(row: number, cell: number): TableCell | undefined {
    return this.rowList()[row]?.cells.list()[cell];
  }

  getCell(row: number, cell: number): TableCell {
    return found(this.getCellOrNullObject(row, cell));
  }

  getParagraphBeforeOrNullObject(): Paragraph | undefined {
    const mark = this.story.find([0, this.whole()[0]], isMark).at(-1);
    return mark && this.host.wrap.paragraph(this.story, mark);
  }

  getParagraphBefore(): Paragraph {
    return found(this.getParagraphBeforeOrNullObject());
  }

  getParagraphAfterOrNullObject(): Paragraph | undefined {
    const mark = this.story.atoms[this.story.markFrom(this.whole()[1])];
    return mark && this.host.wrap.paragraph(this.story, mark as Mark);
  }

  getParagraphAfter(): Paragraph {
    return found(this.getParagraphAfterOrNullObject());
  }

  addRows(location: string, count: number, values?: string[][]): Collection<TableRow> {
    requireOneOf(location, ["Start", "End"]);
    const atStart = location === "Start";
    return this.rowList()
      .at(atStart ? 0 : -1)!
      .insertRows(atStart ? "Before" : "After", count, values);
  }

  deleteRows(index: number, count = 1): void {
    const rows = this.rowList();
    const [first, last] = [rows[index], rows[index + count - 1]];
    if (!first || !last) throw invalidArgument("There is no such row.");
    this.host.edit(this.story, [first.whole()[0], last.whole()[1]], []);
  }

  override clear(): void {
    for (const row of this.rowList()) row.clear();
  }
}

class TableRow extends TablePart {
  readonly typeName = "TableRow";

  get cells(): Collection<TableCell> {
    return new Collection(this.host, "TableCellCollection", () =>
      membersOf(this.story, this.open, "cell").map((cell) => new TableCell(this.host, this.story, cell)),
    );
  }

  get cellCount(): number {
    return this.cells.list().length;
  }

  get rowIndex(): number {
    return membersOf(this.story, ownerOf(this.story, this.open, "table"), "row").indexOf(this.open);
  }

  get isHeader(): boolean {
    return child(child(this.open.shell, "w:trPr"), "w:tblHeader") !== undefined;
  }

  get values(): string[][] {
    return [this.cells.list().map((cell) => cell.value)];
  }

  get range() {
    return this.getRange();
  }

  /** New rows take this row's formatting, and none of its content. */
  insertRows(location: string, count: number, values?: string[][]): Collection<TableRow> {
    requireOneOf(location, ["Before", "After"]);
    const cells = membersOf(this.story, this.open, "cell");
    if (values && (values.length !== count || values.some((row) => row.length > cells.length))) {
      throw invalidArgument("The values do not fit the rows.");
    }
    const rows = Array.from({ length: count }, () => pair("row", this.open.shell));
    const atoms = rows.flatMap((row, index) => [
      row,
      ...cells.flatMap((cell, column) => this.cellLike(cell, values?.[index]?.[column] ?? "")),
      row.close,
    ]);
    this.host.edit(this.story, at(this.whole()[location === "Before" ? 0 : 1]), atoms, { betweenBlocks: true });
    return new Collection(this.host, "TableRowCollection", () =>
      rows.map((row) => new TableRow(this.host, this.story, row)),
    );
  }

  override clear(): void {
    for (const cell of this.cells.list()) cell.body.clear();
  }

  private cellLike(model: Open, text: string): Atom[] {
    const content = this.story.atoms.slice(...this.story.extentOf(model));
    const properties = content.find(isContent)?.run.properties;
    const run = { ...plainRun, properties: properties && without(properties, "w:rPrChange") };
    const cell = pair("cell", model.shell);
    const paragraphs = text.split("\n").flatMap((line) => [...characters(line, run), newMark(content.find(isMark))]);
    return [cell, ...paragraphs, cell.close];
  }
}

export class TableCell extends ApiObject {
  readonly typeName = "TableCell";

  constructor(
    host: Host,
    private readonly story: Story,
    private readonly cell: Open,
  ) {
    super(host);
  }

  get body(): Body {
    return this.host.wrap.body(this.story, this.cell);
  }

  get value(): string {
    return this.body.text;
  }

  set value(text: string) {
    this.body.insertText(text, "Replace");
  }

  get parentRow(): TableRow {
    return new TableRow(this.host, this.story, ownerOf(this.story, this.cell, "row"));
  }

  get parentTable(): Table {
    return this.parentRow.parentTable;
  }

  get rowIndex(): number {
    return this.parentRow.rowIndex;
  }

  get cellIndex(): number {
    return membersOf(this.story, ownerOf(this.story, this.cell, "row"), "cell").indexOf(this.cell);
  }

  deleteRow(): void {
    this.parentRow.delete();
  }

  insertRows(location: string, count: number, values?: string[][]) {
    return this.parentRow.insertRows(location, count, values);
  }
}
