import type { XmlElement } from "../../../ooxml/xml/element.js";
import type { Signatures } from "./signatures.js";
import { LINE_BREAK, OBJECT, type Paragraph, type Piece, type Story } from "./types.js";

/** What a paragraph needs from the story around it. */
export interface Surroundings {
  part: string;
  signatures: Signatures;
  /** The codes of the fields that are open, innermost last. */
  fields: { code: string; inResult: boolean }[];
  /** True for either end of a bookmark that Word keeps for itself. */
  isWordsOwn(bookmark: XmlElement): boolean;
  note(reference: XmlElement): Story | undefined;
  comment(reference: XmlElement): string;
  textBox(content: XmlElement): Story;
}

/** Fields whose results Word works out again whenever it likes. */
const SELF_UPDATING = /^\s*(PAGE|NUMPAGES|SECTIONPAGES|PAGEREF|DATE|TIME|SAVEDATE|PRINTDATE|EDITTIME)\b/i;
const IGNORED = new Set(["w:pPr", "w:rPr", "w:proofErr", "w:lastRenderedPageBreak", "w:smartTagPr", "w:customXmlPr"]);
const TRANSPARENT = new Set(["w:smartTag", "w:customXml", "w:sdtContent", "w:ins", "w:moveTo", "w:dir", "w:bdo"]);
const MARKS = /^w:(commentRange|perm|move(From|To)Range)(Start|End)$/;
const PICTURES = new Set(["w:drawing", "w:pict", "w:object", "mc:AlternateContent"]);
const FIELD_CODE = "code ";
const DELETED = "deleted ";
export const CONTROL_START = "control ";
export const CONTROL_END = "/control";

export function readParagraph(element: XmlElement, index: number, around: Surroundings): Paragraph {
  const reader = new InlineReader(around);
  reader.readChildren(element);
  const { pieces, content, plain, notes } = reader;
  const own = element.child("w:pPr");
  const properties = around.signatures.ofProperties(own, around.part);
  return {
    element,
    index,
    properties,
    pieces,
    key: properties + pieces.map(({ format, text }) => `\u0001${format}\u0002${text}`).join(""),
    text: pieces.map((piece) => piece.text).join(""),
    content,
    plain,
    optional: isInMergedCell(element),
    list: numberedListOf(own?.child("w:numPr"), around.signatures),
    notes,
  };
}

function numberedListOf(numbering: XmlElement | undefined, signatures: Signatures): string | undefined {
  const list = signatures.list(numbering?.child("w:numId"));
  const format = list?.levels[Number(numbering?.child("w:ilvl")?.attribute("w:val") ?? 0)]?.format;
  return format === "bullet" || format === "none" ? undefined : list?.name;
}

function isInMergedCell(paragraph: XmlElement): boolean {
  const merge = paragraph.parent?.name === "w:tc" && paragraph.parent.child("w:tcPr")?.child("w:vMerge");
  return !!merge && merge.attribute("w:val") !== "restart";
}

class InlineReader {
  readonly pieces: Piece[] = [];
  readonly notes: Story[] = [];
  content = "";
  plain = true;

  constructor(private readonly around: Surroundings) {}

  readChildren(parent: XmlElement, format = ""): void {
    for (const child of parent.children) if (!IGNORED.has(child.name)) this.read(child, format);
  }

  private read(element: XmlElement, format: string): void {
    const { signatures, part } = this.around;
    switch (element.name) {
      case "w:r":
        return this.readChildren(element, signatures.ofProperties(element.child("w:rPr"), part));
      case "w:t":
        return this.readText(element.text, format);
      case "w:tab":
        return this.text("\t", format);
      case "w:cr":
      case "w:br":
        return this.readBreak(element.attribute("w:type") ?? "textWrapping", format);
      case "w:bookmarkStart":
      case "w:bookmarkEnd":
        if (!this.around.isWordsOwn(element)) this.mark(`${element.name} ${element.attribute("w:name") ?? ""}`);
        return;
      case "w:hyperlink":
        return this.enclose(`link ${signatures.ofAttributes(element, part)}`, element, "/link");
      case "w:sdt": {
        const start = CONTROL_START + signatures.ofProperties(element.child("w:sdtPr"), part);
        if (start.includes("w:showingPlcHdr") || !element.find("w:t")?.text) this.plain = false;
        return this.enclose(start, element.child("w:sdtContent"), CONTROL_END);
      }
      case "w:fldSimple":
        this.fieldMark("begin");
        this.fieldCode(element.attribute("w:instr") ?? "");
        this.fieldMark("separate");
        this.readChildren(element);
        return this.fieldMark("end");
      case "w:fldChar":
        return this.fieldMark(element.attribute("w:fldCharType") ?? "");
      case "w:instrText":
        return this.fieldCode(element.text);
      case "w:footnoteReference":
      case "w:endnoteReference": {
        const note = this.around.note(element);
        if (note) this.notes.push(note);
        return this.object(element.name, `${OBJECT}note`);
      }
      case "w:del":
      case "w:moveFrom":
        return this.readDeleted(element);
      case "w:commentReference":
        return this.mark(`comment ${this.around.comment(element)}`);
      default:
        return this.readOther(element, format);
    }
  }

  private readOther(element: XmlElement, format: string): void {
    const { name } = element;
    if (TRANSPARENT.has(name)) return this.readChildren(element);
    if (MARKS.test(name)) return this.mark(name);
    if (name !== "w:footnoteRef" && name !== "w:endnoteRef") this.plain = false;
    let content = PICTURES.has(name) ? `${OBJECT}picture` : "";
    const signature = this.around.signatures.of(element, this.around.part, (inner) => {
      if (inner.name === "m:t") content += inner.text;
      if (inner.name !== "w:txbxContent") return undefined;
      const { blocks, paragraphs } = this.around.textBox(inner);
      content += paragraphs.map((paragraph) => `${OBJECT}${paragraph.content}`).join("");
      return blocks.map((block) => block.key).join("\n");
    });
    this.object(format + signature, content);
  }

  private readDeleted(element: XmlElement): void {
    // Word still counts a note whose deletion has not been accepted.
    for (const reference of element.findAll("w:footnoteReference", "w:endnoteReference")) this.around.note(reference);
    const text = element.findAll("w:delText", "w:t").map((each) => each.text);
    const last = this.pieces.at(-1);
    if (last?.format.startsWith(DELETED)) last.format += text.join("");
    else this.object(DELETED + text.join(""), "");
    this.plain = false;
  }

  private readText(text: string, format: string): void {
    if (!/[\t-\r]/.test(text)) return this.text(text, format);
    // As characters these show as spaces. Typed through Office.js they would become tabs and paragraphs.
    for (const stretch of text.split(/([\t-\r])/)) {
      if (/[\t-\r]/.test(stretch)) this.object(`${format}character ${stretch}`, " ");
      else this.text(stretch, format);
    }
  }

  private readBreak(type: string, format: string): void {
    if (type === "textWrapping") this.text(LINE_BREAK, format);
    else this.object(`break ${type}`, `${OBJECT}${type}`);
  }

  private enclose(start: string, parent: XmlElement | undefined, end: string): void {
    this.mark(start);
    if (parent) this.readChildren(parent);
    this.mark(end);
  }

  private fieldMark(type: string): void {
    const { fields } = this.around;
    const field = fields.at(-1);
    if (type === "begin") fields.push({ code: "", inResult: false });
    else if (type === "end") fields.pop();
    else if (field) field.inResult = true;
    this.plain = false;
    // A field that has never been worked out has no separator, and gains one when Word shows it.
    if (type !== "separate") this.mark(`field ${type}`);
  }

  private fieldCode(code: string): void {
    const field = this.around.fields.at(-1);
    if (field) field.code += code;
    const last = this.pieces.at(-1);
    if (last?.kind === "mark" && last.format.startsWith(FIELD_CODE)) last.format += code;
    else this.mark(FIELD_CODE + code);
  }

  private text(text: string, format: string): void {
    if (!text || this.around.fields.some((field) => field.inResult && SELF_UPDATING.test(field.code))) return;
    if (/w:(vanish|caps|smallCaps)\(/.test(format)) this.plain = false;
    this.content += text;
    const last = this.pieces.at(-1);
    if (last?.kind === "text" && last.format === format) last.text += text;
    else this.pieces.push({ kind: "text", text, format });
  }

  private object(format: string, content: string): void {
    this.content += content;
    this.pieces.push({ kind: "object", text: OBJECT, format });
  }

  private mark(format: string): void {
    this.pieces.push({ kind: "mark", text: "", format });
  }
}
