import type { Host } from "./host.js";
import { isMark, type Extent } from "./story/atoms.js";
import type { Story } from "./story/story.js";
import { literal, matchesIn, textIn } from "./story/text.js";
import { typedAtoms } from "./story/typing.js";

/** A person at the keyboard. Text is looked for in the body first, then in headers, footers and notes. */
export class User {
  constructor(private readonly host: Host) {}

  select(text: string, nth = 0): void {
    this.host.select(...this.locate(text, nth));
    this.host.announceChanges("Local");
  }

  placeCursor(text: string, side: "before" | "after", nth = 0): void {
    const [story, [start, end]] = this.locate(text, nth);
    this.host.select(story, side === "before" ? [start, start] : [end, end]);
    this.host.announceChanges("Local");
  }

  /** Types over the selection. "\n" is Enter. */
  type(text: string): void {
    const { story, extent } = this.host.selection;
    const [, end] = this.host.apply(story, extent, typedAtoms(story, extent, text));
    this.host.select(story, [end, end]);
    this.host.announceChanges("Local");
  }

  /** An edit that leaves the selection alone, as a co-author's does. */
  replace(oldText: string, newText: string, nth = 0): void {
    const [story, extent] = this.locate(oldText, nth);
    this.host.apply(story, extent, typedAtoms(story, extent, newText));
    this.host.announceChanges("Remote");
  }

  selectedText(): string {
    return textIn(this.host.selection.story, this.host.selection.extent);
  }

  /** The text of each paragraph of the body, those in tables included. */
  paragraphs(): string[] {
    const { body } = this.host.document;
    return body.find([0, body.length], isMark).map((mark) => textIn(body, body.extentOf(mark)).slice(0, -1));
  }

  private locate(text: string, nth: number): [Story, Extent] {
    const pattern = new RegExp(literal(text), "gu");
    const matches = this.host.document.stories.flatMap((story) =>
      matchesIn(story, [0, story.length], pattern).map((extent): [Story, Extent] => [story, extent]),
    );
    const match = text ? matches[nth] : undefined;
    if (!match) throw new Error(`The document has no occurrence ${nth} of "${text}".`);
    return match;
  }
}
