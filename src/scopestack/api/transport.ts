import { failureOf, type Purpose } from "./advice.js";
import { jsonApiType, type Route, type Timing } from "./assumptions.js";
import { ScopeStackError } from "./errors.js";
import type { TokenSource } from "./tokens.js";
import { pause, withDeadline } from "./waiting.js";

export interface Connection {
  apiUrl: string;
  tokens: TokenSource;
  timing: Timing;
}

export interface ApiRequest {
  route: Route;
  purpose: Purpose;
  account?: string;
  id?: string;
  query?: Record<string, string>;
  /** A string is JSON. */
  body?: string | FormData;
  accept?: string;
  signal?: AbortSignal;
}

interface Answer {
  status: number;
  body: Uint8Array;
  retryAfterMs?: number;
}

function urlOf(apiUrl: string, { route, account = "", id = "", query }: ApiRequest): string {
  const path = route.path.replace(":account", encodeURIComponent(account)).replace(":id", encodeURIComponent(id));
  return apiUrl + path + (query ? `?${new URLSearchParams(query)}` : "");
}

/** Retry-After holds either a number of seconds or a date. */
function readRetryAfter(header: string | null): number | undefined {
  if (!header) return undefined;
  const ms = /^[\d.]+$/.test(header) ? Number(header) * 1000 : Date.parse(header) - Date.now();
  return Number.isNaN(ms) ? undefined : Math.max(ms, 0);
}

function sendOnce({ apiUrl, timing }: Connection, request: ApiRequest, token: string): Promise<Answer> {
  const { route, body, accept = jsonApiType } = request;
  const headers = {
    Authorization: `Bearer ${token}`,
    Accept: accept,
    ...(typeof body === "string" && { "Content-Type": jsonApiType }),
  };
  return withDeadline({ timeoutMs: timing.timeoutMs, signal: request.signal }, async (signal) => {
    // fetch itself leaves the token out when a redirect leads to another origin.
    const response = await fetch(urlOf(apiUrl, request), { method: route.method, headers, body, signal });
    const retryAfterMs = readRetryAfter(response.headers.get("Retry-After"));
    return { status: response.status, body: new Uint8Array(await response.arrayBuffer()), retryAfterMs };
  });
}

async function sendAuthorized(connection: Connection, request: ApiRequest): Promise<Answer> {
  const { tokens } = connection;
  const token = await tokens.current();
  const answer = await sendOnce(connection, request, token);
  if (answer.status !== 401) return answer;
  // A write that was turned away with 401 did nothing, so it too may be sent again.
  const renewed = await tokens.renew(token);
  const second = await sendOnce(connection, request, renewed);
  if (second.status === 401) throw tokens.giveUp(renewed);
  return second;
}

function mayPass(error: unknown): boolean {
  return error instanceof ScopeStackError && ["offline", "unavailable", "rate-limited"].includes(error.kind);
}

/** Sends a request and gives the body of its answer. Only reads are tried again: a write may have been carried out. */
export async function send(connection: Connection, request: ApiRequest): Promise<Uint8Array> {
  const { retryDelaysMs, longestRetryAfterMs } = connection.timing;
  const delays = request.route.method === "GET" ? [...retryDelaysMs] : [];
  for (;;) {
    let answer: Answer | undefined;
    try {
      answer = await sendAuthorized(connection, request);
      if (answer.status < 300) return answer.body;
      throw failureOf(answer.status, answer.body, request.purpose, answer.retryAfterMs);
    } catch (error) {
      const delay = delays.shift();
      const asked = answer?.retryAfterMs ?? 0;
      if (delay === undefined || !mayPass(error) || asked > longestRetryAfterMs) throw error;
      // The spread keeps a whole office from coming back at the same instant.
      await pause(Math.max(asked, delay * (0.75 + Math.random() / 2)), request.signal);
    }
  }
}
