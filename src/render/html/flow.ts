import type { Context, Marker } from "./context.js";
import type { BlockFormat } from "./format/block.js";
import type { TextFormat } from "./format/text.js";

/** Text, in which "\n" is a line break, or finished markup. */
export type Piece = { format: TextFormat; text: string } | { format?: TextFormat; xml: string };

export interface Paragraph {
  format: BlockFormat;
  mark: TextFormat;
  marker?: Marker;
  pieces: Piece[];
  /** In twips. They replace the style's spacing. */
  before?: number;
  after?: number;
  startsPage?: boolean;
  hasPicture?: boolean;
  /** Another list comes next, from which it must be set apart. */
  endsList?: boolean;
}

/** A table is finished markup. */
export type Block = Paragraph | string;

/** Collects the paragraphs and tables of the whole value or of one cell, collapsing white space as a browser does. */
export class Flow {
  readonly blocks: Block[] = [];
  /** Bookmarks that wait for a paragraph. */
  bookmarks = "";
  nextStartsPage = false;
  private open: Paragraph | undefined;
  /** A space that will show if more follows on its line. */
  private space: TextFormat | undefined;
  private isAfterSpace = true;
  /** White space before all else, which shows only if the flow joins a line of the template. */
  private leadingSpace: TextFormat | undefined;

  text(data: string, context: Context): void {
    const { whiteSpace } = context.text;
    if (whiteSpace === "collapse") return this.words(data, context);
    const text = data.replace(/\r\n?/g, "\n");
    if (whiteSpace === "keep") {
      if (text) this.add({ format: context.text, text }, context);
      this.isAfterSpace ||= text.endsWith("\n");
      return;
    }
    for (const [index, line] of text.split("\n").entries()) {
      if (index > 0) this.lineBreak(context);
      this.words(line, context);
    }
  }

  lineBreak(context: Context): void {
    this.space = undefined;
    this.add({ format: context.text, text: "\n" }, context);
    this.isAfterSpace = true;
  }

  add(piece: Piece, context: Context): void {
    const { pieces } = this.paragraph(context);
    if (this.space) append(pieces, { format: this.space, text: " " });
    if (this.bookmarks) pieces.push({ xml: this.takeBookmarks() });
    append(pieces, piece);
    this.space = undefined;
    this.isAfterSpace = false;
  }

  /** The open paragraph, which is begun if there is none. */
  paragraph({ block, mark, marker }: Context): Paragraph {
    if (this.open) return this.open;
    this.open = { format: block, mark, pieces: [], startsPage: this.nextStartsPage };
    if (marker && !marker.isPlaced) (this.open.marker = marker).isPlaced = true;
    this.nextStartsPage = false;
    this.blocks.push(this.open);
    return this.open;
  }

  /** A line break at the very end of a block starts no new line. */
  endParagraph(): void {
    const last = this.open?.pieces.at(-1);
    if (last && "text" in last && last.text.endsWith("\n")) last.text = last.text.slice(0, -1);
    this.open = this.space = undefined;
    this.isAfterSpace = true;
  }

  /** Gives a list item a line for its marker, if nothing has taken that yet. */
  placeMarker(context: Context): void {
    if (context.marker && !context.marker.isPlaced) this.paragraph(context);
    this.endParagraph();
  }

  takeBookmarks(): string {
    const { bookmarks } = this;
    this.bookmarks = "";
    return bookmarks;
  }

  /** For one paragraph's worth within the template's text, where a last line break counts and spaces at the ends may. */
  joinLine(keepsLeadingSpace: boolean, keepsTrailingSpace: boolean): void {
    const pieces = this.open?.pieces;
    if (this.leadingSpace && keepsLeadingSpace) pieces?.unshift({ format: this.leadingSpace, text: " " });
    if (this.space && keepsTrailingSpace) pieces?.push({ format: this.space, text: " " });
    this.open = undefined;
  }

  finish(): Block[] {
    this.endParagraph();
    const last = this.blocks.findLast((block) => typeof block !== "string");
    if (last && this.bookmarks) last.pieces.push({ xml: this.takeBookmarks() });
    return this.blocks;
  }

  private words(data: string, context: Context): void {
    const text = data.replace(/[\t\n\r\f][ \t\n\r\f]*| [ \t\n\r\f]+/g, " ");
    const [from, to] = [text.startsWith(" ") ? 1 : 0, text.length - (text.endsWith(" ") ? 1 : 0)];
    if (from > 0 && !this.isAfterSpace) this.space ??= context.text;
    if (from > 0 && this.blocks.length === 0) this.leadingSpace ??= context.text;
    if (from >= to) return;
    this.add({ format: context.text, text: text.slice(from, to) }, context);
    if (to < text.length) this.space = context.text;
  }
}

/** Text is joined up to this length. Looking at the end of a longer string each time would be quadratic. */
const LONGEST_JOINED = 10_000;

function append(pieces: Piece[], piece: Piece): void {
  const last = pieces.at(-1);
  const joins = last && "text" in last && "text" in piece && last.format === piece.format;
  if (joins && last.text.length < LONGEST_JOINED) last.text += piece.text;
  else pieces.push(piece);
}
