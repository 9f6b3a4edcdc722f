import { ContentError } from "../content/types.js";

/** `fault` completes "The HTML…". */
export function pastLimit(fault: string): ContentError {
  return new ContentError("limit-exceeded", `The HTML for this tag ${fault}; shorten or simplify it in the data.`);
}
