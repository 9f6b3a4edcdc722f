import { XmlEditor } from "../../ooxml/xml/editor.js";
import type { XmlElement } from "../../ooxml/xml/element.js";
import { type Color, exactColor, freshColors, recolor, solidFill } from "./colors.js";
import type { Column, Series } from "./data.js";
import { shapeOf, valueOf } from "./plot.js";
import { cellsReference, headingReference } from "./sheet.js";

/** The children of every kind of series, merged into one order that suits each. */
const SERIES_ORDER = `idx order tx spPr invertIfNegative pictureOptions marker explosion dPt dLbls trendline errBars cat
  val xVal yVal bubbleSize smooth shape bubble3D extLst`
  .split(/\s+/)
  .map((name) => `c:${name}`);
const MARKER_ORDER = ["c:symbol", "c:size", "c:spPr"];
const SHAPE_ORDER = ["a:xfrm", "a:custGeom", "a:prstGeom", "a:noFill", "a:solidFill", "a:ln"];

export interface Slot {
  series: Series;
  index: number;
  /** The placeholder series whose look it takes. */
  pattern: XmlElement;
  /** Set when the data has more series than the placeholder, so that the pattern's own colour is taken. */
  newColor?: Color;
}

export function seriesXml(slot: Slot, columns: readonly Column[], scheme: XmlElement | undefined): string {
  const { series, index, pattern, newColor } = slot;
  const editor = new XmlEditor(pattern);
  const set = (name: string, xml: string): unknown => editor.setChild(pattern, name, xml, SERIES_ORDER);
  set("c:idx", `<c:idx val="${index}"/>`);
  set("c:order", `<c:order val="${index}"/>`);
  set("c:tx", `<c:tx>${headingReference(series.main, columns.indexOf(series.main))}</c:tx>`);

  const isPie = shapeOf(pattern.parent) === "pie";
  const exact = series.color && !isPie ? exactColor(series.color) : undefined;
  if (exact && !recolor(editor, pattern, exact)) paint(editor, pattern, exact);
  else if (!exact && newColor) recolor(editor, pattern, newColor);

  const count = series.main.cells.length;
  const keptPoints = exact || newColor ? 0 : count;
  for (const point of pattern.childrenNamed("c:dPt")) if (indexOf(point) >= keptPoints) editor.remove(point);
  if (keptPoints > 0 && (isPie || valueOf(pattern.parent, "c:varyColors") === "1")) {
    colorFurtherPoints(editor, pattern, count, scheme);
  }
  dropPlaceholderData(editor, pattern, newColor ? 0 : count);
  for (const [role, column] of series.columns) {
    set(role, `<${role}>${cellsReference(column, columns.indexOf(column))}</${role}>`);
  }
  return editor.toString();
}

function indexOf(point: XmlElement): number {
  return Number(valueOf(point, "c:idx"));
}

/** For a series that had left its colour to Word. */
function paint(editor: XmlEditor, pattern: XmlElement, color: Color): void {
  const shape = shapeOf(pattern.parent);
  const fill = solidFill(color);
  const properties = pattern.child("c:spPr");
  const isLine = shape === "line" || shape === "scatter";
  const line = properties?.child("a:ln");
  if (!properties) {
    editor.setChild(pattern, "c:spPr", `<c:spPr>${isLine ? `<a:ln>${fill}</a:ln>` : fill}</c:spPr>`, SERIES_ORDER);
  } else if (!isLine) {
    const old = properties.children.find(({ name }) => name.endsWith("Fill"));
    editor.setChild(properties, old?.name ?? "a:solidFill", fill, SHAPE_ORDER);
  } else if (!line) {
    editor.setChild(properties, "a:ln", `<a:ln>${fill}</a:ln>`, SHAPE_ORDER);
  } else if (!line.child("a:noFill")) {
    editor.setChild(line, line.children.find(({ name }) => name.endsWith("Fill"))?.name ?? "a:solidFill", fill, []);
  }
  if (!isLine) return;
  const markerLook = `<c:spPr>${fill}<a:ln>${fill}</a:ln></c:spPr>`;
  const marker = pattern.child("c:marker");
  if (marker) editor.setChild(marker, "c:spPr", markerLook, MARKER_ORDER);
  else editor.setChild(pattern, "c:marker", `<c:marker>${markerLook}</c:marker>`, SERIES_ORDER);
}

/** Where the placeholder styles every slice, further slices look like its last, in colours of their own. */
function colorFurtherPoints(editor: XmlEditor, pattern: XmlElement, count: number, scheme?: XmlElement): void {
  const points = pattern.childrenNamed("c:dPt");
  const last = points.at(-1);
  const placeholders = Number(pattern.child("c:val")?.find("c:ptCount")?.attribute("val"));
  if (!last || !(points.length >= placeholders)) return;
  const colors = freshColors(scheme, points);
  for (let index = indexOf(last) + 1; index < count; index++) {
    const copy = new XmlEditor(last).setChild(last, "c:idx", `<c:idx val="${index}"/>`, []);
    recolor(copy, last, colors.next().value);
    for (const single of last.findAll("c:explosion", "c:extLst")) copy.remove(single);
    editor.insertAfter(last, copy.toString());
  }
}

/** Whatever else in a series holds the placeholder's numbers or words, or refers to its cells. */
function dropPlaceholderData(editor: XmlEditor, pattern: XmlElement, labelCount: number): void {
  const labels = pattern.child("c:dLbls");
  for (const label of labels?.childrenNamed("c:dLbl") ?? []) {
    const isTyped = label.findAll("a:r").some(({ text }) => /[\p{L}\p{N}]/u.test(text));
    if (isTyped || refersToCells(label) || indexOf(label) >= labelCount) editor.remove(label);
  }
  for (const bars of pattern.childrenNamed("c:errBars")) {
    if (valueOf(bars, "c:errValType") === "cust") editor.remove(bars);
  }
  for (const shown of labels?.findAll("c15:showDataLabelsRange") ?? []) editor.setAttribute(shown, "val", "0");
  // Copies of a series must not share its id.
  const isStale = (extension: XmlElement): boolean => refersToCells(extension) || !!extension.child("c16:uniqueId");
  for (const list of pattern.findAll("c:extLst")) {
    const stale = list.children.filter(isStale);
    for (const element of stale.length === list.children.length ? [list] : stale) editor.remove(element);
  }
}

export function refersToCells(element: XmlElement): boolean {
  return element.findAll("c:f", "c15:f", "c15:sqref").length > 0;
}
