// Reading the fields of a value that has a `_type`.
import { describe, isRecord, unwrap } from "../../template/filters/values.js";

export type Fields = Record<string, unknown>;
/** Makes the error for a fault, which is worded to follow "The link for {x}". */
export type Invalid = (fault: string) => Error;

export function fieldsOf(value: unknown): Fields {
  return isRecord(value) ? value : {};
}

/** A field that may be missing, and is otherwise text or a number. */
export function textField(fields: Fields, name: string, invalid: Invalid): string | undefined {
  const value = unwrap(fields[name]);
  if (value == null) return undefined;
  if (typeof value === "string" || Number.isFinite(value)) return String(value);
  throw invalid(`has ${describe(value)} as its "${name}", where text is needed`);
}
