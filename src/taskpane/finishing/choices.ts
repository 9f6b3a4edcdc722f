// The Finishing form as it was typed, and as it is kept with the template. The password is no part of it.

/** "none", "readOnlyOpen" (read-only with no password), or a protection mode. */
export const RESTRICTIONS = {
  none: "Anyone can edit",
  readOnlyOpen: "Read-only",
  readOnly: "Read-only, with a password",
  trackedChanges: "Tracked changes, with a password",
  comments: "Comments only, with a password",
  forms: "Forms only, with a password",
};
export type Restriction = keyof typeof RESTRICTIONS;

export const BLANK_REPLACEMENT = { find: "", isPattern: false, with: "" };
export const BLANK_COMMENT = { find: "", isPattern: false, comment: "", author: "", date: "" };
export const BLANK_RANGE = { from: "", to: "" };

export const NO_CHOICES = {
  watermark: "",
  diagonal: true,
  restriction: "none" as Restriction,
  margins: { top: "", bottom: "", left: "", right: "" },
  language: "",
  hyperlinkBase: "",
  replace: [] as (typeof BLANK_REPLACEMENT)[],
  comments: [] as (typeof BLANK_COMMENT)[],
  dropEmptyLastPage: false,
  dropBetweenBreaks: [] as (typeof BLANK_RANGE)[],
  restartLists: false,
  refreshTableOfContents: false,
};
export type Choices = typeof NO_CHOICES;

export const SETTING_NAME = "finishing";
const VERSION = 1;

export function asRestriction(name: unknown): Restriction {
  return typeof name === "string" && Object.hasOwn(RESTRICTIONS, name) ? (name as Restriction) : "none";
}

export function storeChoices(choices: Choices): unknown {
  return { version: VERSION, ...choices };
}

/** Throws for choices from a newer Tagwright. A field that makes no sense takes its default. */
export function parseChoices(stored: unknown): Choices {
  if (typeof stored !== "object" || stored === null) return NO_CHOICES;
  if (!("version" in stored) || stored.version !== VERSION) {
    throw new Error("This template's finishing was saved by a newer Tagwright. Update Tagwright to use it.");
  }
  const choices = shapedLike(NO_CHOICES, stored);
  const rows = <Row extends object>(blank: Row, list: unknown): Row[] =>
    Array.isArray(list) ? list.map((row) => shapedLike(blank, row)) : [];
  return {
    ...choices,
    restriction: asRestriction(choices.restriction),
    margins: shapedLike(NO_CHOICES.margins, choices.margins),
    replace: rows(BLANK_REPLACEMENT, choices.replace),
    comments: rows(BLANK_COMMENT, choices.comments),
    dropBetweenBreaks: rows(BLANK_RANGE, choices.dropBetweenBreaks),
  };
}

/** The defaults, with each stored field that is of the same type. */
function shapedLike<Shape extends object>(defaults: Shape, stored: unknown): Shape {
  const given = new Map(Object.entries(stored ?? {}));
  const fields = Object.entries(defaults).map(([key, usual]) => {
    const value: unknown = given.get(key);
    return [key, typeof value === typeof usual ? value : usual];
  });
  return Object.fromEntries(fields) as Shape;
}
