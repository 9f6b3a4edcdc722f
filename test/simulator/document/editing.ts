import { generalException } from "../errors.js";
import { child, descendants, element, textOf, valueOf, withChild, without } from "../package/xml.js";
import { characters, controlProperties, isContent, isInline, isMark, opens } from "../story/atoms.js";
import type { Atom, Extent, Mark, Open } from "../story/atoms.js";
import { pairKey, survivors, widen, type RemovalOptions } from "../story/removal.js";
import { promoteControls, repair } from "../story/repair.js";
import { track } from "../story/revisions.js";
import { Span } from "../story/span.js";
import type { Story } from "../story/story.js";
import type { WordDocument } from "./document.js";

export interface EditOptions extends RemovalOptions {
  /** Puts blocks exactly at the start of the extent, rather than in the nearest paragraph. */
  betweenBlocks?: boolean;
  /** A change that Word makes by itself, which neither locks nor Track Changes affect. */
  byWord?: boolean;
}

const DEFAULT_PROMPT = "Click or tap here to enter text.";
const PROPERTIES_BEFORE_FLAG = ["w:rPr", "w:alias", "w:tag", "w:id", "w:lock", "w:placeholder", "w:temporary"];

export const lockOf = (control: Open) => valueOf(controlProperties(control), "w:lock") ?? "unlocked";
export const showsPrompt = (control: Open) => child(controlProperties(control), "w:showingPlcHdr") !== undefined;

export function setControlProperty(control: Open, name: string, attributes?: Record<string, string>): void {
  const earlier = PROPERTIES_BEFORE_FLAG.includes(name)
    ? PROPERTIES_BEFORE_FLAG.slice(0, PROPERTIES_BEFORE_FLAG.indexOf(name))
    : PROPERTIES_BEFORE_FLAG;
  const current = controlProperties(control);
  const properties = attributes ? withChild(current, element(name, attributes), earlier) : without(current, name);
  control.shell = withChild(control.shell, properties);
}

/** What a control holds, without the mark of its last paragraph. */
export function contentOfControl(story: Story, control: Open): Extent {
  const [start, end] = story.extentOf(control);
  const last = story.before(end - 1);
  return [start + 1, isMark(story.atoms[last]) ? last : end - 1];
}

export function promptOf(document: WordDocument, control: Open): string {
  const name = valueOf(child(controlProperties(control), "w:placeholder"), "w:docPart");
  const glossary = name && document.partOfKind("glossaryDocument");
  const entries = glossary ? descendants(glossary.root, "w:docPart") : [];
  const entry = entries.find((part) => valueOf(child(part, "w:docPartPr"), "w:name") === name);
  return document.prompts.get(control) ?? (entry ? descendants(entry, "w:t").map(textOf).join("") : DEFAULT_PROMPT);
}

export function showPromptIfEmpty(document: WordDocument, story: Story, control: Open): void {
  const [start, end] = contentOfControl(story, control);
  if (story.from(start) < end) return;
  const properties = element("w:rPr", {}, [element("w:color", { "w:val": "666666" })]);
  story.splice([end, end], characters(promptOf(document, control), { properties, wrappers: [], deleted: false }));
  setControlProperty(control, "w:showingPlcHdr", {});
}

/** Bookmark names are unique, so a bookmark that comes with a name in use is dropped. */
function withoutTakenBookmarks(document: WordDocument, atoms: Atom[], leaving: Set<Atom>): Atom[] {
  const nameOf = (atom: Atom) =>
    atom.kind === "marker" && atom.element.name === "w:bookmarkStart"
      ? atom.element.attributes["w:name"]?.toLowerCase()
      : undefined;
  if (!atoms.some(nameOf)) return atoms;
  const staying = document.stories.flatMap((story) => story.atoms.filter((atom) => nameOf(atom) && !leaving.has(atom)));
  const taken = new Set(staying.map(nameOf));
  const dropped = new Set<string | undefined>();
  return atoms.filter((atom) => {
    if (atom.kind !== "marker") return true;
    const name = nameOf(atom);
    if (name && taken.has(name)) dropped.add(pairKey(atom));
    if (name) taken.add(name);
    return !dropped.has(pairKey(atom));
  });
}

function insert(story: Story, position: number, atoms: Atom[], betweenBlocks = false): Span {
  if (betweenBlocks) return place(story, position, atoms, undefined);
  const landing = story.landing(position);
  if (atoms.every(isInline)) return place(story, landing, atoms, undefined);
  // Promotion inserts marks on both sides, so an atom holds the place meanwhile.
  const holder: Atom = characters(" ", { wrappers: [], deleted: false })[0]!;
  story.splice([landing, landing], [holder]);
  promoteControls(story, landing);
  const index = story.indexOf(holder);
  story.splice([index, index + 1], []);
  return place(story, index, atoms, story.atoms[story.markFrom(index)] as Mark);
}

function place(story: Story, position: number, atoms: Atom[], model: Mark | undefined): Span {
  story.splice([position, position], atoms);
  const span = new Span(story, [position, position + atoms.length]);
  repair(story, span.extent, model);
  return span;
}

/** The one way a story changes: `added` takes the place of `target`. Returns where the new content is. */
export function replace(
  document: WordDocument,
  story: Story,
  target: Extent,
  added: Atom[],
  options: EditOptions = {},
): Extent {
  const first =
    added.length > 0 && target[0] === target[1] && !options.betweenBlocks ? story.landing(target[0]) : target[0];
  let extent = widen(story, [first, Math.max(first, target[1])], options.spare);
  const controls = story.around(extent).filter(({ role }) => role === "control");
  const [control] = controls;
  if (!options.byWord && controls.some((open) => /contentLocked/i.test(lockOf(open))))
    throw generalException("The control is locked.");
  if (control && child(controlProperties(control), "w:text") && !control.block && !added.every(isInline)) {
    throw generalException("A plain-text control cannot hold paragraphs.");
  }
  const overPrompt = control !== undefined && showsPrompt(control) && !options.betweenBlocks;
  if (overPrompt && !story.atoms.slice(...story.extentOf(control)).some((atom) => opens(atom, "cell"))) {
    extent = contentOfControl(story, control);
  }

  const old = story.atoms.slice(...extent);
  const kept = survivors(story, extent, options);
  const leaving = new Set(old);
  for (const atom of kept) leaving.delete(atom);
  for (const atom of old) {
    if (opens(atom, "control") && leaving.has(atom) && lockOf(atom).startsWith("sdt")) {
      throw generalException("The control cannot be deleted.");
    }
  }
  if (overPrompt) setControlProperty(control, "w:showingPlcHdr");

  const tracking = document.tracking && !options.byWord;
  const atoms = withoutTakenBookmarks(document, added, tracking ? new Set() : leaving);
  if (tracking) track(atoms, "w:ins", document.nextId);
  let result: Span;
  if (tracking && !overPrompt) {
    track([...leaving], "w:del", document.nextId);
    const last = old.findLastIndex((atom) => leaving.has(atom) && (isContent(atom) || !isInline(atom)));
    const position = extent[0] + last + 1;
    if (atoms.length === 0) story.splice([position, position], []);
    result =
      atoms.length > 0 ? insert(story, position, atoms, options.betweenBlocks) : new Span(story, [position, position]);
  } else if (old.every(isInline) && atoms.every(isInline)) {
    story.splice(extent, atoms.concat(kept));
    result = new Span(story, [extent[0], extent[0] + atoms.length]);
  } else {
    result = new Span(story, [extent[0], extent[0]]);
    if (old.length > 0) {
      story.splice(extent, kept);
      repair(story, [extent[0], extent[0] + kept.length], old.findLast(isMark));
    }
    if (atoms.length > 0) result = insert(story, result.extent[0], atoms, options.betweenBlocks);
  }
  if (control && story.atoms.includes(control)) showPromptIfEmpty(document, story, control);
  return result.extent;
}
