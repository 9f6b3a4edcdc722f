// The workbook behind Edit Data. It is written anew, so nothing of the placeholder's can travel to a client in it.
import { ContentTypes, CONTENT_TYPES_PART } from "../../ooxml/content-types.js";
import { namespaces, XML_DECLARATION } from "../../ooxml/namespaces.js";
import { relationshipsPartOf } from "../../ooxml/paths.js";
import { Relationships, RELATIONSHIPS_TYPE } from "../../ooxml/relationships.js";
import { escapeAttribute } from "../../ooxml/xml/escape.js";
import { parseFragment } from "../../ooxml/xml/parse.js";
import { pack } from "../../ooxml/zip/entry.js";
import { writeZip } from "../../ooxml/zip/write.js";
import { type Column, SHORT_DATE } from "./data.js";
import { cellText, columnLetters, SHEET_NAME } from "./sheet.js";

const SPREADSHEET = "application/vnd.openxmlformats-officedocument.spreadsheetml";
export const WORKBOOK_TYPE = `${SPREADSHEET}.sheet`;

const MAIN = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"';
const WORKBOOK = "xl/workbook.xml";
const FIRST_CUSTOM_FORMAT = 164;
const SHORT_DATE_ID = 14;
/** Cell styles: 0 is plain, 1 is text that stays text even when it is edited, and number formats follow. */
const QUOTED_STYLE = 1;

export async function writeWorkbook(columns: readonly Column[]): Promise<Uint8Array> {
  const formats = [...new Set(columns.flatMap(({ format }) => (format && format !== "General" ? format : [])))];
  const strings = new Map<string, number>();
  const sheet = sheetXml(columns, formats, strings);
  const items = Array.from(strings.keys(), (text) => `<si><t xml:space="preserve">${cellText(text)}</t></si>`);

  const types = new ContentTypes(parseFragment('<Default Extension="xml" ContentType="application/xml"/>'));
  const [ofPackage, ofWorkbook] = [new Relationships("", undefined), new Relationships(WORKBOOK, undefined)];
  const files = new Map<string, string>();
  const add = (name: string, kind: string, xml: string): string => {
    files.set(name, XML_DECLARATION + xml);
    types.set(name, `${SPREADSHEET}.${kind}+xml`);
    return name;
  };
  const sheetId = ofWorkbook.toPart("worksheet", add("xl/worksheets/sheet1.xml", "worksheet", sheet));
  ofWorkbook.toPart("styles", add("xl/styles.xml", "styles", stylesXml(formats)));
  ofWorkbook.toPart(
    "sharedStrings",
    add("xl/sharedStrings.xml", "sharedStrings", `<sst ${MAIN}>${items.join("")}</sst>`),
  );
  const workbook =
    `<workbook ${MAIN} xmlns:r="${namespaces.r}"><bookViews><workbookView/></bookViews>` +
    `<sheets><sheet name="${SHEET_NAME}" sheetId="1" r:id="${sheetId}"/></sheets></workbook>`;
  ofPackage.toPart("officeDocument", add(WORKBOOK, "sheet.main", workbook));
  for (const relationships of [ofPackage, ofWorkbook]) {
    files.set(relationshipsPartOf(relationships.source), relationships.toString());
    types.set(relationshipsPartOf(relationships.source), RELATIONSHIPS_TYPE);
  }
  const entries = [[CONTENT_TYPES_PART, types.toString()] as const, ...files];
  return writeZip(await Promise.all(entries.map(([name, xml]) => pack(name, new TextEncoder().encode(xml)))));
}

function sheetXml(columns: readonly Column[], formats: readonly string[], strings: Map<string, number>): string {
  const cellXml = ({ heading, cells, format = "" }: Column, index: number, row: number): string => {
    const value = row === 0 ? heading : cells[row - 1];
    if (value == null || value === "") return "";
    const at = `r="${columnLetters(index)}${row + 1}"`;
    if (typeof value === "number") {
      const style = formats.includes(format) ? ` s="${QUOTED_STYLE + 1 + formats.indexOf(format)}"` : "";
      return `<c ${at}${style}><v>${value}</v></c>`;
    }
    if (!strings.has(value)) strings.set(value, strings.size);
    const style = /^\s*[=+\-@]/.test(value) ? ` s="${QUOTED_STYLE}"` : "";
    return `<c ${at}${style} t="s"><v>${strings.get(value)}</v></c>`;
  };
  const height = 1 + Math.max(...columns.map(({ cells }) => cells.length));
  const rows = Array.from(
    { length: height },
    (_, row) => `<row r="${row + 1}">${columns.map((column, index) => cellXml(column, index, row)).join("")}</row>`,
  );
  return (
    `<worksheet ${MAIN}><dimension ref="A1:${columnLetters(columns.length - 1)}${height}"/>` +
    `<cols><col min="1" max="${columns.length}" width="18" customWidth="1"/></cols>` +
    `<sheetData>${rows.join("")}</sheetData></worksheet>`
  );
}

function stylesXml(formats: readonly string[]): string {
  const idOf = (code: string): number =>
    code === SHORT_DATE ? SHORT_DATE_ID : FIRST_CUSTOM_FORMAT + formats.indexOf(code);
  const list = (name: string, items: string[]): string =>
    items.length > 0 ? `<${name} count="${items.length}">${items.join("")}</${name}>` : "";
  const style = (format: number, more = ""): string =>
    `<xf numFmtId="${format}" fontId="0" fillId="0" borderId="0"${more}/>`;
  const custom = formats
    .filter((code) => code !== SHORT_DATE)
    .map((code) => `<numFmt numFmtId="${idOf(code)}" formatCode="${escapeAttribute(code)}"/>`);
  const fills = ["none", "gray125"].map((pattern) => `<fill><patternFill patternType="${pattern}"/></fill>`);
  const formatted = formats.map((code) => style(idOf(code), ' xfId="0" applyNumberFormat="1"'));
  return [
    `<styleSheet ${MAIN}>`,
    list("numFmts", custom),
    list("fonts", ['<font><sz val="11"/><name val="Calibri"/></font>']),
    list("fills", fills),
    list("borders", ["<border><left/><right/><top/><bottom/><diagonal/></border>"]),
    list("cellStyleXfs", [style(0)]),
    list("cellXfs", [style(0, ' xfId="0"'), style(0, ' xfId="0" quotePrefix="1"'), ...formatted]),
    list("cellStyles", ['<cellStyle name="Normal" xfId="0" builtinId="0"/>']),
    "</styleSheet>",
  ].join("");
}
