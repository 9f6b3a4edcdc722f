import type { Currency } from "../../template/filters/index.js";
import { currencyNamed } from "../../template/filters/numbers.js";
import { isRecord } from "../../template/filters/values.js";

/** Only `currency.unit`, the symbol, is documented. These are where a code is likely to be. */
const codeKeys = ["code", "iso_code", "abbreviation", "name"];

/** The project's currency. Empty when the merge data names none. */
export function currencyOf(data: unknown): Currency {
  const currency = isRecord(data) && Object.hasOwn(data, "currency") ? data.currency : undefined;
  if (typeof currency === "string") return named(currency);
  if (!isRecord(currency)) return {};
  const code = codeKeys.map((key) => named(currency[key]).code).find((found) => found !== undefined);
  return { ...(code ? { code } : {}), ...named(currency.unit ?? currency.symbol) };
}

function named(name: unknown): Currency {
  return typeof name === "string" && name.trim() !== "" ? currencyNamed(name.trim()) : {};
}
