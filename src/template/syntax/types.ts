import type { Fix } from "../problem.js";
import type { Misplacement, Pair } from "../sections/extent.js";
import type { Command, Extent, OpenCommand, SectionNode, Stretch, Tag, TemplateNode } from "../tree.js";
import type { Media } from "./docx-reporting.js";
import type { CommandOptions } from "./docx-templates/script.js";
import type { Resolver } from "./easy-template-x/names.js";

export interface Delimiters {
  start: string;
  end: string;
}

/** The caller's options that concern a syntax. */
export interface SyntaxChoices {
  delimiters?: Delimiters;
  /** For "easy-template-x": what stands for "#" and "/". */
  sectionMarks?: { open: string; close: string };
  /** For "easy-template-x". */
  resolver?: Resolver;
  /** For "docx-reporting". */
  media?: Media;
  /** For "docx-templates". */
  commands?: CommandOptions;
}

export interface SyntaxOptions extends SyntaxChoices {
  filterNames: readonly string[];
  locale: string;
  signal?: AbortSignal;
}

/** Says why a tag cannot be used. `reason` follows the tag's text; a suggestion replaces the inside of the tag. */
export type Complain = (code: string, reason: string, suggestions?: Fix[]) => void;

/** A front end: all that differs between one template language and another. One is made for each template read. */
export interface Syntax {
  readonly name: string;
  readonly delimiters: Delimiters;
  /** A tag such as `{=<% %>=}` may change the delimiters. */
  readonly changesDelimiters?: boolean;
  /** `read` is given a line end wherever a tag runs on to a new line or paragraph. */
  readonly readsLines?: boolean;
  /** A section may stand in a row that its neighbour repeats. ScopeStack refuses that. */
  readonly sectionsShareRows?: boolean;
  /** Keys of the data that are paths, such as "/form/client", fill the content controls bound to them. */
  readonly fillsBoundControls?: boolean;
  /** Reads what stands between the delimiters. */
  read(inner: string, complain: Complain): Command;
  /** What an opening and a closing tag share when they belong together. "" closes any section. */
  keyOf(command: OpenCommand | { kind: "close"; name: string }): string;
  /** The inside of the tag that closes this one. */
  closingOf(command: OpenCommand): string;
  extentOf(pair: Pair): Extent | Misplacement;
  /** The nodes that a sound section stands for, when they are more than itself. */
  expand?(section: SectionNode, complain: Complain): TemplateNode[];
  /** What goes away with the tags of one flow. */
  vanishing?(tags: readonly Tag[], sections: readonly SectionNode[]): Stretch[];
  /** Called once, before rendering, with the caller's data. Gives the data to render with. */
  prepare?(data: unknown): Promise<unknown>;
}
