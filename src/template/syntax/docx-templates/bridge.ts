import { MARK } from "./guest.js";

type Callable = (...args: unknown[]) => unknown;

/** The host's half of the bridge. Functions and bytes stay here, and the sandbox holds only their numbers. */
export class Bridge {
  private readonly functions: Callable[];
  private readonly held: unknown[] = [];

  constructor(locale: string) {
    this.functions = [(method, value, given, options) => formatLocally(method, value, given ?? locale, options)];
  }

  call(id: number, args: string): unknown {
    return this.functions[id]?.(...(this.decode(args) as unknown[]));
  }

  encode(root: unknown): string {
    const mark = (own: unknown, holder: object): object | undefined => {
      if (own instanceof Date) return { [MARK]: "date", value: String(own.getTime()) };
      if (ArrayBuffer.isView(own) || own instanceof ArrayBuffer)
        return { [MARK]: "held", value: this.held.push(own) - 1 };
      if (typeof own === "function")
        return { [MARK]: "function", value: this.functions.push(own.bind(holder) as Callable) - 1 };
      if (typeof own === "bigint") return { [MARK]: "bigint", value: String(own) };
      if (typeof own === "number" && !Number.isFinite(own)) return { [MARK]: "number", value: String(own) };
      return own === undefined && Array.isArray(holder) ? { [MARK]: "undefined" } : undefined;
    };
    return JSON.stringify([root], function (this: Record<string, unknown>, key, value: unknown) {
      return mark(this[key], this) ?? withConversions(value);
    });
  }

  decode(text: string): unknown {
    const revive = (_: string, item: unknown): unknown => {
      const { [MARK]: type, value } = (item ?? {}) as Record<string, unknown>;
      if (type === "date") return new Date(Number(value));
      if (type === "held") return this.held[Number(value)];
      if (type === "bytes" && Array.isArray(value)) return Uint8Array.from(value as number[]);
      if (type === "bigint") return BigInt(String(value));
      if (type === "number") return Number(value);
      return type === "undefined" ? undefined : item;
    };
    return (JSON.parse(text, revive) as unknown[])[0];
  }
}

/** An instance of a class such as Money keeps its way of becoming text or a number. */
function withConversions(value: unknown): unknown {
  if (typeof value !== "object" || value === null || Array.isArray(value)) return value;
  const inherited = (["toString", "valueOf"] as const).filter(
    (name) =>
      typeof value[name] === "function" && value[name] !== Object.prototype[name] && !Object.hasOwn(value, name),
  );
  if (inherited.length === 0 || Object.getPrototypeOf(Object.getPrototypeOf(value)) === null) return value;
  return { ...value, ...Object.fromEntries(inherited.map((name) => [name, () => value[name]()])) };
}

function formatLocally(method: unknown, value: unknown, locale: unknown, options: unknown): unknown {
  const [locales, settings] = [locale as string, options as object | undefined];
  if (method === "compare" && Array.isArray(value))
    return String(value[0]).localeCompare(String(value[1]), locales, settings);
  if (method === "DateTimeFormat") return new Intl.DateTimeFormat(locales, settings).format(value as Date);
  if (!(value instanceof Date)) return Number(value).toLocaleString(locales, settings);
  if (method === "toLocaleDateString") return value.toLocaleDateString(locales, settings);
  return method === "toLocaleTimeString"
    ? value.toLocaleTimeString(locales, settings)
    : value.toLocaleString(locales, settings);
}
