import { LONGEST_CONTROL_NAME } from "../../ooxml/limits.js";
import type { Package } from "../../ooxml/package.js";
import { textOf } from "../../ooxml/paragraphs.js";
import type { XmlEditor } from "../../ooxml/xml/editor.js";
import type { XmlElement } from "../../ooxml/xml/element.js";
import type { Location } from "../../template/problem.js";
import { firstPieceOf } from "../../template/sections/extent.js";
import type { Syntax } from "../../template/syntax/types.js";
import type { SectionNode, Tag, Template, TemplateNode, TemplatePart } from "../../template/tree.js";
import { boundControlOf } from "../controls.js";
import { canRetype, withInner } from "../rewrite.js";
import { Retyping } from "./retype.js";

/** A new text for the tag at a location. */
export interface Edit {
  location: Location;
  replacement: string;
}

/**
 * Makes the first edit for each tag, and returns those that were made. A section's closing tag follows its opening tag,
 * and Word's copies of a tag follow the original. `template` is out of date afterwards.
 */
export function applyEdits<T extends Edit>(docx: Package, template: Template, edits: readonly T[]): T[] {
  return template.parts.flatMap((part) => {
    const originals = part.tags.filter((tag) => !tag.isCopy && canRetype(tag));
    const tagsByPlace = new Map(originals.map((tag) => [keyOf(tag.location), tag]));
    const texts = new Map<Tag, string>();
    const made = edits.filter(({ location, replacement }) => {
      const tag = tagsByPlace.get(keyOf(location));
      return tag && !texts.has(tag) && texts.set(tag, replacement);
    });
    if (made.length === 0) return [];
    for (const section of sectionsIn(part.nodes)) followOpeningTag(section, texts, template.syntax);
    followOriginals(part, texts);
    docx.edit(part.name, (editor) => write(editor, texts, template.syntax));
    return made;
  });
}

function keyOf({ part, paragraph, label, offset, text }: Location): string {
  return JSON.stringify([part, paragraph ?? label, offset, text]);
}

function sectionsIn(nodes: readonly TemplateNode[]): SectionNode[] {
  return nodes.flatMap((node) => (node.kind === "section" ? [node, ...sectionsIn(node.children)] : []));
}

function followOpeningTag({ tag, command, closingTag }: SectionNode, texts: Map<Tag, string>, syntax: Syntax): void {
  const text = texts.get(tag);
  if (text === undefined || tag.isBroken || closingTag?.command.kind !== "close" || closingTag.isBroken) return;
  const [before = "", after = ""] = withInner(tag, "\0").split("\0");
  if (!text.startsWith(before) || !text.endsWith(after) || syntax.keyOf(closingTag.command) === "") return;
  const changed = syntax.read(text.slice(before.length, text.length - after.length), () => undefined);
  if (changed.kind !== "open" || changed.name === command.name) return;
  texts.set(closingTag, withInner(closingTag, syntax.closingOf(changed)));
}

function followOriginals({ tags }: TemplatePart, texts: Map<Tag, string>): void {
  const originals = [...texts];
  const byPlace = new Map(originals.map(([{ location }, text]) => [keyOf(location), text]));
  for (const copy of tags.filter((tag) => tag.isCopy && canRetype(tag))) {
    const isInContents = copy.place.kind === "text" && copy.place.flow.copy === "contents";
    const text = isInContents
      ? originals.find(([tag]) => isEntryFor(copy, tag))?.[1]
      : byPlace.get(keyOf(copy.location));
    if (text !== undefined) texts.set(copy, text);
  }
}

/** An entry in a table of contents holds its heading's text, and a page number. */
function isEntryFor(copy: Tag, original: Tag): boolean {
  if (copy.text !== original.text || original.place.kind !== "text") return false;
  const [entry, heading] = [copy, original].map((tag) => firstPieceOf(tag).paragraph?.element);
  return entry !== undefined && heading !== undefined && textOf(entry).includes(textOf(heading));
}

function write(editor: XmlEditor, texts: ReadonlyMap<Tag, string>, syntax: Syntax): void {
  const retyping = new Retyping();
  for (const [tag, text] of texts) {
    const { place } = tag;
    if (place.kind === "text") retyping.replace(place.flow, place.start, place.end, text);
    const control = place.kind === "control" ? place.element : boundControlOf(tag, syntax)?.control;
    if (control) bind(editor, control, text, place.kind === "text");
  }
  retyping.writeTo(editor);
}

/** A control that has the tag typed in it can do without a binding that Word would refuse. */
function bind(editor: XmlEditor, control: XmlElement, text: string, isTyped: boolean): void {
  const property = control.child("w:sdtPr")?.child("w:tag");
  if (property && isTyped && text.length > LONGEST_CONTROL_NAME) editor.remove(property);
  else if (property) editor.setAttribute(property, "w:val", text);
}
