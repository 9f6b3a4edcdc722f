/** The key that marks, in JSON, a value that JSON has no form for. */
export const MARK = "\u0000";

/**
 * The sandbox's half of the bridge, run there once. It is given the one function that reaches the host, and only text
 * crosses. Locale formatting crosses too: QuickJS has none, and would ignore a locale and a currency without a word.
 */
export const GUEST = `(callHost) => {
  const MARK = ${JSON.stringify(MARK)};
  const { parse, stringify } = JSON;
  const define = (name, value) =>
    Object.defineProperty(globalThis, name, { value, writable: true, configurable: true, enumerable: true });
  const encode = (root) =>
    stringify([root], function (key, value) {
      const own = this[key];
      if (own instanceof Date) return { [MARK]: "date", value: String(own.getTime()) };
      if (own instanceof ArrayBuffer || own instanceof Uint8Array) {
        return { [MARK]: "bytes", value: Array.from(new Uint8Array(own)) };
      }
      if (typeof own === "bigint") return { [MARK]: "bigint", value: String(own) };
      if (typeof own === "number" && !isFinite(own)) return { [MARK]: "number", value: String(own) };
      return own === undefined && Array.isArray(this) ? { [MARK]: "undefined" } : value;
    });
  const hostFunction = (id) => (...args) => {
    const result = callHost(id, encode(args));
    return typeof result === "string" ? decode(result) : result.then(decode);
  };
  const revivers = { date: (time) => new Date(Number(time)), bigint: BigInt, number: Number, function: hostFunction, undefined() {} };
  const decode = (text) =>
    (text.includes(stringify(MARK))
      ? parse(text, (_, item) => (item?.[MARK] && item[MARK] in revivers ? revivers[item[MARK]](item.value) : item))
      : parse(text))[0];

  const format = hostFunction(0);
  for (const [type, methods] of [
    [Number, ["toLocaleString"]],
    [Date, ["toLocaleString", "toLocaleDateString", "toLocaleTimeString"]],
  ]) {
    for (const method of methods) {
      type.prototype[method] = function (locale, options) {
        return format(method, type === Date ? this : Number(this), locale, options);
      };
    }
  }
  String.prototype.localeCompare = function (other, locale, options) {
    return format("compare", [String(this), String(other)], locale, options);
  };
  const formatter = (method) =>
    function (locale, options) {
      return { format: (value) => format(method, value, locale, options) };
    };
  globalThis.Intl = { NumberFormat: formatter("NumberFormat"), DateTimeFormat: formatter("DateTimeFormat") };

  const lists = [];
  const results = {
    nothing: () => undefined,
    truth: Boolean,
    value: (value) => value,
    list(list) {
      if (!Array.isArray(list)) throw new TypeError("FOR needs a list, but was given " + (list === null ? "null" : typeof list));
      return { list: lists.push(list) - 1, length: list.length };
    },
  };
  return {
    define(text) {
      const [values, names] = decode(text);
      for (const name of names) {
        if (Object.getOwnPropertyDescriptor(globalThis, name)?.configurable !== false) define(name, values[name]);
      }
    },
    bind(text) {
      for (const [name, list, index] of parse(text)) {
        define("$" + name, lists[list][index]);
        define("$idx", index);
      }
    },
    finish(value, wanted) {
      const finish = (result) => encode(results[wanted](result));
      return typeof value?.then === "function" ? Promise.resolve(value).then(finish) : finish(value);
    },
  };
}`;
