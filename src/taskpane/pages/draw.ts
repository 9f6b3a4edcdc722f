import { defaultOptions, type HElement, parseAsync, renderDocument } from "docx-preview";
import { callEngine } from "../engine/index.js";
import { readMark } from "./marks.js";
import { paginate } from "./paginate.js";
import { pieceOf } from "./pieces.js";

type Description = HElement | Node | string;

/** Paper stays paper in every theme, and takes no type settings from the pane. */
const PAPER =
  "background-color: white; color-scheme: light; forced-color-adjust: none; font: 11pt serif; hyphens: manual";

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
  const nodes = await renderDocument(await parseAsync(marked, options), options);
  signal.throwIfAborted();

  // Laid out once at full size, out of sight, to find where the pages end.
  const bench = document.createElement("div");
  bench.style.cssText = "position: fixed; top: 0; left: 0; height: 0; overflow: hidden; visibility: hidden";
  // Word breaks a long tag where the cell ends.
  const rules = `section.${className} { ${PAPER} } section.${className} td :is(p, span) { overflow-wrap: anywhere }`;
  bench.append(...nodes, defaultOptions.h({ tagName: "style", children: [rules] }));
  document.body.append(bench);
  try {
    paginate(bench);
    return [...bench.childNodes];
  } finally {
    bench.remove();
  }
}
