import { Package } from "../../ooxml/package.js";
import { paragraphsOf, textElementsOf, textRun } from "../../ooxml/paragraphs.js";
import { storiesOf } from "../../ooxml/parts.js";
import type { XmlEditor } from "../../ooxml/xml/editor.js";
import type { XmlElement } from "../../ooxml/xml/element.js";
import { escapeText } from "../../ooxml/xml/escape.js";
import { markOf, PAGE_MARKS } from "./marks.js";

/** docx-preview drops these together with the text inside them. */
const UNKNOWN_WRAPPERS = ["w:fldSimple", "w:customXml", "w:moveTo", "w:dir", "w:bdo"];

const SPARE_PAGE = "<w:p><w:pPr><w:pageBreakBefore/></w:pPr></w:p>";

/** A copy for the page view only. Every piece of text says where it stands, and `paginate` gets a spare last page. */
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
      const body = root.child("w:body");
      if (body) editor.append(body, SPARE_PAGE);
    });
  }
  return docx.save();
}

function markParagraph(editor: XmlEditor, element: XmlElement, part: string, paragraph: number): void {
  if (element.name !== "w:p") return;
  const fields = fieldsIn(element);
  let offset = 0;
  for (const text of textElementsOf(element)) {
    const field = fields.get(text);
    if (field === "PAGE" || field === "NUMPAGES") editor.setContent(text, PAGE_MARKS[field]);
    else if (text.name === "w:t" && text.text) editor.prepend(text, escapeText(markOf({ part, paragraph, offset })));
    offset += text.text.length;
  }
  // Somewhere to put the cursor in an empty paragraph, and after a final tab.
  const endsInTab = element.children.findLast(({ name }) => name === "w:r")?.children.at(-1)?.name === "w:tab";
  if (offset === 0 || endsInTab) editor.append(element, textRun(markOf({ part, paragraph, offset })));
}

/** The kind of field, such as "PAGE", of which each text element is the result. */
function fieldsIn(paragraph: XmlElement): Map<XmlElement, string | undefined> {
  const fields = new Map<XmlElement, string | undefined>();
  let code = "";
  for (const element of paragraph.findAll("w:fldChar", "w:instrText", "w:t")) {
    if (element.name === "w:instrText") code += element.text;
    else if (element.name === "w:t") {
      fields.set(element, /\w+/.exec(element.ancestor("w:fldSimple")?.attribute("w:instr") ?? code)?.[0]);
    } else if (element.attribute("w:fldCharType") !== "separate") code = "";
  }
  return fields;
}
