import type { RenderSettings } from "../render/settings.js";
import type { Filter } from "../template/filters/index.js";
import type { SyntaxName } from "../template/syntax/index.js";
import type { Delimiters } from "../template/syntax/types.js";

/** How to read a template. `render` and `inspect` take the same. */
export interface TemplateOptions {
  syntax?: SyntaxName;
  delimiters?: Delimiters;
  /** Filters of your own. One with the name of ours replaces it. */
  filters?: Record<string, Filter>;
  /** For money, numbers and dates. The default is "en-US". */
  locale?: string;
}

export interface RenderOptions extends TemplateOptions, RenderSettings {}
