import { defaultOptions, type HElement, parseAsync, renderDocument } from "docx-preview";
import { callEngine } from "../engine/index.js";
import { readMark } from "./marks.js";
import { pieceOf } from "./pieces.js";

type Description = HElement | Node | string;

/** Makes each node of a page. Nothing in a document may act: links lead nowhere, and bookmarks name nothing. */
function create(description: Description): Node {
  if (description instanceof Node) return description;
  if (typeof description === "string") {
    const mark = readMark(description);
    return mark ? pieceOf(mark.position, mark.rest) : document.createTextNode(description);
  }
  const inert = { ...description, href: undefined, id: undefined, ...(description.tagName === "img" && { alt: "" }) };
  return defaultOptions.h(inert);
}

/** A document's pages and their style sheets. Their class names all start with `className`. */
export async function drawPages(docx: Uint8Array, className: string, signal: AbortSignal): Promise<Node[]> {
  const marked = await callEngine("markPlaces", docx, { signal });
  // An embedded web page would be drawn in a frame with all the rights of the pane.
  const options = { className, h: create, inWrapper: false, renderAltChunks: false, useBase64URL: true };
  return renderDocument(await parseAsync(marked, options), options);
}
