import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import type { Response as Reply } from "express";
import { limitedChunks, tooLarge } from "../scopestack/files/download.js";
import { withDeadline } from "../scopestack/api/waiting.js";
import type { Limits } from "./settings.js";

/** Runs an exchange with another host, which ends when it takes too long or when our own client goes away. */
export function callUpstream(
  reply: Reply,
  { limits, peer }: { limits: Limits; peer?: string },
  exchange: (signal: AbortSignal) => Promise<void>,
): Promise<void> {
  const clientGone = new AbortController();
  reply.once("close", () => clientGone.abort());
  return withDeadline({ timeoutMs: limits.upstreamTimeoutMs, signal: clientGone.signal, peer }, exchange);
}

/** Streams an answer on, so that memory does not grow with its size. Of its headers only Retry-After goes with it. */
export async function passOn(answer: Response, reply: Reply, limit: number, signal: AbortSignal): Promise<void> {
  if (Number(answer.headers.get("Content-Length")) > limit) {
    await answer.body?.cancel();
    throw tooLarge(limit);
  }
  // Another host's page or script must never be one on our origin.
  const isJson = /^application\/([\w.]+\+)?json\b/.test(answer.headers.get("Content-Type") ?? "");
  reply.status(answer.status).type(isJson ? "application/json" : "application/octet-stream");
  const retryAfter = answer.headers.get("Retry-After");
  if (retryAfter) reply.set("Retry-After", retryAfter);

  // A failure halfway cuts the connection, so that part of a file cannot pass for the whole.
  await pipeline(Readable.from(limitedChunks(answer, limit), { objectMode: false }), reply, { signal });
}
