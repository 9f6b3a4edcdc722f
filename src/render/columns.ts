// A table whose columns repeat keeps its width. Each cell is marked with where it stood in the template; once the loops
// have run, the cells are fitted into that width again and the grid is drawn anew from their edges.
import { cellsOf, rowsOf } from "../ooxml/tables.js";
import { XmlEditor } from "../ooxml/xml/editor.js";
import type { XmlElement } from "../ooxml/xml/element.js";
import { parseXml } from "../ooxml/xml/parse.js";
import type { Change } from "./compile/steps.js";

const MARKER = "tw:stood";
/** For a table that has no grid: the text width of a Letter page, in twips. */
const USUAL_WIDTH = 9360;
const PROPERTY_ORDER = ["w:cnfStyle", "w:tcW", "w:gridSpan"];

/** A cell, and the stretch of the template's table that it covered, in twips from the left. */
interface Cell {
  element: XmlElement;
  left: number;
  right: number;
}

export function markCells(table: XmlElement): Change[] {
  const cells = rowsOf(table).flatMap(cellsOf);
  const count = cells.reduce((most, { to }) => Math.max(most, to), 0);
  const grid = table.child("w:tblGrid")?.childrenNamed("w:gridCol") ?? [];
  const edges = [0];
  for (let column = 0; column < Math.min(count, 1000); column++) {
    edges.push((edges[column] ?? 0) + (Number(grid[column]?.attribute("w:w")) || USUAL_WIDTH / count));
  }
  return cells.map(({ element: { contentStart }, from, to }) => {
    const marker = `<${MARKER} left="${edges[from] ?? 0}" right="${edges[to] ?? edges.at(-1)}" of="${edges.at(-1)}"/>`;
    return { start: contentStart, end: contentStart, items: [marker] };
  });
}

export function fitColumns(xml: string, part: string): string {
  if (!xml.includes(`<${MARKER} `)) return xml;
  const editor = new XmlEditor(parseXml(xml, part));
  const markers = editor.root.findAll(MARKER);
  for (const marker of markers) editor.remove(marker);
  for (const [table, marker] of new Map(markers.map((one) => [one.ancestor("w:tbl"), one]))) {
    if (table) fitTable(editor, table, Number(marker.attribute("of")));
  }
  return editor.toString();
}

function fitTable(editor: XmlEditor, table: XmlElement, width: number): void {
  const rows = rowsOf(table).map((row) =>
    cellsOf(row).map(({ element }): Cell => {
      const [left = 0, right = 0] = ["left", "right"].map((side) =>
        Number(element.child(MARKER)?.attribute(side) ?? 0),
      );
      return { element, left, right };
    }),
  );
  const fullest = rows.reduce((most, row) => (row.length > most.length ? row : most), []);
  const edgesByRow = rows.map((row) => edgesOf(row, fullest, width));
  const grid = [...new Set(edgesByRow.flat())].sort((a, b) => a - b);
  const columnAt = new Map(grid.map((edge, index) => [edge, index]));

  const columns = grid.slice(1).map((edge, index) => `<w:gridCol w:w="${edge - (grid[index] ?? 0)}"/>`);
  editor.setChild(table, "w:tblGrid", `<w:tblGrid>${columns.join("")}</w:tblGrid>`, ["w:tblPr", "w:tblGrid"]);
  for (const row of rowsOf(table)) {
    for (const indent of row.child("w:trPr")?.findAll("w:gridBefore", "w:gridAfter", "w:wBefore", "w:wAfter") ?? [])
      editor.remove(indent);
  }
  rows.forEach((row, rowIndex) => {
    row.forEach(({ element }, index) => {
      const [left = 0, right = 0] = edgesByRow[rowIndex]?.slice(index, index + 2) ?? [];
      setWidth(editor, element, right - left, (columnAt.get(right) ?? 0) - (columnAt.get(left) ?? 0));
    });
  });
}

/** A cell is as wide as what now lies, in the fullest row, where it stood. Its repeats share that. */
function edgesOf(row: readonly Cell[], fullest: readonly Cell[], total: number): number[] {
  const repeats = new Map<number, number>();
  for (const { left } of row) repeats.set(left, (repeats.get(left) ?? 0) + 1);
  const shares = new Map<number, number>();
  const widthOf = ({ left, right }: Cell): number => {
    const overlap = (sum: number, other: Cell): number =>
      sum + Math.max(0, Math.min(right, other.right) - Math.max(left, other.left));
    if (!shares.has(left)) shares.set(left, fullest.reduce(overlap, 0) / (repeats.get(left) ?? 1) || right - left || 1);
    return shares.get(left) ?? 1;
  };
  const edges = [0];
  for (const cell of row) edges.push((edges.at(-1) ?? 0) + widthOf(cell));
  const scale = total / (edges.at(-1) || 1);
  return edges.map((edge) => Math.round(edge * scale));
}

function setWidth(editor: XmlEditor, cell: XmlElement, width: number, span: number): void {
  const widthXml = `<w:tcW w:w="${width}" w:type="dxa"/>`;
  const spanXml = span > 1 ? `<w:gridSpan w:val="${span}"/>` : "";
  const properties = cell.child("w:tcPr");
  if (!properties) return void editor.prepend(cell, `<w:tcPr>${widthXml}${spanXml}</w:tcPr>`);
  editor
    .setChild(properties, "w:tcW", widthXml, PROPERTY_ORDER)
    .setChild(properties, "w:gridSpan", spanXml, PROPERTY_ORDER);
}
