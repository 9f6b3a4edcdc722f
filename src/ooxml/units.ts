// Word measures text in twips (twentieths of a point) and drawings in English Metric Units. A pixel is 1/96 inch.

export const TWIPS_PER_POINT = 20;
export const TWIPS_PER_PIXEL = 15;
export const EMUS_PER_TWIP = 635;
/** 22 inches: Word takes no larger page, indent or picture. */
export const LONGEST_TWIPS = 31_680;

const TWIPS_PER_UNIT = new Map(
  Object.entries({ px: TWIPS_PER_PIXEL, pt: 20, pc: 240, pi: 240, in: 1440, cm: 1440 / 2.54, mm: 144 / 2.54 }),
);

export interface Quantity {
  amount: number;
  /** In lower case; "" for a bare number. */
  unit: string;
}

export function parseQuantity(text: string | undefined): Quantity | undefined {
  const match = /^([+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?)([a-z]*|%)$/i.exec(text?.trim() ?? "");
  const amount = Number(match?.[1]);
  return Number.isFinite(amount) ? { amount, unit: match?.[2]?.toLowerCase() ?? "" } : undefined;
}

/** Undefined for a unit that is relative or unknown. */
export function absoluteTwips({ amount, unit }: Quantity): number | undefined {
  const factor = TWIPS_PER_UNIT.get(unit);
  return factor === undefined ? undefined : amount * factor;
}

/** A measure as Word stores it: twips, or in a Strict file a number with a unit. */
export function storedTwips(text: string | undefined): number | undefined {
  const quantity = parseQuantity(text);
  return quantity && (quantity.unit ? absoluteTwips(quantity) : quantity.amount);
}

/** A whole number within bounds. */
export function clamp(value: number, least: number, most: number): number {
  return Math.round(Math.min(most, Math.max(least, value)));
}
