import type { ErrorRequestHandler, Response as Reply } from "express";
import type { RelayFailure } from "../scopestack/api/advice.js";
import { ScopeStackError } from "../scopestack/api/errors.js";
import { isRecord } from "../template/filters/values.js";

export interface Failure {
  status: number;
  code: RelayFailure;
  detail: string;
}

export function sendFailure(reply: Reply, { status, code, detail }: Failure): void {
  reply
    .status(status)
    .type("json")
    .json({ errors: [{ status: String(status), code, detail }] });
}

function toFailure(error: unknown): Failure {
  if (error instanceof ScopeStackError) {
    const detail = error.message;
    if (error.kind === "refused") return { status: 403, code: "relay-refused", detail };
    if (error.kind === "timeout") return { status: 504, code: "relay-timeout", detail };
    if (error.kind === "too-large") return { status: 502, code: "relay-too-large", detail };
    const advice = "Try again in a few minutes, and tell your administrator if it keeps happening.";
    return { status: 502, code: "relay-unreachable", detail: `Tagwright's server got no answer. ${advice}` };
  }
  const status = isRecord(error) && typeof error.status === "number" ? error.status : 500;
  if (status === 413) {
    const detail = "That is more than Tagwright's server accepts. Compress the document's pictures and try again.";
    return { status, code: "relay-too-large", detail };
  }
  return {
    status,
    code: "relay-refused",
    detail: `Tagwright's server could not handle the request (error ${status}).`,
  };
}

/** Takes the place of Express's own handler, which logs messages that may quote a request's body. */
export function handleFailures(log: (line: string) => void): ErrorRequestHandler {
  // Express knows an error handler by its four parameters.
  // eslint-disable-next-line @typescript-eslint/no-unused-vars
  return (error, request, reply, _next) => {
    if (reply.headersSent || reply.destroyed) return void reply.destroy();
    const failure = toFailure(error);
    const area = /^\/relay\/(api|token|file)\b/.exec(request.originalUrl)?.[0] ?? "other";
    log(`${new Date().toISOString()} ${request.method} ${area} ${failure.status} ${failure.code}`);
    sendFailure(reply, failure);
  };
}
