import { Package } from "../../ooxml/package.js";
import { storiesOf } from "../../ooxml/parts.js";
import { mergeFieldsIn } from "./fields.js";

/** Throws a FileError when the bytes are not a Word document. */
export function hasMergeFields(bytes: Uint8Array): boolean {
  const docx = Package.open(bytes);
  // Most parts have no field of any kind, and need not be parsed.
  return storiesOf(docx).some(
    ({ part }) => docx.text(part).includes("<w:fld") && mergeFieldsIn(docx.xml(part)).length > 0,
  );
}
