import type { XmlElement } from "../../ooxml/xml/element.js";
import { cellsOf, rowsOf } from "../../ooxml/tables.js";
import type { Extent } from "../tree.js";
import { balancedRange, firstPieceOf, type Misplacement, type Pair, wholly } from "./extent.js";

/** The cells of a pair's tags, when both are in one table. */
function cellsOfPair({ opening, closing }: Pair): { table: XmlElement; cells: XmlElement[] } | undefined {
  const cells = [opening, closing].flatMap((tag) => firstPieceOf(tag).element.ancestor("w:tc") ?? []);
  const [table, other] = cells.map((cell) => cell.ancestor("w:tbl"));
  return table && table === other ? { table, cells } : undefined;
}

function placeOf(cell: XmlElement): { from: number; to: number } {
  const row = cell.ancestor("w:tr");
  return (row && cellsOf(row).find(({ element }) => element === cell)) ?? { from: 0, to: 0 };
}

/** True when the tags are in different cells of one column. */
export function sharesColumn(pair: Pair): boolean {
  const [first, last] = cellsOfPair(pair)?.cells ?? [];
  return first !== undefined && last !== undefined && first !== last && placeOf(first).from === placeOf(last).from;
}

/** The columns from one tag's to the other's, in every row. A cell that spans beyond them is not repeated. */
export function columnExtent(pair: Pair): Extent | Misplacement {
  const { table, cells = [] } = cellsOfPair(pair) ?? {};
  const places = cells.map(placeOf);
  const [from, to] = [Math.min(...places.map((place) => place.from)), Math.max(...places.map((place) => place.to))];
  const strips = (table ? rowsOf(table) : []).flatMap((row) => {
    const inside = cellsOf(row).filter((cell) => cell.from >= from && cell.to <= to);
    const [first, last] = [inside[0]?.element, inside.at(-1)?.element];
    const range = first && last && balancedRange(first, last);
    return range ? [wholly(range)] : [];
  });
  const { position } = pair.opening;
  const own = strips.find((strip) => strip.from.position < position && position < strip.to.position);
  if (own) return { ...own, resizes: table, echoes: strips.filter((strip) => strip !== own) };
  return { code: "misplaced-section", reason: "repeats a column, so it and its closing tag must be in one table" };
}
