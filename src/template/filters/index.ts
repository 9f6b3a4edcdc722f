import { chart } from "./chart.js";
import { formatDate } from "./dates.js";
import { placesOf, roundedText } from "./decimal.js";
import { checkLocale } from "./formatter-cache.js";
import { groupBy, join, loop, sumBy, unique } from "./lists.js";
import { currencyNamed, formatMoney, formatNumber, formatPercent } from "./numbers.js";
import { sortBy } from "./sort.js";
import type { Filter, FilterEnvironment } from "./types.js";
import { isBlank, listOf, textOf, unusable, unwrap } from "./values.js";

export type { Currency, Filter, FilterEnvironment, FormatSettings } from "./types.js";
export { unwrap } from "./values.js";

/** A filter's work on input that is neither blank nor wrapped. */
type Definition = (input: unknown, args: unknown[], environment: FilterEnvironment) => unknown;

const definitions: Record<string, Definition> = {
  toFixed: (input, [places]) => roundedText("toFixed", input, placesOf("toFixed", places) ?? 0),
  number: (input, [places], { locale }) => formatNumber(input, locale, placesOf("number", places)),
  percent: (input, [places], { locale }) => formatPercent(input, locale, placesOf("percent", places)),
  currency: (input, [first, second], environment) => {
    if (typeof first === "number" || (typeof first === "string" && /^\s*\d+\s*$/.test(first)))
      return formatMoney("currency", input, environment, placesOf("currency", first));
    const currency = isBlank(first) ? environment.currency : currencyNamed(textOf("currency", first));
    return formatMoney("currency", input, { locale: environment.locale, currency }, placesOf("currency", second));
  },
  date: (input, [format = "long"], { locale }) => formatDate("date", input, locale, textOf("date", format)),
  upper: (input, _, { locale }) => textOf("upper", input).toLocaleUpperCase(locale),
  lower: (input, _, { locale }) => textOf("lower", input).toLocaleLowerCase(locale),
  where: (input, [condition], environment) => {
    if (typeof condition !== "string" || isBlank(condition))
      throw unusable("where", "a condition in quotes", condition);
    return listOf("where", input).filter((item) => environment.evaluate(condition, item));
  },
  sortBy: (input, fields, { locale }) => sortBy(listOf("sortBy", input), fields, locale),
  sumby: (input, [field]) => sumBy(listOf("sumby", input), field),
  loop: (input, keys) => loop(listOf("loop", input), keys),
  groupBy: (input, [field]) => groupBy("groupBy", listOf("groupBy", input), field),
  unique: (input, [field]) => unique(listOf("unique", input), field),
  join: (input, [separator, field]) => join(listOf("join", input), separator, field),
  chart: (input, [category, amounts, title]) => chart(listOf("chart", input), category, amounts, title),
};

/** The one filter that acts on blank input. Zero and false are answers, so they stay. */
const fallBack: Filter = (input, fallback) =>
  isBlank(unwrap(input)) || (Array.isArray(input) && input.length === 0) ? fallback : input;

export const filterNames: readonly string[] = [...Object.keys(definitions), "default"];

/** Throws when `environment.locale` is not a locale. */
export function createFilters(environment: FilterEnvironment): Record<string, Filter> {
  checkLocale(environment.locale);
  const filters: Record<string, Filter> = { default: fallBack };
  for (const [name, definition] of Object.entries(definitions)) {
    filters[name] = (input, ...args) => {
      const value = unwrap(input);
      return isBlank(value) ? value : definition(value, args, environment);
    };
  }
  return filters;
}
