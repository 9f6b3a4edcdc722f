/** Keys come from templates and data, so a long-running process must not keep them all. */
const mostKept = 200;

/** Making an `Intl` formatter costs as much as a hundred uses of one. `key` names all but the locale that shapes it. */
export function formatterCache<T>(): (locale: string, key: string, make: () => T) => T {
  const kept = new Map<string, T>();
  return (locale, key, make) => {
    const fullKey = `${locale}|${key}`;
    let formatter = kept.get(fullKey);
    if (formatter === undefined) {
      checkLocale(locale);
      if (kept.size >= mostKept) kept.clear();
      formatter = make();
      kept.set(fullKey, formatter);
    }
    return formatter;
  };
}

export function checkLocale(locale: string): void {
  try {
    Intl.getCanonicalLocales(locale);
  } catch {
    throw new Error(`"${locale}" is not a locale; write it like "en-US" or "de-DE".`);
  }
}
