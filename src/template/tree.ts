// The one tree that every syntax gives, and that the renderer, the checker and the picker all read.
import type { StoryKind } from "../ooxml/parts.js";
import type { XmlElement } from "../ooxml/xml/element.js";
import type { Ast } from "./expression/ast.js";
import type { Location, Problem } from "./problem.js";
import type { Flow } from "./scan/flows.js";
import type { Scope } from "./scope.js";
import type { LoopOver } from "./syntax/loop-over.js";
import type { Delimiters, Syntax } from "./syntax/types.js";

export interface Expression {
  /** As typed. */
  readonly source: string;
  /** Absent when the syntax's expressions are not ours. */
  readonly ast?: Ast;
  /** May return a promise. Throws an `Error` with a plain sentence. */
  evaluate(scope: Scope): unknown;
}

export interface ValueCommand {
  kind: "value";
  expression: Expression;
  /** The kind of content that the tag's prefix asks for, such as "html". Without one, the value decides. */
  content?: string;
  block?: boolean;
}

export interface OpenCommand {
  kind: "open";
  /** What a closing tag repeats. */
  name: string;
  /** Absent when it could not be read, which has been reported. */
  expression?: Expression;
  inverted?: boolean;
  /** The element to repeat whole, such as "w:tr". */
  repeats?: string;
  loopOver?: LoopOver;
}

export type Command =
  | ValueCommand
  | OpenCommand
  | { kind: "close"; name: string }
  /** Prints nothing. */
  | { kind: "silent"; expression?: Expression; delimiters?: Delimiters }
  /** Could not be read, which has been reported. */
  | { kind: "invalid" };

/** Text outside the document's flow that holds tags, such as an address or alt text. */
export interface Pattern {
  readonly pieces: (string | Tag)[];
}

export type Place =
  /** Typed, from `start` up to `end` in the flow's text. */
  | { kind: "text"; flow: Flow; start: number; end: number }
  /** The Tag property of this `w:sdt`. */
  | { kind: "control"; element: XmlElement }
  /** The alt text or the chart title of this `w:drawing`. */
  | { kind: "picture" | "chart"; element: XmlElement; pattern: Pattern }
  /** A link's address: in a relationship of a `w:hyperlink`, in a `w:fldSimple`, or over the `w:instrText`s of a field. */
  | { kind: "address"; elements: XmlElement[]; pattern: Pattern };

export interface Tag {
  /** As typed, with its delimiters. */
  readonly text: string;
  /** Between the delimiters. */
  readonly inner: string;
  readonly command: Command;
  readonly location: Location;
  readonly place: Place;
  /** An offset into the part's XML that orders the tag among all others there. */
  readonly position: number;
  /** Word's own copy of a tag, in a table of contents or a text box's fallback. It is rendered, but never listed. */
  readonly isCopy: boolean;
  /** Not typed, but implied by a tag that is, whose text and location it has. It is rendered, but never listed. */
  readonly isImplied?: boolean;
  /** A delimiter is missing, which has been reported. */
  readonly isBroken?: boolean;
}

/** Where a section starts or ends: at an offset between elements, or where its tag is, with `wrappers` cut there. */
export interface Edge {
  position: number;
  inText?: { wrappers: XmlElement[] };
  /** The paragraph, cell or row that goes away around the tag. */
  vanishes?: XmlElement;
}

/** The markup that a section repeats. */
export interface Extent {
  kind: "text" | "paragraphs" | "elements" | "commands";
  from: Edge;
  to: Edge;
  /** The paragraph of the opening and of the closing tag, where it goes away with the tag. */
  droppedBefore?: XmlElement;
  droppedAfter?: XmlElement;
  /** More that repeats with it: a column's cells in the other rows. */
  echoes?: Extent[];
  /** The table whose columns change in number. */
  resizes?: XmlElement;
}

/** Neighbouring elements, from `first` to `last`. */
export interface Stretch {
  first: XmlElement;
  last: XmlElement;
}

export interface LeafNode {
  kind: "leaf";
  tag: Tag;
}

export interface SectionNode {
  kind: "section";
  tag: Tag;
  command: OpenCommand;
  /** Absent when the section is never closed, which has been reported. */
  closingTag?: Tag;
  extent: Extent;
  /** The section between whose tags this one's are typed. */
  enclosing?: SectionNode;
  /** All that lies in the extent. In a repeated row, that includes tags typed before the opening tag. */
  children: TemplateNode[];
}

export type TemplateNode = LeafNode | SectionNode;

export type PartKind = StoryKind | "diagram" | "properties" | "custom properties" | "bound data";

export interface TemplatePart {
  name: string;
  kind: PartKind;
  root: XmlElement;
  flows: Flow[];
  /** Every tag, closing tags and copies included, in document order. */
  tags: Tag[];
  nodes: TemplateNode[];
  /** Markup that goes away, though the tags in it still act. */
  vanishing: Stretch[];
}

export interface Template {
  syntax: Syntax;
  /** The parts that hold a tag or a stray delimiter, the body first. */
  parts: TemplatePart[];
  /** Faults of structure and syntax. With an error among them the tree is a best guess, fit to check but not to render. */
  problems: Problem[];
}

export function expressionOf({ command }: Tag): Expression | undefined {
  return "expression" in command ? command.expression : undefined;
}
