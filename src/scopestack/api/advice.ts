import { ScopeStackError, type FailureKind } from "./errors.js";
import { readError } from "./json-api.js";

/** What a request was for, in the words that its failure will use. */
export interface Purpose {
  /** Completes "Your role does not allow you to …". */
  action: string;
  /** Completes "ScopeStack could not find …". */
  subject: string;
  /** The role permission that it needs, where we know its name. */
  permission?: string;
}

/** The codes with which our own server reports that it could not relay a request. Its detail is the message. */
const relayFailures = {
  "relay-refused": "refused",
  "relay-too-large": "too-large",
  "relay-timeout": "timeout",
  "relay-unreachable": "unavailable",
  "relay-busy": "rate-limited",
} as const satisfies Record<string, FailureKind>;
export type RelayFailure = keyof typeof relayFailures;

export function relayFailure(body: Uint8Array): ScopeStackError | undefined {
  const { code, detail } = readError(body);
  if (!Object.hasOwn(relayFailures, code)) return undefined;
  return new ScopeStackError(relayFailures[code as RelayFailure], detail);
}

export function offline(peer = "ScopeStack"): ScopeStackError {
  return new ScopeStackError("offline", `Could not reach ${peer}. Check your internet connection and try again.`);
}

export function timedOut(peer = "ScopeStack"): ScopeStackError {
  return new ScopeStackError("timeout", `${peer} took too long to answer. Try again in a moment.`);
}

function forbidden({ action, permission }: Purpose): string {
  const remedy = permission
    ? `Ask a ScopeStack administrator to set "${permission}" to View for your role, under Settings > Users & Groups > Roles. It is off by default.`
    : "Ask a ScopeStack administrator to allow it, under Settings > Users & Groups > Roles.";
  return `Your ScopeStack role does not allow you to ${action}. ${remedy}`;
}

function describeWait(ms = 0): string {
  return ms > 90_000 ? `${Math.ceil(ms / 60_000)} minutes` : "a minute";
}

export function failureOf(status: number, body: Uint8Array, purpose: Purpose, retryAfterMs?: number): ScopeStackError {
  const relayed = relayFailure(body);
  if (relayed) return relayed;
  if (status === 403) return new ScopeStackError("forbidden", forbidden(purpose));
  if (status === 404) {
    const advice = "It may have been deleted, or belong to another account. Check which account you are signed in to.";
    return new ScopeStackError("not-found", `ScopeStack could not find ${purpose.subject}. ${advice}`);
  }
  if (status === 413) {
    return new ScopeStackError("too-large", "The file is too large to upload. Compress its pictures and try again.");
  }
  if (status === 429) {
    const advice = `Wait ${describeWait(retryAfterMs)} and try again.`;
    return new ScopeStackError("rate-limited", `ScopeStack has had too many requests. ${advice}`);
  }
  if (status >= 500) {
    return new ScopeStackError(
      "unavailable",
      `ScopeStack is having trouble (error ${status}). Try again in a few minutes.`,
    );
  }
  const { detail } = readError(body);
  const reason = detail
    ? `: ${detail.replace(/\.$/, "")}. Correct that and try again.`
    : ` (error ${status}). Try again, and tell your administrator if it keeps happening.`;
  return new ScopeStackError("refused", `ScopeStack refused to ${purpose.action}${reason}`);
}
