import Big from "big.js";
import { isBlank, unusable } from "./values.js";

/** The exponent is kept short, or a few characters of data could ask for a billion digits. */
const decimalText = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d{1,2})?$/i;

/** A double holds this many decimal digits for certain. Those beyond are left over from binary arithmetic. */
const certainDigits = 15;

/** Subtracting close numbers moves that noise further left, so a calculated number is first rounded this far out. */
const guardDigits = 7;

const mostPlaces = 20;

/** The exact value of a number or a decimal string, or undefined when it is neither. */
export function asDecimal(value: unknown): Big | undefined {
  if (typeof value === "number") {
    if (!Number.isFinite(value)) return undefined;
    return new Big(Number.isInteger(value) ? value : value.toPrecision(certainDigits));
  }
  if (typeof value === "bigint") return new Big(value.toString());
  if (typeof value !== "string") return undefined;
  const text = value.trim();
  return decimalText.test(text) ? new Big(text.startsWith("+") ? text.slice(1) : text) : undefined;
}

function decimalOf(user: string, value: unknown): Big {
  const decimal = asDecimal(value);
  if (!decimal) throw unusable(user, "a number", value);
  return decimal;
}

/** Rounds halves away from zero, as an invoice does, and writes exactly `places` decimals. Zero has no sign. */
export function roundedText(user: string, value: unknown, places: number): string {
  const exact = decimalOf(user, value);
  const calculated = typeof value === "number" && exact.c.length > certainDigits - 3;
  const settled = calculated ? exact.round(places + guardDigits, Big.roundHalfUp) : exact;
  return settled.round(places, Big.roundHalfUp).toFixed(places);
}

/** Adds exactly; blanks count as zero. The result is a number so that a template can go on calculating with it. */
export function sum(user: string, values: readonly unknown[]): number {
  let total = new Big(0);
  for (const value of values) if (!isBlank(value)) total = total.plus(decimalOf(user, value));
  return total.toNumber();
}

/** Reads a filter's optional "number of decimals" argument. */
export function placesOf(user: string, argument: unknown): number | undefined {
  if (argument === undefined) return undefined;
  const places = typeof argument === "string" && !isBlank(argument) ? Number(argument) : argument;
  if (typeof places === "number" && Number.isInteger(places) && places >= 0 && places <= mostPlaces) return places;
  throw unusable(user, `a number of decimals from 0 to ${mostPlaces}`, argument);
}
