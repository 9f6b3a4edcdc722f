import { defaultApiUrl, defaultAppUrl, authorizePath, defaultTiming } from "../api/assumptions.js";
import { ScopeStackError } from "../api/errors.js";
import { asText, parseObject } from "../api/json-api.js";
import { withDeadline } from "../api/waiting.js";

/** Addresses on our own origin, relative to the pane. */
export const ownPaths = {
  config: "config.json",
  api: "relay/api",
  token: "relay/token",
  file: "relay/file",
  signInStart: "sign-in/start.html",
  signInCallback: "sign-in/callback.html",
};

/** What config.json holds. A static host may leave the file out, or write one that gives the two addresses. */
export interface PublicConfig {
  version: 1;
  relay?: boolean;
  apiUrl?: string;
  appUrl?: string;
  clientId?: string;
  /** The settings that the server needs before anyone can sign in. */
  missing?: string[];
}

export interface SignInSettings {
  clientId: string;
  authorizeUrl: string;
  tokenUrl: string;
  startUrl: string;
  redirectUri: string;
}

/** How this copy of the pane reaches ScopeStack. */
export interface Deployment {
  apiUrl: string;
  appUrl: string;
  /** Absent when the pane is hosted as static files. */
  fileRelayUrl?: string;
  /** Absent when only a pasted token will do. */
  signIn?: SignInSettings;
  missing: string[];
}

function describeDeployment(config: Record<string, unknown>, paneUrl: string): Deployment {
  if (config.version !== undefined && config.version !== 1) {
    throw new ScopeStackError("unexpected-answer", "Tagwright has been updated. Close the pane and open it again.");
  }
  const own = (path: string): string => new URL(path, paneUrl).href;
  const address = (value: unknown): string => asText(value).replace(/\/+$/, "");
  const appUrl = address(config.appUrl) || defaultAppUrl;
  if (config.relay !== true) return { appUrl, apiUrl: address(config.apiUrl) || defaultApiUrl, missing: [] };

  const clientId = asText(config.clientId);
  const signIn = {
    clientId,
    authorizeUrl: appUrl + authorizePath,
    tokenUrl: own(ownPaths.token),
    startUrl: own(ownPaths.signInStart),
    redirectUri: own(ownPaths.signInCallback),
  };
  const missing = Array.isArray(config.missing) ? config.missing.map(asText) : [];
  return { appUrl, apiUrl: own(ownPaths.api), fileRelayUrl: own(ownPaths.file), missing, ...(clientId && { signIn }) };
}

export function loadDeployment(paneUrl: string): Promise<Deployment> {
  return withDeadline({ timeoutMs: defaultTiming.timeoutMs, peer: "Tagwright's server" }, async (signal) => {
    const response = await fetch(new URL(ownPaths.config, paneUrl), { signal, cache: "no-cache" });
    if (response.status >= 500 || response.status === 429) {
      throw new ScopeStackError("unavailable", "Tagwright's server is having trouble. Try again in a few minutes.");
    }
    // Static hosts answer for a missing file with 404, 403 or their front page.
    const config = parseObject(new Uint8Array(await response.arrayBuffer()));
    return describeDeployment(response.ok && config ? config : {}, paneUrl);
  });
}
