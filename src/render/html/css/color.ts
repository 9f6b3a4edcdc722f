import { type Colord, colord, extend, type Plugin } from "colord";
import hwb from "colord/plugins/hwb";
import lab from "colord/plugins/lab";
import lch from "colord/plugins/lch";
import names from "colord/plugins/names";
import oklab from "colord/plugins/oklab";
import oklch from "colord/plugins/oklch";
import { splitValue } from "./parse.js";

extend([hwb, lab, lch, names, oklab, oklch] as Plugin[]);

export const TRANSPARENT = "auto";
const SYSTEM_COLORS = new Map(
  Object.entries({ windowtext: "black", canvastext: "black", window: "white", canvas: "white" }),
);
/** Rows that turn linear Display P3 into linear sRGB. */
const FROM_P3 = [
  [1.2249, -0.2249, 0],
  [-0.042, 1.042, 0],
  [-0.0196, -0.0786, 1.0983],
];

/** Six hexadecimal digits, `TRANSPARENT`, or undefined for what is no colour. Word has no alpha, so it is mixed with white. */
export function parseColor(value: string | undefined, current = "000000"): string | undefined {
  const color = value === undefined ? undefined : read(value.trim().toLowerCase(), current);
  if (!color) return undefined;
  const { r, g, b, a } = color.toRgb();
  if (a === 0) return TRANSPARENT;
  const digits = [r, g, b].map((channel) => Math.round(channel * a + 255 * (1 - a)) || 0);
  return digits.map((channel) => channel.toString(16).padStart(2, "0").toUpperCase()).join("");
}

function read(text: string, current: string): Colord | undefined {
  if (text === "currentcolor") return colord(`#${current}`);
  const [, name, inner = ""] = /^(color|color-mix|light-dark)\(([^]*)\)$/.exec(text) ?? [];
  if (name === "color") return inColorSpace(splitValue(inner, " \t\n/"));
  if (name === "color-mix") return mixed(splitValue(inner, ",").slice(-2), current);
  if (name === "light-dark") return read(splitValue(inner, ",")[0] ?? "", current);
  const color = colord(SYSTEM_COLORS.get(text) ?? text.replace(/\bnone\b/g, "0"));
  return color.isValid() ? color : undefined;
}

function fraction(text: string): number {
  return (parseFloat(text) || 0) / (text.endsWith("%") ? 100 : 1);
}

function inColorSpace([space = "", ...values]: string[]): Colord | undefined {
  if (values.length < 3 || !["srgb", "srgb-linear", "display-p3"].includes(space)) return undefined;
  const decode = (value: number): number => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4);
  const encode = (value: number): number => (value <= 0.0031308 ? value * 12.92 : 1.055 * value ** (1 / 2.4) - 0.055);
  const given = values.slice(0, 3).map(fraction);
  const linear = space === "srgb-linear" ? given : given.map(decode);
  const product = (row: number[]): number => row.reduce((sum, factor, at) => sum + factor * (linear[at] ?? 0), 0);
  const [r = 0, g = 0, b = 0] = (space === "display-p3" ? FROM_P3.map(product) : linear).map((x) => 255 * encode(x));
  return colord({ r, g, b, a: fraction(values[3] ?? "1") });
}

/** In sRGB, whichever space is named. */
function mixed(halves: string[], current: string): Colord | undefined {
  const [first, second] = halves.map((half) => {
    const words = splitValue(half);
    const share = words.find((word) => word.endsWith("%"));
    const color = read(words.find((word) => word !== share) ?? "", current)?.toRgb();
    return color && { color, share: share === undefined ? undefined : fraction(share) };
  });
  if (!first || !second) return undefined;
  const share = first.share ?? 1 - (second.share ?? 0.5);
  const rest = second.share ?? 1 - share;
  const [x, y] = [share * first.color.a, rest * second.color.a];
  const mix = (channel: "r" | "g" | "b"): number =>
    (first.color[channel] * x + second.color[channel] * y) / (x + y) || 0;
  return colord({ r: mix("r"), g: mix("g"), b: mix("b"), a: (x + y) / (share + rest) || 0 });
}
