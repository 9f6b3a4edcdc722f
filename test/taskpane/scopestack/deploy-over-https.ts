import { spawn } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { generate } from "selfsigned";
import { onTestFinished } from "vitest";
import { useStandIn } from "../../scopestack/use-stand-in.js";
import { useFolder } from "../../server/use-server.js";
import { builtPane } from "../../support/browser.js";

/**
 * Word's dialog insists on HTTPS, so the stand-in and `tagwright serve` both get a throwaway certificate. The server
 * runs in a process of its own, which is told to trust it.
 */
export async function deployOverHttps(options = {}) {
  const altNames = [
    { type: 2, value: "localhost" },
    { type: 7, ip: "127.0.0.1" },
  ];
  const { private: key, cert } = await generate([{ name: "commonName", value: "localhost" }], {
    keyType: "ec",
    algorithm: "sha256",
    extensions: [{ name: "subjectAltName", altNames }],
  });
  const folder = useFolder();
  const [keyFile, certFile] = [path.join(folder, "key.pem"), path.join(folder, "cert.pem")];
  writeFileSync(keyFile, key);
  writeFileSync(certFile, cert);

  const standIn = await useStandIn({ ...options, tls: { key, cert } });
  const tls = { TAGWRIGHT_TLS_KEY: keyFile, TAGWRIGHT_TLS_CERT: certFile, NODE_EXTRA_CA_CERTS: certFile };
  const env = { ...standIn.env, ...tls, PORT: "0", TAGWRIGHT_WEB_DIR: await builtPane() };
  const main = fileURLToPath(new URL("../../../src/cli/main.ts", import.meta.url));
  const server = spawn(process.execPath, ["--import", "tsx", main, "serve"], {
    env,
    stdio: ["ignore", "pipe", "inherit"],
  });
  onTestFinished(() => void server.kill());
  const [url] = /https:\S+/.exec(String(await once(server.stdout, "data")));
  standIn.redirectUri = `${url}/sign-in/callback.html`;
  return { standIn, url };
}
