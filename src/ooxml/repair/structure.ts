import { Splices } from "../xml/splices.js";

const STRUCTURE =
  /<\/?w:(p|tc|tr|tbl|sdt|sdtContent|altChunk|txbxContent|footnote|endnote|comment|hdr|ftr)(?:\s[^>]*)?\/?>/g;
const NEEDS_A_BLOCK = new Set(["txbxContent", "footnote", "endnote", "comment", "hdr", "ftr"]);
const EMPTY_PARAGRAPH = "<w:p/>";
const SLASH = 47;

interface Container {
  name: string;
  start: number;
  /** The name of its last paragraph, table, row or cell. Content controls are looked through. */
  last: string | undefined;
}

/**
 * Mends what leaving content out can break: a table with no rows goes, as does a row with no cells, and a cell ends in
 * a paragraph. It reads tags as they pass, since the parts it sees can be too large to parse for this alone.
 */
export function repairStructure(xml: string): string {
  const splices = new Splices();
  const open: Container[] = [];
  const tags = new RegExp(STRUCTURE);
  for (let match = tags.exec(xml); match; match = tags.exec(xml)) {
    const end = tags.lastIndex;
    const isEndTag = xml.charCodeAt(match.index + 1) === SLASH;
    if (!isEndTag) open.push({ name: match[1] ?? "", start: match.index, last: undefined });
    if (!isEndTag && xml.charCodeAt(end - 2) !== SLASH) continue;

    const closed = open.pop();
    const parent = open.at(-1);
    if (!closed || (!isEndTag && closed.name !== "p" && closed.name !== "altChunk")) continue;
    const { name, start } = closed;
    if (name === "sdtContent" && !closed.last) {
      const holder = open.findLast((container) => !container.name.startsWith("sdt"))?.name;
      if (holder !== "p" && holder !== "tbl" && holder !== "tr") closed.last = addParagraph(splices, match.index);
    }
    if (name === "tbl" || name === "tr") {
      if (!closed.last) splices.add(start, end, "");
      else if (parent) parent.last = name;
    } else if (name === "sdt" && !closed.last && (parent?.name === "tbl" || parent?.name === "tr")) {
      splices.add(start, end, "");
    } else if (NEEDS_A_BLOCK.has(name)) {
      if (!closed.last || (closed.last === "tbl" && name !== "hdr" && name !== "ftr"))
        addParagraph(splices, match.index);
    } else {
      if (name === "tc" && closed.last !== "p") addParagraph(splices, match.index);
      if (parent) parent.last = name.startsWith("sdt") ? (closed.last ?? parent.last) : name;
    }
  }
  return splices.isEmpty ? xml : splices.apply(xml);
}

function addParagraph(splices: Splices, at: number): "p" {
  splices.add(at, at, EMPTY_PARAGRAPH);
  return "p";
}
