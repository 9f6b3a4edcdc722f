import type { Delimiters } from "../syntax/types.js";

export interface Token {
  /** "doubled" has a delimiter too many; "unclosed" and "unopened" lack one, and reach as far as one word. */
  kind: "tag" | "doubled" | "unclosed" | "unopened";
  start: number;
  end: number;
  inner: string;
}

/** The stretch of text, a paragraph, beyond which a word cannot reach. */
export type WordBounds = (index: number) => { start: number; end: number };

const LONGEST_WORD = 80;

/** Finds tags one at a time, since a tag may change the delimiters for those after it. */
export class Lexer {
  private at = 0;
  private readonly nextOf = new Map<string, number>();

  constructor(
    private readonly text: string,
    private readonly boundsAt: WordBounds = () => ({ start: 0, end: text.length }),
  ) {}

  next(delimiters: Delimiters): Token | undefined {
    const token = this.read(delimiters);
    this.at = token?.end ?? this.text.length;
    return token;
  }

  private read({ start: opener, end: closer }: Delimiters): Token | undefined {
    const { text } = this;
    const start = this.find(opener, this.at);
    const firstCloser = this.find(closer, this.at);
    if (firstCloser < start) return this.unopened(firstCloser, closer);
    if (start === Infinity) return undefined;

    let from = start + opener.length;
    const isChange = text[from] === "=" && /^=\S+ \S+=/.exec(text.slice(from, from + LONGEST_WORD))?.[0];
    const change = isChange ? text.indexOf(`=${closer}`, from + 1) + 1 : 0;
    if (change > 0 && change <= from + LONGEST_WORD) {
      return { kind: "tag", start, end: change + closer.length, inner: text.slice(from, change) };
    }

    const canDouble = opener !== closer;
    while (canDouble && text.startsWith(opener, from)) from += opener.length;
    const to = this.find(closer, from);
    if (to === Infinity || this.find(opener, from) < to) return this.unclosed(start, from, opener);
    let end = to + closer.length;
    while (canDouble && text.startsWith(closer, end)) end += closer.length;
    const isDoubled = from > start + opener.length || end > to + closer.length;
    return { kind: isDoubled ? "doubled" : "tag", start, end, inner: text.slice(from, to) };
  }

  private unclosed(start: number, from: number, opener: string): Token {
    const limit = Math.min(this.boundsAt(start).end, this.find(opener, from), from + LONGEST_WORD);
    const inner = /^\S*?(?=[.,;:!?]*(\s|$))/.exec(this.text.slice(from, limit))?.[0] ?? "";
    return { kind: "unclosed", start, end: from + inner.length, inner };
  }

  private unopened(to: number, closer: string): Token {
    const limit = Math.max(this.boundsAt(to).start, this.at, to - LONGEST_WORD);
    const inner = /\S*$/.exec(this.text.slice(limit, to))?.[0] ?? "";
    let end = to + closer.length;
    while (this.text.startsWith(closer, end)) end += closer.length;
    return { kind: "unopened", start: to - inner.length, end, inner };
  }

  /** Remembers each answer, so that text with many of one delimiter and none of the other is read once. */
  private find(delimiter: string, from: number): number {
    const known = this.nextOf.get(delimiter);
    if (known !== undefined && known >= from) return known;
    const found = this.text.indexOf(delimiter, from);
    this.nextOf.set(delimiter, found < 0 ? Infinity : found);
    return found < 0 ? Infinity : found;
  }
}
