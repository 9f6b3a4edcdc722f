import { WordError } from "../errors.js";
import type { Part } from "../package/parts.js";
import type { XmlElement } from "../package/xml.js";
import { closes, isBlockEdge, isBlockMarker, isContent, isInline, isMark, newMark } from "./atoms.js";
import type { Atom, Extent, Mark, Open } from "./atoms.js";
import { readAtoms } from "./reader.js";

export type StoryType = "MainDoc" | "Header" | "Footer" | "Footnote" | "Endnote";

export interface Splice {
  at: number;
  removed: number;
  added: number;
  /** For an edit within one paragraph: where that paragraph's mark stood before it. */
  markAt?: number;
}

export interface StoryChange {
  removed: Mark[];
  added: Mark[];
  changed?: Mark;
}

/** The body, a header, a footer or a note. */
export class Story {
  atoms: Atom[];
  readonly splices: Splice[] = [];
  readonly listeners: ((change: StoryChange) => void)[] = [];
  private readonly lastSeenAt = new WeakMap<Atom, number>();
  private lastFound = 0;
  private parentsKnown = false;

  constructor(
    readonly type: StoryType,
    readonly part: Part,
    readonly container: XmlElement,
  ) {
    this.atoms = readAtoms(container);
    const last = this.atoms[this.before(this.atoms.length)];
    if (!last || closes(last, "table") || !this.atoms.some(isMark)) this.atoms.push(newMark());
  }

  get length(): number {
    return this.atoms.length;
  }

  splice([start, end]: Extent, added: Atom[]): void {
    const removed = this.atoms.slice(start, end);
    const withinParagraph = removed.every(isInline) && added.every(isInline);
    const markAt = withinParagraph ? this.markFrom(end) : undefined;
    this.splices.push({ at: start, removed: end - start, added: added.length, markAt });
    if (added.length < 10_000) this.atoms.splice(start, end - start, ...added);
    else this.atoms = this.atoms.slice(0, start).concat(added, this.atoms.slice(end));
    if (!removed.every(isContent) || !added.every(isContent)) this.parentsKnown = false;
    const changed = this.atoms[this.markFrom(start + added.length)] as Mark | undefined;
    this.announce({ removed: removed.filter(isMark), added: added.filter(isMark), changed });
  }

  announce(change: StoryChange): void {
    for (const listener of this.listeners) listener(change);
  }

  /** Looks where the atom last was, and then outwards from the last one found, since callers work their way along. */
  indexOf(atom: Atom): number {
    const { atoms } = this;
    const lastSeen = this.lastSeenAt.get(atom) ?? 0;
    const hint = atoms[lastSeen] === atom ? lastSeen : Math.min(this.lastFound, atoms.length);
    for (let distance = 0; distance <= Math.max(hint, atoms.length - hint); distance++) {
      const after = hint + distance < atoms.length && atoms[hint + distance] === atom;
      if (!after && (distance > hint || atoms[hint - distance] !== atom)) continue;
      const index = after ? hint + distance : hint - distance;
      this.lastSeenAt.set(atom, index);
      return (this.lastFound = index);
    }
    throw new WordError("ItemNotFound", "The object has been deleted from the document.");
  }

  find<T extends Atom>([start, end]: Extent, wanted: (atom: Atom) => atom is T): T[] {
    const matches: T[] = [];
    for (let index = start; index < end; index++) {
      const atom = this.atoms[index]!;
      if (!wanted(atom)) continue;
      this.lastSeenAt.set(atom, index);
      matches.push(atom);
    }
    return matches;
  }

  /** The index of the nearest atom before `position` that is not a marker, or -1. */
  before(position: number): number {
    let index = position - 1;
    while (this.atoms[index]?.kind === "marker") index--;
    return index;
  }

  /** The index of the first atom from `position` on that is not a marker, or the length. */
  from(position: number): number {
    let index = position;
    while (this.atoms[index]?.kind === "marker") index++;
    return index;
  }

  markFrom(position: number): number {
    let index = position;
    while (index < this.length && this.atoms[index]!.kind !== "mark") index++;
    return index;
  }

  get finalMarkAt(): number {
    return this.atoms.findLastIndex(isMark);
  }

  paragraphStart(position: number): number {
    let index = position;
    while (index > 0 && isInline(this.atoms[index - 1]!)) index--;
    while (index < position && isBlockMarker(this.atoms[index])) index++;
    return index;
  }

  /** The nearest place from `position` on where text can stand. */
  landing(position: number): number {
    let index = position;
    while (isBlockEdge(this.atoms[this.from(index)])) index = this.from(index) + 1;
    if (this.from(index) >= this.length) return this.finalMarkAt;
    while (isBlockMarker(this.atoms[index])) index++;
    return index;
  }

  extentOf(atom: Mark | Open): Extent {
    const index = this.indexOf(atom);
    if (atom.kind === "mark") return [this.paragraphStart(index), index + 1];
    return [index, this.indexOf(atom.close) + 1];
  }

  /** The controls, cells, rows and tables around a position, innermost first. */
  ancestors(position: number): Open[] {
    this.learnParents();
    let index = position;
    while (isContent(this.atoms[index]) || this.atoms[index]?.kind === "marker") index++;
    const atom = this.atoms[index];
    const chain: Open[] = [];
    let open = atom?.kind === "close" ? atom.open : (atom as Mark | Open | undefined)?.parent;
    for (; open; open = open.parent) chain.push(open);
    return chain;
  }

  /** The ancestors that hold all of an extent. */
  around([start, end]: Extent): Open[] {
    return this.ancestors(start).filter((open) => this.extentOf(open)[1] > end);
  }

  private learnParents(): void {
    if (this.parentsKnown) return;
    let parent: Open | undefined;
    for (const atom of this.atoms) {
      if (atom.kind === "mark") atom.parent = parent;
      else if (atom.kind === "open") [atom.parent, parent] = [parent, atom];
      else if (atom.kind === "close") parent = atom.open.parent;
    }
    this.parentsKnown = true;
  }
}
