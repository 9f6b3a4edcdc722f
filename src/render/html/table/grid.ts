import { type Element, isTag } from "domhandler";
import { limits } from "../../../ooxml/limits.js";
import { clamp } from "../../../ooxml/units.js";
import type { Context } from "../context.js";
import { isHidden } from "../css/cascade.js";
import type { Css } from "../css/shorthands.js";
import { pastLimit } from "../limit.js";
import { CELLS } from "../parse/elements.js";

/** Word's limit, and HTML's on a span. */
export const MOST_COLUMNS = 63;
const WIDEST_SPAN = 1_000;

export interface Styled {
  element: Element;
  css: Css;
}

export interface Cell extends Styled {
  row: number;
  column: number;
  columns: number;
  /** The row after its last. */
  endRow: number;
  /** Cells for which there was no column. Their content goes after this one's. */
  overflow: Styled[];
}

export interface Row extends Styled {
  group: Styled;
  /** The cell in each column, which may have begun further left or further up. */
  slots: (Cell | undefined)[];
}

export interface Grid {
  rows: Row[];
  cells: Cell[];
  /** For each of Word's columns, the first of HTML's that it stands for. */
  edges: number[];
}

/** The children with one of some names, but for hidden ones. */
export function shownChildren(parent: Element, names: Pick<Set<string>, "has">, { conversion }: Context): Styled[] {
  return parent.children
    .filter((child): child is Element => isTag(child) && names.has(child.name))
    .map((element) => ({ element, css: conversion.cascade.of(element) }))
    .filter(({ css }) => !isHidden(css));
}

export function spanOf(text: string | undefined): number {
  return clamp(parseInt(text ?? "", 10) || 1, 1, WIDEST_SPAN);
}

/** Places the cells as a browser does, in a grid that has no overlaps and no column in which no cell begins. */
export function gridOf(table: Element, context: Context): Grid {
  const groups = ["thead", "tbody", "tfoot"].flatMap((name) => shownChildren(table, new Set([name]), context));
  const rows: Row[] = [];
  const cells: Cell[] = [];
  const takenUntil: number[] = [];
  for (const group of groups) {
    const members = shownChildren(group.element, new Set(["tr"]), context);
    const groupEnd = rows.length + members.length;
    for (const member of members) {
      const row = rows.push({ ...member, group, slots: [] }) - 1;
      let column = 0;
      for (const { element, css } of shownChildren(member.element, CELLS, context)) {
        while ((takenUntil[column] ?? 0) > row) column++;
        const { colspan, rowspan } = element.attribs;
        const endRow = rowspan === "0" ? groupEnd : clamp(row + (parseInt(rowspan ?? "", 10) || 1), row + 1, groupEnd);
        const columns = spanOf(colspan);
        cells.push({ element, css, row, column, columns, endRow, overflow: [] });
        const end = Math.min(column + columns, WIDEST_SPAN);
        for (let at = column; endRow > row + 1 && at < end; at++)
          takenUntil[at] = Math.max(takenUntil[at] ?? 0, endRow);
        column += columns;
      }
    }
  }
  const edges = [...new Set(cells.map(({ column }) => column))].sort((a, b) => a - b).slice(0, MOST_COLUMNS);
  if (rows.length * edges.length > limits.htmlElements) {
    throw pastLimit(`has a table of more than ${limits.htmlElements.toLocaleString("en-US")} cells`);
  }
  return { rows, edges, cells: cells.filter((cell) => settle(cell, edges, rows)) };
}

/** Moves a cell from HTML's columns to Word's. False if its place is taken. */
function settle(cell: Cell, edges: readonly number[], rows: readonly Row[]): boolean {
  const slots = rows[cell.row]?.slots ?? [];
  const first = edges.findLastIndex((edge) => edge <= cell.column);
  const holder = slots[first];
  if (holder) {
    holder.overflow.push(cell);
    return false;
  }
  let end = first + 1;
  while ((edges[end] ?? Infinity) < cell.column + cell.columns && !slots[end]) end++;
  [cell.column, cell.columns] = [first, end - first];
  for (const row of rows.slice(cell.row, cell.endRow)) for (let at = first; at < end; at++) row.slots[at] = cell;
  return true;
}
