import path from "node:path";
import compression from "compression";
import express, { type Express, type RequestHandler } from "express";
import { rateLimit } from "express-rate-limit";
import { ownPaths, type PublicConfig } from "../scopestack/auth/deployment.js";
import { apiRelay } from "./api-relay.js";
import { handleFailures, sendFailure } from "./failures.js";
import { fileRelay } from "./file-relay.js";
import { securityHeaders } from "./security-headers.js";
import type { Settings } from "./settings.js";
import { tokenRelay } from "./token-relay.js";

const neverStore: RequestHandler = (_request, reply, next) => {
  reply.set("Cache-Control", "no-store");
  next();
};

function limitRate(limit: number): RequestHandler {
  const detail = "Tagwright's server has had too many requests from your network. Wait a minute and try again.";
  return rateLimit({
    windowMs: 60_000,
    limit,
    standardHeaders: true,
    legacyHeaders: false,
    validate: false,
    handler: (_request, reply) => sendFailure(reply, { status: 429, code: "relay-busy", detail }),
  });
}

function staticFiles(webFolder: string): RequestHandler {
  // The files in this folder have a hash of their content in their names.
  const hashed = path.resolve(webFolder, "static") + path.sep;
  return express.static(webFolder, {
    setHeaders: (reply, file) =>
      reply.setHeader("Cache-Control", file.startsWith(hashed) ? "public, max-age=31536000, immutable" : "no-cache"),
  });
}

export function createApp(settings: Settings, webFolder: string, log: (line: string) => void): Express {
  const { appUrl, client, missing, requestsPerMinute } = settings;
  const config: PublicConfig = { version: 1, relay: true, appUrl, clientId: client?.id, missing };

  const app = express();
  app.set("trust proxy", settings.trustedProxies);
  app.use(securityHeaders(), compression());
  app.get("/health", neverStore, (_request, reply) => void reply.json({ status: "ok" }));
  app.get(`/${ownPaths.config}`, neverStore, (_request, reply) => void reply.json(config));

  app.use("/relay", neverStore);
  if (requestsPerMinute > 0) app.use("/relay", limitRate(requestsPerMinute));
  app.post(`/${ownPaths.token}`, tokenRelay(settings));
  app.post(`/${ownPaths.file}`, fileRelay(settings));
  app.use(`/${ownPaths.api}`, apiRelay(settings));
  app.use("/relay", (_request, reply) =>
    sendFailure(reply, {
      status: 404,
      code: "relay-refused",
      detail: "Tagwright's server does not relay that request.",
    }),
  );

  app.use(staticFiles(webFolder));
  app.use((_request, reply) => void reply.status(404).type("text").send("Not found"));
  app.use(handleFailures(log));
  return app;
}
