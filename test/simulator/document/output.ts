import { writeDocx, writeFlatOpc } from "../package/formats.js";
import { kindOf, type Package, type Part, type Relationship } from "../package/parts.js";
import { element, elements, prune, without, type XmlElement } from "../package/xml.js";
import { isInline, isMark, newMark, openOf, type Atom, type Extent, type Mark } from "../story/atoms.js";
import { fieldsAmong, isFieldFrame } from "../story/fields.js";
import { pairKey, widen } from "../story/removal.js";
import type { Story } from "../story/story.js";
import { writeBlocks, type Variation } from "../story/writer.js";
import { referencesIn, type WordDocument } from "./document.js";

const SHARED_PARTS = /^(styles|numbering|theme|fontTable|settings|webSettings|footnotes|endnotes|comments)$/;
const DOCUMENT_PARTS = /^(customXml|glossaryDocument|people|comments\w+|stylesWithEffects)$/;

/** Each read gets its own paragraph ids and run boundaries. Read 0, a save, leaves the runs whole. */
function variationFor(read: number): Variation {
  let id = 0x10000000 + (read % 256) * 0x400000;
  let state = read;
  const random = () => (state = (Math.imul(state, 1103515245) + 12345) >>> 0) >>> 16;
  return { nextId: () => id++, cut: (length) => (read > 0 && random() % 4 === 0 ? random() % length : 0) };
}

function dropUnusedRelationships(document: WordDocument, part: Part, keys: Set<string>, isWhole: boolean): void {
  const needsNoReference = (item: Relationship) =>
    SHARED_PARTS.test(kindOf(item)) ||
    (isWhole && (DOCUMENT_PARTS.test(kindOf(item)) || document.unreferencedAtOpen.has(item))) ||
    kindOf(item) === "diagramDrawing";
  part.relationships = part.relationships.filter(
    (item) => keys.has(`relationship ${item.id}`) || needsNoReference(item),
  );
}

/** The package around `body`, without the notes, comments and media that nothing refers to any more. */
function assemble(
  document: WordDocument,
  source: Story,
  body: XmlElement,
  variation: Variation,
  isWhole: boolean,
): Package {
  const output = document.package.copy();
  const written = new Map<XmlElement, Story>(document.stories.map((story) => [story.container, story]));
  const current = (container: XmlElement) => {
    const story = written.get(container);
    return story ? { ...container, children: writeBlocks(story.atoms, variation) } : container;
  };
  const referenced = new Set<string>();
  const finish = (part: Part, root: XmlElement) => {
    const keys = referencesIn(root);
    keys.forEach((key) => referenced.add(key));
    const hasLostComment = ({ name, attributes }: XmlElement) =>
      name.startsWith("w:commentRange") && !keys.has(`comment ${attributes["w:id"]}`);
    if (document.partOfKind("comments")) prune(root, hasLostComment);
    part.replace(root);
    dropUnusedRelationships(document, part, keys, isWhole);
  };

  const { main } = output;
  const background = source === document.body ? elements(main.root).filter(({ name }) => name !== "w:body") : [];
  finish(main, element("w:document", { ...source.part.root.attributes }, [...background, body]));
  for (const part of new Set([...output.related(main, "header"), ...output.related(main, "footer")])) {
    finish(part, current(part.root));
  }
  for (const kind of ["footnote", "endnote", "comment"]) {
    const [part] = output.related(main, `${kind}s`);
    if (!part) continue;
    const isWanted = (node: XmlElement) =>
      (node.attributes["w:type"] ?? "normal") !== "normal" ||
      referenced.has(`${kind} ${node.attributes["w:id"]}`) ||
      (isWhole && document.unreferencedAtOpen.has(node));
    finish(part, { ...part.root, children: elements(part.root).filter(isWanted).map(current) });
  }
  return output;
}

function omitSetting(output: Package, name: string): void {
  const [settings] = output.related(output.main, "settings");
  if (settings?.xml.includes(name.slice(2))) settings.replace(without(settings.root, name));
}

/** The whole .docx. `read` numbers the copies that the add-in asks for. */
export function fileOf(document: WordDocument, { read = 0, omitProtection = false } = {}): Uint8Array {
  const variation = variationFor(read);
  const body = element("w:body", {}, [...writeBlocks(document.body.atoms, variation), document.finalSection]);
  const output = assemble(document, document.body, body, variation, true);
  if (omitProtection) omitSetting(output, "w:documentProtection");
  return writeDocx(output);
}

/** The atoms of an extent as a story of their own: rows get their table, and halves of other pairs are left out. */
function excerpt(story: Story, extent: Extent): Atom[] {
  const [start, end] = widen(story, extent);
  let atoms = story.atoms.slice(start, end);
  const inside = new Set(atoms.filter((atom) => openOf(atom)));
  const crossed = [...inside]
    .map((atom) => openOf(atom)!)
    .filter((open) => !inside.has(open) || !inside.has(open.close));
  const cell = crossed.find(({ role }) => role === "cell");
  if (cell)
    return excerpt(story, story.extentOf(story.ancestors(story.indexOf(cell)).find(({ role }) => role === "row")!));
  const tableAt = (position: number) => {
    const open = story.ancestors(position).find(({ role }) => role !== "control" && role !== "group");
    return open?.role === "table" ? [open] : [];
  };
  const wholeFields = new Set<Atom>(fieldsAmong(atoms).flatMap((field) => (field.last ? field.frame : [])));
  const keys = atoms.flatMap((atom) => (atom.kind === "marker" && pairKey(atom)) || []);
  atoms = atoms.filter((atom) => {
    const open = openOf(atom);
    if (open) return open.role === "table" || !crossed.includes(open);
    const key = atom.kind === "marker" && pairKey(atom);
    if (key) return keys.indexOf(key) !== keys.lastIndexOf(key);
    return !isFieldFrame(atom) || wholeFields.has(atom);
  });
  atoms = [...tableAt(start), ...atoms, ...tableAt(end).map((table) => table.close)];
  const last = atoms.findLast((atom) => atom.kind !== "marker");
  if (!last || isInline(last)) atoms.push(newMark(story.atoms[story.markFrom(end)] as Mark));
  else if (!isMark(last) && openOf(last)?.role === "table") atoms.push(newMark());
  return atoms;
}

export interface OoxmlOptions {
  read: number;
  withMargins: boolean;
  trailingParagraph: boolean;
}

/** What `getOoxml` returns: whatever the story, its content stands in the body of a Flat OPC package. */
export function ooxmlOf(document: WordDocument, story: Story, extent: Extent, options: OoxmlOptions): string {
  const variation = variationFor(options.read);
  const isEverything = extent[0] === 0 && extent[1] === story.length;
  const atoms = (isEverything ? story.atoms : excerpt(story, extent)).concat(
    options.trailingParagraph ? [newMark()] : [],
  );
  let body = element("w:body", {}, [...writeBlocks(atoms, variation), document.finalSection]);
  if (!options.withMargins) body = withoutMargins(body);

  const { main } = document;
  const own = main.relationships;
  if (story !== document.body) {
    const shared = own.filter((item) => SHARED_PARTS.test(kindOf(item)));
    main.relationships = [...story.part.relationships, ...shared.map((item) => ({ ...item, id: `${item.id}00` }))];
  }
  try {
    const output = assemble(document, story, body, variation, false);
    output.top.relationships = output.top.relationships.filter((item) => kindOf(item) === "officeDocument");
    omitSetting(output, "w:trackRevisions");
    return writeFlatOpc(output);
  } finally {
    main.relationships = own;
  }
}

/** Copies only the paths that lead to section properties, which the document still owns. */
function withoutMargins(node: XmlElement): XmlElement {
  if (node.name === "w:sectPr") return without(node, "w:headerReference", "w:footerReference");
  if (!/^w:(body|sdt|sdtContent|customXml|p|pPr)$/.test(node.name)) return node;
  return { ...node, children: elements(node).map(withoutMargins) };
}
