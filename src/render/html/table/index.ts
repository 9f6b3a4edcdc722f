import type { Element } from "domhandler";
import { clamp, LONGEST_TWIPS } from "../../../ooxml/units.js";
import { builtInStyles } from "../../definitions/built-in-styles.js";
import { type Attributes, emptyElement, valueElement, wrapped } from "../../definitions/properties.js";
import { ensureStyle } from "../../definitions/styles.js";
import { asBlock } from "../blocks.js";
import { type Context, scaleIn } from "../context.js";
import { parseLength } from "../css/length.js";
import type { Css } from "../css/shorthands.js";
import { indented, inheritedWithout, justification } from "../format/block.js";
import { borderOf, cssSide, NO_BORDER, WORD_SIDES } from "../format/borders.js";
import { enterContainer, wordStyleOf } from "../format/enter.js";
import { emptyCell, widthElement, writeCell } from "./cells.js";
import { type Cell, type Grid, gridOf, MOST_COLUMNS, type Row, shownChildren } from "./grid.js";
import { columnWidths } from "./widths.js";

/** Properties of the tag's paragraph that are about its place on the page, and mean nothing in a cell. */
const NOT_IN_CELLS = ["w:numPr", "w:ind", "w:pBdr", "w:shd", "w:framePr", "w:tabs", "w:outlineLvl", "w:cnfStyle"];

export function addTable(table: Element, css: Css, outer: Context): void {
  const { flow, conversion } = outer;
  flow.placeMarker(outer);
  const entered = enterContainer(table, css, outer);
  const margin = parseLength(css.get(`margin-${cssSide("left", entered.block.rightToLeft)}`), scaleIn(entered));
  const context = { ...entered, block: indented(entered.block, margin ?? 0) };
  const captions = shownChildren(table, new Set(["caption"]), context);
  const addCaptions = (side: string): void => {
    for (const caption of captions) {
      const isBelow = (caption.css.get("caption-side") ?? css.get("caption-side")) === "bottom";
      if (side === (isBelow ? "bottom" : "top")) conversion.visit(caption.element, context);
    }
  };
  asBlock(css, context, () => {
    addCaptions("top");
    const grid = gridOf(table, context);
    if (grid.cells.length > 0) {
      // Only a paragraph can start a page.
      if (flow.nextStartsPage) flow.paragraph(context);
      flow.endParagraph();
      flow.blocks.push(writeTable(table, css, grid, context));
    }
    addCaptions("bottom");
  });
}

function writeTable(table: Element, css: Css, grid: Grid, context: Context): string {
  const { site } = context.conversion;
  if (grid.edges.length === MOST_COLUMNS && grid.cells.some(({ overflow }) => overflow.length > 0)) {
    const outcome = `so the cells past column ${MOST_COLUMNS} were put in the last one`;
    site.warn("table-too-wide", `A table in ${site.tag} has more columns than Word allows, ${outcome}.`);
  }
  const widths = columnWidths(table, css, grid, context);
  const columns = widths.map((width) => emptyElement("w:gridCol", { "w:w": width })).join("");
  const inside: Context = {
    ...context,
    list: undefined,
    marker: undefined,
    behind: context.block.own.get("w:shd"),
    block: {
      ...context.block,
      style: context.conversion.host.block.style,
      inherited: inheritedWithout(context.block, ...NOT_IN_CELLS),
      own: new Map(),
      start: 0,
      end: 0,
      firstLine: 0,
      unnumbered: true,
    },
  };
  const properties = tableProperties(table, css, grid, widthOf(widths, 0, widths.length), context);
  return `<w:tbl>${context.conversion.counted(properties)}<w:tblGrid>${columns}</w:tblGrid>${writeRows(css, grid, widths, inside)}</w:tbl>`;
}

function widthOf(widths: readonly number[], first: number, count: number): number {
  return widths.slice(first, first + count).reduce((sum, width) => sum + width, 0);
}

function isHeading({ group, slots }: Row): boolean {
  return group.element.name === "thead" || slots.every((cell) => cell?.element.name === "th");
}

function tableProperties(table: Element, css: Css, { rows }: Grid, width: number, context: Context): string {
  const { rightToLeft, start } = context.block;
  const mapped = wordStyleOf(table, css, context);
  const style =
    mapped?.type === "table" ? mapped.id : ensureStyle(context.conversion.site.job, builtInStyles.TableGrid);
  const [left, right] = ["left", "right"].map((side) => css.get(`margin-${side}`) === "auto");
  const alignment = left ? (right ? "center" : "right") : /^(left|center|right)$/.exec(css.get("float") ?? "")?.[0];
  const hasHeading = rows[0] !== undefined && isHeading(rows[0]);
  const hasTotal = rows.at(-1)?.group.element.name === "tfoot";
  // Older readers know only the bits of `w:val`.
  const bits = (0x400 + (hasHeading ? 0x20 : 0) + (hasTotal ? 0x40 : 0)).toString(16).padStart(4, "0");
  const look = { "w:val": bits, "w:firstRow": Number(hasHeading), "w:lastRow": Number(hasTotal), "w:noVBand": 1 };
  return wrapped(
    "w:tblPr",
    valueElement("w:tblStyle", style) +
      (rightToLeft ? "<w:bidiVisual/>" : "") +
      widthElement("w:tblW", width) +
      (alignment ? justification(alignment, rightToLeft) : "") +
      (start > 0 ? widthElement("w:tblInd", start) : "") +
      wrapped("w:tblBorders", tableBorders(table, css, context)) +
      (css.get("table-layout") === "fixed" ? '<w:tblLayout w:type="fixed"/>' : "") +
      emptyElement("w:tblLook", look),
  );
}

/** The style draws the lines unless the table says otherwise. A table with no border has none inside either. */
function tableBorders(table: Element, css: Css, context: Context): string {
  const { border } = table.attribs;
  const pixels = border === undefined ? undefined : clamp(parseFloat(border) || Number(!/^\s*0/.test(border)), 0, 16);
  const line = (size: number): Attributes =>
    size === 0 ? NO_BORDER : { "w:val": "single", "w:sz": 6 * size, "w:space": 0, "w:color": "auto" };
  const sides = WORD_SIDES.map(
    (side) =>
      borderOf(css, cssSide(side, context.block.rightToLeft), scaleIn(context), true, context.text.color) ??
      (pixels === undefined ? undefined : line(pixels)),
  );
  const inside = pixels ? line(1) : sides.every((side) => side === NO_BORDER) ? NO_BORDER : undefined;
  return [...WORD_SIDES, "insideH", "insideV"]
    .map((name, at) => {
      const attributes = at < sides.length ? sides[at] : inside;
      return attributes ? emptyElement(`w:${name}`, attributes) : "";
    })
    .join("");
}

function writeRows(table: Css, { rows }: Grid, widths: readonly number[], outer: Context): string {
  const { conversion, flow, block } = outer;
  const continuations = new Map<Cell, string>();
  // A table that is all headings has none that repeat.
  const headings = rows.findIndex((row) => !isHeading(row));
  const scale = { ...scaleIn(outer), whole: parseLength(table.get("height"), { ...scaleIn(outer), whole: undefined }) };
  const enter = (context: Context, { element, css }: Row["group"]): Context => {
    flow.bookmarks += conversion.bookmarks.at(element);
    return enterContainer(element, css, context, wordStyleOf(element, css, context));
  };
  let xml = "";
  for (const [index, row] of rows.entries()) {
    if (row.slots.length === 0) continue;
    const context = enter(enter(outer, row.group), row);
    let height = parseLength(row.css.get("height"), scale) ?? 0;
    let cells = "";
    for (let column = 0; column < widths.length;) {
      const cell = row.slots[column];
      const columns = cell?.columns ?? 1;
      const width = widthOf(widths, column, columns);
      column += columns;
      if (cell?.row !== index) {
        cells += conversion.counted((cell && continuations.get(cell)) ?? emptyCell(width));
        continue;
      }
      const { first, continued } = writeCell(cell, { table, row, width, context, rightToLeft: block.rightToLeft });
      if (continued) continuations.set(cell, continued);
      else height = Math.max(height, parseLength(cell.css.get("height"), scale) ?? 0);
      cells += first;
    }
    const properties =
      (row.css.get("break-inside")?.startsWith("avoid") ? "<w:cantSplit/>" : "") +
      (height >= 1 ? valueElement("w:trHeight", clamp(height, 1, LONGEST_TWIPS)) : "") +
      (index < headings ? "<w:tblHeader/>" : "");
    xml += `<w:tr>${wrapped("w:trPr", properties)}${cells}</w:tr>`;
  }
  return xml;
}
