import type { EditOptions } from "../document/editing.js";
import { malformed, Paste } from "../document/pasting.js";
import { generalException } from "../errors.js";
import type { Host } from "../host.js";
import { readDocx } from "../package/formats.js";
import type { Package } from "../package/parts.js";
import { child } from "../package/xml.js";
import { isContent, isMark, sectionBreakOf, type Atom, type Extent, type Mark } from "../story/atoms.js";
import { setFormat } from "../story/format.js";
import type { Story } from "../story/story.js";

const FILE_LIMIT = 4 * 1024 * 1024;

export function readPayload(read: () => Package): Package {
  try {
    const payload = read();
    if (!child(payload.main.root, "w:body")) throw new Error("The main part has no body.");
    return payload;
  } catch (error) {
    throw malformed((error as Error).message);
  }
}

export function readFile(base64: string): Package {
  const bytes = Buffer.from(base64, "base64");
  if (bytes.length > FILE_LIMIT) throw generalException("The file is larger than 4 MB.");
  return readPayload(() => readDocx(bytes));
}

/** The last paragraph's runs merge into the paragraph they land in, which keeps its own properties. */
function withoutLastMark(atoms: Atom[]): Atom[] {
  const last = atoms.findLast((atom) => atom.kind !== "marker");
  return isMark(last) && !sectionBreakOf(last) ? atoms.filter((atom) => atom !== last) : atoms;
}

function isInSharedInlineControl(story: Story, target: Extent): boolean {
  const control = story.around(target).find((open) => !open.block);
  if (!control) return false;
  const [start, end] = story.extentOf(control);
  return [
    ...story.atoms.slice(story.paragraphStart(start), start),
    ...story.atoms.slice(end, story.markFrom(end)),
  ].some(isContent);
}

function leakNumbering(story: Story, inserted: Atom[], end: number): void {
  const item = inserted.findLast(isMark);
  const numbering = child(item?.properties, "w:numPr");
  const next = story.atoms[story.markFrom(end)] as Mark | undefined;
  if (numbering && next) setFormat(next, numbering);
}

/** `insertOoxml`, and the form of `insertFileFromBase64` that brings no headers. */
export function paste(host: Host, story: Story, target: Extent, payload: Package, options: EditOptions): Extent {
  const { quirks } = host;
  host.requireWritable();
  if (quirks.strikes("validOoxmlRejected")) throw malformed("Word gave no reason.");
  const copies = [payload];
  if (quirks.has("inlineControlDoubles") && isInSharedInlineControl(story, target)) {
    const second = payload.copy();
    second.main.replace(structuredClone(payload.main.root));
    copies.push(second);
  }
  const atoms = copies.flatMap((copy) => {
    const content = new Paste(host.document, copy).into(story).atoms;
    return quirks.has("extraParagraph") ? content : withoutLastMark(content);
  });
  const extent = host.edit(story, target, atoms, { ...options, keepLastMark: true });
  if (quirks.has("listLeaks")) leakNumbering(story, atoms, extent[1]);
  return extent;
}
