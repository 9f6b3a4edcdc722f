import { fill, value } from "./markup.js";

export const colors = {
  navy: "14304F",
  teal: "0B7A6E",
  gray: "5A6675",
  rule: "CFD8E3",
  tint: "EAF1F7",
  white: "FFFFFF",
};

const spacing = (before, after, line = "") =>
  `<w:spacing w:before="${before}" w:after="${after}"${line && ` w:line="${line}" w:lineRule="auto"`}/>`;
const border = (side, color, size, space = 0) =>
  `<w:${side} w:val="single" w:sz="${size}" w:space="${space}" w:color="${color}"/>`;
const margins = (sides) =>
  `<w:tblCellMar>${Object.entries(sides)
    .map(([side, width]) => `<w:${side} w:w="${width}" w:type="dxa"/>`)
    .join("")}</w:tblCellMar>`;
const font = (points, color, effects = "") => effects + value("color", color) + value("sz", points * 2);
const bold = "<w:b/>";
const keep = "<w:keepNext/>";
const right = value("jc", "right");
const rightTab = `<w:tabs><w:tab w:val="right" w:pos="9360"/></w:tabs>`;
const smallCapitals = (color) => `<w:b/><w:caps/>${value("color", color)}${value("spacing", 24)}${value("sz", 18)}`;

// Word knows its own styles by these names.
const builtIn = /^(Normal|heading \d|Title|Subtitle|header|footer|Strong|Hyperlink|Normal Table|Table Grid)$/;

function style(type, name, { basedOn, next, paragraph, text, table, firstRow }) {
  const id = name.replace(/(^| )(\w)/g, (_, space, letter) => letter.toUpperCase());
  const origin = name.startsWith("Normal") ? ` w:default="1"` : builtIn.test(name) ? "" : ` w:customStyle="1"`;
  return [
    `<w:style w:type="${type}"${origin} w:styleId="${id}">${value("name", name)}`,
    basedOn && value("basedOn", basedOn),
    next && value("next", next),
    "<w:qFormat/>",
    paragraph && `<w:pPr>${paragraph}</w:pPr>`,
    text && `<w:rPr>${text}</w:rPr>`,
    table && `<w:tblPr>${table}</w:tblPr>`,
    firstRow && `<w:tblStylePr w:type="firstRow">${firstRow}</w:tblStylePr>`,
    "</w:style>",
  ].join("");
}

const paragraphStyle = (name, paragraph, text, basedOn = "Normal") =>
  style("paragraph", name, { basedOn, paragraph, text });
const heading = (level, paragraph, text) =>
  style("paragraph", `heading ${level}`, {
    basedOn: "Normal",
    next: "Normal",
    paragraph: keep + paragraph + value("outlineLvl", level - 1),
    text,
  });
const tableStyle = (name, table, firstRow) => style("table", name, { basedOn: "NormalTable", table, firstRow });
const ruled = (...sides) =>
  `<w:tblBorders>${sides.map((side) => border(side, colors.rule, 4)).join("")}</w:tblBorders>` +
  margins({ top: 60, left: 120, bottom: 60, right: 120 });

const calloutEdges =
  border("top", colors.tint, 4, 6) + border("left", colors.teal, 24, 8) + border("bottom", colors.tint, 4, 6);

export const styles = [
  `<w:docDefaults><w:rPrDefault><w:rPr><w:rFonts w:ascii="Calibri" w:hAnsi="Calibri" w:cs="Calibri"/>`,
  `${font(10.5, "1F2933")}${value("lang", "en-US")}</w:rPr></w:rPrDefault>`,
  `<w:pPrDefault><w:pPr>${spacing(0, 120, 264)}</w:pPr></w:pPrDefault></w:docDefaults>`,
  style("paragraph", "Normal", { paragraph: "<w:widowControl/>" }),
  heading(
    1,
    `<w:numPr>${value("numId", 1)}</w:numPr><w:pBdr>${border("bottom", colors.teal, 8, 4)}</w:pBdr>${spacing(440, 180)}`,
    font(18, colors.navy, bold),
  ),
  heading(2, spacing(280, 80), font(13.5, colors.teal, bold)),
  heading(3, spacing(200, 40), font(11, colors.navy, bold)),
  paragraphStyle("Chapter Heading", `<w:pageBreakBefore/>${spacing(0, 180)}`, "", "Heading1"),
  paragraphStyle("Title", spacing(120, 160, 228), font(34, colors.white, bold)),
  paragraphStyle("Subtitle", spacing(0, 0), font(16, colors.white)),
  paragraphStyle("Cover Firm", spacing(60, 1900), font(16, colors.navy, bold)),
  paragraphStyle("Cover Kind", spacing(0, 0), smallCapitals("7FE0D3")),
  paragraphStyle("Cover Gap", spacing(0, 2600)),
  paragraphStyle("Label", keep + spacing(0, 60), smallCapitals(colors.teal)),
  paragraphStyle("Lead In", keep + spacing(0, 280)),
  paragraphStyle("Service Detail", keep + spacing(0, 60), font(9, colors.gray)),
  paragraphStyle(
    "Callout",
    `<w:pBdr>${calloutEdges}</w:pBdr>${fill(colors.tint)}${spacing(240, 200, 240)}<w:ind w:left="200"/>`,
    font(12, colors.navy),
  ),
  paragraphStyle("Table Text", spacing(0, 0, 240), value("sz", 20)),
  paragraphStyle("Table Number", right, "", "TableText"),
  paragraphStyle("Table Heading", keep, bold + value("color", colors.white), "TableText"),
  paragraphStyle("Table Number Heading", right, "", "TableHeading"),
  paragraphStyle("Table Group", keep, bold + value("color", colors.navy), "TableText"),
  paragraphStyle(
    "Signature Line",
    `<w:tabs><w:tab w:val="left" w:leader="underscore" w:pos="4200"/></w:tabs>${spacing(480, 0)}`,
    font(9, colors.gray),
  ),
  paragraphStyle("header", rightTab + spacing(0, 0), font(9, colors.gray)),
  paragraphStyle("footer", rightTab + spacing(0, 0), font(9, colors.gray)),
  style("character", "Strong", { text: bold }),
  style("character", "Hyperlink", { text: value("color", colors.teal) + value("u", "single") }),
  style("table", "Normal Table", { table: margins({ top: 0, left: 108, bottom: 0, right: 108 }) }),
  tableStyle("Cover Band", margins({ top: 640, left: 560, bottom: 720, right: 560 })),
  tableStyle("Plain Columns", margins({ top: 40, left: 0, bottom: 40, right: 120 })),
  tableStyle("Ruled Table", ruled("bottom", "insideH")),
  // Tables in rich text take this style.
  tableStyle(
    "Table Grid",
    ruled("top", "left", "bottom", "right", "insideH", "insideV"),
    `<w:rPr>${value("color", colors.white)}</w:rPr><w:tcPr>${fill(colors.navy)}</w:tcPr>`,
  ),
].join("");

export const numbering =
  `<w:abstractNum w:abstractNumId="0"><w:lvl w:ilvl="0">${value("start", 1)}${value("numFmt", "decimal")}` +
  `${value("pStyle", "Heading1")}${value("lvlText", "%1")}${value("lvlJc", "left")}` +
  `<w:pPr><w:ind w:left="480" w:hanging="480"/></w:pPr><w:rPr>${value("color", colors.teal)}</w:rPr></w:lvl></w:abstractNum>` +
  `<w:num w:numId="1">${value("abstractNumId", 0)}</w:num>`;
