import { child, element, elements, withChild, without, type XmlElement } from "../package/xml.js";
import { isContent, opens, type Atom, type Mark, type Open, type Run } from "./atoms.js";
import { setFormat } from "./format.js";

const LOCAL_AUTHOR = "Simulated User";
const REVISIONS = ["w:ins", "w:del", "w:moveFrom", "w:moveTo"];

export const isRevision = (node: XmlElement) => REVISIONS.includes(node.name);
export const isAddition = (revision: XmlElement) => revision.name === "w:ins" || revision.name === "w:moveTo";

/** The element that says an atom was inserted or deleted with tracking on. */
export function revisionOf(atom: Atom): XmlElement | undefined {
  if (isContent(atom)) return atom.run.wrappers.findLast(isRevision);
  const holder =
    atom.kind === "mark"
      ? child(atom.properties, "w:rPr")
      : opens(atom, "row")
        ? child(atom.shell, "w:trPr")
        : undefined;
  return REVISIONS.map((name) => child(holder, name)).findLast(Boolean);
}

function editMarkFormat(mark: Mark, edit: (format: XmlElement) => XmlElement): void {
  setFormat(mark, edit(child(mark.properties, "w:rPr") ?? element("w:rPr")));
}

function editRowFormat(row: Open, edit: (format: XmlElement) => XmlElement): void {
  row.shell = withChild(row.shell, edit(child(row.shell, "w:trPr") ?? element("w:trPr")), ["w:tblPrEx"]);
}

/** Gives atoms a changed run, and keeps the atoms of one run together. */
export function editRuns(atoms: readonly Atom[], edit: (run: Run) => Run): void {
  const edited = new Map<Run, Run>();
  for (const atom of atoms) {
    if (!isContent(atom)) continue;
    if (!edited.has(atom.run)) edited.set(atom.run, edit(atom.run));
    atom.run = edited.get(atom.run)!;
  }
}

export function track(atoms: readonly Atom[], name: "w:ins" | "w:del", nextId: () => number): void {
  const revision = () =>
    element(name, { "w:id": String(nextId()), "w:author": LOCAL_AUTHOR, "w:date": "2026-01-01T00:00:00Z" });
  const shell = revision();
  editRuns(atoms, (run) =>
    run.deleted ? run : { ...run, wrappers: [...run.wrappers, shell], deleted: name === "w:del" },
  );
  for (const atom of atoms) {
    if (atom.kind === "mark") editMarkFormat(atom, (format) => withChild(format, revision(), ["w:ins"]));
    else if (opens(atom, "row")) {
      const later = name === "w:ins" ? ["w:del", "w:trPrChange"] : ["w:trPrChange"];
      const earlier = (format: XmlElement) => elements(without(format, ...later)).map((node) => node.name);
      editRowFormat(atom, (format) => withChild(format, revision(), earlier(format)));
    }
  }
}

/** Makes revised atoms ordinary content again. */
export function untrack(atoms: readonly Atom[]): void {
  editRuns(atoms, (run) => ({ ...run, wrappers: run.wrappers.filter((shell) => !isRevision(shell)), deleted: false }));
  for (const atom of atoms) {
    if (atom.kind === "mark") editMarkFormat(atom, (format) => without(format, ...REVISIONS));
    else if (opens(atom, "row")) editRowFormat(atom, (format) => without(format, ...REVISIONS));
  }
}
