import type { FinishOptions } from "../finish/options.js";
import type { RenderSettings } from "../render/settings.js";
import type { Filter } from "../template/filters/index.js";
import type { SyntaxName } from "../template/syntax/index.js";
import type { SyntaxChoices } from "../template/syntax/types.js";
import type { Step } from "./extensions.js";

/** How to read a template. `render` and `inspect` take the same. */
export interface TemplateOptions extends SyntaxChoices {
  syntax?: SyntaxName;

  /** Filters of your own. One with the name of ours replaces it. */
  filters?: Record<string, Filter>;
  /** For money, numbers and dates. The default is "en-US". */
  locale?: string;
}

export interface RenderOptions
  extends TemplateOptions, Pick<RenderSettings, "loadImage" | "contentTypes" | "html" | "signal" | "onProgress"> {
  finish?: FinishOptions;
  /** Runs on the template, before its tags are read. */
  beforeRender?: Step | readonly Step[];
  /** Runs on the filled and finished document. */
  afterRender?: Step | readonly Step[];
}
