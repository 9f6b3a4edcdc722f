export type StyleType = "paragraph" | "character" | "table";

/** A style to add when the template has none of that name. Each set of properties is the inside of its element. */
export interface StyleDefinition {
  /** Word knows its own styles by their English names, whatever the language of the document. */
  name: string;
  id: string;
  type: StyleType;
  paragraph?: string;
  run?: string;
  table?: string;
}

const size = (halfPoints: number): string => `<w:sz w:val="${halfPoints}"/><w:szCs w:val="${halfPoints}"/>`;
const BOLD = "<w:b/><w:bCs/>";
const ITALIC = "<w:i/><w:iCs/>";
const MONOSPACE = '<w:rFonts w:ascii="Courier New" w:hAnsi="Courier New" w:cs="Courier New"/>';
const GRID_LINES = ["top", "left", "bottom", "right", "insideH", "insideV"]
  .map((side) => `<w:${side} w:val="single" w:sz="4" w:space="0" w:color="auto"/>`)
  .join("");
const CELL_MARGINS = Object.entries({ top: 40, left: 108, bottom: 40, right: 108 })
  .map(([side, width]) => `<w:${side} w:w="${width}" w:type="dxa"/>`)
  .join("");

function heading(level: number, halfPoints: number): StyleDefinition {
  const spacing = `<w:spacing w:before="${level < 3 ? 280 : 200}" w:after="80"/>`;
  return {
    name: `heading ${level}`,
    id: `Heading${level}`,
    type: "paragraph",
    paragraph: `<w:keepNext/><w:keepLines/>${spacing}<w:outlineLvl w:val="${level - 1}"/>`,
    run: BOLD + size(halfPoints),
  };
}

export const builtInStyles = {
  Heading1: heading(1, 36),
  Heading2: heading(2, 30),
  Heading3: heading(3, 26),
  Heading4: heading(4, 23),
  Heading5: heading(5, 21),
  Heading6: heading(6, 19),
  Title: { name: "Title", id: "Title", type: "paragraph", paragraph: '<w:spacing w:after="160"/>', run: size(56) },
  Subtitle: { name: "Subtitle", id: "Subtitle", type: "paragraph", run: `<w:color w:val="595959"/>${size(28)}` },
  Quote: {
    name: "Quote",
    id: "Quote",
    type: "paragraph",
    paragraph: '<w:ind w:left="720" w:right="720"/>',
    run: ITALIC,
  },
  ListParagraph: {
    name: "List Paragraph",
    id: "ListParagraph",
    type: "paragraph",
    paragraph: '<w:ind w:left="720"/><w:contextualSpacing/>',
  },
  Caption: {
    name: "caption",
    id: "Caption",
    type: "paragraph",
    paragraph: '<w:spacing w:before="60" w:after="160"/>',
    run: ITALIC + size(18),
  },
  HTMLPreformatted: {
    name: "HTML Preformatted",
    id: "HTMLPreformatted",
    type: "paragraph",
    paragraph: '<w:spacing w:line="240" w:lineRule="auto"/><w:jc w:val="left"/>',
    run: MONOSPACE + size(20),
  },
  HTMLCode: { name: "HTML Code", id: "HTMLCode", type: "character", run: MONOSPACE },
  Strong: { name: "Strong", id: "Strong", type: "character", run: BOLD },
  Emphasis: { name: "Emphasis", id: "Emphasis", type: "character", run: ITALIC },
  Hyperlink: {
    name: "Hyperlink",
    id: "Hyperlink",
    type: "character",
    run: '<w:color w:val="0563C1"/><w:u w:val="single"/>',
  },
  TableGrid: {
    name: "Table Grid",
    id: "TableGrid",
    type: "table",
    paragraph: '<w:spacing w:after="0" w:line="240" w:lineRule="auto"/>',
    table: `<w:tblBorders>${GRID_LINES}</w:tblBorders><w:tblCellMar>${CELL_MARGINS}</w:tblCellMar>`,
  },
} as const satisfies Record<string, StyleDefinition>;
