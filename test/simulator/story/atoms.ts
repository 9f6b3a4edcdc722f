/**
 * As in Word, a story is one flat sequence. A paragraph is whatever precedes a paragraph mark, and the mark holds its
 * properties. Tables, rows, cells and content controls are pairs of atoms around their content.
 */
import { child, element, without, type XmlElement } from "../package/xml.js";

export interface Run {
  properties?: XmlElement;
  /** The hyperlinks, revisions and the like around the run, outermost first, up to the nearest control. */
  wrappers: XmlElement[];
  deleted: boolean;
}

export interface Character {
  kind: "character";
  text: string;
  run: Run;
}

/** Run content that is not text: a tab, a drawing, a field character. `bare` ones, such as equations, have no run. */
export interface Item {
  kind: "item";
  element: XmlElement;
  run: Run;
  bare?: boolean;
}

/** Takes no room: the end of a bookmark, a proofing mark. `block` ones stand between paragraphs. */
export interface Marker {
  kind: "marker";
  element: XmlElement;
  block: boolean;
  wrappers: XmlElement[];
}

export interface Mark {
  kind: "mark";
  attributes: Record<string, string>;
  properties: XmlElement;
  parent?: Open;
}

export interface Open {
  kind: "open";
  role: "table" | "row" | "cell" | "control" | "group";
  block: boolean;
  /** The element with its properties and without its content. */
  shell: XmlElement;
  wrappers: XmlElement[];
  close: Close;
  parent?: Open;
}

export interface Close {
  kind: "close";
  open: Open;
}

export type Atom = Character | Item | Marker | Mark | Open | Close;
/** From `start` up to, and without, `end`. */
export type Extent = [start: number, end: number];

export const plainRun: Run = { wrappers: [], deleted: false };

export function pair(role: Open["role"], shell: XmlElement, block = true, wrappers: XmlElement[] = []): Open {
  const open = { kind: "open", role, block, shell, wrappers } as Open;
  open.close = { kind: "close", open };
  return open;
}

/** A new paragraph mark, formatted like `model` but neither a section break nor a revision. */
export function newMark(model?: Mark): Mark {
  const properties = without(model?.properties ?? element("w:pPr"), "w:sectPr", "w:pPrChange");
  properties.children = properties.children.map((node) =>
    typeof node !== "string" && node.name === "w:rPr"
      ? without(node, "w:ins", "w:del", "w:moveFrom", "w:moveTo")
      : node,
  );
  return { kind: "mark", attributes: {}, properties };
}

export function characters(text: string, run: Run): Character[] {
  return text.split("").map((unit) => ({ kind: "character", text: unit, run }));
}

export const isContent = (atom?: Atom): atom is Character | Item => atom?.kind === "character" || atom?.kind === "item";
export const openOf = (atom?: Atom) => (atom?.kind === "open" ? atom : atom?.kind === "close" ? atom.open : undefined);
/** True of either end of a table, row, cell or block-level control. */
export const isBlockEdge = (atom?: Atom) => openOf(atom)?.block === true;
export const isInline = (atom: Atom) => atom.kind !== "mark" && !isBlockEdge(atom);
export const opens = <Role extends Open["role"]>(atom: Atom | undefined, role: Role): atom is Open & { role: Role } =>
  atom?.kind === "open" && atom.role === role;
export const closes = (atom: Atom | undefined, role: Open["role"]): atom is Close =>
  atom?.kind === "close" && atom.open.role === role;
export const isBlockMarker = (atom?: Atom) => atom?.kind === "marker" && atom.block;
export const isMark = (atom?: Atom): atom is Mark => atom?.kind === "mark";
export const controlProperties = (control: Open) => child(control.shell, "w:sdtPr") ?? element("w:sdtPr");
export const sectionBreakOf = (mark: Mark) => child(mark.properties, "w:sectPr");
