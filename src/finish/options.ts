export const protectionModes = ["readOnly", "trackedChanges", "forms", "comments"] as const;
export type ProtectionMode = (typeof protectionModes)[number];

export const marginSides = ["top", "right", "bottom", "left", "header", "footer", "gutter"] as const;
export type MarginSide = (typeof marginSides)[number];
/** In inches. A side that is left out stays as it is. */
export type Margins = Partial<Record<MarginSide, number>>;

export const SHORTEST_PASSWORD = 6;

export interface Watermark {
  text: string;
  diagonal?: boolean;
  /** Such as "#C0C0C0". */
  color?: string;
  /** From 0 to 1. */
  opacity?: number;
  font?: string;
}

export interface Protection {
  password: string;
  mode?: ProtectionMode;
}

export interface TextSearch {
  /** Text is matched exactly. A match lies within one paragraph. */
  find: string | RegExp;
  /** Only the first match, where the default is all of them. */
  first?: boolean;
}

export interface Replacement extends TextSearch {
  /** After a regular expression, `$1`, `$<name>`, `$&` and `$$` mean what they do in JavaScript. */
  with: string;
}

export interface CommentOnText extends TextSearch {
  comment: string;
  author?: string;
  initials?: string;
  date?: Date | string;
}

/** Page breaks are counted from 1 through the generated document. */
export interface BreakRange {
  from: number | "start";
  to: number | "end";
}

/** What is done to a document once its tags are filled. */
export interface FinishOptions {
  watermark?: string | Watermark;
  readOnly?: boolean;
  protect?: Protection;
  margins?: Margins;
  /** The proofing language, such as "en-GB". */
  language?: string;
  hyperlinkBase?: string;
  replace?: readonly Replacement[];
  comments?: readonly CommentOnText[];
  dropEmptyLastPage?: boolean;
  dropBetweenBreaks?: readonly BreakRange[];
  restartLists?: boolean;
  refreshTableOfContents?: boolean;
}

/** A finishing option that cannot be used. `option` is its path, such as "margins.top". */
export class FinishError extends Error {
  override readonly name = "FinishError";

  constructor(
    readonly option: string,
    message: string,
  ) {
    super(message);
  }
}
