import { straightenQuotes } from "../expression/parse.js";
import { columnExtent } from "../sections/columns.js";
import { crossesCells, elementExtent, type Misplacement, type Pair, textExtent } from "../sections/extent.js";
import type { Extent, OpenCommand } from "../tree.js";
import type { Complain } from "./types.js";

const CHOICES = ["row", "column", "paragraph", "content"] as const;
export type LoopOver = (typeof CHOICES)[number];

const OPTION = /\[\s*["']?loopOver["']?\s*:\s*["']?([^\]"']*)["']?\s*,?\s*\]\s*$/;

/** Takes `[loopOver: "row"]` off the end of a section tag. */
export function readLoopOver(text: string, complain: Complain): Pick<OpenCommand, "name" | "loopOver"> {
  const option = text.includes("loopOver") ? OPTION.exec(straightenQuotes(text)) : null;
  if (!option) return { name: text };
  const loopOver = CHOICES.find((choice) => choice === option[1]);
  if (!loopOver) complain("bad-expression", `cannot repeat "${option[1]}"; choose from ${CHOICES.join(", ")}`);
  return { name: text.slice(0, option.index).trimEnd(), loopOver };
}

/** The extent that the tag asks for, if it asks for one that its place allows. */
export function chosenExtent(pair: Pair): Extent | Misplacement | undefined {
  const { loopOver } = pair.command;
  if (loopOver === "column") return columnExtent(pair);
  if (loopOver === "row") return elementExtent(pair, "w:tr");
  if (!loopOver || crossesCells(pair)) return undefined;
  return loopOver === "paragraph" ? elementExtent(pair, "w:p") : textExtent(pair);
}
