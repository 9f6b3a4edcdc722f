import { useEffect, useRef, useState } from "react";
import { messageOf } from "../../ooxml/errors.js";

interface Attempt<Subject> {
  /** What is under way, or what `error` is about. */
  subject?: Subject;
  pending: boolean;
  error?: string;
}

type Start<Subject> = (subject: Subject, work: (signal: AbortSignal) => Promise<void>) => void;

/** Work that a click starts. Starting again, or leaving the view, cancels the attempt before. */
export function useAttempt<Subject>(): Attempt<Subject> & { start: Start<Subject> } {
  const [attempt, setAttempt] = useState<Attempt<Subject>>({ pending: false });
  const running = useRef<AbortController>(undefined);
  useEffect(() => () => running.current?.abort(), []);

  const start: Start<Subject> = (subject, work) => {
    running.current?.abort();
    running.current = new AbortController();
    const { signal } = running.current;
    setAttempt({ subject, pending: true });
    work(signal).then(
      () => signal.aborted || setAttempt({ pending: false }),
      (error: unknown) => signal.aborted || setAttempt({ subject, pending: false, error: messageOf(error) }),
    );
  };
  return { ...attempt, start };
}
