// The Word markup of what the builders insert.
import { XML_DECLARATION, namespaces } from "../../../ooxml/namespaces.js";
import { Package } from "../../../ooxml/package.js";
import { textRun } from "../../../ooxml/paragraphs.js";
import { ensurePart, wordContentType } from "../../../ooxml/parts.js";

/** The text width of a Letter page with inch margins. Tables are set in percent, so this is only their first guess. */
const TEXT_WIDTH = 9360;
const WHOLE_PERCENT = 5000;
const BOLD = "<w:rPr><w:b/></w:rPr>";
const RULE = 'w:val="single" w:sz="4" w:space="0" w:color="BFBFBF"';

export function paragraph(text: string, properties = "", runProperties = ""): string {
  return `<w:p>${properties && `<w:pPr>${properties}</w:pPr>`}${text && textRun(text, runProperties)}</w:p>`;
}

export const heading = (text: string, level: 2 | 3): string => paragraph(text, `<w:pStyle w:val="Heading${level}"/>`);
export const bullet = (text: string): string =>
  paragraph(text, '<w:pStyle w:val="ListParagraph"/><w:numPr><w:ilvl w:val="0"/><w:numId w:val="1"/></w:numPr>');

/** Blocks between section tags, each in a paragraph of its own, which generating takes away. */
export function within(
  { open, close }: { open: string | string[]; close: string | string[] },
  ...blocks: string[]
): string {
  const lines = (tags: string | string[]): string[] => [tags].flat().map((tag) => paragraph(tag));
  return [...lines(open), ...blocks, ...lines(close)].join("");
}

export interface TableRow {
  cells: string[];
  look?: "header" | "total";
  /** Tags that repeat the row, or leave it out. */
  section?: { open: string[]; close: string[] };
}

/** A column of figures is narrower, and set to the right. */
export function table(isFigures: readonly boolean[], rows: readonly TableRow[]): string {
  const shares = isFigures.map((figures) => (figures ? 1 : 2));
  const whole = shares.reduce((sum, share) => sum + share, 0);
  const widthOf = (column: number, of: number): number => Math.round((of * (shares[column] ?? 1)) / whole);
  const rowXml = ({ cells, look, section }: TableRow): string => {
    const shading = look === "header" ? '<w:shd w:val="clear" w:color="auto" w:fill="F2F2F2"/>' : "";
    const cellXml = (text: string, column: number): string => {
      const [open, close] = [column === 0 && section?.open, column === cells.length - 1 && section?.close].map((tags) =>
        (tags || []).join(""),
      );
      const layout = `${look === "header" ? "<w:keepNext/>" : ""}<w:spacing w:before="60" w:after="60"/>${isFigures[column] ? '<w:jc w:val="right"/>' : ""}`;
      const width = `<w:tcW w:w="${widthOf(column, WHOLE_PERCENT)}" w:type="pct"/>`;
      return `<w:tc><w:tcPr>${width}${shading}</w:tcPr>${paragraph(`${open}${text}${close}`, layout, look ? BOLD : "")}</w:tc>`;
    };
    return `<w:tr><w:trPr><w:cantSplit/>${look === "header" ? "<w:tblHeader/>" : ""}</w:trPr>${cells.map(cellXml).join("")}</w:tr>`;
  };
  const borders = ["top", "bottom", "insideH"].map((side) => `<w:${side} ${RULE}/>`).join("");
  const margins = '<w:left w:w="108" w:type="dxa"/><w:right w:w="108" w:type="dxa"/>';
  const properties = `<w:tblW w:w="${WHOLE_PERCENT}" w:type="pct"/><w:tblBorders>${borders}</w:tblBorders><w:tblLayout w:type="fixed"/><w:tblCellMar>${margins}</w:tblCellMar>`;
  const grid = shares.map((_, column) => `<w:gridCol w:w="${widthOf(column, TEXT_WIDTH)}"/>`).join("");
  return `<w:tbl><w:tblPr>${properties}</w:tblPr><w:tblGrid>${grid}</w:tblGrid>${rows.map(rowXml).join("")}</w:tbl>`;
}

const style = (id: string, name: string, properties: string): string =>
  `<w:style w:type="paragraph" w:styleId="${id}"><w:name w:val="${name}"/><w:qFormat/>${properties}</w:style>`;
const headingStyle = (level: number, size: number): string =>
  style(
    `Heading${level}`,
    `heading ${level}`,
    `<w:pPr><w:keepNext/><w:spacing w:before="200" w:after="80"/><w:outlineLvl w:val="${level - 1}"/></w:pPr><w:rPr><w:b/><w:sz w:val="${size}"/></w:rPr>`,
  );

/** Used only where the document has no style of the same name. */
const STYLES =
  headingStyle(2, 28) +
  headingStyle(3, 24) +
  style("ListParagraph", "List Paragraph", "<w:pPr><w:contextualSpacing/></w:pPr>");
const BULLETS =
  '<w:abstractNum w:abstractNumId="0"><w:lvl w:ilvl="0"><w:start w:val="1"/><w:numFmt w:val="bullet"/><w:lvlText w:val="•"/>' +
  '<w:pPr><w:ind w:left="720" w:hanging="360"/></w:pPr></w:lvl></w:abstractNum><w:num w:numId="1"><w:abstractNumId w:val="0"/></w:num>';

/** A document whose body is `blocks`, as a host takes them. */
export function documentOf(blocks: string): Promise<Uint8Array> {
  const xml = `${XML_DECLARATION}<w:document xmlns:w="${namespaces.w}"><w:body>${blocks}<w:sectPr/></w:body></w:document>`;
  const docx = Package.create("word/document.xml", xml, wordContentType("document.main"));
  docx.edit(ensurePart(docx, "styles"), (editor, root) => editor.append(root, STYLES));
  docx.edit(ensurePart(docx, "numbering"), (editor, root) => editor.append(root, BULLETS));
  return docx.save();
}
