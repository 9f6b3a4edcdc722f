// Fetches images and generated documents by address. No token is ever sent with them.
import { relayFailure } from "../api/advice.js";
import { ScopeStackError } from "../api/errors.js";
import { withDeadline } from "../api/waiting.js";
import { fetchChecked, fileLimits, parseAddress, readLimited, requireHttps } from "./download.js";

/** Has the shape of the library's `loadImage` option. */
export type FetchFile = (url: string, signal?: AbortSignal) => Promise<Uint8Array>;

type Limits = typeof fileLimits;

/** Lets a few fetches run at a time. Each one's time limit starts when its turn comes. */
function queued(atOnce: number, fetchFile: FetchFile): FetchFile {
  const waiting: (() => void)[] = [];
  let running = 0;
  return async (url, signal) => {
    if (running < atOnce) running++;
    else await new Promise<void>((resolve) => waiting.push(resolve));
    try {
      return await fetchFile(url, signal);
    } finally {
      const next = waiting.shift();
      if (next) next();
      else running--;
    }
  };
}

function fetcher(limits: Limits, request: (url: URL, signal: AbortSignal) => Promise<Response>): FetchFile {
  return queued(limits.atOnce, (address, outerSignal) => {
    const url = parseAddress(address);
    return withDeadline({ timeoutMs: limits.timeoutMs, signal: outerSignal, peer: url.host }, async (signal) => {
      const response = await request(url, signal);
      const body = await readLimited(response, limits.bytes);
      if (response.ok) return body;
      const message = `${url.host} did not send the file (error ${response.status}). Its address may be wrong or have expired; refresh the data and try again.`;
      throw relayFailure(body) ?? new ScopeStackError(response.status < 500 ? "not-found" : "unavailable", message);
    });
  });
}

/** Fetches https addresses, and addresses on the origin of `apiUrl`, which the user chose and which may be local. */
export function directFiles(apiUrl?: string, limits: Partial<Limits> = {}): FetchFile {
  const trusted = apiUrl && new URL(apiUrl).origin;
  const check = (url: URL): void => {
    if (url.origin !== trusted) requireHttps(url);
  };
  return fetcher({ ...fileLimits, ...limits }, (url, signal) => fetchChecked(url, check, signal));
}

/** Fetches through our server. The address travels in the body, since a signed one should stay out of access logs. */
export function relayedFiles(relayUrl: string): FetchFile {
  const headers = { "Content-Type": "application/json" };
  return fetcher(fileLimits, (url, signal) =>
    fetch(relayUrl, { method: "POST", headers, body: JSON.stringify({ url }), signal }),
  );
}
