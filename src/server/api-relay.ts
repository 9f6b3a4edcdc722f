import express, { type Request, type RequestHandler, type Router } from "express";
import { routes, type Route } from "../scopestack/api/assumptions.js";
import { fetchChecked, redirectTarget } from "../scopestack/files/download.js";
import { sendOnce } from "./send-once.js";
import type { Settings } from "./settings.js";
import { callUpstream, passOn } from "./upstream.js";

const forwardedHeaders = ["authorization", "accept", "content-type"];

/** Neither a slug nor an id may hold a dot, a slash or an escape, so no path can climb out of its route. */
function patternOf({ path }: Route): RegExp {
  return new RegExp(`^${path.replace(/:\w+/g, "[\\w-]+")}$`);
}

function headersOf(request: Request): Record<string, string> {
  const headers: Record<string, string> = {};
  for (const name of forwardedHeaders) {
    const value = request.get(name);
    if (value) headers[name] = value;
  }
  return headers;
}

const requireToken: RequestHandler = (request, reply, next) => {
  if (request.get("authorization")) next();
  else reply.status(401).json({ errors: [{ status: "401", detail: "An access token is needed." }] });
};

/** Forwards the routes that the client uses, with the caller's own token, to the configured API. */
export function apiRelay({ apiUrl, limits, checkFileAddress }: Settings): Router {
  const forward: RequestHandler = (request, reply) =>
    callUpstream(reply, { limits }, async (signal) => {
      const url = new URL(apiUrl + request.path);
      url.search = /\?.*/.exec(request.url)?.[0] ?? "";
      const isRead = request.method === "GET" || request.method === "HEAD";
      const options = { method: request.method, headers: headersOf(request), signal };
      let answer = await (isRead
        ? fetch(url, { ...options, redirect: "manual" })
        : sendOnce(url, { ...options, body: request.body }));
      const file = isRead && redirectTarget(answer, url);
      if (file) {
        // A download may lead to a file store, which must be on the list and gets no token.
        await answer.body?.cancel();
        answer = await fetchChecked(file, checkFileAddress, signal);
      }
      await passOn(answer, reply, limits.answerBytes, signal);
    });

  const router = express.Router();
  for (const route of Object.values(routes)) {
    const limit = route === routes.uploadTemplate ? limits.uploadBytes : limits.formBytes;
    const method = ({ GET: "get", POST: "post", PATCH: "patch" } as const)[route.method];
    router[method](patternOf(route), requireToken, express.raw({ type: () => true, limit, inflate: false }), forward);
  }
  return router;
}
