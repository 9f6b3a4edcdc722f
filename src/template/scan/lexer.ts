import type { Delimiters } from "../syntax/types.js";

export interface Token {
  /** "doubled" has a delimiter too many; "unclosed" and "unopened" lack one, and reach as far as one term. */
  kind: "tag" | "doubled" | "unclosed" | "unopened";
  start: number;
  end: number;
  inner: string;
}

/** The stretch of text, a paragraph, beyond which a word cannot reach. */
export type WordBounds = (index: number) => { start: number; end: number };

const LONGEST_WORD = 80;
/** What a tag that lacks a delimiter is taken to hold: a word, and any more that an operator joins to it. */
const TERM = String.raw`(?:\S+\s+(?:[!=<>]=+|[<>|*+]|&&|\|\|)\s+)*`;
const FIRST_TERM = new RegExp(String.raw`^${TERM}\S*?(?=[.,;:!?]*(\s|$))`);
const LAST_TERM = new RegExp(String.raw`${TERM}\S*$`);
/** In `hours#features}`, the tag starts at its prefix. */
const TEXT_BEFORE_PREFIX = /^[^\s"'#^/]*[^\s"'#^/([](?=[#^/]\p{L})/u;

/** Finds tags one at a time, since a tag may change the delimiters for those after it. */
export class Lexer {
  private at = 0;
  private readonly nextOf = new Map<string, number>();

  constructor(
    private readonly text: string,
    private readonly boundsAt: WordBounds = () => ({ start: 0, end: text.length }),
    private readonly changesDelimiters = false,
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
    const isChange =
      this.changesDelimiters && text[from] === "=" && /^=\S+ \S+=/.exec(text.slice(from, from + LONGEST_WORD))?.[0];
    const change = isChange ? text.indexOf(`=${closer}`, from + 1) + 1 : 0;
    if (change > 0 && change <= from + LONGEST_WORD) {
      return { kind: "tag", start, end: change + closer.length, inner: text.slice(from, change) };
    }

    const canDouble = opener !== closer;
    if (canDouble) from = this.afterRepeats(opener, from);
    const to = this.find(closer, from);
    if (to === Infinity || this.find(opener, from) < to) return this.unclosed(start, from, opener);
    const end = canDouble ? this.afterRepeats(closer, to + closer.length) : to + closer.length;
    const isDoubled = from > start + opener.length || end > to + closer.length;
    return { kind: isDoubled ? "doubled" : "tag", start, end, inner: text.slice(from, to) };
  }

  /** Passes over more of the same delimiter, also after a space: ScopeStack's older help pages print `{ { x } }`. */
  private afterRepeats(delimiter: string, from: number): number {
    for (let at = from; ;) {
      const next = /[ \u00a0]/.test(this.text[at] ?? "") ? at + 1 : at;
      if (!this.text.startsWith(delimiter, next)) return at;
      at = next + delimiter.length;
    }
  }

  private unclosed(start: number, from: number, opener: string): Token {
    const limit = Math.min(this.boundsAt(start).end, this.find(opener, from), from + LONGEST_WORD);
    const term = FIRST_TERM.exec(this.text.slice(from, limit))?.[0] ?? "";
    // Another kind of bracket is the missing delimiter, mistyped.
    const inner = /[([]/.test(term) ? term : term.replace(/[)\]]$/, "");
    return { kind: "unclosed", start, end: from + term.length, inner };
  }

  private unopened(to: number, closer: string): Token {
    const limit = Math.max(this.boundsAt(to).start, this.at, to - LONGEST_WORD);
    const term = (LAST_TERM.exec(this.text.slice(limit, to))?.[0] ?? "").replace(TEXT_BEFORE_PREFIX, "");
    const inner = /[)\]]/.test(term) ? term : term.replace(/^[([]/, "");
    return { kind: "unopened", start: to - term.length, end: this.afterRepeats(closer, to + closer.length), inner };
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
