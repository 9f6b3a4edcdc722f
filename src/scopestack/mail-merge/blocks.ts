import type { XmlElement } from "../../ooxml/xml/element.js";
import type { Field } from "./fields.js";
import { parseInstruction, type Instruction } from "./instruction.js";

export interface Marker extends Instruction {
  field: Field;
}

/** The fields of one loop, condition or comment: the one that opens it, any elsif and else, and the one that ends it. */
export type Block = Marker[];

export interface Structure {
  /** The fields that can be converted, in document order. */
  markers: Marker[];
  blocks: Block[];
  left: { marker: Marker; reason: string }[];
}

const openers: Record<string, string> = {
  endEach: "each",
  endIf: "if",
  else: "if",
  elsif: "if",
  endComment: "comment",
};

/** A block cannot reach into or out of a text box, a note or a comment. */
function storyOf({ field }: Marker): XmlElement | undefined {
  const holders = ["w:txbxContent", "w:footnote", "w:endnote", "w:comment"];
  return holders.map((name) => field.start.ancestor(name)).find(Boolean);
}

function pathOf(marker: Marker | undefined): string | undefined {
  return marker && "path" in marker.command ? marker.command.path : undefined;
}

/** The open block that a marker continues: the innermost of its name, or else the innermost if that is of its kind. */
function blockOf(marker: Marker, open: Block[]): Block | undefined {
  const { kind } = marker.command;
  const fits = (block: Block): boolean =>
    block[0] !== undefined &&
    block[0].command.kind === openers[kind] &&
    storyOf(block[0]) === storyOf(marker) &&
    (kind === "endIf" || block.at(-1)?.command.kind !== "else");
  const isNamed = (block: Block): boolean => block.some((earlier) => pathOf(earlier) === pathOf(marker));
  const byName = kind === "elsif" ? undefined : open.findLast((block) => fits(block) && isNamed(block));
  return byName ?? open.slice(-1).find(fits);
}

export function structureOf(fields: Field[]): Structure {
  const all = fields.map((field) => ({ field, ...parseInstruction(field.instruction) }));
  const reasons = new Map<Marker, string>();
  const blocks: Block[] = [];
  const open: Block[] = [];
  const abandon = (unfinished: Block[]): void => {
    for (const marker of unfinished.flat())
      reasons.set(marker, "its loop or condition has no end; add one and convert again");
  };

  for (const marker of all) {
    const { command, field } = marker;
    if (field.isEntangled) reasons.set(marker, "it is tangled with another Word field; replace them both with tags");
    else if (command.kind === "unknown") reasons.set(marker, command.reason);
    else if (Object.values(openers).includes(command.kind)) open.push([marker]);
    else if (command.kind !== "value") {
      const block = blockOf(marker, open);
      if (!block) {
        reasons.set(marker, "nothing before it starts its loop or condition; add the start or delete this field");
        continue;
      }
      abandon(open.splice(open.indexOf(block) + 1));
      block.push(marker);
      if (command.kind.startsWith("end")) blocks.push(...open.splice(-1));
    }
  }
  abandon(open);
  const left = Array.from(reasons, ([marker, reason]) => ({ marker, reason }));
  return { markers: all.filter((marker) => !reasons.has(marker)), blocks, left };
}
