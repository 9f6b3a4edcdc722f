export type FailureKind =
  | "signed-out"
  | "sign-in-failed"
  | "forbidden"
  | "not-found"
  | "refused"
  | "rate-limited"
  | "unavailable"
  | "offline"
  | "timeout"
  | "unexpected-answer"
  | "wrong-data-version"
  | "generation-failed"
  | "too-large";

/** A failure to get something from ScopeStack. The message says what happened and what to do, and holds no token. */
export class ScopeStackError extends Error {
  override readonly name = "ScopeStackError";

  constructor(
    readonly kind: FailureKind,
    message: string,
  ) {
    super(message);
  }
}

/** The same failure, with a sentence about where it left things. Cancellations pass unchanged. */
export function withOutcome(error: unknown, outcome: string): unknown {
  return error instanceof ScopeStackError ? new ScopeStackError(error.kind, `${outcome} ${error.message}`) : error;
}
