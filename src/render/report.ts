import { FileError, messageOf } from "../ooxml/errors.js";
import { isError, type Location, type Problem, type Severity, shorten } from "../template/problem.js";
import type { Tag } from "../template/tree.js";
import { ContentError } from "./content/types.js";

const MOST_PER_TAG = 5;

/** The problems of one rendering. A tag in a loop reports each thing once, not once an item. */
export class Report {
  readonly problems: Problem[] = [];
  private readonly messagesByTag = new Map<Location, Set<string>>();

  get hasError(): boolean {
    return this.problems.some(isError);
  }

  add(tag: Tag, severity: Severity, code: string, message: string): void {
    const messages = this.messagesByTag.get(tag.location) ?? new Set();
    const isRepeat = messages.has(message) || (messages.size >= MOST_PER_TAG && messages.has(code));
    // A copy's original says the same. A limit is the exception, since reaching it stops the work.
    if (isRepeat || (tag.isCopy && code !== "limit-exceeded")) return;
    this.messagesByTag.set(tag.location, messages.add(message).add(code));
    this.problems.push({ code, severity, message, location: tag.location });
  }

  /** Reports what evaluating a tag, or making its content, threw. */
  addThrown(tag: Tag, error: unknown): void {
    if (error instanceof ContentError || error instanceof FileError) this.add(tag, "error", error.code, error.message);
    else this.add(tag, "error", "bad-value", `${shorten(tag.text)} cannot be filled: ${messageOf(error)}`);
  }
}
