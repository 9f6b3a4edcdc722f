import { child, element, without } from "../package/xml.js";
import { characters, controlProperties, isContent, newMark } from "./atoms.js";
import type { Atom, Extent, Mark, Run } from "./atoms.js";
import { isRevision } from "./revisions.js";
import type { Story } from "./story.js";

const isText = (atom: Atom) =>
  atom.kind === "character" || (atom.kind === "item" && !/Ref|fldChar|nstrText/.test(atom.element.name));

/** Replacing text takes the format of its first character. Typing takes that of the neighbour, and extends no link. */
function formatAt(story: Story, [start, end]: Extent): Run {
  const position = story.landing(start);
  const control = story.ancestors(position).find(({ role }) => role === "control");
  if (control && child(controlProperties(control), "w:showingPlcHdr")) {
    return { properties: child(controlProperties(control), "w:rPr"), wrappers: [], deleted: false };
  }
  const runOf = (atom?: Atom) => (atom && isContent(atom) && isText(atom) ? atom.run : undefined);
  const replaced = runOf(story.atoms.slice(start, end).find(isText));
  const [previous, next] = [runOf(story.atoms[story.before(position)]), runOf(story.atoms[story.from(position)])];
  const wrappers = replaced?.wrappers ?? previous?.wrappers.filter((shell) => next?.wrappers.includes(shell)) ?? [];
  const model = replaced ?? previous ?? next;
  const markFormat = child(newMark(story.atoms[story.markFrom(position)] as Mark).properties, "w:rPr");
  const properties = model ? model.properties : markFormat;
  return {
    properties: properties && without(properties, "w:rPrChange"),
    wrappers: wrappers.filter((shell) => !isRevision(shell)),
    deleted: false,
  };
}

/** The atoms that `text` becomes when it is typed over an extent. */
export function typedAtoms(story: Story, extent: Extent, text: string, rawVerticalTab = false): Atom[] {
  const run = formatAt(story, extent);
  const position = story.landing(extent[0]);
  const mark = story.atoms[story.markFrom(position)] as Mark;
  const inPlainText = story.ancestors(position).some((open) => child(controlProperties(open), "w:text"));
  const item = (name: string): Atom => ({ kind: "item", element: element(name), run });
  return characters(text.replace(/\r\n?/g, "\n"), run).map((atom) => {
    if (atom.text === "\n") return inPlainText ? item("w:br") : newMark(mark);
    if (atom.text === "\v" && !rawVerticalTab) return item("w:br");
    return atom.text === "\t" ? item("w:tab") : atom;
  });
}
