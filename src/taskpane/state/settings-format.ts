import type { SyntaxName } from "../../template/syntax/index.js";
import type { Delimiters } from "../../template/syntax/types.js";

export const SYNTAX_TITLES: Record<SyntaxName, string> = {
  default: "ScopeStack (docxtemplater)",
  "easy-template-x": "easy-template-x",
  "docx-reporting": "docx-reporting",
  "docx-templates": "docx-templates",
};

export function asSyntax(name: unknown): SyntaxName | undefined {
  return typeof name === "string" && Object.hasOwn(SYNTAX_TITLES, name) ? (name as SyntaxName) : undefined;
}

/** What is kept with a document. */
export interface DocumentSettings {
  /** The template will be uploaded to ScopeStack, so whatever would fail there is reported. */
  forScopeStack: boolean;
  /** ScopeStack's "Formatting for Tag Templates" switch. Inferred from the tags until it is set. */
  formatting?: boolean;
  /** Undefined until the author has chosen, and the default syntax is used. */
  syntax?: SyntaxName;
  /** The marks that open and close a tag, when they are not the syntax's own. */
  delimiters?: Delimiters;
  /** For easy-template-x: what stands for "#" and "/". */
  sectionMarks?: { open: string; close: string };
  /** How numbers and dates are written, such as "en-GB". */
  locale?: string;
}

export const SETTINGS_NAME = "document";
export const DEFAULT_SETTINGS: DocumentSettings = { forScopeStack: true };
const VERSION = 1;

export function storeSettings(settings: DocumentSettings): unknown {
  return JSON.parse(JSON.stringify({ version: VERSION, ...settings }));
}

/** Throws for settings from a newer Tagwright. A field that makes no sense takes its default. */
export function parseSettings(stored: unknown): DocumentSettings {
  if (typeof stored !== "object" || stored === null) return DEFAULT_SETTINGS;
  const { version, forScopeStack, formatting, syntax, delimiters, sectionMarks, locale } = stored as Record<
    string,
    unknown
  >;
  if (version !== VERSION) {
    throw new Error("This document's settings were saved by a newer Tagwright. Update Tagwright to use them.");
  }
  return {
    forScopeStack: forScopeStack !== false,
    formatting: typeof formatting === "boolean" ? formatting : undefined,
    syntax: asSyntax(syntax),
    delimiters: marksIn(delimiters, ["start", "end"]),
    sectionMarks: marksIn(sectionMarks, ["open", "close"]),
    locale: isLocale(locale) ? locale : undefined,
  };
}

function marksIn<Side extends string>(value: unknown, sides: Side[]): Record<Side, string> | undefined {
  const marks = (value ?? {}) as Record<Side, string>;
  return sides.every((side) => typeof marks[side] === "string" && marks[side].trim() !== "") ? marks : undefined;
}

function isLocale(value: unknown): value is string {
  try {
    return typeof value === "string" && Intl.getCanonicalLocales(value).length > 0;
  } catch {
    return false;
  }
}
