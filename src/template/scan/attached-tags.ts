// Tags that are not typed in the text: in a control's Tag property, alt text, a chart's title or a link's address.
import type { Package } from "../../ooxml/package.js";
import { paragraphsOf, textOf } from "../../ooxml/paragraphs.js";
import { decodePath } from "../../ooxml/paths.js";
import type { XmlElement } from "../../ooxml/xml/element.js";
import { shorten } from "../problem.js";
import type { Pattern, Place, Tag } from "../tree.js";
import type { Carrier } from "./flows.js";
import { locateAttached } from "./locations.js";
import type { Scan } from "./typed-tags.js";
import { wellFormedValueTags } from "./well-formed.js";

/** `hasTypedTag` tells whether a tag is typed inside an element. */
export function attachedTags(
  docx: Package,
  scan: Scan,
  carrier: Carrier,
  hasTypedTag: (element: XmlElement) => boolean,
): Tag[] {
  const [element] = carrier.elements;
  if (element.name === "w:drawing") return drawingTags(docx, scan, carrier);
  if (element.name !== "w:sdt") return addressTags(docx, scan, carrier);
  const property = controlTagOf(element);
  if (!property?.startsWith(scan.syntax.delimiters.start) || hasTypedTag(element)) return [];
  const tags = tagsIn(property, scan, carrier, "a content control", () => ({ kind: "control", element }));
  return tags[0]?.text === property ? tags : [];
}

export function controlTagOf(control: XmlElement): string | undefined {
  return control.child("w:sdtPr")?.child("w:tag")?.attribute("w:val")?.trim();
}

function drawingTags(docx: Package, scan: Scan, carrier: Carrier): Tag[] {
  const [element] = carrier.elements;
  const frame = element.children[0];
  const altText = frame?.child("wp:docPr")?.attribute("descr") ?? "";
  const inAltText = tagsIn(altText, scan, carrier, "alt text", (pattern) => ({ kind: "picture", element, pattern }));
  const chartId = frame?.child("a:graphic")?.child("a:graphicData")?.child("c:chart")?.attribute("r:id");
  const chart = chartId && docx.targetOf(scan.source.name, chartId);
  if (!chart) return inAltText;

  for (const { text, location } of carrier.isCopy ? [] : inAltText) {
    const message = `${shorten(text)} is in a chart's alt text; type it in the chart's title instead.`;
    scan.problems.push({ code: "misplaced-tag", severity: "error", message, location });
  }
  const title = docx.xml(chart).child("c:chart")?.child("c:title");
  const text = title ? paragraphsOf(title).map(textOf).join("\n") : "";
  return tagsIn(text, scan, carrier, "a chart's title", (pattern) => ({ kind: "chart", element, pattern }));
}

function addressTags(docx: Package, scan: Scan, carrier: Carrier): Tag[] {
  const { elements } = carrier;
  const [element] = elements;
  let written: string | undefined;
  if (element.name === "w:hyperlink") {
    const relationship = docx.relationships(scan.source.name).get(element.attribute("r:id") ?? "");
    written = relationship?.external ? relationship.target : undefined;
  } else {
    written = linkFieldOf(elements)?.address;
  }
  if (!written) return [];
  const address = written.replace(/%7b.*?%7d/gi, decodePath);
  const tags = tagsIn(address, scan, carrier, "a link's address", (pattern) => ({
    kind: "address",
    elements,
    pattern,
  }));
  return tags.some(({ command }) => command.kind === "value" && command.content) ? [] : tags;
}

/** A HYPERLINK field's code, cut around the address. */
export function linkFieldOf(
  elements: readonly XmlElement[],
): { before: string; address: string; after: string } | undefined {
  const code = elements[0]?.attribute("w:instr") ?? elements.map(({ text }) => text).join("");
  const [, before = "", address, after = ""] = /^(\s*HYPERLINK\s+")([^"]*)(".*)$/is.exec(code) ?? [];
  return address ? { before, address, after } : undefined;
}

function tagsIn(
  text: string,
  scan: Scan,
  carrier: Carrier,
  holder: string,
  placeOf: (pattern: Pattern) => Place,
): Tag[] {
  const pattern: Pattern = { pieces: [] };
  const place = placeOf(pattern);
  let at = 0;
  const tags = wellFormedValueTags(text, scan.syntax).map(({ start, end, inner, command }) => {
    const location = locateAttached(scan.source, carrier.paragraphIndex, holder, text.slice(start, end));
    const position = carrier.elements[0].start + 1;
    const tag = { text: text.slice(start, end), inner, command, location, place, position, isCopy: carrier.isCopy };
    pattern.pieces.push(text.slice(at, start), tag);
    at = end;
    return tag;
  });
  pattern.pieces.push(text.slice(at));
  return tags;
}
