import { compile } from "angular-expressions";
import { createFilters } from "../../../src/template/filters/index.js";

/** `apply("toFixed", 1.5, 2)` is `{1.5 | toFixed:2}`. */
export function filtersFor(settings = {}) {
  const evaluate = (expression, item) => compile(expression, { csp: true })(item);
  const filters = createFilters({ locale: "en-US", currency: { symbol: "$" }, evaluate, ...settings });
  return (name, input, ...args) => filters[name](input, ...args);
}

export const apply = filtersFor();
