import { declarePrefixes } from "../../ooxml/namespaces.js";
import { Package } from "../../ooxml/package.js";
import { blockAround, paragraphsOf, textOf, textRun, withoutParagraphIds } from "../../ooxml/paragraphs.js";
import { XmlEditor } from "../../ooxml/xml/editor.js";
import type { XmlElement } from "../../ooxml/xml/element.js";
import { escapeAttribute } from "../../ooxml/xml/escape.js";
import type { Insertion, Position } from "../host.js";
import { Importer } from "./importer.js";
import { type Inline, replaceStretch } from "./inline.js";
import { cursorAt, isCursor, type Selection, withoutFinalBreak } from "./selection.js";

/** Makes an insertion in `docx`, and returns what is selected afterwards. */
export function insertAt(docx: Package, selected: Selection, insertion: Insertion): Selection {
  const selection = withoutFinalBreak(paragraphsOf(docx.xml(selected.start.part)), selected);
  switch (insertion.kind) {
    case "text":
      return replace(docx, selection, insertion.text, insertion.text);
    case "control":
      return replace(docx, selection, insertion.tag, control(insertion.tag, insertion.title));
    case "around":
      return surround(docx, selection, insertion.before, [insertion.after].flat());
    case "blocks":
      return addBlocks(docx, selection.end, Package.open(insertion.docx));
  }
}

function paragraphAt(docx: Package, { part, paragraph }: Position): XmlElement {
  const element = paragraphsOf(docx.xml(part))[paragraph];
  if (element?.name !== "w:p") throw new Error("Click in the page where this should go.");
  return element;
}

/** Word gives a control its id when it opens the file. */
function control(tag: string, title: string): Inline {
  const names = `<w:alias w:val="${escapeAttribute(title)}"/><w:tag w:val="${escapeAttribute(tag)}"/>`;
  return (properties) =>
    `<w:sdt><w:sdtPr>${properties}${names}</w:sdtPr><w:sdtContent>${textRun(tag, properties)}</w:sdtContent></w:sdt>`;
}

function moved(position: Position, text: string): Position {
  return { ...position, offset: position.offset + text.replace(/[\t\r\n]/g, "").length };
}

function replace(docx: Package, selection: Selection, text: string, inline: Inline): Selection {
  const { start, end, afterGap } = selection;
  if (start.paragraph !== end.paragraph) throw new Error("Select text within one paragraph, or just click in it.");
  const stretch = { from: start.offset, to: end.offset, afterGap };
  docx.edit(start.part, (editor) => replaceStretch(editor, paragraphAt(docx, start), stretch, inline));
  return cursorAt(moved(start, text));
}

function surround(docx: Package, selection: Selection, before: string, pieces: string[]): Selection {
  const after = pieces.join("");
  const { start, end } = selection;
  if (isCursor(selection)) {
    replace(docx, selection, before + after, before + after);
    return cursorAt(moved(start, before));
  }
  const [first, last] = [paragraphAt(docx, start), paragraphAt(docx, end)];
  if (start.offset === 0 && end.offset === textOf(last).length && first.parent === last.parent) {
    const paragraph = (text: string): string => `<w:p>${textRun(text)}</w:p>`;
    docx.edit(start.part, (editor) =>
      editor.insertBefore(first, paragraph(before)).insertAfter(last, pieces.map(paragraph).join("")),
    );
    return { start: { ...start, paragraph: start.paragraph + 1 }, end: { ...end, paragraph: end.paragraph + 1 } };
  }
  replace(docx, cursorAt(end), after, after);
  replace(docx, { ...cursorAt(start), afterGap: true }, before, before);
  return { start: moved(start, before), end: first === last ? moved(end, before) : end };
}

function addBlocks(docx: Package, at: Position, source: Package): Selection {
  const blocks =
    source
      .xml(source.mainPart)
      .child("w:body")
      ?.children.filter(({ name }) => name !== "w:sectPr") ?? [];
  const importer = new Importer(source, docx, at.part);
  let xml = withoutParagraphIds(blocks.map((block) => importer.adopt(block)).join(""));

  const anchor = blockAround(paragraphAt(docx, at));
  const next = anchor.parent?.children.find(({ start }) => start >= anchor.end);
  // Word joins tables that touch, and wants a paragraph after the last one.
  if (anchor.name === "w:tbl" && blocks[0]?.name === "w:tbl") xml = `<w:p/>${xml}`;
  if (blocks.at(-1)?.name === "w:tbl" && next?.name !== "w:p") xml += "<w:p/>";

  const root = docx.xml(at.part);
  const later = paragraphsOf(root).filter(({ start }) => start >= anchor.end).length;
  docx.set(at.part, declarePrefixes(new XmlEditor(root).insertAfter(anchor, xml).toString(), xml));
  const end = { part: at.part, paragraph: paragraphsOf(docx.xml(at.part)).length - later - 1, offset: 0 };
  return cursorAt(moved(end, textOf(paragraphAt(docx, end))));
}
