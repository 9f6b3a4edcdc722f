import { isUnseen, OPEN_TEXT, textRun, withinText } from "../../ooxml/paragraphs.js";
import type { XmlEditor } from "../../ooxml/xml/editor.js";
import type { XmlElement } from "../../ooxml/xml/element.js";

/** A Word field, stored either as one `w:fldSimple` or as marks, instruction and result spread over runs. */
export interface Field {
  instruction: string;
  /** The `w:fldSimple`, or the mark that begins the field. */
  start: XmlElement;
  /** The children of runs that make up the field. */
  pieces: XmlElement[];
  /** It is part of another field's instruction, holds a field itself, or never ends. */
  isEntangled: boolean;
}

interface OpenField extends Field {
  inResult: boolean;
}

/** The things in a run that the reader sees, or that make a field. */
export function isPiece(element: XmlElement): boolean {
  return element.parent?.name === "w:r" && element.name !== "w:rPr" && element.name !== "w:lastRenderedPageBreak";
}

function collect(container: XmlElement, found: Field[]): void {
  const open: OpenField[] = [];
  const begin = (start: XmlElement, instruction: string, inResult: boolean): void => {
    const field = { start, instruction, inResult, pieces: [], isEntangled: open.some((outer) => !outer.inResult) };
    for (const outer of open) outer.isEntangled = true;
    open.push(field);
    found.push(field);
  };
  const visit = (element: XmlElement): boolean => {
    if (isUnseen(element)) return false;
    if (element.name === "w:txbxContent") collect(element, found);
    else if (element.name === "w:fldSimple") {
      const depth = open.length;
      begin(element, element.attribute("w:instr") ?? "", true);
      element.walk(visit);
      open.length = Math.min(depth, open.length);
    } else {
      const mark = element.name === "w:fldChar" ? element.attribute("w:fldCharType") : undefined;
      if (mark === "begin") begin(element, "", false);
      const field = open.at(-1);
      if (field && isPiece(element)) field.pieces.push(element);
      if (field && element.name === "w:instrText" && !field.inResult) field.instruction += element.text;
      if (field && mark === "separate") field.inResult = true;
      if (mark === "end") open.pop();
      return true;
    }
    return false;
  };
  container.walk(visit);
  for (const unfinished of open) unfinished.isEntangled = true;
}

/** Every MERGEFIELD in document order, with those in text boxes and in their fallback copies. */
export function mergeFieldsIn(root: XmlElement): Field[] {
  const found: Field[] = [];
  collect(root, found);
  return found.filter(({ instruction }) => /^\s*MERGEFIELD\b/i.test(instruction));
}

export function shownText({ pieces }: Field): string {
  return pieces.map((piece) => (piece.name === "w:t" ? piece.text : "")).join("");
}

/** Turns fields into text. A run goes when all that was in it goes; bookmarks and other marks stay where they are. */
export class FieldWriter {
  private readonly removed = new Set<XmlElement>();

  constructor(private readonly editor: XmlEditor) {}

  /** The text takes the place of the field's result, and so its formatting. */
  write({ start, pieces }: Field, text: string): void {
    const named = (name: string): XmlElement | undefined => pieces.find((piece) => piece.name === name);
    const holder = text ? (named("w:t") ?? named("w:instrText")) : undefined;
    if (holder) this.editor.replace(holder, `${OPEN_TEXT}${withinText(text)}</w:t>`);
    for (const piece of pieces) if (piece !== holder) this.remove(piece);
    if (start.name !== "w:fldSimple") return;
    this.editor.splice(start.start, start.contentStart, text && !holder ? textRun(text) : "");
    if (!start.selfClosing) this.editor.splice(start.contentEnd, start.end, "");
  }

  remove(piece: XmlElement): void {
    this.removed.add(piece);
    const run = piece.parent;
    const isEmptied = run?.children.filter(isPiece).every((sibling) => this.removed.has(sibling));
    this.editor.remove(run && isEmptied ? run : piece);
  }
}
