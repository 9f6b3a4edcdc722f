import type { XmlElement } from "./xml/element.js";

const WRAPPERS = ["w:sdt", "w:sdtContent", "w:customXml"];

/** A cell, and the grid columns that it covers: from `from` up to `to`. */
export interface GridCell {
  element: XmlElement;
  from: number;
  to: number;
}

function childrenThroughWrappers(parent: XmlElement, name: string): XmlElement[] {
  return parent.children.flatMap((child) => {
    if (child.name === name) return [child];
    return WRAPPERS.includes(child.name) ? childrenThroughWrappers(child, name) : [];
  });
}

export function rowsOf(table: XmlElement): XmlElement[] {
  return childrenThroughWrappers(table, "w:tr");
}

export function cellsOf(row: XmlElement): GridCell[] {
  const count = (properties: XmlElement | undefined, name: string): number =>
    Number(properties?.child(name)?.attribute("w:val")) || 0;
  let to = count(row.child("w:trPr"), "w:gridBefore");
  return childrenThroughWrappers(row, "w:tc").map((element) => {
    const from = to;
    to += count(element.child("w:tcPr"), "w:gridSpan") || 1;
    return { element, from, to };
  });
}
