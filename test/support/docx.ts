// Small functions that build Word files. They use none of the product's code, so a fault there cannot hide here.
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";

const OPEN_XML = "http://schemas.openxmlformats.org";
export const RELATIONSHIP = `${OPEN_XML}/officeDocument/2006/relationships`;
const WORD_TYPE = "application/vnd.openxmlformats-officedocument.wordprocessingml";
const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
const NAMESPACES = [
  `xmlns:w="${OPEN_XML}/wordprocessingml/2006/main"`,
  `xmlns:r="${RELATIONSHIP}"`,
  `xmlns:m="${OPEN_XML}/officeDocument/2006/math"`,
  `xmlns:mc="${OPEN_XML}/markup-compatibility/2006"`,
  `xmlns:wp="${OPEN_XML}/drawingml/2006/wordprocessingDrawing"`,
  `xmlns:a="${OPEN_XML}/drawingml/2006/main"`,
  'xmlns:v="urn:schemas-microsoft-com:vml"',
  'xmlns:wps="http://schemas.microsoft.com/office/word/2010/wordprocessingShape"',
  'xmlns:w14="http://schemas.microsoft.com/office/word/2010/wordml" mc:Ignorable="w14"',
].join(" ");
const PAGE =
  '<w:pgSz w:w="12240" w:h="15840"/>' +
  '<w:pgMar w:top="1440" w:right="1440" w:bottom="1440" w:left="1440" w:header="720" w:footer="720" w:gutter="0"/>';

export const escape = (text: string) =>
  text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;").replaceAll('"', "&quot;");

const isMarkup = (item: string) => /^<(w|m|mc):/.test(item);
const inline = (items: string[]) => items.map((item) => (isMarkup(item) ? item : run(item))).join("");
const blocks = (items: string | string[]) =>
  [items]
    .flat()
    .map((item) => (isMarkup(item) ? item : p(item)))
    .join("");

/** `properties` is the inside of `w:rPr`. */
export const run = (text: string, properties = "") =>
  `<w:r>${properties && `<w:rPr>${properties}</w:rPr>`}<w:t xml:space="preserve">${escape(text)}</w:t></w:r>`;
export const bold = (text: string) => run(text, "<w:b/>");
export const pageBreak = '<w:r><w:br w:type="page"/></w:r>';

/** Each item is text, which gets a run of its own, or markup. */
export const p = (...items: string[]) => `<w:p>${inline(items)}</w:p>`;
/** `properties` is the inside of `w:pPr`. */
export const pWith = (properties: string, ...items: string[]) =>
  `<w:p><w:pPr>${properties}</w:pPr>${inline(items)}</w:p>`;

/** Rows of cells. A cell is text, markup, or a list of blocks. */
export function table(...rows: (string | string[])[][]) {
  const columns = Math.max(...rows.map((row) => row.length));
  const width = Math.floor(9360 / columns);
  const cell = (content) => `<w:tc><w:tcPr><w:tcW w:w="${width}" w:type="dxa"/></w:tcPr>${blocks(content)}</w:tc>`;
  const grid = `<w:tblGrid>${`<w:gridCol w:w="${width}"/>`.repeat(columns)}</w:tblGrid>`;
  const body = rows.map((row) => `<w:tr>${row.map(cell).join("")}</w:tr>`).join("");
  return `<w:tbl><w:tblPr><w:tblW w:w="9360" w:type="dxa"/></w:tblPr>${grid}${body}</w:tbl>`;
}

export const bookmark = (id: number, name: string, ...items: string[]) =>
  `<w:bookmarkStart w:id="${id}" w:name="${name}"/>${inline(items)}<w:bookmarkEnd w:id="${id}"/>`;

/** `properties` is the inside of `w:sdtPr`. Give runs for an inline control, paragraphs for a block. */
export const control = (properties: string, ...items: string[]) =>
  `<w:sdt><w:sdtPr>${properties}</w:sdtPr><w:sdtContent>${inline(items)}</w:sdtContent></w:sdt>`;

export const fieldMark = (type: string) => `<w:r><w:fldChar w:fldCharType="${type}"/></w:r>`;
export const fieldStart = (...code: string[]) =>
  fieldMark("begin") +
  code.map((piece) => `<w:r><w:instrText xml:space="preserve">${escape(piece)}</w:instrText></w:r>`).join("") +
  fieldMark("separate");
export const field = (code: string, result: string) => fieldStart(code) + run(result) + fieldMark("end");

/** A text box as Word saves it: once as a drawing, and again as a fallback. */
export function textBox(...items: string[]) {
  const content = `<w:txbxContent>${blocks(items)}</w:txbxContent>`;
  const shape = `<a:graphic><a:graphicData uri="http://schemas.microsoft.com/office/word/2010/wordprocessingShape"><wps:wsp><wps:cNvSpPr txBox="1"/><wps:spPr/><wps:txbx>${content}</wps:txbx><wps:bodyPr/></wps:wsp></a:graphicData></a:graphic>`;
  const drawing = `<w:drawing><wp:inline><wp:extent cx="1828800" cy="914400"/><wp:docPr id="90" name="Text Box"/>${shape}</wp:inline></w:drawing>`;
  const fallback = `<w:pict><v:shape><v:textbox>${content}</v:textbox></v:shape></w:pict>`;
  return `<w:r><mc:AlternateContent><mc:Choice Requires="wps">${drawing}</mc:Choice><mc:Fallback>${fallback}</mc:Fallback></mc:AlternateContent></w:r>`;
}

export interface ExtraPart {
  name: string;
  content: string | Uint8Array;
  type?: string;
  /** The relationship that leads to it: its role or whole type, its id, and its source ("" is the package). */
  role?: string;
  id?: string;
  from?: string;
}

export interface Extras {
  header?: string | string[];
  footer?: string | string[];
  /** One entry for each note or comment; ids count from 1. */
  footnotes?: string[];
  endnotes?: string[];
  comments?: string[];
  /** The inside of each part's root. */
  styles?: string;
  numbering?: string;
  settings?: string;
  /** Hyperlink addresses by relationship id. */
  links?: Record<string, string>;
  parts?: ExtraPart[];
}

/** Each block is text, which becomes a paragraph, or markup. */
export function docx(body: string | string[], extras: Extras = {}): Uint8Array {
  const notes = (name: string, texts?: string[], more = "") =>
    texts?.map((text, index) => `<w:${name} w:id="${index + 1}"${more}>${blocks(text)}</w:${name}>`).join("");
  const wordPart = (role: string, root: string, content?: string, file = role): ExtraPart[] => {
    if (content === undefined) return [];
    const xml = `${DECLARATION}<w:${root} ${NAMESPACES}>${content}</w:${root}>`;
    return [{ name: `word/${file}.xml`, content: xml, type: `${WORD_TYPE}.${role}+xml`, role, id: role }];
  };
  const references = (["header", "footer"] as const)
    .filter((role) => extras[role] !== undefined)
    .map((role) => `<w:${role}Reference w:type="default" r:id="${role}"/>`);
  const content = `<w:body>${blocks(body)}<w:sectPr>${references.join("")}${PAGE}</w:sectPr></w:body>`;
  const parts: ExtraPart[] = [
    { ...wordPart("document.main", "document", content, "document")[0], role: "officeDocument", id: "main", from: "" },
    ...wordPart("header", "hdr", extras.header && blocks(extras.header), "header1"),
    ...wordPart("footer", "ftr", extras.footer && blocks(extras.footer), "footer1"),
    ...wordPart("footnotes", "footnotes", notes("footnote", extras.footnotes)),
    ...wordPart("endnotes", "endnotes", notes("endnote", extras.endnotes)),
    ...wordPart("comments", "comments", notes("comment", extras.comments, ' w:author="Author"')),
    ...(["styles", "numbering", "settings"] as const).flatMap((role) => wordPart(role, role, extras[role])),
    ...(extras.parts ?? []),
  ];
  return zip({ ...packageParts(parts, extras.links), ...Object.fromEntries(parts.map((x) => [x.name, x.content])) });
}

function packageParts(parts: ExtraPart[], links: Record<string, string> = {}) {
  const bySource: Record<string, string> = {
    "word/document.xml": Object.entries(links)
      .map(
        ([id, to]) =>
          `<Relationship Id="${id}" Type="${RELATIONSHIP}/hyperlink" Target="${escape(to)}" TargetMode="External"/>`,
      )
      .join(""),
  };
  parts.forEach(({ name, role, id, from = "word/document.xml" }, index) => {
    if (!role) return;
    const folder = from.replace(/[^/]*$/, "");
    const target = name.startsWith(folder) ? name.slice(folder.length) : `/${name}`;
    const type = role.includes("/") ? role : `${RELATIONSHIP}/${role}`;
    bySource[from] =
      `${bySource[from] ?? ""}<Relationship Id="${id ?? `part${index}`}" Type="${type}" Target="${target}"/>`;
  });
  const overrides = parts.filter((x) => x.type).map((x) => `<Override PartName="/${x.name}" ContentType="${x.type}"/>`);
  const defaults =
    '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>' +
    '<Default Extension="xml" ContentType="application/xml"/>';
  return {
    "[Content_Types].xml": `${DECLARATION}<Types xmlns="${OPEN_XML}/package/2006/content-types">${defaults}${overrides.join("")}</Types>`,
    ...Object.fromEntries(
      Object.entries(bySource).map(([from, entries]) => [
        from.replace(/[^/]*$/, "_rels/$&.rels"),
        `${DECLARATION}<Relationships xmlns="${OPEN_XML}/package/2006/relationships">${entries}</Relationships>`,
      ]),
    ),
  };
}

export function zip(files: Record<string, string | Uint8Array>): Uint8Array {
  const bytes = (content) => (typeof content === "string" ? strToU8(content) : content);
  return zipSync(Object.fromEntries(Object.entries(files).map(([name, content]) => [name, bytes(content)])));
}

export const partsOf = (file: Uint8Array) => unzipSync(file);
export const xmlOf = (file: Uint8Array, part = "word/document.xml") => strFromU8(partsOf(file)[part]);
