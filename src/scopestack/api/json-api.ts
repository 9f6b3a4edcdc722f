import { isRecord } from "../../template/filters/values.js";
import { pageCountKeys } from "./assumptions.js";
import { ScopeStackError } from "./errors.js";

export interface Resource {
  id: string;
  attributes: Record<string, unknown>;
}

export interface Page<Item> {
  items: Item[];
  hasMore: boolean;
}

function isWebPage(bytes?: Uint8Array): boolean {
  return new TextDecoder().decode(bytes?.subarray(0, 200)).trimStart().startsWith("<");
}

export function unexpectedAnswer(bytes?: Uint8Array): ScopeStackError {
  return new ScopeStackError(
    "unexpected-answer",
    isWebPage(bytes)
      ? "A web page came back instead of ScopeStack's answer. If your network has a sign-in page, complete it and try again; otherwise ScopeStack may be down for maintenance."
      : "ScopeStack's answer was not in the expected form. Try again, and tell your administrator if it keeps happening.",
  );
}

/** The answer to a write may be empty, but a web page means that something else answered in ScopeStack's place. */
export function expectNoPage(bytes: Uint8Array): void {
  if (isWebPage(bytes)) throw unexpectedAnswer(bytes);
}

/** The JSON object in `bytes`, or undefined when they hold anything else. */
export function parseObject(bytes: Uint8Array): Record<string, unknown> | undefined {
  try {
    const body: unknown = JSON.parse(new TextDecoder().decode(bytes));
    return isRecord(body) ? body : undefined;
  } catch {
    return undefined;
  }
}

export function asText(value: unknown): string {
  return typeof value === "string" || typeof value === "number" ? String(value) : "";
}

function toResource(data: unknown): Resource {
  if (!isRecord(data)) throw unexpectedAnswer();
  return { id: asText(data.id), attributes: isRecord(data.attributes) ? data.attributes : {} };
}

export function readResource(bytes: Uint8Array): Resource {
  const body = parseObject(bytes);
  if (!body) throw unexpectedAnswer(bytes);
  return toResource(body.data);
}

export function readPage(bytes: Uint8Array, number: number, size: number): Page<Resource> {
  const { data, meta } = parseObject(bytes) ?? {};
  if (!Array.isArray(data)) throw unexpectedAnswer(bytes);
  const pageCount = pageCountKeys.map((key) => isRecord(meta) && meta[key]).find((count) => typeof count === "number");
  const hasMore = data.length > 0 && (pageCount === undefined ? data.length >= size : number < pageCount);
  return { items: data.map(toResource), hasMore };
}

/** The first error of a JSON:API error body. Pages and empty bodies give empty texts. */
export function readError(bytes: Uint8Array): { code: string; detail: string } {
  const errors = parseObject(bytes)?.errors;
  const [first]: unknown[] = Array.isArray(errors) ? errors : [];
  if (!isRecord(first)) return { code: "", detail: "" };
  return { code: asText(first.code), detail: (asText(first.detail) || asText(first.title)).slice(0, 400) };
}

export function jsonBody(type: string, fields: Record<string, unknown>): string {
  return JSON.stringify({ data: { type, ...fields } });
}
