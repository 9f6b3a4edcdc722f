import type { InspectOptions, RenderOptions } from "../../index.js";
import type { DocumentSettings } from "./settings-format.js";

type SharedOptions = Pick<RenderOptions, "syntax" | "delimiters" | "locale">;

export function renderOptionsOf({ syntax, delimiters, locale }: DocumentSettings): SharedOptions {
  return { syntax, delimiters, locale };
}

export function inspectOptionsOf(settings: DocumentSettings): InspectOptions {
  const { forScopeStack, formatting } = settings;
  return { ...renderOptionsOf(settings), forScopeStack, formatting };
}
