// The public surface. Every name here is promised to keep working, so add one only on purpose.
export type { FinishOptions } from "./finish/options.js";
export type { DocumentProperties } from "./finish/properties.js";
export { type Bookmark, listBookmarks, replaceBookmarks } from "./library/bookmarks.js";
export type { Parts, Step } from "./library/extensions.js";
export { fix, type FixOptions, type FixResult } from "./library/fix.js";
export { inspect, type Inspection, type InspectOptions, type TagInfo } from "./library/inspect.js";
export type { RenderOptions } from "./library/options.js";
export {
  findText,
  type FoundText,
  listLoops,
  listPageBreaks,
  type Loop,
  type PageBreak,
  readProperties,
} from "./library/queries.js";
export { render, type RenderResult } from "./library/render.js";
export type { ContentType } from "./render/settings.js";
export type { Filter } from "./template/filters/index.js";
export { type Fix, type Location, type Problem, type Severity, TemplateError } from "./template/problem.js";
