import type { Fix } from "../problem.js";
import type { Misplacement, Pair } from "../sections/extent.js";
import type { Command, Extent, OpenCommand } from "../tree.js";

export interface Delimiters {
  start: string;
  end: string;
}

/** Says why a tag cannot be used. `reason` follows the tag's text; a suggestion replaces the inside of the tag. */
export type Complain = (code: string, reason: string, suggestions?: Fix[]) => void;

/** A front end: all that differs between one template language and another. One is made for each template read. */
export interface Syntax {
  readonly name: string;
  readonly delimiters: Delimiters;
  /** Reads what stands between the delimiters. */
  read(inner: string, complain: Complain): Command;
  /** What an opening and a closing tag share when they belong together. "" closes any section. */
  keyOf(command: OpenCommand | { kind: "close"; name: string }): string;
  /** The inside of the tag that closes this one. */
  closingOf(command: OpenCommand): string;
  extentOf(pair: Pair): Extent | Misplacement;
}
