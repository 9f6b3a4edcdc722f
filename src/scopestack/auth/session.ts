import { refreshEarlyMs } from "../api/assumptions.js";
import { ScopeStackError } from "../api/errors.js";
import type { TokenSource } from "../api/tokens.js";
import type { StoredRecord } from "./stored-record.js";

/** A pasted token has only the first field. */
export interface Tokens {
  accessToken: string;
  refreshToken?: string;
  /** In milliseconds since 1970. */
  issuedAt?: number;
  expiresAt?: number;
}

export interface SessionOptions {
  record: StoredRecord;
  /** Rejects with the kind "signed-out" when the refresh token is no good. */
  refresh(refreshToken: string): Promise<Tokens>;
  /** Called when ScopeStack ends the session. */
  onEnded?(reason: ScopeStackError): void;
}

function isDue({ issuedAt = 0, expiresAt = Infinity }: Tokens): boolean {
  // A short-lived token would otherwise be due from the moment it was issued.
  return Date.now() >= expiresAt - Math.min(refreshEarlyMs, (expiresAt - issuedAt) / 2);
}

/** The user's tokens. Every open Word window has its own pane, and they all share the one stored record. */
export class Session implements TokenSource {
  private refreshing?: Promise<string>;

  constructor(private readonly options: SessionOptions) {}

  get isSignedIn(): boolean {
    return this.tokens() !== undefined;
  }

  signIn(tokens: Tokens): void {
    this.options.record.write(tokens);
  }

  signOut(): void {
    this.options.record.write(undefined);
  }

  async current(): Promise<string> {
    const tokens = this.required();
    if (!tokens.refreshToken || !isDue(tokens)) return tokens.accessToken;
    try {
      return await this.renew(tokens.accessToken);
    } catch (error) {
      // Refreshing early leaves time to try again.
      if (this.isSignedIn && Date.now() < (tokens.expiresAt ?? 0)) return tokens.accessToken;
      throw error;
    }
  }

  renew(rejected: string): Promise<string> {
    this.refreshing ??= this.acrossWindows(() => this.refreshUnlessReplaced(rejected)).finally(() => {
      this.refreshing = undefined;
    });
    return this.refreshing;
  }

  giveUp(rejected: string): ScopeStackError {
    const tokens = this.tokens();
    const message = tokens?.refreshToken
      ? "Your ScopeStack sign-in has expired. Sign in again."
      : "ScopeStack did not accept the access token, which may have expired. Paste a new one.";
    const reason = new ScopeStackError("signed-out", message);
    if (tokens?.accessToken === rejected) {
      this.signOut();
      this.options.onEnded?.(reason);
    }
    return reason;
  }

  /** A refresh token may be good for one use only, so two panes must not send it at once. */
  private async acrossWindows(work: () => Promise<string>): Promise<string> {
    const locks = globalThis.navigator?.locks;
    let started = false;
    const start = (): Promise<string> => {
      started = true;
      return work();
    };
    if (!locks) return start();
    // A frame whose storage is blocked is refused the lock, and then it shares nothing that needs one.
    return locks
      .request(this.options.record.key, start)
      .catch((error: unknown) => (started ? Promise.reject(error) : start()));
  }

  private async refreshUnlessReplaced(rejected: string): Promise<string> {
    const { accessToken, refreshToken } = this.required();
    if (accessToken !== rejected) return accessToken;
    if (!refreshToken) throw this.giveUp(rejected);
    // While we wait, the user may sign out, or another pane may store newer tokens. Either of those stands.
    const isUnchanged = (): boolean => this.tokens()?.accessToken === rejected;
    try {
      const fresh = await this.options.refresh(refreshToken);
      if (isUnchanged()) this.signIn({ ...fresh, refreshToken: fresh.refreshToken ?? refreshToken });
    } catch (error) {
      const isSpent = error instanceof ScopeStackError && error.kind === "signed-out";
      if (isUnchanged()) throw isSpent ? this.giveUp(rejected) : error;
    }
    return this.required().accessToken;
  }

  private required(): Tokens {
    const tokens = this.tokens();
    if (tokens) return tokens;
    throw new ScopeStackError("signed-out", "You are signed out of ScopeStack. Sign in again.");
  }

  private tokens(): Tokens | undefined {
    const { accessToken, refreshToken, issuedAt, expiresAt } = this.options.record.read() ?? {};
    if (typeof accessToken !== "string") return undefined;
    return {
      accessToken,
      ...(typeof refreshToken === "string" && { refreshToken }),
      ...(typeof issuedAt === "number" && typeof expiresAt === "number" && { issuedAt, expiresAt }),
    };
  }
}
