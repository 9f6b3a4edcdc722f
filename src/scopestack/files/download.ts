import { limits } from "../../ooxml/limits.js";
import { ScopeStackError } from "../api/errors.js";

export const fileLimits = { bytes: limits.imageBytes, redirects: 5, timeoutMs: 30_000, atOnce: 4 };

/** Throws when an address may not be fetched. */
export type AddressCheck = (url: URL) => void;

export function parseAddress(address: string, base?: URL): URL {
  let url: URL;
  try {
    url = new URL(address, base);
  } catch {
    throw new ScopeStackError("refused", "The file's address is not a web address. It should start with https://.");
  }
  if (url.username || url.password) {
    throw new ScopeStackError("refused", "The file's address holds a password. Use an address without one.");
  }
  return url;
}

export function requireHttps(url: URL): void {
  if (url.protocol !== "https:") throw new ScopeStackError("refused", "Only files at https:// addresses are fetched.");
}

export function redirectTarget(response: Response, from: URL): URL | undefined {
  const location = response.headers.get("Location");
  return location && response.status >= 300 && response.status < 400 ? parseAddress(location, from) : undefined;
}

/** Fetches with no token and no cookie. Every address on the way is checked before it is contacted. */
export async function fetchChecked(start: URL, check: AddressCheck, signal: AbortSignal): Promise<Response> {
  const options = { signal, credentials: "omit", referrerPolicy: "no-referrer" } as const;
  let url = start;
  for (let hops = 0; hops <= fileLimits.redirects; hops++) {
    check(url);
    const response = await fetch(url, { ...options, redirect: "manual" });
    // A browser does not show where a redirect leads. Its own rules against mixed content apply instead.
    if (response.type === "opaqueredirect") return fetch(url, options);
    const next = redirectTarget(response, url);
    if (!next) return response;
    await response.body?.cancel();
    url = next;
  }
  throw new ScopeStackError("refused", `${start.host} redirects in a circle. Check the file's address.`);
}

export function tooLarge(limit: number): ScopeStackError {
  return new ScopeStackError(
    "too-large",
    `The file is larger than ${Math.round(limit / 2 ** 20)} MB. Use a smaller one.`,
  );
}

/** A body piece by piece, which stops with an error as soon as it passes the limit. */
export async function* limitedChunks(response: Response, limit: number): AsyncGenerator<Uint8Array> {
  const reader = response.body?.getReader();
  let size = 0;
  for (let next = await reader?.read(); next?.value; next = await reader?.read()) {
    size += next.value.length;
    if (size > limit) {
      await reader?.cancel();
      throw tooLarge(limit);
    }
    yield next.value;
  }
}

export async function readLimited(response: Response, limit: number): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  for await (const chunk of limitedChunks(response, limit)) chunks.push(chunk);
  const bytes = new Uint8Array(chunks.reduce((size, chunk) => size + chunk.length, 0));
  let offset = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, offset);
    offset += chunk.length;
  }
  return bytes;
}
