/** A filter throws an `Error` with a plain sentence for input it cannot use. The renderer adds the place. */
export type Filter = (input: unknown, ...args: unknown[]) => unknown;

export interface Currency {
  /** ISO 4217, such as "EUR". */
  code?: string;
  symbol?: string;
}

export interface FilterEnvironment {
  locale: string;
  currency: Currency;
  /** Evaluates a template expression with `item` as its scope. */
  evaluate(expression: string, item: unknown): unknown;
}

/** All that is needed to format an amount or a date. */
export type FormatSettings = Pick<FilterEnvironment, "locale" | "currency">;
