// The public surface. Every name here is promised to keep working, so add one only on purpose.
export { inspect, type Inspection, type InspectOptions, type TagInfo } from "./library/inspect.js";
export type { RenderOptions } from "./library/options.js";
export { render, type RenderResult } from "./library/render.js";
export type { Filter } from "./template/filters/index.js";
export { type Fix, type Location, type Problem, type Severity, TemplateError } from "./template/problem.js";
