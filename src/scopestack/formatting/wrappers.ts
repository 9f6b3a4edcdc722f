import { formatDate } from "../../template/filters/dates.js";
import type { FormatSettings } from "../../template/filters/index.js";
import { asMoment } from "../../template/filters/moment.js";
import { formatMoney } from "../../template/filters/numbers.js";
import { formattedMembers, isBlank, isRecord, unwrap } from "../../template/filters/values.js";

export const wrapperNames: ReadonlySet<string> = new Set([...formattedMembers, "value"]);

const dateStyles = new Map([
  ["to_short_date", "short"],
  ["to_long_date", "long"],
  ["to_formatted_time", "datetime"],
]);

/**
 * `value.name` for a wrapper that the data does not hold. Undefined when `name` is no wrapper, or `value` is a list or
 * an ordinary object. Throws, as a filter does, when the value is not an amount or a date.
 */
export function computeMember(value: unknown, name: string, settings: FormatSettings): unknown {
  const plain = unwrap(value);
  if (!wrapperNames.has(name) || isRecord(plain) || Array.isArray(plain)) return undefined;
  if (name === "value" || isBlank(plain)) return plain;
  const style = dateStyles.get(name);
  if (!style) return formatMoney(name, plain, settings);
  return isFormattedDate(plain) ? plain : formatDate(name, plain, settings.locale, style);
}

/** An account may send dates in its own pattern. "03/04/2026" cannot be read safely, but it is fit to print. */
function isFormattedDate(value: unknown): boolean {
  if (typeof value !== "string" || asMoment(value) || /^\d{4}-/.test(value)) return false;
  return /^\d{1,4}([./-])\d\d?\1\d{1,4}\b/.test(value) || (/\p{L}{3}/u.test(value) && /\b\d{4}\b/.test(value));
}
