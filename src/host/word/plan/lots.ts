import type { Package } from "../../../ooxml/package.js";
import type { Block } from "../model/types.js";
import { partsUsedBy } from "../payload/related.js";

/** Leaves room under Word's limit for the styles and lists that travel with the blocks. */
const LOT_BYTES = 3_500_000;

/** The length of a text within a request to Word. */
export function bytesOnWire(text: string): number {
  return new TextEncoder().encode(JSON.stringify(text)).length;
}

export interface Lot {
  blocks: Block[];
  bytes: number;
}

/** Splits blocks into lots that each fit one request, where it can between lists, fields and bookmarks. */
export function splitIntoLots(blocks: Block[], docx: Package, part: string): Lot[] {
  const partBytes = new Map<string, number>();
  const bytesOfPart = (name: string): number => {
    const bytes = partBytes.get(name) ?? Math.ceil((docx.bytes(name).length * 4) / 3);
    partBytes.set(name, bytes);
    return bytes;
  };
  /** A picture that is used again travels once. */
  const measure = (group: Block[], carried: Set<string>): number => {
    const notes = group.flatMap((block) => block.paragraphs).flatMap((paragraph) => paragraph.notes);
    const xml = [...group, ...notes.flatMap((note) => note.blocks)].map((block) => block.xml).join("");
    const parts = partsUsedBy(docx, part, xml).filter((name) => !carried.has(name));
    for (const name of parts) carried.add(name);
    return parts.reduce((bytes, name) => bytes + bytesOfPart(name), bytesOnWire(xml));
  };

  const fits = (group: Block[]): boolean => group.length === 1 || measure(group, new Set()) <= LOT_BYTES;
  const lots: Lot[] = [];
  let carried = new Set<string>();
  for (const group of tiedGroups(blocks).flatMap((tied) => (fits(tied) ? [tied] : tied.map((block) => [block])))) {
    const lot = lots.at(-1);
    const bytes = lot ? lot.bytes + measure(group, carried) : Infinity;
    if (lot && bytes <= LOT_BYTES) {
      lot.blocks.push(...group);
      lot.bytes = bytes;
    } else lots.push({ blocks: group, bytes: measure(group, (carried = new Set())) });
  }
  return lots;
}

function tiedGroups(blocks: Block[]): Block[][] {
  const tiesOf = (block: Block): string[] => [...block.ties, ...block.paragraphs.flatMap(({ list }) => list ?? [])];
  const lastUse = new Map(blocks.flatMap((block, index) => tiesOf(block).map((tie) => [tie, index] as const)));
  const groups: Block[][] = [];
  let reach = -1;
  blocks.forEach((block, index) => {
    if (index > reach) groups.push([]);
    groups.at(-1)?.push(block);
    for (const tie of tiesOf(block)) reach = Math.max(reach, lastUse.get(tie) ?? index);
  });
  return groups;
}
