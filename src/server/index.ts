import { once } from "node:events";
import { existsSync } from "node:fs";
import http from "node:http";
import https from "node:https";
import type { AddressInfo } from "node:net";
import path from "node:path";
import { createApp } from "./app.js";
import { readCount, SettingError, type Environment } from "./environment.js";
import { packageRoot } from "./package-root.js";
import { readSettings, type Limits } from "./settings.js";

export interface ServerOptions {
  /** 0 takes any free port. The default is the PORT setting, or 3000. */
  port?: number;
  webFolder?: string;
  /** A key and a certificate in PEM form, to serve HTTPS. */
  tls?: { key: string | Buffer; cert: string | Buffer };
  env?: Environment;
  limits?: Partial<Limits>;
  log?: (line: string) => void;
}

export interface RunningServer {
  url: string;
  /** The settings without which nobody can sign in. */
  missing: string[];
  /** Stops listening, and gives requests under way a few seconds to finish. */
  close(): Promise<void>;
}

const loopback = "127.0.0.1";

function createServer(tls: ServerOptions["tls"]): http.Server {
  try {
    return tls ? https.createServer(tls) : http.createServer();
  } catch {
    throw new SettingError("The TLS key and certificate could not be used. They must be a matching pair in PEM form.");
  }
}

async function listen(server: http.Server, port: number, host: string): Promise<number> {
  try {
    await once(server.listen(port, host), "listening");
    return (server.address() as AddressInfo).port;
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw new SettingError(
      code === "EADDRINUSE"
        ? `Port ${port} is in use. Stop the program that has it, or set PORT to another number.`
        : `Could not listen on ${host}, port ${port} (${code}). Check PORT and TAGWRIGHT_HOST.`,
    );
  }
}

async function shutDown(server: http.Server, graceMs: number): Promise<void> {
  const closed = new Promise((resolve) => server.close(resolve));
  // A connection that was busy is kept alive after its answer, unless it is looked at again.
  const sweep = setInterval(() => server.closeIdleConnections(), 50);
  const deadline = setTimeout(() => server.closeAllConnections(), graceMs);
  await closed;
  clearInterval(sweep);
  clearTimeout(deadline);
}

/** Serves the built pane and relays to ScopeStack. It keeps nothing between requests but the rate limit's counts. */
export async function startServer(options: ServerOptions = {}): Promise<RunningServer> {
  const { env = process.env, tls, webFolder = path.join(packageRoot(), "dist/web"), log = console.error } = options;
  const settings = readSettings(env, options.limits);
  if (!existsSync(path.join(webFolder, "taskpane.html"))) {
    throw new SettingError(`The add-in is not built in ${webFolder}. Run "npm run build" first.`);
  }
  const server = createServer(tls).on("request", createApp(settings, webFolder, log));
  server.requestTimeout = settings.limits.requestTimeoutMs;
  // Load balancers commonly hold an idle connection for 60 seconds, and fail a request if we close it first.
  server.keepAliveTimeout = 65_000;

  const host = env.TAGWRIGHT_HOST?.trim() || loopback;
  const port = await listen(server, options.port ?? readCount(env, "PORT", 3000, 65535), host);
  const name = [loopback, "0.0.0.0", "::"].includes(host) ? "localhost" : host.includes(":") ? `[${host}]` : host;
  return {
    url: `${tls ? "https" : "http"}://${name}:${port}`,
    missing: settings.missing,
    close: () => shutDown(server, settings.limits.shutdownGraceMs),
  };
}
