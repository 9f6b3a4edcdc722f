const MEGABYTE = 1024 * 1024;

/** Every limit on what is read and written. Each is far above real use, and low enough to refuse within a 1 GB heap. */
export const limits = {
  unzippedBytes: 500 * MEGABYTE,
  /** One XML part, read or generated. It is held as text, at up to two bytes a character. */
  partBytes: 120 * MEGABYTE,
  xmlDepth: 1_000,
  xmlElements: 4_000_000,
  /** Sections inside sections, HTML elements inside elements, and brackets inside an expression. */
  nesting: 200,
  /** In one HTML value: elements, the text of its style sheets, and steps taken in matching their selectors. */
  htmlElements: 250_000,
  cssCharacters: 2_000_000,
  cssSteps: 20_000_000,
  /** In all of a document's HTML values together. */
  allHtmlElements: 1_000_000,
  loopIterations: 5_000_000,
  filteredItems: 10_000_000,
  outputBytes: 500 * MEGABYTE,
  /** The most that a zip file holds without Zip64. */
  outputParts: 0xfffe,
  imageBytes: 50 * MEGABYTE,
  /** For the JavaScript of the "docx-templates" syntax: one command, all of them together, and their memory. */
  commandSeconds: 3,
  scriptSeconds: 60,
  scriptBytes: 256 * MEGABYTE,
} as const;

/** Word holds a content control's tag and title to this many characters. */
export const LONGEST_CONTROL_NAME = 64;

export function megabytes(bytes: number): string {
  return `${Math.round(bytes / MEGABYTE)} MB`;
}
