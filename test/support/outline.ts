import { DOMParser } from "@xmldom/xmldom";
import { xmlOf } from "./docx.js";

const UNSEEN = ["w:del", "w:moveFrom", "w:pPr", "w:rPr", "w:sdtPr", "mc:Fallback"];

export const domOf = (xml: string) =>
  new DOMParser({
    onError: (_, message) => {
      throw new Error(message);
    },
  }).parseFromString(xml, "text/xml").documentElement;

/** The outermost visible descendants with one of the names. */
function outermost(parent, names: string[]) {
  return Array.from(parent.childNodes ?? []).flatMap((child) => {
    if (UNSEEN.includes(child.nodeName)) return [];
    return names.includes(child.nodeName) ? [child] : outermost(child, names);
  });
}

function paragraph(element) {
  const items = outermost(element, ["w:t", "m:t", "w:br", "w:tab", "w:txbxContent"]);
  const characters = items.map((item) => {
    if (item.nodeName === "w:br") return item.getAttribute("w:type") === "page" ? "\f" : "\n";
    if (item.nodeName === "w:tab") return "\t";
    return item.nodeName === "w:txbxContent" ? "" : item.textContent;
  });
  return [characters.join(""), ...items.filter((item) => item.nodeName === "w:txbxContent").flatMap(blocks)];
}

function blocks(parent) {
  return outermost(parent, ["w:p", "w:tbl"]).flatMap((block) =>
    block.nodeName === "w:p"
      ? paragraph(block)
      : [{ table: outermost(block, ["w:tr"]).map((row) => outermost(row, ["w:tc"]).map(blocks)) }],
  );
}

/** What a reader sees in a part. A paragraph is its text; a table is `{ table: rows of cells of blocks }`. */
export const outline = (file: Uint8Array, part?: string) => blocks(domOf(xmlOf(file, part)));
