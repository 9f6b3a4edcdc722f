// The pane's one connection to ScopeStack. It outlives every view, and through storage the pane itself.
import { useSyncExternalStore } from "react";
import { cleanToken, createClient, fixedToken, ScopeStackError } from "../../scopestack/api/index.js";
import type { ScopeStackClient, TokenSource } from "../../scopestack/api/index.js";
import { Session, type Tokens } from "../../scopestack/auth/session.js";
import { deployment, fileFetcherOf } from "./deployment.js";
import { RecentProjects } from "./recent-projects.js";
import { storedRecord } from "./storage.js";

export interface ConnectionState {
  connected: boolean;
  /** Why ScopeStack ended the last connection. */
  endedBecause?: string;
}

async function refresh(refreshToken: string): Promise<Tokens> {
  const { signIn } = await deployment();
  if (!signIn) throw new ScopeStackError("signed-out", "Sign-in is no longer set up. Paste an access token.");
  return (await import("../../scopestack/auth/oauth.js")).refreshTokens(signIn, refreshToken);
}

async function clientWith(tokens: TokenSource): Promise<ScopeStackClient> {
  const where = await deployment();
  return createClient({ apiUrl: where.apiUrl, tokens, fetchFile: fileFetcherOf(where) });
}

class Connection {
  readonly recent = new RecentProjects(storedRecord("recent-projects"));
  private readonly record = storedRecord("tokens");
  private readonly session = new Session({
    record: this.record,
    refresh,
    onEnded: ({ message }) => this.changed(message),
  });
  private readonly listeners = new Set<() => void>();
  private state: ConnectionState = { connected: this.session.isSignedIn };
  private made?: ScopeStackClient;

  constructor() {
    // Another Word window has signed in or out.
    addEventListener("storage", () => this.session.isSignedIn !== this.state.connected && this.changed());
  }

  readonly snapshot = (): ConnectionState => this.state;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  async client(): Promise<ScopeStackClient> {
    if (!this.session.isSignedIn) {
      throw new ScopeStackError("signed-out", "You are not connected to ScopeStack. Choose Change, and sign in.");
    }
    return (this.made ??= await clientWith(this.session));
  }

  signIn(tokens: Tokens): void {
    this.session.signIn(tokens);
    this.changed();
  }

  /** The token is kept only once ScopeStack has accepted it. */
  async connectWithToken(pasted: string): Promise<void> {
    const accessToken = cleanToken(pasted);
    await (await clientWith(fixedToken(accessToken, "Copy a new one and try again."))).account();
    this.signIn({ accessToken });
  }

  signOut(): void {
    this.session.signOut();
    this.recent.clear();
    this.changed();
  }

  private changed(endedBecause?: string): void {
    this.made = undefined;
    this.state = { connected: this.session.isSignedIn, endedBecause };
    for (const listener of this.listeners) listener();
  }
}

let shared: Connection | undefined;

/** Made at first use, when Office is ready and can say where storage belongs. */
export function connection(): Connection {
  return (shared ??= new Connection());
}

export function useConnection(): ConnectionState {
  return useSyncExternalStore(connection().subscribe, connection().snapshot);
}
