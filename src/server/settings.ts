import { defaultApiUrl, defaultAppUrl, defaultFileHosts } from "../scopestack/api/assumptions.js";
import { fileLimits, type AddressCheck } from "../scopestack/files/download.js";
import { readAddress, readCount, type Environment } from "./environment.js";
import { allowOnly } from "./file-hosts.js";

const defaultLimits = {
  /** A template on its way to ScopeStack. */
  uploadBytes: fileLimits.bytes,
  /** Any other request body. */
  formBytes: 64 * 1024,
  answerBytes: fileLimits.bytes,
  /** Shorter than the pane's own limit, so that the pane hears why. */
  upstreamTimeoutMs: 55_000,
  /** For a request to arrive in full. */
  requestTimeoutMs: 120_000,
  shutdownGraceMs: 10_000,
};
export type Limits = typeof defaultLimits;

export interface Settings {
  apiUrl: string;
  appUrl: string;
  client?: { id: string; secret: string };
  /** The settings without which nobody can sign in. */
  missing: string[];
  checkFileAddress: AddressCheck;
  /** For each client address. 0 is no limit. */
  requestsPerMinute: number;
  trustedProxies: number;
  limits: Limits;
}

export function readSettings(env: Environment, limits: Partial<Limits> = {}): Settings {
  const apiUrl = readAddress(env, "SCOPESTACK_API_URL", defaultApiUrl);
  const appUrl = readAddress(env, "SCOPESTACK_APP_URL", defaultAppUrl);
  const id = env.SCOPESTACK_CLIENT_ID?.trim();
  const secret = env.SCOPESTACK_CLIENT_SECRET?.trim();
  const extraHosts = env.TAGWRIGHT_FILE_HOSTS?.split(/[\s,]+/).filter(Boolean) ?? [];
  return {
    apiUrl,
    appUrl,
    client: id && secret ? { id, secret } : undefined,
    missing: [...(id ? [] : ["SCOPESTACK_CLIENT_ID"]), ...(secret ? [] : ["SCOPESTACK_CLIENT_SECRET"])],
    checkFileAddress: allowOnly([...defaultFileHosts, new URL(apiUrl).origin, new URL(appUrl).origin, ...extraHosts]),
    // A whole office often shares one address.
    requestsPerMinute: readCount(env, "TAGWRIGHT_RATE_LIMIT", 6000),
    trustedProxies: readCount(env, "TAGWRIGHT_TRUSTED_PROXIES", 0),
    limits: { ...defaultLimits, ...limits },
  };
}
