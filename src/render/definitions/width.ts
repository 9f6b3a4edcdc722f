import { clamp, EMUS_PER_TWIP, LONGEST_TWIPS, storedTwips } from "../../ooxml/units.js";
import type { XmlElement } from "../../ooxml/xml/element.js";
import type { Site } from "../content/types.js";
import { pageAt } from "./page.js";
import { layoutAt } from "./paragraph-layout.js";
import { childValue, propertiesElement } from "./properties.js";
import { stylesOf } from "./styles.js";

/** In twips. However tight the place, content gets this much. */
export const NARROWEST = 144;
const CELL_MARGIN = 108;
const TEXT_BOX_INSET = 91_440;

/** The width in twips that a line has at a site: that of its column, cell or text box, less the paragraph's indents. */
export function availableWidth(site: Site): number {
  const { start, end, firstLine } = layoutAt(site);
  return clamp(containerWidth(site) - start - end - Math.max(0, firstLine), NARROWEST, LONGEST_TWIPS);
}

/** The width in twips between the margins of the column, cell or text box that a site is in. */
export function containerWidth(site: Site): number {
  return clamp(widthAround(site.paragraph, site), NARROWEST, LONGEST_TWIPS);
}

function widthAround(element: XmlElement, site: Site): number {
  let container = element.parent;
  while (container && container.name !== "w:tc" && container.name !== "w:txbxContent") container = container.parent;
  if (!container) return pageAt(site).columnWidth;
  const known = site.job.shared(createCache);
  const width = known.get(container) ?? (container.name === "w:tc" ? cellWidth : textBoxWidth)(container, site);
  known.set(container, width);
  return width;
}

function createCache(): WeakMap<XmlElement, number> {
  return new WeakMap();
}

function cellWidth(cell: XmlElement, site: Site): number {
  const table = cell.ancestor("w:tbl") ?? cell;
  // Both come before the rows, of which there may be very many.
  const [tableProperties, grid] = ["w:tblPr", "w:tblGrid"].map((name) =>
    table.children.slice(0, 8).find((child) => child.name === name),
  );
  const own = propertiesElement(cell);
  const margins = [
    own?.child("w:tcMar"),
    tableProperties?.child("w:tblCellMar"),
    ...stylesOf(site.job).inherited(childValue(tableProperties, "w:tblStyle"), "w:tblPr", "w:tblCellMar"),
  ];
  const margin = (side: string, alias: string): number =>
    storedTwips(
      margins
        .map((set) => set?.child(side) ?? set?.child(alias))
        .find(Boolean)
        ?.attribute("w:w"),
    ) ?? CELL_MARGIN;
  const stated = own?.child("w:tcW");
  const isAbsolute = (stated?.attribute("w:type") ?? "dxa") === "dxa";
  const outer =
    (isAbsolute && storedTwips(stated?.attribute("w:w"))) ||
    gridWidth(cell, grid) ||
    widthAround(table, site) / Math.max(1, cellsBeside(cell).length);
  return outer - margin("w:left", "w:start") - margin("w:right", "w:end");
}

function cellsBeside(cell: XmlElement): XmlElement[] {
  const cells: XmlElement[] = [];
  cell.ancestor("w:tr")?.walk((element) => {
    if (element.name === "w:tc") cells.push(element);
    return element.name !== "w:tc";
  });
  return cells;
}

function gridWidth(cell: XmlElement, grid: XmlElement | undefined): number {
  const span = (element: XmlElement): number => Number(childValue(propertiesElement(element), "w:gridSpan")) || 1;
  const skipped = Number(childValue(cell.ancestor("w:tr")?.child("w:trPr"), "w:gridBefore")) || 0;
  const first = cellsBeside(cell).reduce((sum, other) => sum + (other.start < cell.start ? span(other) : 0), skipped);
  const columns = grid?.childrenNamed("w:gridCol").slice(first, first + span(cell)) ?? [];
  return columns.reduce((sum, column) => sum + (storedTwips(column.attribute("w:w")) ?? 0), 0);
}

function textBoxWidth(content: XmlElement, site: Site): number {
  const shape = content.parent?.parent;
  const inset = (side: string): number => Number(shape?.child("wps:bodyPr")?.attribute(side) ?? TEXT_BOX_INSET);
  const extent =
    shape?.child("wps:spPr")?.child("a:xfrm")?.child("a:ext") ?? content.ancestor("w:drawing")?.find("wp:extent");
  const legacy = storedTwips(/(?:^|;)\s*width:([^;]+)/.exec(shape?.attribute("style") ?? "")?.[1]);
  const outer = legacy ? legacy * EMUS_PER_TWIP : Number(extent?.attribute("cx"));
  return (outer - inset("lIns") - inset("rIns")) / EMUS_PER_TWIP || widthAround(content, site);
}
