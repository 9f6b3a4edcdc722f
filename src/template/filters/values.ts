/** The keys under which a wrapper object, such as `{ value, to_currency }`, holds its formatted forms. */
export const formattedMembers = ["to_currency", "to_short_date", "to_long_date", "to_formatted_time"] as const;

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value) && !(value instanceof Date);
}

export function isBlank(value: unknown): boolean {
  return value == null || (typeof value === "string" && value.trim() === "");
}

/** The plain value inside a wrapper object. Anything else is returned as it is. */
export function unwrap(value: unknown): unknown {
  if (!isRecord(value) || !Object.hasOwn(value, "value")) return value;
  return formattedMembers.some((member) => Object.hasOwn(value, member)) ? value.value : value;
}

const longestQuote = 40;

/** Names a value in an error message. */
export function describe(value: unknown): string {
  if (value == null) return "nothing";
  if (Array.isArray(value)) return "a list";
  if (value instanceof Date) return Number.isNaN(value.getTime()) ? "an invalid date" : "a date";
  if (typeof value === "object" || typeof value === "function") return "a group of fields";
  if (typeof value === "number" && !Number.isFinite(value)) return "the result of a calculation that has no answer";
  if (typeof value !== "string") return String(value);
  return value.length > longestQuote ? `"${value.slice(0, longestQuote)}…"` : `"${value}"`;
}

/** The error for a value that `user`, a filter or a wrapper, cannot work with. */
export function unusable(user: string, needed: string, value: unknown): Error {
  return new Error(`"${user}" needs ${needed}, but was given ${describe(value)}.`);
}

export function textOf(user: string, value: unknown): string {
  if (typeof value === "string") return value;
  if (typeof value === "boolean" || typeof value === "bigint" || Number.isFinite(value)) return String(value);
  throw unusable(user, "text", value);
}

export function listOf(user: string, value: unknown): readonly unknown[] {
  if (!Array.isArray(value)) throw unusable(user, "a list", value);
  return value;
}
