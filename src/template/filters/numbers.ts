import { roundedText } from "./decimal.js";
import { formatterCache } from "./formatter-cache.js";
import type { Currency, FormatSettings } from "./types.js";

interface NumberStyle {
  /** How many decimals of the value are shown at most. */
  places: number;
  write(decimal: string): string;
}

const styles = formatterCache<NumberStyle>();

const defaultCurrencyCode = "USD";

/** Symbols that tell how many decimals an amount has, when the code is not known. */
const codesBySymbol = new Map([
  ["¥", "JPY"],
  ["￥", "JPY"],
  ["₩", "KRW"],
]);

/** `Intl` reads a decimal string exactly, where a number would lose digits. */
function write(format: Intl.NumberFormat, decimal: string): string {
  return format.format(decimal as Intl.StringNumericLiteral);
}

function digits(least: number, most: number): Intl.NumberFormatOptions {
  return { minimumFractionDigits: least, maximumFractionDigits: most };
}

export function formatNumber(value: unknown, locale: string, places?: number): string {
  const style = styles(locale, `number|${places}`, () => {
    const format = new Intl.NumberFormat(locale, digits(places ?? 0, places ?? 3));
    return { places: places ?? 3, write: (decimal) => write(format, decimal) };
  });
  return style.write(roundedText("number", value, style.places));
}

/** `value` is a fraction: 0.25 is 25%. */
export function formatPercent(value: unknown, locale: string, places?: number): string {
  const style = styles(locale, `percent|${places}`, () => {
    const format = new Intl.NumberFormat(locale, { style: "percent", ...digits(places ?? 0, places ?? 2) });
    return { places: (places ?? 2) + 2, write: (decimal) => write(format, decimal) };
  });
  return style.write(roundedText("percent", value, style.places));
}

export function formatMoney(user: string, value: unknown, settings: FormatSettings, places?: number): string {
  const { locale, currency } = settings;
  const key = `money|${currency.code}|${currency.symbol}|${places}`;
  const style = styles(locale, key, () => moneyStyle(locale, currency, places));
  return style.write(roundedText(user, value, style.places));
}

/** Reads "EUR" as a code, and anything else as a symbol. */
export function currencyNamed(name: string): Currency {
  return /^[A-Z]{3}$/.test(name) ? { code: name } : { symbol: name };
}

function moneyStyle(locale: string, { code, symbol }: Currency, places: number | undefined): NumberStyle {
  if (code !== undefined && !/^[a-z]{3}$/i.test(code)) {
    throw new Error(`"${code}" is not a currency code; write it like "USD" or "EUR".`);
  }
  // A symbol takes the place that the locale gives to a currency. One ending in a letter is spaced as a code is.
  const display = !symbol ? "symbol" : /\p{L}\.?$/u.test(symbol) ? "code" : "narrowSymbol";
  const format = new Intl.NumberFormat(locale, {
    style: "currency",
    currency: code ?? codesBySymbol.get(symbol ?? "") ?? defaultCurrencyCode,
    currencyDisplay: display,
    ...(places === undefined ? {} : digits(places, places)),
  });
  const shown = format.formatToParts(1).find((part) => part.type === "currency")?.value;
  return {
    places: format.resolvedOptions().maximumFractionDigits ?? 2,
    write: (decimal) =>
      symbol && shown ? write(format, decimal).replace(shown, () => symbol) : write(format, decimal),
  };
}
