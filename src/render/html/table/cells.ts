import { clamp } from "../../../ooxml/units.js";
import { emptyElement, valueElement, wrapped } from "../../definitions/properties.js";
import { NARROWEST } from "../../definitions/width.js";
import { type Context, scaleIn, visitChildren } from "../context.js";
import { parseLength } from "../css/length.js";
import type { Css } from "../css/shorthands.js";
import { Flow } from "../flow.js";
import { borderOf, cssSide, shadingOf, WORD_SIDES } from "../format/borders.js";
import { enterContainer, wordStyleOf } from "../format/enter.js";
import { writeBlocks } from "../write/blocks.js";
import type { Cell, Row } from "./grid.js";
import { CELL_MARGINS } from "./widths.js";

const EMPTY_PARAGRAPH = '<w:p><w:pPr><w:spacing w:after="0"/></w:pPr></w:p>';
const VERTICAL_ALIGNMENTS = new Map(
  Object.entries({ top: "top", middle: "center", center: "center", bottom: "bottom" }),
);

/** Where a cell is. `context` is that of its row. */
export interface CellPlace {
  table: Css;
  row: Row;
  width: number;
  rightToLeft: boolean;
  context: Context;
}

export function widthElement(name: string, twips: number): string {
  return emptyElement(name, { "w:w": Math.round(twips), "w:type": "dxa" });
}

/** For a column that a row has no cell in. */
export function emptyCell(width: number): string {
  return `<w:tc><w:tcPr>${extent(width, 1)}</w:tcPr>${EMPTY_PARAGRAPH}</w:tc>`;
}

function extent(width: number, columns: number): string {
  return widthElement("w:tcW", width) + (columns > 1 ? valueElement("w:gridSpan", columns) : "");
}

/** The cell in its first row, and the one that continues it in each further row. */
export function writeCell(cell: Cell, place: CellPlace): { first: string; continued: string } {
  const { element, css } = cell;
  const { context: outer, width } = place;
  const { conversion } = outer;
  const scale = { ...scaleIn(outer), whole: width };
  const padding = WORD_SIDES.map((side) => {
    const twips = parseLength(css.get(`padding-${cssSide(side, place.rightToLeft)}`), scale);
    return twips === undefined ? undefined : clamp(twips, 0, side === "top" || side === "bottom" ? 2_880 : width / 3);
  });
  const inner = Math.max(NARROWEST, width - (padding[1] ?? CELL_MARGINS / 2) - (padding[3] ?? CELL_MARGINS / 2));

  const flow = new Flow();
  flow.bookmarks = outer.flow.takeBookmarks();
  const around = { ...outer, flow, block: { ...outer.block, width: inner } };
  const context = enterContainer(element, css, around, wordStyleOf(element, css, outer));
  for (const source of [cell, ...cell.overflow]) {
    flow.bookmarks += conversion.bookmarks.at(source.element);
    visitChildren(source.element, context);
    flow.endParagraph();
  }
  if (flow.blocks.length === 0) flow.paragraph(context);
  const blocks = flow.finish();
  const last = blocks.at(-1);
  // The cell's margin is the space below its text.
  if (typeof last === "object") last.after ??= 0;
  outer.flow.bookmarks = flow.takeBookmarks();

  const margins = WORD_SIDES.map((side, at) =>
    padding[at] === undefined ? "" : widthElement(`w:${side}`, padding[at]),
  );
  const look = lookOf(cell, place, context, wrapped("w:tcMar", margins.join("")));
  const write = (merge: string): string =>
    conversion.counted(`<w:tc><w:tcPr>${extent(width, cell.columns)}${merge}${look}</w:tcPr>`);
  const isMerged = cell.endRow > cell.row + 1;
  return {
    first: `${write(isMerged ? valueElement("w:vMerge", "restart") : "")}${writeBlocks(blocks, conversion)}</w:tc>`,
    continued: isMerged ? `${write("<w:vMerge/>")}${EMPTY_PARAGRAPH}</w:tc>` : "",
  };
}

/** What a cell does not state it takes from its row, the row's group, the table or the block around it. */
function lookOf(
  cell: Cell,
  { table, row, rightToLeft, context: outer }: CellPlace,
  context: Context,
  margins: string,
): string {
  const { color } = context.text;
  const scale = scaleIn(context);
  const isAtEdge = {
    top: true,
    bottom: true,
    left: cell.column === 0,
    right: cell.column + cell.columns >= row.slots.length,
  };
  const borders = WORD_SIDES.map((side) => {
    const stated = (css: Css): ReturnType<typeof borderOf> =>
      borderOf(css, cssSide(side, rightToLeft), scale, true, color);
    const border = stated(cell.css) ?? (isAtEdge[side] ? stated(row.css) : undefined);
    return border ? emptyElement(`w:${side}`, border) : "";
  });
  const layers = [cell.css, row.css, row.group.css];
  const shading = [...layers, table].map((css) => shadingOf(css, color)).find(Boolean) ?? outer.behind ?? "";
  const alignment = layers.map((css) => VERTICAL_ALIGNMENTS.get(css.get("vertical-align") ?? "")).find(Boolean);
  return (
    wrapped("w:tcBorders", borders.join("")) +
    shading +
    margins +
    (alignment ? valueElement("w:vAlign", alignment) : "")
  );
}
