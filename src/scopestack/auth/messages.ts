// What passes between the pane, the two pages of the sign-in window, and ScopeStack. No token is among it.
import type { SignInSettings } from "./deployment.js";

export type SignInWindow = "dialog" | "popup";

/** Carries the answer from the pop-up to the pane. It works even when ScopeStack's pages cut `window.opener`. */
export const popupChannel = "tagwright-sign-in";

/** The state is all that reaches the callback page from us, so it also says which kind of window the page is in. */
export function stateFor(window: SignInWindow, random: string): string {
  return `${window}.${random}`;
}

export function windowOf(answer: URLSearchParams): SignInWindow {
  return answer.get("state")?.startsWith("dialog.") ? "dialog" : "popup";
}

export function startUrl({ startUrl }: SignInSettings, state: string, challenge: string): string {
  return `${startUrl}?${new URLSearchParams({ state, challenge })}`;
}

/** Where the start page goes. Its query gives only the state and the challenge, never an address. */
export function authorizeUrl(settings: SignInSettings, query: URLSearchParams): string | undefined {
  const [state, challenge] = [query.get("state"), query.get("challenge")];
  if (!state || !challenge) return undefined;
  return `${settings.authorizeUrl}?${new URLSearchParams({
    response_type: "code",
    client_id: settings.clientId,
    redirect_uri: settings.redirectUri,
    state,
    code_challenge: challenge,
    code_challenge_method: "S256",
  })}`;
}

/** The part of the callback page's query that goes back to the pane. */
export function answerIn(query: URLSearchParams): URLSearchParams {
  return new URLSearchParams([...query].filter(([name]) => ["code", "state", "error"].includes(name)));
}
