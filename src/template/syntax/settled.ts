/** Applies `next` to a value, or to what a promise gives. Only a promise costs a turn of the event loop. */
export function whenSettled(value: unknown, next: (value: unknown) => unknown): unknown {
  return value instanceof Promise ? value.then(next) : next(value);
}
