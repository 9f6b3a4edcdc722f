// What a value is, judged by the values themselves and, where they cannot tell, by the name.
import { asMoment } from "../../template/filters/moment.js";
import { isBlank, isRecord, unwrap } from "../../template/filters/values.js";

export type ValueKind =
  | "list"
  | "group"
  /** An object with a `_type`, which says itself how it is shown. */
  | "content"
  | "html"
  | "image"
  | "money"
  | "date"
  | "number"
  /** A number that is not money, sent as text, such as "18.5". */
  | "numeric text"
  | "boolean"
  | "text"
  /** There is no value to judge by, and the name says nothing. */
  | "empty";

const HTML =
  /<\/(?:p|div|span|[uo]l|li|h[1-6]|table|strong|em|[abius]|su[bp]|blockquote|pre|code)>|<(?:p|[bh]r) ?\/?>|<img\s/i;
const IMAGE = /^data:image\/|^https?:\/\/[^\s?#]+\.(?:png|jpe?g|gif|bmp|svg|webp)(?:[?#]\S*)?$/i;
const NUMERIC = /^\s*[+-]?(?:\d+\.?\d*|\.\d+)\s*$/;

const anyWord = (words: string): RegExp => new RegExp(`(?:^|_)(?:${words})s?(?:_|$)`);
const lastWord = (words: string): RegExp => new RegExp(`(?:^|_)(?:${words})s?$`);

const MONEY_NAME = lastWord(
  "price|revenue|amount|amount_due|total|subtotal|cost|profit|fee|adjustment|contract_value|mrr|(?:hourly|daily|bill|billing)_rate",
);
const MEASURE_NAME = anyWord("hour|day|quantity|count|percent|percentage|margin");
const DATE_NAME = /(?:^|_)date$|ed_(?:on|at)$/;
const IMAGE_NAME = lastWord("logo|image|photo|picture");
const FLAG_NAME = /^(?:is|has|include|show|needs)_/;
const SENSITIVE_NAME = anyWord("cost|profit|margin");
const LABEL_NAME = lastWord("center|centre|code|id|name|type|label|note|description|top|bottom|left|right");

/** "totalCost" and "Total cost" both give "total_cost". */
function wordsOf(name: string): string {
  return name.replace(/(?<=[a-z])(?=[A-Z])|[\s-]+/g, "_").toLowerCase();
}

export function isHtml(value: unknown): boolean {
  return typeof value === "string" && value.includes("<") && HTML.test(value);
}

export function isNumericText(value: unknown): value is string {
  return typeof value === "string" && NUMERIC.test(value);
}

export function isNumeric(value: unknown): boolean {
  return typeof value === "number" || typeof value === "bigint" || isNumericText(value);
}

export function isContent(value: unknown): boolean {
  return isRecord(value) && typeof value._type === "string";
}

const knownFilled = new WeakMap<readonly unknown[], readonly unknown[]>();

/** The plain values that are not blank. Several rules ask this of the same values. */
export function filled(values: readonly unknown[]): readonly unknown[] {
  const plain = knownFilled.get(values) ?? values.map(unwrap).filter((value) => !isBlank(value));
  knownFilled.set(values, plain);
  return plain;
}

/** `values` are all that the name takes, one for each item of the lists around it. */
export function kindOf(name: string, values: readonly unknown[]): ValueKind {
  const byName = kindOfName(name);
  const plain = filled(values);
  if (plain.length === 0) return byName;
  if (plain.some(Array.isArray)) return "list";
  if (plain.some(isRecord)) return plain.some(isContent) ? "content" : "group";
  if (plain.every((value) => typeof value === "boolean")) return "boolean";
  if (plain.every(isNumeric)) {
    if (byName === "money" || values.some((value) => isRecord(value) && "to_currency" in value)) return "money";
    return plain.some(isNumericText) ? "numeric text" : "number";
  }
  if (plain.every((value) => asMoment(value))) return "date";
  if (plain.every((value) => typeof value === "string" && IMAGE.test(value))) return "image";
  if (byName === "image" && plain.every((value) => /^https?:\/\//.test(String(value)))) return "image";
  if (plain.some(isHtml)) return "html";
  return byName === "date" && plain.every((value) => /\d{4}/.test(String(value))) ? "date" : "text";
}

function kindOfName(name: string): ValueKind {
  const words = wordsOf(name);
  if (FLAG_NAME.test(words)) return "boolean";
  if (DATE_NAME.test(words)) return "date";
  if (MONEY_NAME.test(words) && !MEASURE_NAME.test(words)) return "money";
  if (words.startsWith("formatted_")) return "html";
  return IMAGE_NAME.test(words) ? "image" : "empty";
}

/** Money and hours, which ScopeStack sends as text. */
export function isAmountName(name: string): boolean {
  return kindOfName(name) === "money" || /(?:^|_)(?:hours|margin)$/.test(wordsOf(name));
}

/** Cost, profit and margin: figures that a client is not meant to see. */
export function isSensitiveName(name: string): boolean {
  const words = wordsOf(name);
  return SENSITIVE_NAME.test(words) && !LABEL_NAME.test(words) && !FLAG_NAME.test(words);
}
