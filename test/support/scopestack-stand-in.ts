// A strict local stand-in for ScopeStack, over real HTTP. It shares no code with the client.
import { once } from "node:events";
import http from "node:http";
import https from "node:https";
import type { AddressInfo } from "node:net";
import express from "express";
import { apiRoutes } from "./scopestack-stand-in-api.js";
import { oauthRoutes } from "./scopestack-stand-in-oauth.js";
import { createState, type Fault, type StandInState } from "./scopestack-stand-in-state.js";

export type { Fault } from "./scopestack-stand-in-state.js";
export type StandIn = Awaited<ReturnType<typeof startStandIn>>;

/** Starts a server of our own on a free loopback port. */
export async function listen(app: express.Express, tls?: https.ServerOptions) {
  const server = (tls ? https.createServer(tls, app) : http.createServer(app)).listen(0, "127.0.0.1");
  await once(server, "listening");
  return {
    url: `${tls ? "https" : "http"}://127.0.0.1:${(server.address() as AddressInfo).port}`,
    async close() {
      server.close();
      server.closeAllConnections();
      await once(server, "close");
    },
  };
}

/** `options` overrides any part of the state, and the state may be changed while the stand-in runs. */
export async function startStandIn(options: Partial<StandInState> = {}) {
  const state = Object.assign(createState(), options);
  const faults: { pattern: RegExp; fault: Fault; times: number }[] = [];
  const app = express();
  app.set("query parser", "simple");

  app.use(async (request, response, next) => {
    if (state.allowOrigin) {
      response.set({ "Access-Control-Allow-Origin": state.allowOrigin, "Access-Control-Allow-Methods": "*" });
      response.set("Access-Control-Allow-Headers", "Authorization, Content-Type");
      if (request.method === "OPTIONS") return response.sendStatus(204);
    }
    const line = `${request.method} ${decodeURIComponent(request.originalUrl)}`;
    state.requests?.push({ line, headers: request.headers });
    const planned = faults.find(({ pattern, times }) => times > 0 && pattern.test(line));
    if (!planned) return next();
    planned.times--;
    const { fault } = planned;
    if (fault === "drop") return request.socket.destroy();
    if (fault === "hang") return;
    if ("until" in fault) return fault.until.then(() => next());
    response.status(fault.status).set(fault.headers ?? {});
    response.send(fault.body ?? "");
  });
  app.get("/files/:name", (request, response) => {
    const file = state.files.get(request.params.name);
    // A signed link refuses a request that also carries a token.
    if (request.headers.authorization) return response.sendStatus(400);
    return file ? response.send(Buffer.from(file)) : response.sendStatus(404);
  });
  app.use(oauthRoutes(state), apiRoutes(state));

  const { url, close } = await listen(app, state.tls);
  state.filesUrl ||= `${url}/files`;
  return Object.assign(state, {
    url,
    close,
    /** The settings that point `tagwright` at this stand-in. */
    env: {
      SCOPESTACK_API_URL: url,
      SCOPESTACK_APP_URL: url,
      SCOPESTACK_CLIENT_ID: state.clientId,
      SCOPESTACK_CLIENT_SECRET: state.clientSecret,
    },
    /** Makes the next requests whose "METHOD /path?query" matches go wrong. */
    fail: (pattern: RegExp, fault: Fault, times = 1) => void faults.push({ pattern, fault, times }),
    count: (pattern: RegExp) => state.requests?.filter(({ line }) => pattern.test(line)).length,
  });
}
