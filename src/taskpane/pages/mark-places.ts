import { Package } from "../../ooxml/package.js";
import { paragraphsOf, textElementsOf, textRun } from "../../ooxml/paragraphs.js";
import { storiesOf } from "../../ooxml/parts.js";
import type { XmlEditor } from "../../ooxml/xml/editor.js";
import type { XmlElement } from "../../ooxml/xml/element.js";
import { escapeText } from "../../ooxml/xml/escape.js";
import { markOf } from "./marks.js";

/** docx-preview drops these together with the text inside them. */
const UNKNOWN_WRAPPERS = ["w:fldSimple", "w:customXml", "w:moveTo", "w:dir", "w:bdo"];

/** A copy for the page view only, in which every piece of text says where it stands. */
export async function markPlaces(bytes: Uint8Array): Promise<Uint8Array> {
  const docx = Package.open(bytes);
  for (const { part } of storiesOf(docx)) {
    docx.edit(part, (editor, root) => {
      const indexes = new Map(paragraphsOf(root).map((paragraph, index) => [paragraph, index]));
      // Of a text box's two copies it is the fallback that is drawn.
      for (const fallback of root.findAll("mc:Fallback")) {
        const originals = fallback.parent?.child("mc:Choice")?.findAll("w:p") ?? [];
        fallback.findAll("w:p").forEach((copy, at) => {
          const original = originals[at];
          const index = original && indexes.get(original);
          if (index !== undefined) indexes.set(copy, index);
        });
      }
      for (const [paragraph, index] of indexes) markParagraph(editor, paragraph, part, index);
      for (const { start, contentStart, contentEnd, end } of root.findAll(...UNKNOWN_WRAPPERS)) {
        editor.splice(start, contentStart, "").splice(contentEnd, end, "");
      }
    });
  }
  return docx.save();
}

function markParagraph(editor: XmlEditor, element: XmlElement, part: string, paragraph: number): void {
  if (element.name !== "w:p") return;
  let offset = 0;
  for (const text of textElementsOf(element)) {
    if (text.name === "w:t" && text.text) editor.prepend(text, escapeText(markOf({ part, paragraph, offset })));
    offset += text.text.length;
  }
  // Somewhere to put the cursor in an empty paragraph, and after a final tab.
  const endsInTab = element.children.findLast(({ name }) => name === "w:r")?.children.at(-1)?.name === "w:tab";
  if (offset === 0 || endsInTab) editor.append(element, textRun(markOf({ part, paragraph, offset })));
}
