import type { XmlEditor } from "../../ooxml/xml/editor.js";
import type { XmlElement } from "../../ooxml/xml/element.js";
import { escapeText } from "../../ooxml/xml/escape.js";
import { freshColors } from "./colors.js";
import type { ChartData, Column } from "./data.js";
import { type Plot, valueOf } from "./plot.js";
import { refersToCells, seriesXml, type Slot } from "./series.js";

const DATE_AXIS_ONLY = /^c:(baseTimeUnit|(major|minor)(Time)?Unit|min|max)$/;

export interface Rewritten {
  /** What the workbook must hold. */
  columns: Column[];
  /** A value and the fixed end of an axis that hides it, such as "250, beyond the 100". */
  hiddenBy?: string;
}

/** Puts the data in place of the placeholder's. `scheme` is the root of the chart's colours part. */
export function rewriteData(editor: XmlEditor, plot: Plot, data: ChartData, scheme?: XmlElement): Rewritten {
  const { patterns } = plot;
  const colors = freshColors(scheme, patterns);
  const slots = data.series.map((series, index): Slot => {
    const own = patterns[index];
    return {
      series,
      index,
      pattern: own ?? patterns.at(-1) ?? patterns[0],
      newColor: own ? undefined : colors.next().value,
    };
  });
  // Number formats stay, so that an axis that showed dollars still does.
  for (const { series, pattern } of slots) {
    for (const [role, column] of series.columns) {
      if (role !== "c:cat") column.format = pattern.child(role)?.find("c:formatCode")?.text;
    }
  }
  const columns = [...new Set(data.series.flatMap((series) => [...series.columns.values()]))];
  for (const pattern of patterns) {
    const written = slots.filter((slot) => slot.pattern === pattern).map((slot) => seriesXml(slot, columns, scheme));
    editor.replace(pattern, written.join(""));
  }
  const used = new Set(slots.map(({ pattern }) => pattern.parent));
  const axes = dropUnused(editor, plot, (group) => used.has(group));
  if (!data.hasDates) for (const axis of plot.dateAxes) if (axes.includes(axis)) makeTextAxis(editor, axis);
  detachFromCells(editor, plot, plot.shape === "pie" ? (columns[0]?.cells.length ?? 0) : slots.length);
  return { columns, hiddenBy: slots.flatMap((slot) => hidingLimits(slot, axes))[0] };
}

function axisIdsOf(group: XmlElement | undefined): (string | undefined)[] {
  return group?.childrenNamed("c:axId").map((id) => id.attribute("val")) ?? [];
}

/** A combined chart that is given too few series loses its later groups, and their axes. Returns the axes that stay. */
function dropUnused(editor: XmlEditor, { area, groups }: Plot, isUsed: (group: XmlElement) => boolean): XmlElement[] {
  const ids = groups.filter(isUsed).flatMap(axisIdsOf);
  const axes = area.children.filter(({ name }) => name.endsWith("Ax"));
  const staying = axes.filter((axis) => ids.includes(valueOf(axis, "c:axId")));
  for (const group of groups) if (!isUsed(group)) editor.remove(group);
  for (const axis of axes) if (!staying.includes(axis)) editor.remove(axis);
  return staying;
}

/** On a date axis, Word would show names as days of January 1900. */
function makeTextAxis(editor: XmlEditor, axis: XmlElement): void {
  editor.splice(axis.start, axis.contentStart, "<c:catAx>").splice(axis.contentEnd, axis.end, "</c:catAx>");
  axis.walk((element) => {
    if (DATE_AXIS_ONLY.test(element.name)) editor.remove(element);
  });
}

/** Outside the series, nothing may refer to the placeholder's cells or count on its size. */
function detachFromCells(editor: XmlEditor, { area }: Plot, legendEntries: number): void {
  const { root } = editor;
  for (const extension of area.findAll("c:ext")) if (refersToCells(extension)) editor.remove(extension);
  for (const title of area.findAll("c:title")) {
    const linked = title.child("c:tx")?.child("c:strRef");
    const text = escapeText(linked?.find("c:v")?.text ?? "");
    if (linked) editor.replace(linked, `<c:rich><a:bodyPr/><a:p><a:r><a:t>${text}</a:t></a:r></a:p></c:rich>`);
  }
  for (const entry of root.findAll("c:legendEntry")) {
    if (Number(valueOf(entry, "c:idx")) >= legendEntries) editor.remove(entry);
  }
  const epoch = root.child("c:date1904");
  if (epoch) editor.setAttribute(epoch, "val", "0");
}

function hidingLimits({ series, pattern }: Slot, axes: readonly XmlElement[]): string[] {
  if (valueOf(pattern.parent, "c:grouping") === "percentStacked") return [];
  const [across, up] = axisIdsOf(pattern.parent);
  const plotted = [
    { id: across, column: series.columns.get("c:xVal") },
    { id: up, column: series.main },
  ];
  return plotted.flatMap(({ id, column }) => {
    const scaling = axes.find((axis) => valueOf(axis, "c:axId") === id)?.child("c:scaling");
    const [min, max] = [Number(valueOf(scaling, "c:min")), Number(valueOf(scaling, "c:max"))];
    const hidden = column?.cells.find((cell) => typeof cell === "number" && (cell < min || cell > max));
    return hidden == null ? [] : `${hidden}, beyond the ${Number(hidden) < min ? min : max}`;
  });
}
