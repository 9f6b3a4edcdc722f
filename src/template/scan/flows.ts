import { isParagraph, isText, isUnseen } from "../../ooxml/paragraphs.js";
import type { XmlElement } from "../../ooxml/xml/element.js";
import type { PartKind } from "../tree.js";

/** One text element. */
export interface Piece {
  readonly element: XmlElement;
  readonly text: string;
  /** Where it starts in the flow's text. */
  readonly start: number;
  readonly paragraph: Paragraph | undefined;
  /** Where it starts in the paragraph's text. */
  readonly offset: number;
}

export interface Paragraph {
  readonly element: XmlElement;
  /** As in `Location`. A fallback copy has the index of its original. */
  readonly index: number;
  /** Of its own text. */
  length: number;
}

/** Text that reads as one: a story, a note, a text box or a property. Neither a tag nor a section leaves its flow. */
export interface Flow {
  readonly root: XmlElement;
  /** "contents" is the result of a table of contents. "fallback" is the copy of a text box or of SmartArt kept for old readers. */
  readonly copy?: "contents" | "fallback";
  readonly pieces: Piece[];
  text: string;
}

/** An element that can hold a tag outside its text. */
export interface Carrier {
  /** One element, or the `w:instrText`s of a field. */
  readonly elements: [XmlElement, ...XmlElement[]];
  readonly paragraphIndex: number;
  readonly isCopy: boolean;
}

const FLOW_ROOTS = new Set(["w:txbxContent", "w:footnote", "w:endnote", "w:comment", "dgm:t", "dsp:txBody"]);
const CARRIERS = new Set(["w:sdt", "w:drawing", "w:hyperlink", "w:fldSimple"]);
const HOLDS_VALUES: readonly PartKind[] = ["properties", "custom properties", "bound data"];

export function readFlows(root: XmlElement, kind: PartKind): { flows: Flow[]; carriers: Carrier[] } {
  if (!HOLDS_VALUES.includes(kind)) return new FlowReader(root);
  const flows: Flow[] = [];
  root.walk((element) => {
    if (element.children.length > 0 || element.selfClosing) return;
    const { text } = element;
    flows.push({ root: element, text, pieces: [{ element, text, start: 0, offset: 0, paragraph: undefined }] });
  });
  return { flows, carriers: [] };
}

/** The piece that holds the character at `index` of the flow's text, as an index into its pieces. */
export function pieceIndexAt({ pieces }: Flow, index: number): number {
  let [low, high] = [0, pieces.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if ((pieces[middle]?.start ?? 0) <= index) low = middle;
    else high = middle - 1;
  }
  return low;
}

export function pieceAt(flow: Flow, index: number): Piece {
  const piece = flow.pieces[pieceIndexAt(flow, index)];
  if (!piece) throw new RangeError("The flow has no text.");
  return piece;
}

interface OpenField {
  code: XmlElement[];
  /** The flow to go back to when the field, a table of contents, ends. */
  outerFlow?: Flow;
}

class FlowReader {
  readonly flows: Flow[] = [];
  readonly carriers: Carrier[] = [];
  private flow: Flow;
  private paragraph: Paragraph | undefined;
  private paragraphCount = 0;
  private inFallback = false;
  private fields: OpenField[] = [];

  constructor(root: XmlElement) {
    this.flow = this.startFlow(root, root.name === "dsp:drawing" ? "fallback" : undefined);
    this.readChildren(root);
  }

  private read(element: XmlElement): void {
    const { name } = element;
    if (isUnseen(element)) return;
    if (isText(element)) return this.readText(element);
    if (isParagraph(element)) return this.readParagraph(element);
    if (FLOW_ROOTS.has(name)) return this.readFlow(element);
    if (name === "mc:AlternateContent") return this.readAlternatives(element);
    if (name === "w:fldChar") return this.readFieldMark(element);
    if (name === "w:instrText") this.fields.at(-1)?.code.push(element);
    if (CARRIERS.has(name)) this.addCarrier([element]);
    this.readChildren(element);
  }

  private readChildren(element: XmlElement): void {
    for (const child of element.children) this.read(child);
  }

  private readText(element: XmlElement): void {
    const { flow, paragraph } = this;
    const { text } = element;
    if (!text) return;
    flow.pieces.push({ element, text, start: flow.text.length, paragraph, offset: paragraph?.length ?? 0 });
    flow.text += text;
    if (paragraph) paragraph.length += text.length;
  }

  private readParagraph(element: XmlElement): void {
    const outer = this.paragraph;
    this.paragraph = { element, index: this.paragraphCount++, length: 0 };
    this.readChildren(element);
    this.paragraph = outer;
  }

  private readFlow(root: XmlElement): void {
    const { flow, fields } = this;
    this.flow = this.startFlow(root, this.inFallback ? "fallback" : flow.copy);
    this.fields = [];
    this.readChildren(root);
    this.flow = flow;
    this.fields = fields;
  }

  private readAlternatives(element: XmlElement): void {
    const { paragraphCount: countBefore, inFallback, paragraph } = this;
    for (const alternative of element.children) {
      if (alternative.name !== "mc:Fallback") {
        this.readChildren(alternative);
        continue;
      }
      const [countAfter, length] = [this.paragraphCount, paragraph?.length ?? 0];
      this.paragraphCount = countBefore;
      this.inFallback = true;
      this.readFlow(alternative);
      this.paragraphCount = countAfter;
      this.inFallback = inFallback;
      if (paragraph) paragraph.length = length;
    }
  }

  private readFieldMark(mark: XmlElement): void {
    const type = mark.attribute("w:fldCharType");
    if (type === "begin") return void this.fields.push({ code: [] });
    const field = type === "end" ? this.fields.pop() : this.fields.at(-1);
    const [first, ...others] = field?.code.splice(0) ?? [];
    if (first) this.addCarrier([first, ...others]);
    if (type === "end") this.flow = field?.outerFlow ?? this.flow;
    else if (field && first && /^\s*TOC\b/i.test([first, ...others].map(({ text }) => text).join(""))) {
      field.outerFlow = this.flow;
      this.flow = this.startFlow(this.flow.root, "contents");
    }
  }

  private addCarrier(elements: Carrier["elements"]): void {
    const paragraphIndex = this.paragraph?.index ?? this.paragraphCount;
    this.carriers.push({ elements, paragraphIndex, isCopy: this.flow.copy !== undefined });
  }

  private startFlow(root: XmlElement, copy: Flow["copy"]): Flow {
    const flow = { root, copy, pieces: [], text: "" };
    this.flows.push(flow);
    return flow;
  }
}
