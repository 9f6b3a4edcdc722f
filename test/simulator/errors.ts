/** A refusal that reaches the add-in as an `OfficeExtension.Error` with this code. */
export class WordError extends Error {
  constructor(
    readonly code: string,
    message: string = code,
  ) {
    super(message);
  }
}

export const generalException = (message: string) => new WordError("GeneralException", message);
export const invalidArgument = (message: string) => new WordError("InvalidArgument", message);
export const notSimulated = (what: string) => new WordError("NotSimulated", what);

export function found<T>(item: T | null | undefined): T {
  if (item == null) throw new WordError("ItemNotFound");
  return item;
}

export function requireOneOf(value: string, allowed: readonly string[]): void {
  if (!allowed.includes(value)) throw invalidArgument(`"${value}" is not one of ${allowed.join(", ")}.`);
}
