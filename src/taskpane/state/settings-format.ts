export const SYNTAXES = ["scopestack", "easy-template-x", "docx-reporting", "docx-templates"] as const;
export type SyntaxName = (typeof SYNTAXES)[number];

/** What is kept with a document. */
export interface DocumentSettings {
  /** The template will be uploaded to ScopeStack, so whatever would fail there is reported. */
  forScopeStack: boolean;
  /** ScopeStack's "Formatting for Tag Templates" switch. Inferred from the tags until it is set. */
  formatting?: boolean;
  /** Undefined until the author has chosen, and the default syntax is used. */
  syntax?: SyntaxName;
  /** The marks that open and close a tag, when they are not the syntax's own. */
  delimiters?: [string, string];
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
  const { version, forScopeStack, formatting, syntax, delimiters, locale } = stored as Record<string, unknown>;
  if (version !== VERSION) {
    throw new Error("This document's settings were saved by a newer Tagwright. Update Tagwright to use them.");
  }
  return {
    forScopeStack: forScopeStack !== false,
    formatting: typeof formatting === "boolean" ? formatting : undefined,
    syntax: SYNTAXES.find((name) => name === syntax),
    delimiters: isDelimiters(delimiters) ? delimiters : undefined,
    locale: isLocale(locale) ? locale : undefined,
  };
}

function isDelimiters(value: unknown): value is [string, string] {
  return Array.isArray(value) && value.length === 2 && value.every((mark) => typeof mark === "string" && mark !== "");
}

function isLocale(value: unknown): value is string {
  try {
    return typeof value === "string" && Intl.getCanonicalLocales(value).length > 0;
  } catch {
    return false;
  }
}
