import { declarePrefixes, namespaces, XML_DECLARATION } from "../ooxml/namespaces.js";
import type { Package } from "../ooxml/package.js";
import { isOn } from "../ooxml/paragraphs.js";
import { wordContentType } from "../ooxml/parts.js";
import { folderOf } from "../ooxml/paths.js";
import { TWIPS_PER_POINT } from "../ooxml/units.js";
import { XmlEditor } from "../ooxml/xml/editor.js";
import type { XmlElement } from "../ooxml/xml/element.js";
import { escapeAttribute } from "../ooxml/xml/escape.js";
import type { Watermark } from "./options.js";
import { bodyOf, ensureLastSection, pageOf, referencesIn, sectionsOf, textAreaOf } from "./sections.js";
import { settingOf } from "./settings.js";

/** Word knows a watermark by this name, so its own Remove Watermark command works on ours. */
const SHAPE_NAME = "PowerPlusWaterMarkObject";

/** VML's preset 136, text that is stretched to fill its box. */
const PLAIN_WORD_ART =
  '<v:shapetype id="_x0000_t136" coordsize="21600,21600" o:spt="136" adj="10800" path="m@7,l@8,m@5,21600l@6,21600e">' +
  `<v:formulas>${[
    ...["sum #0 0 10800", "prod #0 2 1", "sum 21600 0 @1", "sum 0 0 @2", "sum 21600 0 @3", "if @0 @3 0"],
    ...["if @0 21600 @1", "if @0 0 @2", "if @0 @4 21600", "mid @5 @6", "mid @8 @5", "mid @7 @8", "mid @6 @7"],
    "sum @6 0 @5",
  ]
    .map((formula) => `<v:f eqn="${formula}"/>`)
    .join("")}</v:formulas>` +
  '<v:path textpathok="t"/><v:textpath on="t" fitshape="t"/><o:lock v:ext="edit" text="t" shapetype="t"/></v:shapetype>';

/** A watermark is a shape in a header, so it goes into every header that any page shows. */
export function addWatermark(docx: Package, watermark: Watermark): void {
  ensureLastSection(docx);
  addMissingHeaders(docx);
  const roomByHeader = new Map<string, number>();
  const sections = sectionsOf(bodyOf(docx));
  for (const section of sections) {
    const { width, height } = textAreaOf(pageOf(section));
    const room = (watermark.diagonal ? Math.min(width, height) : width) / TWIPS_PER_POINT;
    for (const reference of referencesIn(sections, section).values()) {
      const part = reference.name === "w:headerReference" && partOf(docx, reference);
      if (part) roomByHeader.set(part, Math.min(room, roomByHeader.get(part) ?? room));
    }
  }
  [...roomByHeader].forEach(([part, room], index) => placeInHeader(docx, part, shapeRun(watermark, room, index + 1)));
}

function partOf(docx: Package, reference: XmlElement): string | undefined {
  return docx.targetOf(docx.mainPart, reference.attribute("r:id") ?? "");
}

function addMissingHeaders(docx: Package): void {
  const editor = new XmlEditor(docx.xml(docx.mainPart));
  const evenPages = isOn(settingOf(docx, "w:evenAndOddHeaders")) ? ["even"] : [];
  const inherited = new Set<string>();
  for (const section of sectionsOf(bodyOf(docx))) {
    for (const reference of section.childrenNamed("w:headerReference")) {
      if (partOf(docx, reference)) inherited.add(reference.attribute("w:type") ?? "default");
      else editor.remove(reference);
    }
    const shown = ["default", ...evenPages, ...(isOn(section.child("w:titlePg")) ? ["first"] : [])];
    for (const type of shown.filter((type) => !inherited.has(type))) {
      editor.prepend(section, `<w:headerReference w:type="${type}" r:id="${addHeader(docx)}"/>`);
      inherited.add(type);
    }
  }
  if (editor.changed) docx.set(docx.mainPart, declarePrefixes(editor.toString(), ' r:id=""'));
}

function addHeader(docx: Package): string {
  const part = docx.freeName(`${folderOf(docx.mainPart)}header#.xml`);
  const paragraph = '<w:p><w:pPr><w:spacing w:before="0" w:after="0" w:line="240" w:lineRule="auto"/></w:pPr></w:p>';
  docx.set(part, `${XML_DECLARATION}<w:hdr xmlns:w="${namespaces.w}">${paragraph}</w:hdr>`, wordContentType("header"));
  return docx.relationships(docx.mainPart).toPart("header", part);
}

/** The shape joins a paragraph that is already there, since one more would push the page's text down. */
function placeInHeader(docx: Package, part: string, run: string): void {
  const header = docx.xml(part);
  const editor = new XmlEditor(header);
  const earlier = header
    .findAll("v:shape")
    .filter((shape) => shape.attribute("id")?.startsWith(SHAPE_NAME))
    .map((shape) => shape.ancestor("w:r"));
  for (const old of earlier) if (old) editor.remove(old);
  const paragraph =
    earlier[0]?.ancestor("w:p") ??
    header.childrenNamed("w:p").find((candidate) => !candidate.child("w:pPr")?.child("w:framePr"));
  if (paragraph) editor.append(paragraph, run);
  else editor.append(header, `<w:p><w:pPr><w:spacing w:after="0" w:line="20" w:lineRule="exact"/></w:pPr>${run}</w:p>`);
  docx.set(part, declarePrefixes(editor.toString(), run));
}

/** `room` is in points. */
function shapeRun(watermark: Watermark, room: number, number: number): string {
  const { diagonal = false, color = "C0C0C0", opacity = 0.5, font = "Calibri" } = watermark;
  const text = watermark.text.trim().replace(/\s+/g, " ");
  // Three letters side by side are about as wide as they are high; a Chinese or Japanese character is square.
  const wide = text.match(/[\u2e80-\ud7af]/g)?.length ?? 0;
  const aspect = Math.max(1, wide + (Array.from(text).length - wide) / 3);
  // Turned by 45 degrees, a box spans (width + height) / √2.
  const width = diagonal ? (room * Math.SQRT2 * aspect) / (aspect + 1) : room;
  const style = [
    "position:absolute;margin-left:0;margin-top:0",
    `width:${width.toFixed(1)}pt;height:${(width / aspect).toFixed(1)}pt`,
    ...(diagonal ? ["rotation:315"] : []),
    "z-index:-251658752",
    "mso-position-horizontal:center;mso-position-horizontal-relative:margin",
    "mso-position-vertical:center;mso-position-vertical-relative:margin",
  ].join(";");
  const textStyle = escapeAttribute(`font-family:"${font}";font-size:1pt`);
  return (
    `<w:r><w:rPr><w:noProof/></w:rPr><w:pict>${PLAIN_WORD_ART}` +
    `<v:shape id="${SHAPE_NAME}${number}" type="#_x0000_t136" style="${style}" o:allowincell="f" ` +
    `fillcolor="#${color.replace("#", "")}" stroked="f"><v:fill opacity="${opacity.toFixed(2)}"/>` +
    `<v:textpath style="${textStyle}" string="${escapeAttribute(text)}"/>` +
    '<w10:wrap anchorx="margin" anchory="margin"/></v:shape></w:pict></w:r>'
  );
}
