// Word refuses a file whose extension does not match the content type of its main part.
import type { Package } from "./package.js";
import { removeRelated } from "./parts.js";

const TYPES = {
  ".docx": "application/vnd.openxmlformats-officedocument.wordprocessingml.document.main+xml",
  ".dotx": "application/vnd.openxmlformats-officedocument.wordprocessingml.template.main+xml",
  ".docm": "application/vnd.ms-word.document.macroEnabled.main+xml",
  ".dotm": "application/vnd.ms-word.template.macroEnabledTemplate.main+xml",
};
const ONLY_WITH_MACROS = ["vbaProject", "keyMapCustomizations"];

export type Extension = keyof typeof TYPES;

export function isWordExtension(extension: string): extension is Extension {
  return Object.hasOwn(TYPES, extension);
}

export function extensionOf(docx: Package): Extension {
  const type = docx.contentTypeOf(docx.mainPart) ?? "";
  return `${/template/i.test(type) ? ".dot" : ".doc"}${/macroEnabled/i.test(type) ? "m" : "x"}`;
}

/** Makes the file the kind that its extension says. True when that cost it its macros. */
export function changeKind(docx: Package, extension: Extension): boolean {
  docx.set(docx.mainPart, docx.text(docx.mainPart), TYPES[extension]);
  const related = extension.endsWith("m") ? [] : docx.relationships(docx.mainPart).all();
  const ids = related.filter(({ role }) => ONLY_WITH_MACROS.includes(role)).map(({ id }) => id);
  removeRelated(docx, docx.mainPart, ids);
  return ids.length > 0;
}
