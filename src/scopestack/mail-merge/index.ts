// Turns a Mail Merge template, made of MERGEFIELDs over V1 data, into a tag template over V2 data.
import { Package } from "../../ooxml/package.js";
import { storiesOf } from "../../ooxml/parts.js";
import { XmlEditor } from "../../ooxml/xml/editor.js";
import type { Problem } from "../../template/problem.js";
import type { Source } from "../../template/scan/sources.js";
import { structureOf } from "./blocks.js";
import { mergeFieldsIn, type Field } from "./fields.js";
import { Layout } from "./layout.js";
import { review } from "./review.js";
import { translate } from "./translate.js";

export interface Conversion {
  document: Uint8Array;
  /** How many fields became tags, and how many were left as they were. */
  converted: number;
  left: number;
  /** The tags use `.to_currency` or the like, so the template needs ScopeStack's formatting switch on. */
  usesFormatting: boolean;
  /** What was left or is not certain, located in `document`. */
  problems: Problem[];
}

function countOriginals(fields: Field[]): number {
  return fields.filter(({ start }) => !start.ancestor("mc:Fallback")).length;
}

function convertPart(docx: Package, source: Source): Omit<Conversion, "document"> {
  const before = docx.xml(source.name);
  const fields = mergeFieldsIn(before);
  const structure = structureOf(fields);
  const translation = translate(structure);
  const editor = new XmlEditor(before);
  const layout = new Layout(editor, structure.blocks, translation);
  layout.write();
  if (editor.changed) docx.set(source.name, editor.toString());

  const after = docx.xml(source.name);
  const left = countOriginals(structure.left.map(({ marker }) => marker.field));
  return {
    converted: countOriginals(fields) - left,
    left,
    usesFormatting: translation.usesFormatting,
    problems: review({ source, before, after, fields, structure, translation, layout }),
  };
}

/** Throws a FileError when the bytes are not a Word document. */
export async function convertMailMerge(bytes: Uint8Array): Promise<Conversion> {
  const docx = Package.open(bytes);
  const parts = storiesOf(docx).map(({ part, kind }) => convertPart(docx, { name: part, kind }));
  const converted = parts.reduce((sum, part) => sum + part.converted, 0);
  const left = parts.reduce((sum, part) => sum + part.left, 0);
  return {
    document: converted > 0 ? await docx.save() : bytes,
    converted,
    left,
    usesFormatting: parts.some(({ usesFormatting }) => usesFormatting),
    problems: converted + left > 0 ? parts.flatMap(({ problems }) => problems) : [],
  };
}
