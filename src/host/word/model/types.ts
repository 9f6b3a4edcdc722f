// A document as Word shows it. Word changes ids, run boundaries and part names at will, so nothing here depends on them:
// two things with the same `key` look and behave the same.
import type { Package } from "../../../ooxml/package.js";
import type { XmlElement } from "../../../ooxml/xml/element.js";

export type HeaderType = "Primary" | "FirstPage" | "EvenPages";

export interface HeaderAddress {
  kind: "header" | "footer";
  section: number;
  type: HeaderType;
}

/** How Office.js reaches a story. */
export type StoryAddress = { kind: "body" } | HeaderAddress | { kind: "footnote" | "endnote"; index: number };

export interface Piece {
  /** An object, such as a picture, takes up a place in the text. A mark, such as a bookmark's start, takes none. */
  kind: "text" | "object" | "mark";
  text: string;
  /** The formatting of text, or all that defines an object or mark. */
  format: string;
}

export interface Paragraph {
  element: XmlElement;
  /** Its place among the story's paragraphs as Word counts them: those in tables too, those in text boxes not. */
  index: number;
  properties: string;
  pieces: Piece[];
  /** Covers the paragraph without its notes. */
  key: string;
  /** The text as Word's search meets it. */
  text: string;
  /** All that a reader would miss: the text, the kind of each object, and what its text boxes say. */
  content: string;
  /** False when `paragraph.text` in Office.js may differ from `text`, as with fields, equations and hidden text. */
  plain: boolean;
  /** Word may leave it out of its count: it fills a merged cell, or is not in the file. */
  optional: boolean;
  /** Names the numbered list that it is directly in. */
  list?: string;
  notes: Story[];
}

/** A child of a story or of a block-level content control. */
export interface Block {
  kind: "paragraph" | "table" | "control";
  element: XmlElement;
  /** With the bookmarks and other marks that stand between it and its neighbours. */
  xml: string;
  /** Everything but the paragraphs. */
  frame: string;
  /** The rows and cells alone. */
  shape: string;
  paragraphs: Paragraph[];
  /** The blocks of a control. */
  children: Block[];
  /** Covers its notes too. */
  key: string;
  /** Names the fields, bookmarks and comments that it shares with other blocks. */
  ties: string[];
  /** The number of fields that it leaves open, or closes when negative. */
  openFields: number;
  sectionBreaks: number;
}

export interface Story {
  address: StoryAddress;
  /** Empty for a header or footer that the document lacks. */
  part: string;
  blocks: Block[];
  paragraphs: Paragraph[];
}

export interface Model {
  docx: Package;
  body: Story;
  /** What each section shows in each of its six places. Linked sections share a story. */
  margins: { address: HeaderAddress; story: Story }[];
  /** The page setup of each section. */
  sections: string[];
}

export const OBJECT = "\ufffc";
export const LINE_BREAK = "\v";
