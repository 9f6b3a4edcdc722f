import { useCallback, useLayoutEffect, useRef } from "react";

/** Reads the value as it is when asked. A task that is started again from a notice must not use what was true before. */
export function useLatest<Value>(value: Value): () => Value {
  const latest = useRef(value);
  useLayoutEffect(() => {
    latest.current = value;
  });
  return useCallback(() => latest.current, []);
}
