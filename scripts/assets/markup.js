import { strToU8, zipSync } from "fflate";

const OOXML = "http://schemas.openxmlformats.org";
const RELATIONSHIPS = `${OOXML}/officeDocument/2006/relationships`;
const WORD_TYPE = "application/vnd.openxmlformats-officedocument.wordprocessingml";

const escape = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");

export const value = (name, content) => `<w:${name} w:val="${content}"/>`;

export const fill = (color) => `<w:shd w:val="clear" w:color="auto" w:fill="${color}"/>`;

export function run(text, properties = "") {
  const pieces = text.split("\t").map((piece) => piece && `<w:t xml:space="preserve">${escape(piece)}</w:t>`);
  return `<w:r>${properties && `<w:rPr>${properties}</w:rPr>`}${pieces.join("<w:tab/>")}</w:r>`;
}

export function field(code) {
  const mark = (type) => `<w:r><w:fldChar w:fldCharType="${type}"/></w:r>`;
  const instruction = `<w:r><w:instrText xml:space="preserve"> ${code} </w:instrText></w:r>`;
  return mark("begin") + instruction + mark("separate") + run("1") + mark("end");
}

/** `content` is plain text, or a list of runs. */
export function paragraph(content = [], style = "") {
  const runs = typeof content === "string" ? run(content) : content.join("");
  return `<w:p>${style && `<w:pPr>${value("pStyle", style)}</w:pPr>`}${runs}</w:p>`;
}

/** Each row is `{ cells, header, color }`, and each cell is the markup of its paragraphs. Widths are in twips. */
export function table(style, widths, rows) {
  const rowMarkup = ({ cells, header, color }) => {
    const cell = (content, index) =>
      `<w:tc><w:tcPr><w:tcW w:w="${widths[index]}" w:type="dxa"/>${color ? fill(color) : ""}</w:tcPr>${content}</w:tc>`;
    return `<w:tr><w:trPr><w:cantSplit/>${header ? "<w:tblHeader/>" : ""}</w:trPr>${cells.map(cell).join("")}</w:tr>`;
  };
  const width = `<w:tblW w:w="${widths.reduce((sum, each) => sum + each)}" w:type="dxa"/><w:tblLayout w:type="fixed"/>`;
  const properties = `<w:tblPr>${style && value("tblStyle", style)}${width}</w:tblPr>`;
  const grid = `<w:tblGrid>${widths.map((each) => `<w:gridCol w:w="${each}"/>`).join("")}</w:tblGrid>`;
  return `<w:tbl>${properties}${grid}${rows.map(rowMarkup).join("")}</w:tbl>`;
}

const roots = { document: "document", header: "hdr", footer: "ftr" };
const roleOf = (name) => name.replace(/\d+$/, "");

function relationships(targets) {
  const items = targets.map(
    ([id, type, target]) => `<Relationship Id="${id}" Type="${RELATIONSHIPS}/${type}" Target="${target}"/>`,
  );
  return `<Relationships xmlns="${OOXML}/package/2006/relationships">${items.join("")}</Relationships>`;
}

/**
 * Packs Word parts, given by name ("document", "styles", "header1") with the markup inside their root, into a .docx.
 * A part's name is also its relationship id. The same parts always give the same bytes.
 */
export function pack(parts) {
  const names = Object.keys(parts);
  const overrides = names.map((name) => {
    const type = name === "document" ? "document.main" : roleOf(name);
    return `<Override PartName="/word/${name}.xml" ContentType="${WORD_TYPE}.${type}+xml"/>`;
  });
  const files = {
    "[Content_Types].xml":
      `<Types xmlns="${OOXML}/package/2006/content-types">` +
      `<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>` +
      `<Default Extension="xml" ContentType="application/xml"/>${overrides.join("")}</Types>`,
    "_rels/.rels": relationships([["rId1", "officeDocument", "word/document.xml"]]),
    "word/_rels/document.xml.rels": relationships(
      names.filter((name) => name !== "document").map((name) => [name, roleOf(name), `${name}.xml`]),
    ),
  };
  for (const name of names) {
    const root = `w:${roots[roleOf(name)] ?? name}`;
    files[`word/${name}.xml`] =
      `<${root} xmlns:w="${OOXML}/wordprocessingml/2006/main" xmlns:r="${RELATIONSHIPS}">${parts[name]}</${root}>`;
  }
  const declaration = `<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\r\n`;
  const entries = Object.entries(files).map(([name, xml]) => [name, strToU8(declaration + xml)]);
  return zipSync(Object.fromEntries(entries), { mtime: new Date(2026, 0, 1) });
}
