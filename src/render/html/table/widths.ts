import { type ChildNode, type Element, isTag, isText } from "domhandler";
import { type Context, scaleIn } from "../context.js";
import { parseLength, type Scale } from "../css/length.js";
import type { Css } from "../css/shorthands.js";
import { roomIn } from "../format/block.js";
import { BLOCKS, UNSHOWN } from "../parse/elements.js";
import { type Grid, shownChildren, spanOf } from "./grid.js";

/** In twips: the usual margins on both sides of a cell's text. */
export const CELL_MARGINS = 216;
/** The width of an average character, in ems. */
const CHARACTER = 0.55;
/** Text past this length wraps whatever the width, so it is not read. */
const LONGEST_MEASURED = 150;
const LONGEST_WORD = 25;
/** What a picture or a table in a cell counts as. */
const BOX = "x".repeat(15);

interface Column {
  stated?: number;
  /** Estimates of the longest word and of the longest line. */
  least: number;
  most: number;
}

const sum = (numbers: readonly number[]): number => numbers.reduce((total, number) => total + number, 0);

/**
 * The width of each column, in twips. A table fills the line, as one made in Word does, unless it or all of its columns
 * state a width. Columns that state none share the rest by their content.
 */
export function columnWidths(table: Element, css: Css, grid: Grid, context: Context): number[] {
  const room = roomIn(context.block);
  const statedTotal = positiveWidth(css, scaleIn(context));
  const scale = { ...scaleIn(context), whole: Math.min(room, statedTotal ?? room) };
  const columns = measure(grid, scale, columnElementWidths(table, grid, scale, context));
  const free = columns.filter(({ stated }) => stated === undefined);
  const taken = sum(columns.map(({ stated }) => stated ?? 0));
  const total = Math.min(room, statedTotal ?? (free.length > 0 ? room : taken));

  const [least, most] = [sum(free.map((column) => column.least)), sum(free.map((column) => column.most))];
  const left = Math.max(least, total - taken);
  const share = (column: Column): number =>
    left >= most
      ? (column.most * left) / most
      : column.least + ((column.most - column.least) * (left - least)) / (most - least);
  const widths = columns.map((column) => column.stated ?? share(column));
  const factor = total / sum(widths);
  return widths.map((width) => Math.max(CELL_MARGINS / 4, Math.floor(width * factor + 0.01)));
}

function positiveWidth(css: Css, scale: Scale): number | undefined {
  const width = parseLength(css.get("width"), scale);
  return width !== undefined && width >= 1 ? width : undefined;
}

/** From `<col>` elements, for each of Word's columns. */
function columnElementWidths(table: Element, { edges }: Grid, scale: Scale, context: Context): (number | undefined)[] {
  const widths: (number | undefined)[] = [];
  const last = edges.at(-1) ?? 0;
  for (const group of shownChildren(table, new Set(["colgroup"]), context)) {
    const members = shownChildren(group.element, new Set(["col"]), context);
    for (const { element, css } of members.length > 0 ? members : [group]) {
      const width = positiveWidth(css, scale) ?? positiveWidth(group.css, scale);
      for (let count = spanOf(element.attribs.span); count > 0 && widths.length <= Math.min(last, 1_000); count--) {
        widths.push(width);
      }
    }
  }
  return edges.map((edge, at) => sum(widths.slice(edge, edges[at + 1]).map((width) => width ?? NaN)) || undefined);
}

function measure({ cells }: Grid, scale: Scale, given: (number | undefined)[]): Column[] {
  const widthOf = (characters: number): number => CELL_MARGINS + (characters + 1) * CHARACTER * scale.em;
  const columns: Column[] = given.map((stated) => ({ stated, least: widthOf(0), most: widthOf(1) }));
  for (const cell of cells.toSorted((a, b) => a.columns - b.columns)) {
    const covered = columns.slice(cell.column, cell.column + cell.columns);
    const free = covered.filter(({ stated }) => stated === undefined);
    if (free.length === 0) continue;
    const rest = (positiveWidth(cell.css, scale) ?? 0) - sum(covered.map(({ stated }) => stated ?? 0));
    if (rest > 0) for (const column of free) column.stated = rest / free.length;
    if (cell.columns > 1) continue;
    const text = sample(cell.element.children, "");
    const longest = (separator: RegExp): number => Math.max(...text.split(separator).map((x) => x.trim().length));
    for (const column of free) {
      column.least = Math.max(column.least, widthOf(Math.min(LONGEST_WORD, longest(/[ \n]/))));
      column.most = Math.max(column.most, widthOf(longest(/\n/)));
    }
  }
  return columns;
}

/** The beginning of a cell's text, with a line for each block. */
function sample(nodes: readonly ChildNode[], start: string): string {
  let text = start;
  for (const node of nodes) {
    if (text.length >= LONGEST_MEASURED) break;
    if (isText(node)) text += node.data.slice(0, 10 * LONGEST_MEASURED).replace(/[ \t\r\n]+/g, " ");
    else if (!isTag(node) || UNSHOWN.has(node.name)) continue;
    else if (["img", "svg", "table"].includes(node.name)) text += ` ${BOX} ${node.name === "table" ? BOX : ""}`;
    else text = sample(node.children, BLOCKS.has(node.name) || node.name === "br" ? `${text}\n` : text);
  }
  return text.slice(0, LONGEST_MEASURED);
}
