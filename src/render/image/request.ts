import { absoluteTwips, parseQuantity } from "../../ooxml/units.js";
import { describe, isBlank, isRecord } from "../../template/filters/values.js";
import { ImageFailure } from "./failure.js";

/** Text (an address, a data URI, base64 or SVG), bytes in any usual form, or a Blob. */
export type ImageSource = string | object;

const FITS = ["contain", "cover", "fill"] as const;
export type Fit = (typeof FITS)[number];

/** An image as the data asks for it. Sizes are in twips. */
export interface ImageRequest {
  source: ImageSource;
  /** For an SVG: what to show where SVG cannot be. */
  fallback?: ImageSource;
  width?: number;
  height?: number;
  altText?: string;
  caption?: string;
  /** In degrees, clockwise. */
  rotation?: number;
  transparencyPercent?: number;
  fit?: Fit;
}

/** Undefined when there is no image to show. `fullWidth` is what a width of "100%" means. */
export function readRequest(value: unknown, fullWidth: number): ImageRequest | undefined {
  if (isBlank(value) || value === false) return undefined;
  if (!isRecord(value) || isBinary(value)) return { source: asSource(value) };
  const key = ["source", "data", "url"].find((name) => name in value);
  if (!key) throw new ImageFailure('its value is a group of fields with no "source"');
  if (isBlank(value[key])) return undefined;
  // Only docx-templates names an extension, and it measures in centimetres.
  const unit = "extension" in value ? "cm" : "px";
  const fallback = value.fallback ?? (isRecord(value.thumbnail) ? value.thumbnail.data : undefined);
  return {
    source: asSource(value[key]),
    fallback: isBlank(fallback) ? undefined : asSource(fallback),
    width: length("width", value.width, unit, fullWidth),
    height: length("height", value.height, unit, undefined),
    altText: text(value.altText ?? value.alt),
    caption: text(value.caption),
    rotation: number("rotation", value.rotation, "a number of degrees", Number.isFinite),
    transparencyPercent: number(
      "transparencyPercent",
      value.transparencyPercent,
      "a number from 0 to 100",
      (percent) => percent >= 0 && percent <= 100,
    ),
    fit: fit(value.fit),
  };
}

/** By its tag rather than by `instanceof`, since data may come from another realm. */
export function isBuffer(value: unknown): value is ArrayBuffer {
  return Object.prototype.toString.call(value) === "[object ArrayBuffer]";
}

/** The bytes of a Node Buffer that has been through JSON. */
export function listedBytes(value: unknown): number[] | undefined {
  return isRecord(value) && value.type === "Buffer" && Array.isArray(value.data) ? value.data : undefined;
}

function isBinary(value: unknown): boolean {
  return ArrayBuffer.isView(value) || isBuffer(value) || value instanceof Blob || listedBytes(value) !== undefined;
}

function asSource(value: unknown): ImageSource {
  if (typeof value === "string") return value.trim();
  if (isRecord(value) && isBinary(value)) return value;
  throw new ImageFailure(`its value is ${describe(value)}, not an image or an address`);
}

function text(value: unknown): string | undefined {
  return typeof value === "string" || typeof value === "number" ? String(value) : undefined;
}

function length(name: string, value: unknown, usualUnit: string, whole: number | undefined): number | undefined {
  if (isBlank(value) || value === "auto") return undefined;
  const { amount = 0, unit = "" } = parseQuantity(text(value)) ?? {};
  const twips = unit === "%" ? (amount * (whole ?? 0)) / 100 : absoluteTwips({ amount, unit: unit || usualUnit });
  if (twips && twips > 0 && Number.isFinite(twips)) return twips;
  throw misstated(name, value, 'a size such as 120 or "3cm"');
}

function number(name: string, value: unknown, needed: string, fits: (value: number) => boolean): number | undefined {
  if (isBlank(value)) return undefined;
  if (fits(Number(text(value)))) return Number(value);
  throw misstated(name, value, needed);
}

function fit(value: unknown): Fit | undefined {
  const known = FITS.find((name) => name === value);
  if (known || isBlank(value)) return known;
  throw misstated("fit", value, '"contain", "cover" or "fill"');
}

function misstated(name: string, value: unknown, needed: string): ImageFailure {
  return new ImageFailure(`its "${name}" is ${describe(value)}, not ${needed}`);
}
