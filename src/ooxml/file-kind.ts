import { FileError } from "./errors.js";

const SAVE_AS = "open it in Word and save it as a Word Document (.docx)";
const CHOOSE = "choose a Word document (.docx)";

/** Throws, naming the file for what it is, unless it starts like a zip archive. */
export function requireZip(bytes: Uint8Array): void {
  const head = String.fromCharCode(...bytes.subarray(0, 512));
  if (!head.startsWith("PK")) throw new FileError("not-a-document", describeOtherFile(bytes, head));
}

function describeOtherFile(bytes: Uint8Array, head: string): string {
  if (bytes.length === 0) return "The file is empty; save or download it again.";
  if (head.startsWith("\xd0\xcf\x11\xe0")) return describeCompoundFile(bytes);
  if (head.includes("%PDF-"))
    return "This is a PDF, which cannot be a template; use the Word document it was made from.";
  if (head.startsWith("{\\rtf")) return `This is a Rich Text (.rtf) file; ${SAVE_AS}.`;
  if (/mso-application|<pkg:package|<w:wordDocument/.test(head)) return `This is a Word XML file; ${SAVE_AS}.`;
  if (/<!doctype html|<html/i.test(head)) return `This is a web page, perhaps saved by a failed download; ${CHOOSE}.`;
  if (/^(\xef\xbb\xbf)?\s*[[{]/.test(head)) return `This looks like JSON data, not a template; ${CHOOSE}.`;
  return `This is not a Word document; ${CHOOSE}.`;
}

/** Old Office files and encrypted new ones share a container, whose stream names tell them apart. */
function describeCompoundFile(bytes: Uint8Array): string {
  const streams = new TextDecoder("utf-16le").decode(bytes);
  if (streams.includes("EncryptedPackage")) {
    return "This document is encrypted; open it in Word, remove its password or sensitivity label, and save it again.";
  }
  if (!streams.includes("WordDocument")) {
    if (streams.includes("Workbook")) return `This is an old Excel spreadsheet (.xls); ${CHOOSE}.`;
    if (streams.includes("PowerPoint Document")) return `This is an old PowerPoint presentation (.ppt); ${CHOOSE}.`;
  }
  return `This is an old Word 97-2003 file (.doc); ${SAVE_AS}.`;
}

/** The error for a zip archive that holds no Word document. */
export function notAWordPackage(names: readonly string[]): FileError {
  const holds = (prefix: string): boolean => names.some((name) => name.startsWith(prefix));
  let message = "This is a zip archive, not a Word document; unpack it and choose the .docx file.";
  if (holds("xl/")) message = `This is an Excel spreadsheet; ${CHOOSE}.`;
  else if (holds("ppt/")) message = `This is a PowerPoint presentation; ${CHOOSE}.`;
  else if (holds("content.xml")) message = `This is an OpenDocument file; ${SAVE_AS}.`;
  else if (holds("word/")) message = `This Word document has lost its main text; ${SAVE_AS}.`;
  return new FileError("not-a-document", message);
}
