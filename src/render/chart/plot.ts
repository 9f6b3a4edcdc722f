import type { XmlElement } from "../../ooxml/xml/element.js";
import type { Invalid } from "../content/fields.js";

/** How a chart takes its data, and where a series has its colour. */
export type Shape = "filled" | "line" | "pie" | "scatter" | "bubble";

const GROUPS: Record<string, [Shape, string]> = {
  "c:barChart": ["filled", "bar"],
  "c:bar3DChart": ["filled", "bar"],
  "c:areaChart": ["filled", "area"],
  "c:area3DChart": ["filled", "area"],
  "c:lineChart": ["line", "line"],
  "c:line3DChart": ["filled", "line"],
  "c:radarChart": ["line", "radar"],
  "c:pieChart": ["pie", "pie"],
  "c:pie3DChart": ["pie", "pie"],
  "c:ofPieChart": ["pie", "pie"],
  "c:doughnutChart": ["pie", "doughnut"],
  "c:scatterChart": ["scatter", "scatter"],
  "c:bubbleChart": ["bubble", "bubble"],
};

/** What the template's chart is. One that combines columns and a line has two groups. */
export interface Plot {
  area: XmlElement;
  shape: Shape;
  noun: string;
  groups: XmlElement[];
  /** The placeholder series, in the order of the legend. */
  patterns: [XmlElement, ...XmlElement[]];
  dateAxes: XmlElement[];
  dateFormat?: string;
}

export function valueOf(parent: XmlElement | undefined, name: string): string | undefined {
  return parent?.child(name)?.attribute("val");
}

export function shapeOf(group: XmlElement | undefined): Shape | undefined {
  return GROUPS[group?.name ?? ""]?.[0];
}

export function readPlot(chartSpace: XmlElement, unsupported: Invalid): Plot {
  const area = chartSpace.child("c:chart")?.child("c:plotArea");
  const groups = area?.children.filter(({ name }) => name.endsWith("Chart")) ?? [];
  const other = groups.find((group) => !shapeOf(group));
  if (other) throw unsupported(`is a ${other.name.replace(/^c:|(3D)?Chart$/g, "")} chart`);
  const [first, ...rest] = groups
    .flatMap((group) => group.childrenNamed("c:ser"))
    .sort((a, b) => Number(valueOf(a, "c:order")) - Number(valueOf(b, "c:order")));
  const kind = GROUPS[first?.parent?.name ?? ""];
  if (!area || !first || !kind) throw unsupported("has no series to take its look from");
  if (new Set(groups.map((group) => shapeOf(group)?.replace("line", "filled"))).size > 1) {
    throw unsupported("combines kinds of chart that take different data");
  }
  const dateAxes = area.childrenNamed("c:dateAx");
  const dateFormat = dateAxes.length > 0 ? first.child("c:cat")?.find("c:formatCode")?.text : undefined;
  return { area, shape: kind[0], noun: kind[1], groups, patterns: [first, ...rest], dateAxes, dateFormat };
}
