import { Package } from "../../ooxml/package.js";
import { storiesOf } from "../../ooxml/parts.js";
import { mergeFieldsIn } from "./fields.js";

const INSTRUCTIONS = /<w:instrText\b[^>]*>([^<]*)|<w:fldSimple\b([^>]*)/g;

/** The pane asks after every edit, so a part is parsed only if its field instructions mention the word. */
function mentionsMergeField(xml: string): boolean {
  return /MERGEFIELD/i.test(Array.from(xml.matchAll(INSTRUCTIONS), ([, text, tag]) => text ?? tag).join(""));
}

/** Throws a FileError when the bytes are not a Word document. */
export function hasMergeFields(bytes: Uint8Array): boolean {
  const docx = Package.open(bytes);
  return storiesOf(docx).some(
    ({ part }) => mentionsMergeField(docx.text(part)) && mergeFieldsIn(docx.xml(part)).length > 0,
  );
}
