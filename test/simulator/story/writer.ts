import { element, type XmlElement, type XmlNode } from "../package/xml.js";
import type { Atom, Item, Open, Run } from "./atoms.js";

/** What differs from one read of a document to the next. */
export interface Variation {
  nextId(): number;
  /** Where to cut a run of this many characters in two, or 0 to leave it whole. */
  cut(length: number): number;
}

// eslint-disable-next-line no-control-regex
const NOT_IN_XML = /[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]/g;
const escapeControl = (unit: string) => `_x${unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`;

/** The inline content of one paragraph or one inline control. */
class Line {
  private readonly open: { shell: XmlElement; written: XmlElement }[] = [];
  private run?: { source: Run; written: XmlElement };

  constructor(
    readonly nodes: XmlNode[],
    private readonly variation: Variation,
  ) {}

  add(node: XmlElement, wrappers: XmlElement[]): void {
    const differing = this.open.findIndex(({ shell }, depth) => shell !== wrappers[depth]);
    if (differing >= 0) this.open.length = differing;
    for (const shell of wrappers.slice(this.open.length)) {
      const written = element(shell.name, { ...shell.attributes }, [...shell.children]);
      if ("w:id" in written.attributes) written.attributes["w:id"] = String(this.variation.nextId());
      this.append(written);
      this.open.push({ shell, written });
    }
    this.append(node);
    this.run = undefined;
  }

  addToRun(node: XmlElement, source: Run): void {
    if (this.run?.source !== source) {
      const written = element("w:r", {}, source.properties ? [source.properties] : []);
      this.add(written, source.wrappers);
      this.run = { source, written };
    }
    this.run.written.children.push(node);
  }

  addText(text: string, run: Run): void {
    const name = run.deleted && !run.wrappers.some((shell) => shell.name === "w:moveFrom") ? "w:delText" : "w:t";
    let cut = this.variation.cut(text.length);
    if (/[\udc00-\udfff]/.test(text.charAt(cut))) cut = 0;
    for (const piece of cut ? [text.slice(0, cut), text.slice(cut)] : [text]) {
      if (cut) this.run = undefined;
      const attributes: Record<string, string> = /^\s|\s$|\s\s/.test(piece) ? { "xml:space": "preserve" } : {};
      this.addToRun(element(name, attributes, [piece.replace(NOT_IN_XML, escapeControl)]), run);
    }
  }

  addItem({ element: node, run, bare }: Item): void {
    if (bare) return this.add(node, run.wrappers);
    const isCode = node.name === "w:instrText" || node.name === "w:delInstrText";
    this.addToRun(isCode ? { ...node, name: run.deleted ? "w:delInstrText" : "w:instrText" } : node, run);
  }

  private append(node: XmlElement): void {
    (this.open.at(-1)?.written.children ?? this.nodes).push(node);
  }
}

function openElement({ shell, role }: Open): { written: XmlElement; content: XmlNode[] } {
  const written = element(shell.name, { ...shell.attributes }, [...shell.children]);
  if (role !== "control") return { written, content: written.children };
  const content = element("w:sdtContent");
  written.children.push(content);
  return { written, content: content.children };
}

/** Turns balanced atoms back into blocks. */
export function writeBlocks(atoms: readonly Atom[], variation: Variation): XmlNode[] {
  const containers: XmlNode[][] = [[]];
  const lines = [new Line([], variation)];
  const takeLine = () => lines.splice(0, lines.length, new Line([], variation))[0]!.nodes;
  const paragraphId = () => variation.nextId().toString(16).toUpperCase().padStart(8, "0");

  for (let index = 0; index < atoms.length; index++) {
    const atom = atoms[index]!;
    const line = lines.at(-1)!;
    const blocks = containers.at(-1)!;
    if (atom.kind === "character") {
      let text = atom.text;
      for (
        let next = atoms[index + 1];
        next?.kind === "character" && next.run === atom.run;
        next = atoms[++index + 1]
      ) {
        text += next.text;
      }
      line.addText(text, atom.run);
    } else if (atom.kind === "item") {
      line.addItem(atom);
    } else if (atom.kind === "marker") {
      if (atom.block && lines[0]!.nodes.length === 0) blocks.push(atom.element);
      else line.add(atom.element, atom.wrappers);
    } else if (atom.kind === "mark") {
      const properties = atom.properties.children.length > 0 ? [atom.properties] : [];
      blocks.push(element("w:p", { ...atom.attributes, "w14:paraId": paragraphId() }, [...properties, ...takeLine()]));
    } else if (atom.kind === "open") {
      const { written, content } = openElement(atom);
      if (atom.role === "row") written.attributes["w14:paraId"] = paragraphId();
      if (atom.block) {
        blocks.push(...takeLine(), written);
        containers.push(content);
      } else {
        line.add(written, atom.wrappers);
        lines.push(new Line(content, variation));
      }
    } else if (atom.open.block) {
      blocks.push(...takeLine());
      containers.pop();
    } else {
      lines.pop();
    }
  }
  return [...containers[0]!, ...takeLine()];
}
