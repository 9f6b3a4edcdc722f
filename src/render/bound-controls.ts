// easy-template-x fills data-bound content controls from keys that are paths into the bound XML: "/form/client".
import type { Package } from "../ooxml/package.js";
import { textRun } from "../ooxml/paragraphs.js";
import { storiesOf } from "../ooxml/parts.js";
import type { XmlEditor } from "../ooxml/xml/editor.js";
import type { XmlElement } from "../ooxml/xml/element.js";
import { escapeText } from "../ooxml/xml/escape.js";
import { isRecord } from "../template/filters/values.js";
import { controlContentOf } from "./compile/control-content.js";

/** Word shows the bound XML, and other readers show the control's content, so both are written. */
export function fillBoundControls(docx: Package, data: unknown): void {
  const entries = Object.entries(isRecord(data) ? data : {}).filter(([path]) => path.startsWith("/"));
  const values = new Map(entries.map(([path, value]) => [plainPath(path), textOf(value)]));
  if (values.size === 0) return;

  for (const part of docx.related(docx.mainPart, "customXml")) {
    docx.edit(part, (editor, root) => fillElement(editor, root, "", values));
  }
  for (const { part } of storiesOf(docx)) {
    docx.edit(part, (editor, root) => {
      for (const binding of root.findAll("w:dataBinding")) {
        const text = values.get(plainPath(binding.attribute("w:xpath") ?? ""));
        const control = binding.parent?.parent;
        if (control && text !== undefined) show(editor, control, text);
      }
    });
  }
}

/** Without prefixes, and without the "[1]" that Word writes after each step. */
function plainPath(path: string): string {
  return path.replace(/[\w.-]+:|\[1\]/g, "");
}

/** A value is plain, or is `{ _type, value }`. */
function textOf(given: unknown): string {
  const value = isRecord(given) ? given.value : given;
  if (value instanceof Date) return Number.isNaN(value.getTime()) ? "" : value.toISOString().slice(0, 10);
  return value == null || typeof value === "object" ? "" : String(value);
}

function fillElement(
  editor: XmlEditor,
  element: XmlElement,
  parentPath: string,
  values: ReadonlyMap<string, string>,
  ordinal = 1,
): void {
  const path = plainPath(`${parentPath}/${element.name}[${ordinal}]`);
  const text = values.get(path);
  if (text !== undefined && element.children.length === 0) editor.setContent(element, escapeText(text));
  const counts = new Map<string, number>();
  for (const child of element.children) {
    counts.set(child.name, (counts.get(child.name) ?? 0) + 1);
    fillElement(editor, child, path, values, counts.get(child.name));
  }
}

function show(editor: XmlEditor, control: XmlElement, text: string): void {
  const properties = control.child("w:sdtPr");
  if (properties?.child("w:picture")) return;
  const checked = properties?.child("w14:checkbox")?.child("w14:checked");
  const isChecked = text === "true" || text === "1";
  if (checked) editor.setAttribute(checked, "w14:val", isChecked ? "1" : "0");
  const choice = properties
    ?.findAll("w:listItem")
    .find((item) => item.attribute("w:value") === text)
    ?.attribute("w:displayText");
  const { start, end, before, after, format, placeholderMark } = controlContentOf(control);
  editor.splice(start, end, before + textRun(checked ? (isChecked ? "☒" : "☐") : (choice ?? text), format) + after);
  if (placeholderMark) editor.remove(placeholderMark);
}
