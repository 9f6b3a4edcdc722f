// The authorization code flow with PKCE. The pane is a public client of our relay, which adds the secret.
import * as oauth from "oauth4webapi";
import { relayFailure } from "../api/advice.js";
import { defaultTiming } from "../api/assumptions.js";
import { ScopeStackError } from "../api/errors.js";
import { asText, parseObject, unexpectedAnswer } from "../api/json-api.js";
import { withDeadline } from "../api/waiting.js";
import type { SignInSettings } from "./deployment.js";
import { startUrl, stateFor, type SignInWindow } from "./messages.js";
import type { Tokens } from "./session.js";

export interface SignInAttempt {
  /** The page on our origin that the sign-in window opens. */
  url: string;
  state: string;
  /** Takes the query that the callback page sent back. */
  finish(answer: string): Promise<Tokens>;
}

function parties(settings: SignInSettings): [oauth.AuthorizationServer, oauth.Client] {
  const issuer = new URL(settings.authorizeUrl).origin;
  return [{ issuer, token_endpoint: settings.tokenUrl }, { client_id: settings.clientId }];
}

function failed(message: string): ScopeStackError {
  return new ScopeStackError("sign-in-failed", message);
}

function refusal(status: number, body: Uint8Array): ScopeStackError {
  const code = asText(parseObject(body)?.error);
  if (code === "invalid_grant") return new ScopeStackError("signed-out", "The sign-in has expired. Sign in again.");
  if (code === "invalid_client" || code === "unauthorized_client") {
    return failed(
      "ScopeStack did not accept Tagwright's client ID and secret. Ask your administrator to check SCOPESTACK_CLIENT_ID and SCOPESTACK_CLIENT_SECRET.",
    );
  }
  const message = `ScopeStack could not sign you in (error ${status}). Try again in a few minutes.`;
  return relayFailure(body) ?? new ScopeStackError("sign-in-failed", message);
}

function exchange(
  request: (options: oauth.TokenEndpointRequestOptions) => Promise<Response>,
  read: (response: Response) => Promise<oauth.TokenEndpointResponse>,
): Promise<Tokens> {
  return withDeadline({ timeoutMs: defaultTiming.timeoutMs }, async (signal) => {
    const issuedAt = Date.now();
    // The relay is on the pane's own origin, which is plain HTTP when it runs on localhost.
    const response = await request({ signal, [oauth.allowInsecureRequests]: true });
    if (!response.ok) throw refusal(response.status, new Uint8Array(await response.arrayBuffer()));
    const answer = await read(response).catch(() => Promise.reject(unexpectedAnswer()));
    return {
      accessToken: answer.access_token,
      refreshToken: answer.refresh_token,
      ...(answer.expires_in && { issuedAt, expiresAt: issuedAt + answer.expires_in * 1000 }),
    };
  });
}

function checkAnswer(settings: SignInSettings, answer: string, state: string): URLSearchParams {
  try {
    const checked = oauth.validateAuthResponse(...parties(settings), new URLSearchParams(answer), state);
    if (checked.get("code")) return checked;
  } catch (error) {
    if (error instanceof oauth.AuthorizationResponseError) {
      throw error.error === "access_denied"
        ? failed("Access was declined in ScopeStack. Sign in again, and allow Tagwright to use your account.")
        : failed(
            `ScopeStack refused the sign-in (${error.error}). Ask your administrator to check Tagwright's client.`,
          );
    }
  }
  throw failed("The answer did not belong to this sign-in, so it was ignored. Sign in again.");
}

/** The verifier never leaves the pane's memory until it is redeemed. */
export async function beginSignIn(settings: SignInSettings, window: SignInWindow): Promise<SignInAttempt> {
  const verifier = oauth.generateRandomCodeVerifier();
  const state = stateFor(window, oauth.generateRandomState());
  const [server, client] = parties(settings);
  return {
    state,
    url: startUrl(settings, state, await oauth.calculatePKCECodeChallenge(verifier)),
    async finish(answer) {
      const checked = checkAnswer(settings, answer, state);
      return exchange(
        (options) =>
          oauth.authorizationCodeGrantRequest(
            server,
            client,
            oauth.None(),
            checked,
            settings.redirectUri,
            verifier,
            options,
          ),
        (response) => oauth.processAuthorizationCodeResponse(server, client, response),
      );
    },
  };
}

export function refreshTokens(settings: SignInSettings, refreshToken: string): Promise<Tokens> {
  const [server, client] = parties(settings);
  return exchange(
    (options) => oauth.refreshTokenGrantRequest(server, client, oauth.None(), refreshToken, options),
    (response) => oauth.processRefreshTokenResponse(server, client, response),
  );
}
