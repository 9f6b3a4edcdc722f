const LONGEST_NAME = 120;

/** A name that every system accepts, from a project's, a template's or a data file's name. */
export function fileNameFor(label: string): string {
  const words = label.replace(/\.(json|docx)$/i, "").replace(/[\p{Cc}\s\\/:*?"<>|]+/gu, " ");
  return `${words.slice(0, LONGEST_NAME).replace(/^[ .]+|[ .]+$/g, "") || "Document"}.docx`;
}
