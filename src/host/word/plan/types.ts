import type { Reason } from "../../host.js";
import type { Datum } from "../model/metadata.js";
import type { Block, Paragraph, Story } from "../model/types.js";

/** What the Word at hand can do. */
export interface PlanOptions {
  /** Notes can be edited where they stand. Otherwise the paragraph that refers to one is replaced along with it. */
  editsNotes: boolean;
  /** A line break can be typed. */
  typesLineBreaks: boolean;
  /** Nearby regions are joined until no more than this many need `insertOoxml`. */
  insertionBudget: number;
  /** The most bytes that Word takes in one call. */
  largestInsertion: number;
  /** True for wanted paragraphs that Word would not make by editing text. */
  replacesWhole?: (wanted: Paragraph) => boolean;
}

/** One of the matches of a literal search within a paragraph. */
export interface Match {
  text: string;
  nth: number;
  of: number;
}

export interface Replacement {
  /** An offset in the paragraph's `text`. */
  start: number;
  old: string;
  text: string;
  /** The old text runs from the head to the tail when it cannot be searched for whole. */
  head: Match;
  tail?: Match;
}

export interface TextEdit {
  story: Story;
  paragraph: Paragraph;
  wanted: Paragraph;
  /** In order of position. */
  replacements: Replacement[];
}

/** A place between two blocks, named by a neighbour that Office.js can put a paragraph beside. */
export interface Gap {
  block: Block;
  side: "Before" | "After";
}

/** Whole blocks that give way to others. Either list may be empty. */
export interface Region {
  story: Story;
  /** The part of the wanted document that the new blocks come from. */
  wantedPart: string;
  old: Block[];
  /** The new blocks, in lots that each fit one call. */
  lots: Block[][];
  start: Gap;
  /** Absent when nothing lies between it and `start`. */
  end?: Gap;
  /**
   * The last paragraph of a story, section or control, whose mark Word cannot remove. It follows `end` and is the last
   * of `old`. The last new paragraph takes over its mark.
   */
  pinned?: Paragraph;
}

export interface Plan {
  edits: TextEdit[];
  /** In document order within each story. */
  regions: Region[];
  metadata: Datum[];
  /** Why it cannot be carried out. */
  obstacles: Reason[];
  /** What would differ from the wanted document even so. */
  caveats: Reason[];
}

/** A current block beside the wanted block that takes its place. A step that is not `replaced` has both. */
export interface Step {
  current?: Block;
  wanted?: Block;
  replaced: boolean;
}
