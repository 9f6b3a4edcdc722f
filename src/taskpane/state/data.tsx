import { type ReactNode, useCallback, useMemo, useState } from "react";
import { recallChoice, rememberChoice } from "../data/remembered-choice.js";
import { type Choice, type DataSource, loadSource } from "../data/source.js";
import { requiredContext } from "./context.js";
import { useAsync } from "./use-async.js";
import { useLatest } from "./use-latest.js";

interface DataState {
  choice: Choice;
  /** Undefined while it loads and when it cannot be loaded. Never the data of an earlier choice. */
  source: DataSource | undefined;
  pending: boolean;
  error: string | undefined;
  retry(): void;
  /** Give `data` when it is already at hand. */
  choose(choice: Choice, data?: object): void;
  /** The data as it is now: another project may have been chosen, and a ScopeStack project may have been edited since it was chosen. */
  fetchLatest(signal: AbortSignal): Promise<DataSource>;
}

const [DataContext, useData] = requiredContext<DataState>("The data");
export { useData };

export function DataProvider({ children }: { children: ReactNode }): ReactNode {
  const [choice, setChoice] = useState(recallChoice);
  const [atHand, setAtHand] = useState<{ choice: Choice; source: DataSource }>();
  const known = atHand?.choice === choice ? atHand.source : undefined;
  const load = useCallback((signal: AbortSignal) => loadSource(choice, signal), [choice]);
  const loaded = useAsync(known ? undefined : load);
  const pending = !known && loaded.pending;
  const source = known ?? (pending ? undefined : loaded.value);

  const latest = useLatest({ choice, source });

  const state = useMemo<DataState>(
    () => ({
      choice,
      source,
      pending,
      error: loaded.error,
      retry: loaded.retry,
      choose(next, data) {
        rememberChoice(next);
        setChoice(next);
        if (data && next.kind !== "sample") setAtHand({ choice: next, source: { ...next, data } });
      },
      async fetchLatest(signal) {
        const now = latest();
        if (now.source && now.source.kind !== "scopestack") return now.source;
        const fetched = await loadSource(now.choice, signal);
        setAtHand({ choice: now.choice, source: fetched });
        return fetched;
      },
    }),
    [choice, source, pending, loaded.error, loaded.retry, latest],
  );
  return <DataContext value={state}>{children}</DataContext>;
}
