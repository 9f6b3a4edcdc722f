import type { XmlElement } from "../../ooxml/xml/element.js";
import type { Location } from "../problem.js";
import type { PartKind } from "../tree.js";
import { type Flow, pieceAt } from "./flows.js";
import type { Source } from "./sources.js";

const PART_LABELS: Record<PartKind, string> = {
  body: "Body",
  header: "Header",
  footer: "Footer",
  footnotes: "Footnotes",
  endnotes: "Endnotes",
  comments: "Comments",
  diagram: "SmartArt",
  properties: "Document properties",
  "custom properties": "Custom document properties",
  "bound data": "Cover page or linked content control",
};

/** The location of a stretch of a flow's text. */
export function locateText(source: Source, flow: Flow, start: number, end: number): Location {
  const piece = pieceAt(flow, start);
  const offset = piece.offset + start - piece.start;
  const text = flow.text.slice(start, end);
  if (!piece.paragraph) {
    const name = piece.element.parent?.attribute("name") ?? piece.element.name.replace(/^\w+:/, "");
    return { part: source.name, label: `${PART_LABELS[source.kind]}, ${name}`, offset, text };
  }
  const { element, index } = piece.paragraph;
  return { part: source.name, label: labelOf(source, index, containerOf(element)), paragraph: index, offset, text };
}

/** The location of a tag that is not typed in the text. `holder` says where it is, such as "a link's address". */
export function locateAttached(source: Source, paragraph: number, holder: string, text: string): Location {
  return { part: source.name, label: labelOf(source, paragraph, holder), paragraph, text };
}

function containerOf(paragraph: XmlElement): string | undefined {
  if (paragraph.ancestor("w:txbxContent")) return "a text box";
  return paragraph.ancestor("w:tc") && "a table";
}

function labelOf({ kind }: Source, paragraph: number, container: string | undefined): string {
  return `${PART_LABELS[kind]}, paragraph ${paragraph + 1}${container ? `, in ${container}` : ""}`;
}
