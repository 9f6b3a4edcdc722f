import { field, p } from "../../support/docx.js";

export const merge = (source: string) => field(` MERGEFIELD ${source} \\* MERGEFORMAT `, `«${source}»`);

/** A paragraph in which each «source» is a real MERGEFIELD. */
export const withFields = (text: string) =>
  p(...text.split(/(«.*?»)/).flatMap((piece) => (piece.startsWith("«") ? merge(piece.slice(1, -1)) : piece || [])));
