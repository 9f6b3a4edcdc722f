import { useCallback, useEffect, useState } from "react";
import { messageOf } from "../../ooxml/errors.js";

export interface Async<Value> {
  /** The last result, which stays while a newer one is on its way. */
  value: Value | undefined;
  error: string | undefined;
  pending: boolean;
  retry(): void;
}

type Load<Value> = (signal: AbortSignal) => Promise<Value>;

/** Runs `load` whenever it changes (so give it a stable identity), and cancels the run before. */
export function useAsync<Value>(load: Load<Value> | undefined): Async<Value> {
  const [attempt, setAttempt] = useState(0);
  const [settled, setSettled] = useState<{ load: Load<Value>; attempt: number; value?: Value; error?: string }>();

  useEffect(() => {
    if (!load) return;
    const controller = new AbortController();
    const { signal } = controller;
    load(signal).then(
      (value) => signal.aborted || setSettled({ load, attempt, value }),
      (error: unknown) => signal.aborted || setSettled({ load, attempt, error: messageOf(error) }),
    );
    return () => controller.abort();
  }, [load, attempt]);

  const pending = settled === undefined || settled.load !== load || settled.attempt !== attempt;
  const retry = useCallback(() => setAttempt((count) => count + 1), []);
  return { value: settled?.value, error: pending ? undefined : settled.error, pending, retry };
}
