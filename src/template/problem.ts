export type Severity = "error" | "warning" | "info";

export interface Location {
  /** The part of the file, such as "word/document.xml". Empty when the problem is with the whole file or the data. */
  part: string;
  /** The place in plain words, such as "Header, paragraph 2". */
  label?: string;
  /** Counted from 0 through the part, table cells and text boxes included. */
  paragraph?: number;
  /** Counted from 0 through the paragraph's characters, tabs and breaks left out. */
  offset?: number;
  /** What stands there: usually a tag, with its braces. */
  text?: string;
}

/** A new text for the text at a problem's location. */
export interface Fix {
  label: string;
  replacement: string;
}

export interface Problem {
  /** Stable, for programs. */
  code: string;
  severity: Severity;
  /** One sentence, for people. */
  message: string;
  location: Location;
  /** Safe to apply without asking. */
  fix?: Fix;
  /** Guesses for the author to choose from. */
  suggestions?: Fix[];
}

export function isError(problem: Problem): boolean {
  return problem.severity === "error";
}

export function describeProblem({ location, message }: Problem): string {
  const place = location.label ?? location.part;
  return place ? `${place}: ${message}` : message;
}

const LONGEST_QUOTE = 60;

/** A tag's text, short enough for a message. */
export function shorten(text: string): string {
  return text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE - 1)}…` : text;
}

const ERRORS_IN_MESSAGE = 10;

/** The template or the data cannot give a document. `problems` holds every reason, and any warnings. */
export class TemplateError extends Error {
  override readonly name = "TemplateError";

  constructor(readonly problems: Problem[]) {
    const errors = problems.filter(isError);
    const more = errors.length > ERRORS_IN_MESSAGE ? [`…and ${errors.length - ERRORS_IN_MESSAGE} more.`] : [];
    super([...errors.slice(0, ERRORS_IN_MESSAGE).map(describeProblem), ...more].join("\n"));
  }
}

/** The same for every reading of one template. Only the label tells two document properties apart. */
export function keyOf({ part, paragraph, offset, label, text }: Location): string {
  return JSON.stringify([part, paragraph, offset, label, text]);
}
