import { describe, isRecord, unwrap } from "../../template/filters/values.js";
import { shorten } from "../../template/problem.js";
import { unescapeXml } from "../../ooxml/xml/escape.js";

/** Enough of a long value to fill a summary, even if most of it is markup. */
const LONGEST_READ = 2_000;

/** A value as one short line. With `isHtml`, the markup is left out. */
export function summarise(value: unknown, isHtml = false): string {
  const plain = unwrap(value);
  if (plain == null) return "";
  if (Array.isArray(plain)) return `${plain.length} ${plain.length === 1 ? "item" : "items"}`;
  if (plain instanceof Date && !Number.isNaN(plain.getTime())) return plain.toISOString().replace("T00:00:00.000Z", "");
  if (isRecord(plain) && typeof plain._type === "string") return `(${plain._type})`;
  if (typeof plain === "object" || typeof plain === "function") return `(${describe(plain)})`;
  const text = String(plain).slice(0, LONGEST_READ);
  if (text.startsWith("data:image/")) return "(image)";
  return shorten((isHtml ? withoutMarkup(text) : text).replace(/\s+/g, " ").trim());
}

function withoutMarkup(html: string): string {
  const text = html.replace(/<\/?(?:p|div|li|br|t[dh]|h[1-6])\b[^<>]*>/gi, " ").replace(/<\/?[a-z][^<>]*(?:>|$)/gi, "");
  return unescapeXml(text.replaceAll("&nbsp;", " "));
}
