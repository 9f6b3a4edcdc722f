import { escapeText } from "../../ooxml/xml/escape.js";
import type { Column } from "./data.js";

export const SHEET_NAME = "Sheet1";

/** 0 is "A" and 26 is "AA". */
export function columnLetters(index: number): string {
  return (index < 26 ? "" : columnLetters(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26));
}

/** Office reads "_x0041_" in a cell as "A", unless its first underscore is itself written that way. */
export function cellText(text: string): string {
  return escapeText(text).replace(/_(?=x[\da-f]{4}_)/gi, "_x005F_");
}

/** A chart's reference to a column's heading, with the copy that Word draws from. */
export function headingReference(column: Column, index: number): string {
  const cell = `${SHEET_NAME}!$${columnLetters(index)}$1`;
  return `<c:strRef><c:f>${cell}</c:f><c:strCache>${points([column.heading])}</c:strCache></c:strRef>`;
}

export function cellsReference({ cells, isText, format = "General" }: Column, index: number): string {
  const letters = columnLetters(index);
  const range = `<c:f>${SHEET_NAME}!$${letters}$2:$${letters}$${Math.max(cells.length, 1) + 1}</c:f>`;
  if (isText) return `<c:strRef>${range}<c:strCache>${points(cells)}</c:strCache></c:strRef>`;
  const cache = `<c:numCache><c:formatCode>${escapeText(format)}</c:formatCode>${points(cells)}</c:numCache>`;
  return `<c:numRef>${range}${cache}</c:numRef>`;
}

function points(cells: Column["cells"]): string {
  const filled = cells.map((cell, index) =>
    cell === null ? "" : `<c:pt idx="${index}"><c:v>${cellText(String(cell))}</c:v></c:pt>`,
  );
  return `<c:ptCount val="${cells.length}"/>${filled.join("")}`;
}
