import { absoluteTwips, LONGEST_TWIPS, parseQuantity, TWIPS_PER_PIXEL } from "../../../ooxml/units.js";

/** What the relative units mean at one element, in twips. */
export interface Scale {
  em: number;
  rem: number;
  pixel?: number;
  /** 100%. Without it a percentage has no meaning. */
  whole?: number;
}

/** In twips. A bare number counts as pixels, as it does in an attribute and in sloppy CSS. */
export function parseLength(value: string | undefined, scale: Scale): number | undefined {
  const quantity = value === undefined ? undefined : parseQuantity(value);
  if (!quantity) return undefined;
  const factor = relativeFactor(quantity.unit, scale);
  const twips = factor === undefined ? absoluteTwips(quantity) : quantity.amount * factor;
  return twips === undefined ? undefined : Math.max(-LONGEST_TWIPS, Math.min(twips, 10 * LONGEST_TWIPS));
}

function relativeFactor(unit: string, { em, rem, pixel = TWIPS_PER_PIXEL, whole }: Scale): number | undefined {
  if (unit === "px" || unit === "") return pixel;
  if (unit === "%" || unit === "vw") return whole === undefined ? undefined : whole / 100;
  if (unit === "ex" || unit === "ch") return em / 2;
  return unit === "em" ? em : unit === "rem" ? rem : undefined;
}
