// A table or a bulleted list from any list in the data.
import { type Entry, fieldsIn, isFigure, titleOf } from "./entries.js";
import { bullet, paragraph, table, type TableRow, within } from "./markup.js";
import { hasTotalRow, IS_TOTAL_ROW, type Writer } from "./writer.js";

const USUAL_COLUMNS = 4;

/** Rates, unit prices and shares do not add up to anything, and nor do ids and years. */
export function isSummable(column: Entry): boolean {
  const { kind, name } = column.field;
  if (!isFigure(column) || /rate|unit|each|per_|margin|percent/i.test(name)) return false;
  return kind === "money" || /hours|days|quantity|qty|count|total/i.test(name);
}

/** What names the item, and then its figures, with money last. Never a cost or a margin. */
export function usualColumns(list: Entry): Entry[] {
  const fields = fieldsIn(list.children).filter(({ field }) => !field.isSensitive);
  const texts = fields.filter(({ field }) => field.kind === "text" && !/slug|_id$/.test(field.name));
  const name = texts.find(({ field }) => /name|title/i.test(field.name)) ?? texts[0];
  const figures = fields
    .filter(isFigure)
    .sort((a, b) => Number(a.field.kind === "money") - Number(b.field.kind === "money"));
  const chosen = [...(name ? [name] : []), ...figures.slice(-(USUAL_COLUMNS - 1))];
  const others = [...texts, ...fields].filter(
    (entry, index, all) => !chosen.includes(entry) && all.indexOf(entry) === index,
  );
  return [...chosen, ...others.slice(0, Math.max(0, 2 - chosen.length))];
}

export interface TablePlan {
  list: Entry;
  /** At least two: tags in one cell would repeat its text, not its row. */
  columns: readonly Entry[];
  titles?: readonly (string | undefined)[];
  withTotal: boolean;
}

export function listRows({ list, columns, titles, withTotal }: TablePlan, writer: Writer): TableRow[] {
  const section = writer.enter(list);
  const rows: TableRow[] = [
    { look: "header", cells: columns.map(({ field }, index) => titles?.[index] ?? titleOf(field.name)) },
    { section, cells: columns.map((column) => section.inside.value(column)) },
  ];
  if (!withTotal) return rows;

  // ScopeStack's own total for its resources needs no filter, so it works there too.
  const own = hasTotalRow(list.field) ? writer.enter(list, { withTotalRow: true }) : undefined;
  const only = writer.condition(IS_TOTAL_ROW);
  const cells = columns.map((column) =>
    isSummable(column) ? (own?.inside.value(column) ?? writer.total(column)) : "",
  );
  if (cells.includes("")) cells[cells.indexOf("")] = "Total";
  return [
    ...rows,
    { look: "total", cells, section: own && { open: [...own.open, only.open], close: [only.close, ...own.close] } },
  ];
}

export function listTable(plan: TablePlan, writer: Writer): string {
  return table(plan.columns.map(isFigure), listRows(plan, writer));
}

/** One bullet for each item. Rich text brings its own bullets and paragraphs, so it gets a plain one. */
export function bulletedList(field: Entry, writer: Writer): string {
  const section = writer.enter(field);
  return within(section, (field.field.kind === "html" ? paragraph : bullet)(section.inside.value(field)));
}
