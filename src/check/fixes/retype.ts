import { diffChars } from "diff";
import type { XmlEditor } from "../../ooxml/xml/editor.js";
import { escapeText } from "../../ooxml/xml/escape.js";
import { type Flow, type Piece, pieceAt } from "../../template/scan/flows.js";

/** Changes typed text character by character, so that each character that stays keeps its run and its formatting. */
export class Retyping {
  /** For each piece that changes, what stands in the place of each of its characters. */
  private readonly slots = new Map<Piece, string[]>();

  replace(flow: Flow, start: number, end: number, replacement: string): void {
    let at = start;
    /** Where new text goes: in the place of what it replaces, or after the character before it. */
    let anchor: number | undefined;
    for (const { value, added, removed } of diffChars(flow.text.slice(start, end), replacement)) {
      if (added) {
        this.change(flow, anchor ?? at, (slot) => (anchor === undefined ? value + slot : slot + value));
        continue;
      }
      anchor = removed ? at : at + value.length - 1;
      for (let index = at; removed && index < at + value.length; index++) this.change(flow, index, () => "");
      at += value.length;
    }
  }

  writeTo(editor: XmlEditor): void {
    for (const [{ element }, slots] of this.slots) {
      const text = slots.join("");
      const run = element.parent;
      if (
        text === "" &&
        run?.name === "w:r" &&
        run.children.every((child) => child === element || child.name === "w:rPr")
      ) {
        editor.remove(run);
        continue;
      }
      if (/^[wm]:t$/.test(element.name) && text !== text.trim()) editor.setAttribute(element, "xml:space", "preserve");
      editor.setContent(element, escapeText(text));
    }
  }

  private change(flow: Flow, index: number, change: (slot: string) => string): void {
    const piece = pieceAt(flow, index);
    const slots = this.slots.get(piece) ?? piece.text.split("");
    this.slots.set(piece, slots);
    slots[index - piece.start] = change(slots[index - piece.start] ?? "");
  }
}
