import { textOf } from "../package/xml.js";
import { isContent, type Atom, type Item } from "./atoms.js";

export interface Field {
  code: string;
  /** The atoms of the field itself, as opposed to its result. A simple field has none. */
  frame: Item[];
  first: Atom;
  separator?: Atom;
  /** Missing when the field does not end among the atoms that were looked at. */
  last?: Atom;
}

export const isFieldFrame = (atom: Atom): atom is Item =>
  atom.kind === "item" && /^w:(fldChar|instrText|delInstrText)$/.test(atom.element.name);

/** The fields that begin among these atoms, in order. */
export function fieldsAmong(atoms: readonly Atom[]): Field[] {
  const fields: Field[] = [];
  const open: Field[] = [];
  const simple = new Map<object, Field>();
  for (const atom of atoms) {
    if (!isContent(atom)) continue;
    for (const shell of atom.run.wrappers) {
      if (shell.name !== "w:fldSimple") continue;
      if (!simple.has(shell)) {
        simple.set(shell, { code: shell.attributes["w:instr"] ?? "", frame: [], first: atom });
        fields.push(simple.get(shell)!);
      }
      simple.get(shell)!.last = atom;
    }
    if (!isFieldFrame(atom)) continue;
    const step = atom.element.attributes["w:fldCharType"];
    if (step === "begin") {
      open.push({ code: "", frame: [], first: atom });
      fields.push(open.at(-1)!);
    }
    const field = open.at(-1);
    if (!field) continue;
    field.frame.push(atom);
    if (step === undefined) field.code += textOf(atom.element);
    else if (step === "separate") field.separator = atom;
    else if (step === "end") open.pop()!.last = atom;
  }
  return fields;
}
