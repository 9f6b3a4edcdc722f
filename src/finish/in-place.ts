import type { FinishOptions } from "./options.js";

/**
 * What Office.js cannot do to the open document on every host: it has no call for watermarks or protection, and none
 * that reaches the file's settings. Margins and language exist on some desktop versions only. Dropped pages often
 * hold a section break, which cannot be removed safely.
 */
const NEEDS_NEW_DOCUMENT: [keyof FinishOptions, string][] = [
  ["watermark", "a watermark"],
  ["readOnly", "the read-only setting"],
  ["protect", "password protection"],
  ["margins", "margins"],
  ["language", "the proofing language"],
  ["hyperlinkBase", "the hyperlink base"],
  ["comments", "comments"],
  ["dropBetweenBreaks", "the dropping of pages"],
  ["refreshTableOfContents", "a refresh of the table of contents"],
];

export function isChosen(value: unknown): boolean {
  if (typeof value !== "object" || value === null) return Boolean(value);
  return Object.values(value).some((member) => member !== undefined);
}

/** The chosen operations that Word cannot apply to the open document, in words for the user. */
export function notInPlace(options: FinishOptions): string[] {
  return NEEDS_NEW_DOCUMENT.filter(([option]) => isChosen(options[option])).map(([, words]) => words);
}
