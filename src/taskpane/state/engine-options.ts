import type { InspectOptions, RenderOptions } from "../../index.js";
import type { Delimiters } from "../../template/syntax/types.js";
import type { DocumentSettings } from "./settings-format.js";

type SharedOptions = Pick<RenderOptions, "syntax" | "delimiters" | "sectionMarks" | "locale">;

export function renderOptionsOf({ syntax, delimiters, sectionMarks, locale }: DocumentSettings): SharedOptions {
  return { syntax, delimiters, sectionMarks, locale };
}

export function inspectOptionsOf(settings: DocumentSettings): InspectOptions {
  const { forScopeStack, formatting } = settings;
  return { ...renderOptionsOf(settings), forScopeStack, formatting };
}

/** Told here, since asking the syntax itself would load it. */
export function usualDelimiters({ syntax }: DocumentSettings): Delimiters {
  return syntax === "docx-templates" ? { start: "+++", end: "+++" } : { start: "{", end: "}" };
}
