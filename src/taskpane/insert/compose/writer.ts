import type { Field } from "../../../check/data/fields.js";
import { pathText } from "../../../check/references.js";
import { TOTAL_SLUG } from "../../../check/scopestack/names.js";
import type { ScopeLevel } from "../../../library/picker.js";
import type { Delimiters, SyntaxChoices } from "../../../template/syntax/types.js";
import { type Entry, isFigure, ITEM } from "./entries.js";

/** How this document's tags are written. */
export interface Dialect {
  delimiters: Delimiters;
  sectionMarks?: SyntaxChoices["sectionMarks"];
  forScopeStack: boolean;
  /** ScopeStack's formatting switch. */
  formatting: boolean;
}

/** The tags that open and close some sections, and a writer for what goes between them. */
export interface Opening {
  open: string[];
  close: string[];
  inside: Writer;
}

type Level = Pick<ScopeLevel, "path" | "fields">;

/** ScopeStack's list of resources holds a row for the total, which must not be listed as a resource. */
export const IS_TOTAL_ROW = `resource_slug=="${TOTAL_SLUG}"`;

export function hasTotalRow({ name, fields = [] }: Field): boolean {
  return name === "resources" && fields.some((field) => field.name === "resource_slug");
}

/** Writes tags that mean the right thing at one place in the template. */
export class Writer {
  /** `levels` are the scope's, the innermost first. `opened` are the lists that this writer itself has entered. */
  constructor(
    readonly dialect: Dialect,
    private readonly levels: readonly Level[],
    private readonly opened: readonly Entry[] = [],
  ) {}

  tag(inner: string): string {
    return this.dialect.delimiters.start + inner + this.dialect.delimiters.end;
  }

  /** A section that leaves the scope as it is. */
  condition(test: string, inverted = false): { open: string; close: string } {
    const { open = "#", close = "/" } = this.dialect.sectionMarks ?? {};
    return { open: this.tag((inverted ? "^" : open) + test), close: this.tag(close + test) };
  }

  /** Opens each list on the way to `entry` that is not open yet, and `entry` too if it is a list. */
  enter(entry: Entry, { withTotalRow = false } = {}): Opening {
    const { rest } = this.reach(entry);
    const list = rest.find(({ kind }) => kind === "list");
    if (!list) return { open: [], close: [], inside: this };
    const trail = entry.trail.slice(0, entry.trail.indexOf(list) + 1);
    const target = { ...entry, trail, field: list };
    const sections = [this.condition(this.path(target))];
    if (hasTotalRow(list) && !withTotalRow) sections.push(this.condition(IS_TOTAL_ROW, true));
    const within = new Writer(this.dialect, [{ fields: list.fields ?? [] }, ...this.levels], [target, ...this.opened]);
    const { open, close, inside } = within.enter(entry, { withTotalRow });
    return {
      open: [...sections.map((section) => section.open), ...open],
      close: [...close, ...sections.map((section) => section.close).reverse()],
      inside,
    };
  }

  /** The lists that `enter` would open. */
  listsBefore(entry: Entry): Field[] {
    return this.reach(entry).rest.filter(({ kind }) => kind === "list");
  }

  /** The shortest name that reaches the field from here. Every list on the way must be open. */
  path(entry: Entry): string {
    const { depth, rest } = this.reach(entry);
    const steps = rest.map(({ name }) => name).filter((name) => name !== ITEM);
    const isHidden = steps.length === 0 || this.levels.slice(0, depth).some((level) => holds(level, steps[0]));
    if (depth === 0 || !isHidden) return pathText(steps);
    return Array<string>(depth).fill("$parent").join(".") + pathText(["_", ...steps]).slice(1);
  }

  /** The field as a number or text to calculate or compare with. */
  operand(entry: Entry): string {
    const isWrapped = this.dialect.formatting && (entry.field.kind === "money" || entry.field.kind === "date");
    return isWrapped ? member(this.path(entry), "value") : this.path(entry);
  }

  /** The tag, or for money perhaps two, that prints a field in its proper form. */
  value(entry: Entry): string {
    const { kind } = entry.field;
    const { formatting, forScopeStack } = this.dialect;
    const mustStayOwn = this.mayBorrow(entry);
    const path = mustStayOwn ? member("this", this.path(entry)) : this.path(entry);
    const print = (expression: string, prefix = ""): string => {
      if (!mustStayOwn) return this.tag(prefix + expression);
      // "||" is the one that ScopeStack documents, but it would blank a zero.
      const operator = ["text", "html", "image", "date"].includes(kind) ? "||" : "??";
      return this.tag(`${prefix}${expression.includes("|") ? `(${expression})` : expression} ${operator} ""`);
    };
    if (kind === "html") return print(path, "~~");
    if (kind === "image") return print(path, "%");
    if (kind === "date")
      return print(formatting ? member(path, "to_long_date") : forScopeStack ? path : `${path} | date`);
    if (kind === "numeric text" && isFigure(entry)) return print(`${operandText(path)}*1`);
    if (kind !== "money") return print(path);
    if (formatting) return print(member(path, "to_currency"));
    return forScopeStack
      ? this.currencySign() + print(`${operandText(path)}*1 | toFixed:2`)
      : print(`${path} | currency`);
  }

  /** An amount below zero. Where the currency's sign is a tag of its own, the minus must come before that. */
  negative(entry: Entry): string {
    if (this.dialect.formatting || !this.dialect.forScopeStack) return this.value(entry);
    return `-${this.currencySign()}${this.tag(`0 - ${operandText(this.path(entry))} | toFixed:2`)}`;
  }

  /** The sum of a column over all the items that a loop to it would list. */
  total(column: Entry): string {
    const { rest } = this.reach(column);
    const list = rest.find(({ kind }) => kind === "list");
    if (!list) return this.value(column);
    const at = column.trail.indexOf(list) + 1;
    const field = column.trail
      .slice(at)
      .map(({ name }) => name)
      .filter((name) => name !== ITEM)
      .join(".");
    const items = this.path({ ...column, trail: column.trail.slice(0, at) });
    const listed = hasTotalRow(list) ? `${items} | where:'${IS_TOTAL_ROW.replace("==", "!=")}'` : items;
    const sum = `${listed} | sumby${field && `:${quoted(field)}`}`;
    if (column.field.kind !== "money") return this.tag(sum);
    const isPlain = this.dialect.forScopeStack && !this.dialect.formatting;
    return isPlain ? this.currencySign() + this.tag(`${sum} | toFixed:2`) : this.tag(`${sum} | currency`);
  }

  private currencySign(): string {
    const currency = this.levels.at(-1)?.fields.find(({ name }) => name === "currency");
    return currency?.fields?.some(({ name }) => name === "unit") ? this.tag("currency.unit") : "";
  }

  /** An item that lacks the field would show the one of that name further out. */
  private mayBorrow(entry: Entry): boolean {
    const { depth, rest } = this.reach(entry);
    const isLacking = rest.some(({ mayBeMissing }) => mayBeMissing);
    return depth === 0 && isLacking && this.levels.slice(1).some((level) => holds(level, rest[0]?.name));
  }

  /** The innermost level from which the field can be reached, and the rest of the way. */
  private reach(entry: Entry): { depth: number; rest: Field[] } {
    const names = entry.trail.map(({ name }) => name);
    const leads = (path: readonly string[], to: readonly string[]): boolean =>
      path.every((name, index) => name === to[index]);
    for (const [depth, list] of this.opened.entries()) {
      const path = list.trail.map(({ name }) => name);
      if (list.level === entry.level && leads(path, names)) return { depth, rest: entry.trail.slice(path.length) };
    }
    const base = this.opened.length + entry.level;
    const from = this.levels[base]?.path;
    for (let depth = this.opened.length; from && depth < base; depth++) {
      const { path } = this.levels[depth] ?? {};
      const isOnTheWay =
        path &&
        path.length > from.length &&
        path.length - from.length < names.length &&
        leads(path, [...from, ...names]);
      if (isOnTheWay) return { depth, rest: entry.trail.slice(path.length - from.length) };
    }
    return { depth: base, rest: entry.trail };
  }
}

function holds({ fields }: Level, name: string | undefined): boolean {
  return fields.some((field) => field.name === name);
}

function operandText(path: string): string {
  return path === ITEM ? "this" : path;
}

function member(path: string, name: string): string {
  return name.startsWith("this[") ? name : `${operandText(path)}.${name}`;
}

/** Text in quotes, with what would end the tag or be straightened written as escapes. */
export function quoted(text: string): string {
  return pathText([`${text} `])
    .slice("this[".length, -1)
    .replace(/ "$/, '"');
}
