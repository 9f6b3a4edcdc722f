import type { SectionNode, Tag } from "../../template/tree.js";

/** What a step may do besides writing. */
export interface Output {
  /** A value as plain text. One that has no text gives "" and a warning. */
  textOf(value: unknown, tag: Tag): string;
  /** The kind of content that a value is, if it is not text. */
  kindOf(value: unknown, tag: Tag): string | undefined;
  /** A marker that holds the place of content, which is made once the part's text is complete. */
  siteFor(site: PendingSite): string;
  /** The id of a relationship to an address. */
  linkTo(address: string): string;
  warn(tag: Tag, code: string, message: string): void;
}

export interface PendingSite {
  tag: Tag;
  kind: string;
  value: unknown;
  drawingTags?: { tag: string; value: unknown; text: string }[];
}

/** A part, compiled: a flat list that is run from the top, with jumps for sections. */
export type Step =
  | { kind: "markup"; xml: string }
  | { kind: "value"; tag: Tag; write(value: unknown, output: Output): string }
  /** Several tags that give one piece of markup, such as an address. */
  | { kind: "pattern"; tags: Tag[]; write(values: unknown[], output: Output): string }
  /** Written only in the second and later items of a loop. */
  | { kind: "when-repeated"; xml: string }
  | OpenStep
  | { kind: "close" };

export interface OpenStep {
  kind: "open";
  node: SectionNode;
  /** The index of the step after this section's "close". */
  after: number;
  frame: Frame;
}

/** Markup around a section's items. */
export interface Frame {
  beforeAll?: string;
  beforeEach?: string;
  afterEach?: string;
  afterAll?: string;
  whenEmpty?: string;
}

/** Puts steps in place of a stretch of the source. A change inside another's stretch is dropped. */
export interface Change {
  start: number;
  end: number;
  items: (string | Step)[];
}
