import { paragraphPropertyOrder } from "../../../ooxml/schema-order.js";
import { clamp, LONGEST_TWIPS } from "../../../ooxml/units.js";
import { LIST_HANG } from "../../definitions/numbering.js";
import { layoutOf, type ParagraphLayout, SINGLE_SPACING } from "../../definitions/paragraph-layout.js";
import {
  type Attributes,
  emptyElement,
  type Properties,
  valueElement,
  wrapped,
  writeProperties,
} from "../../definitions/properties.js";
import type { Conversion } from "../context.js";
import type { Block, Paragraph } from "../flow.js";
import { justification } from "../format/block.js";
import { runProperties, writeRuns } from "./runs.js";

/** A low paragraph. Word joins tables that touch, and sets text hard against a table's last line. */
const GAP_AFTER_TABLE =
  '<w:p><w:pPr><w:spacing w:before="0" w:after="0" w:line="120" w:lineRule="exact"/></w:pPr></w:p>';

export function writeBlocks(blocks: readonly Block[], conversion: Conversion): string {
  let xml = "";
  for (const block of blocks) {
    if (typeof block === "string") xml += block + GAP_AFTER_TABLE;
    else {
      const properties = writeProperties("w:pPr", paragraphProperties(block, conversion), paragraphPropertyOrder);
      xml += `<w:p>${conversion.counted(properties)}${writeRuns(block.pieces, conversion)}</w:p>`;
    }
  }
  return xml;
}

/** Only what differs from the style is written, so that changing the style later changes the text. */
export function paragraphProperties(paragraph: Paragraph, { site, host }: Conversion): Properties {
  const { format, marker, before, after } = paragraph;
  const properties = new Map([...format.inherited, ...format.own]);
  const set = (name: string, value: string | number): unknown => properties.set(name, valueElement(name, value));
  const styled = layoutOf(site.job, format.style);
  if (format.style !== undefined) set("w:pStyle", format.style);
  if (paragraph.startsPage) properties.set("w:pageBreakBefore", "<w:pageBreakBefore/>");
  if (format.alignment) properties.set("w:jc", justification(format.alignment, format.rightToLeft));
  if (format.rightToLeft !== styled.rightToLeft || properties.has("w:bidi")) set("w:bidi", Number(format.rightToLeft));

  const isSwitchedOff = format.unnumbered && styled.list !== undefined;
  if (marker || isSwitchedOff) {
    const number = valueElement("w:ilvl", marker?.level ?? 0) + valueElement("w:numId", marker?.list ?? 0);
    properties.set("w:numPr", wrapped("w:numPr", number));
  }
  const keepsHostIndent = format.style === host.block.style && format.inherited === host.block.inherited;
  const implied = marker
    ? { start: marker.start, end: styled.end, firstLine: -LIST_HANG }
    : keepsHostIndent
      ? host.layout
      : styled;
  const wanted = { start: format.start, end: format.end, firstLine: marker ? -LIST_HANG : format.firstLine };
  const differs = (["start", "end", "firstLine"] as const).some((side) => wanted[side] !== implied[side]);
  if (differs || (isSwitchedOff && !marker)) properties.set("w:ind", indent(wanted));

  const rule = format.spacing["w:lineRule"] ?? (styled.hasExactLines && "exact");
  const spacing: Attributes = { ...format.spacing, ...(paragraph.hasPicture && rule === "exact" && SINGLE_SPACING) };
  if (paragraph.endsList) set("w:contextualSpacing", 0);
  for (const [side, twips] of Object.entries({ before, after })) {
    if (twips === undefined) continue;
    spacing[`w:${side}`] = clamp(twips, 0, LONGEST_TWIPS);
    spacing[`w:${side}Lines`] = spacing[`w:${side}Autospacing`] = undefined;
    if (marker && twips > 0) set("w:contextualSpacing", 0);
  }
  if (Object.keys(spacing).length > 0) properties.set("w:spacing", emptyElement("w:spacing", spacing));
  const mark = runProperties(paragraph.mark);
  return mark ? properties.set("w:rPr", mark) : properties;
}

function indent({ start, end, firstLine }: Pick<ParagraphLayout, "start" | "end" | "firstLine">): string {
  const first = { [firstLine < 0 ? "w:hanging" : "w:firstLine"]: Math.abs(firstLine) };
  return emptyElement("w:ind", { "w:left": start, "w:right": end, ...first });
}
