import { FileError } from "./errors.js";
import { limits, megabytes } from "./limits.js";
import type { XmlElement } from "./xml/element.js";
import { escapeText } from "./xml/escape.js";

const TEXT_ELEMENTS = new Set(["w:t", "m:t", "a:t"]);
/** Never holds text that the reader sees. */
const UNSEEN = new Set(["w:pPr", "w:rPr", "w:sdtPr", "w:del", "w:moveFrom"]);

export function isParagraph(element: XmlElement): boolean {
  return element.name === "w:p" || element.name === "a:p";
}

export function isText(element: XmlElement): boolean {
  return TEXT_ELEMENTS.has(element.name);
}

export function isUnseen(element: XmlElement): boolean {
  return UNSEEN.has(element.name);
}

/** The marks that start or end a range. They may also stand between paragraphs. */
export const RANGE_MARK = /^w:(bookmark|commentRange|perm)(Start|End)$/;

/** Whether a property such as `<w:titlePg/>` is there and not switched off. */
export function isOn(property: XmlElement | undefined): boolean {
  return property !== undefined && !/^(0|false|off)$/.test(property.attribute("w:val") ?? "");
}

export function sectionBreakOf(paragraph: XmlElement | undefined): XmlElement | undefined {
  return paragraph?.child("w:pPr")?.child("w:sectPr");
}

/** What a new block goes after: the paragraph itself, or the outermost table around it. */
export function blockAround(paragraph: XmlElement): XmlElement {
  const table = paragraph.ancestor("w:tbl");
  return table ? blockAround(table) : paragraph;
}

/** Every paragraph in document order, those of tables and text boxes too, but not a text box's fallback copy. */
export function paragraphsOf(root: XmlElement): XmlElement[] {
  const paragraphs: XmlElement[] = [];
  root.walk((element) => {
    if (isParagraph(element)) paragraphs.push(element);
    return element.name !== "mc:Fallback" && !isUnseen(element);
  });
  return paragraphs;
}

/** A paragraph's own text elements: none from its text boxes, and none that is marked as deleted. */
export function textElementsOf(paragraph: XmlElement): XmlElement[] {
  const texts: XmlElement[] = [];
  paragraph.walk((element) => {
    if (isText(element)) texts.push(element);
    return !isParagraph(element) && !isUnseen(element);
  });
  return texts;
}

/** The characters of a paragraph's text elements. Tabs and breaks are elements, so they do not count. */
export function textOf(paragraph: XmlElement): string {
  return textElementsOf(paragraph)
    .map((element) => element.text)
    .join("");
}

export const OPEN_TEXT = '<w:t xml:space="preserve">';

const BREAK_LENGTH = `</w:t><w:br/>${OPEN_TEXT}`.length;

function requireRoomForBreaks(text: string): void {
  let size = text.length;
  for (const breaks = /[\t\n\r]/g; breaks.test(text);) {
    if ((size += BREAK_LENGTH) <= limits.partBytes) continue;
    throw new FileError("limit-exceeded", `A value would take more than ${megabytes(limits.partBytes)}; shorten it.`);
  }
}

/** Text for the inside of a `w:t`, which is left and entered again around each line break and tab. */
export function withinText(text: string): string {
  const escaped = escapeText(text);
  if (!/[\t\n\r]/.test(escaped)) return escaped;
  if (escaped.length * BREAK_LENGTH > limits.partBytes) requireRoomForBreaks(escaped);
  return escaped.replace(/\r\n?|[\n\t]/g, (mark) => `</w:t>${mark === "\t" ? "<w:tab/>" : "<w:br/>"}${OPEN_TEXT}`);
}

/** `properties` is a whole `w:rPr`, or "". */
export function textRun(text: string, properties = ""): string {
  return `<w:r>${properties}${OPEN_TEXT}${withinText(text)}</w:t></w:r>`;
}

const COPY_MARKS = / (?:w14:paraId|w14:textId|wp14:anchorId|wp14:editId|w:rsid\w*)="[\dA-Fa-f]{8}"(?=[^<>]*>)/g;

/** Markup without the optional ids that Word gives each paragraph and row, so that it can be repeated. */
export function withoutParagraphIds(xml: string): string {
  return xml.replace(COPY_MARKS, "");
}
