import path from "node:path";
import { changeKind, extensionOf, isWordExtension } from "../ooxml/document-kind.js";
import { Package } from "../ooxml/package.js";
import { writeOutput } from "./files.js";
import type { Session } from "./terminal.js";

const OTHER_FORMATS = [".doc", ".dot", ".pdf", ".rtf", ".odt", ".html", ".txt"];

/** Writes the kind of Word file that the name says, so that a .dotx template gives a .docx that opens. */
export async function writeDocument(file: string, document: Uint8Array, { warn }: Session): Promise<void> {
  const extension = path.extname(file).toLowerCase();
  if (OTHER_FORMATS.includes(extension)) throw new Error(`Tagwright cannot write ${extension} files. Name it .docx.`);
  const docx = Package.open(document);
  if (!isWordExtension(extension) || extension === extensionOf(docx)) return writeOutput(file, document);
  const lostMacros = changeKind(docx, extension);
  await writeOutput(file, await docx.save());
  if (lostMacros) warn(`A ${extension} file cannot hold macros, so they were left out.\n`);
}
