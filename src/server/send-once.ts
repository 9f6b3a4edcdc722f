import { once } from "node:events";
import http from "node:http";
import https from "node:https";
import { Readable } from "node:stream";

interface Write {
  method: string;
  headers: Record<string, string>;
  body?: string | Uint8Array;
  signal: AbortSignal;
}

const statusesWithoutBody = [204, 205, 304];

/**
 * Sends a request that may not be repeated, on a connection of its own. `fetch` would reuse an idle one, which the other
 * side may be closing at that moment. Redirects are not followed.
 */
export async function sendOnce(url: URL, { method, headers, body, signal }: Write): Promise<Response> {
  const request = (url.protocol === "https:" ? https : http).request(url, {
    method,
    headers: { "User-Agent": "tagwright", ...headers },
    signal,
    agent: false,
  });
  // An error after the answer has begun is also raised by the answer's body.
  request.on("error", () => undefined).end(body);
  const [answer] = (await once(request, "response")) as [http.IncomingMessage];
  const status = answer.statusCode ?? 502;
  const init = {
    status,
    headers: Object.entries(answer.headers).map(([name, value]): [string, string] => [name, String(value)]),
  };
  if (!statusesWithoutBody.includes(status)) return new Response(Readable.toWeb(answer) as ReadableStream, init);
  answer.resume();
  return new Response(null, init);
}
