import { offline, timedOut } from "./advice.js";
import { ScopeStackError } from "./errors.js";

export function pause(ms: number, signal?: AbortSignal): Promise<void> {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const cancel = (): void => {
      clearTimeout(timer);
      reject(signal?.reason);
    };
    const timer = setTimeout(() => {
      signal?.removeEventListener("abort", cancel);
      resolve();
    }, ms);
    signal?.addEventListener("abort", cancel, { once: true });
  });
}

export interface Deadline {
  timeoutMs: number;
  signal?: AbortSignal;
  /** Who is being asked, for the message. */
  peer?: string;
}

/**
 * Runs an exchange over the network, body included, within a time limit. It rejects with the signal's reason when
 * cancelled, and otherwise with a ScopeStackError.
 */
export async function withDeadline<Result>(
  { timeoutMs, signal, peer }: Deadline,
  exchange: (signal: AbortSignal) => Promise<Result>,
): Promise<Result> {
  signal?.throwIfAborted();
  // AbortSignal.any is missing from the web views of older Macs.
  const controller = new AbortController();
  const abort = (): void => controller.abort();
  const timer = setTimeout(abort, timeoutMs);
  signal?.addEventListener("abort", abort);
  try {
    return await exchange(controller.signal);
  } catch (error) {
    signal?.throwIfAborted();
    if (error instanceof ScopeStackError) throw error;
    throw controller.signal.aborted ? timedOut(peer) : offline(peer);
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener("abort", abort);
  }
}
