import { Splices } from "../xml/splices.js";

const STRUCTURE =
  /<\/?w:(p|tc|tr|tbl|sdt|sdtContent|altChunk|txbxContent|footnote|endnote|comment|hdr|ftr|body)(?:\s[^>]*)?\/?>/g;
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
  const repair = new StructureRepair();
  const tags = new RegExp(STRUCTURE);
  for (let match = tags.exec(xml); match; match = tags.exec(xml)) {
    const { 1: name = "", index: start } = match;
    if (xml.charCodeAt(start + 1) === SLASH) repair.close(start, tags.lastIndex);
    else if (xml.charCodeAt(tags.lastIndex - 2) !== SLASH) repair.open(name, start);
    else if (name === "p" || name === "altChunk") repair.add(name);
  }
  return repair.splices.isEmpty ? xml : repair.splices.apply(xml);
}

class StructureRepair {
  readonly splices = new Splices();
  private readonly containers: Container[] = [];

  open(name: string, start: number): void {
    if (name === "sdt") this.leaveRoomAfterTable(start);
    this.containers.push({ name, start, last: undefined });
  }

  /** As in ScopeStack, a table never touches a content control, or the place of a table that has gone. */
  private leaveRoomAfterTable(at: number): void {
    if (this.containers.at(-1)?.last === "tbl") this.addParagraph(at);
  }

  /** Notes a child of the innermost container. */
  add(name: string | undefined): void {
    const parent = this.containers.at(-1);
    if (parent && name) parent.last = name;
  }

  /** `at` and `end` are those of the end tag. */
  close(at: number, end: number): void {
    if (this.needsParagraph()) this.addParagraph(at);
    const { name, start, last } = this.containers.pop() ?? { name: "", start: 0 };
    const parent = this.containers.at(-1);
    const holdsRowsOrCells = name === "tbl" || name === "tr" || (name === "sdt" && isTabular(parent?.name));
    if (holdsRowsOrCells && !last) {
      this.splices.add(start, end, "");
      if (name === "tbl") this.leaveRoomAfterTable(start);
    } else if (name !== "txbxContent") {
      this.add(name.startsWith("sdt") ? last : name);
    }
  }

  private needsParagraph(): boolean {
    const { name, last } = this.containers.at(-1) ?? {};
    switch (name) {
      case "tc":
        return last !== "p";
      case "hdr":
      case "ftr":
        return !last;
      case "txbxContent":
      case "footnote":
      case "endnote":
      case "comment":
        return !last || last === "tbl";
      case "sdtContent": {
        const holder = this.containers.findLast((container) => !container.name.startsWith("sdt"))?.name;
        return holder !== "p" && !isTabular(holder) && (!last || last === "tbl");
      }
      default:
        return false;
    }
  }

  private addParagraph(at: number): void {
    this.splices.add(at, at, "<w:p/>");
    this.add("p");
  }
}

function isTabular(name: string | undefined): boolean {
  return name === "tbl" || name === "tr";
}
