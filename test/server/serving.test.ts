import { describe, expect, it, vi } from "vitest";
import { startServer } from "../../src/server/index.js";
import { readSettings } from "../../src/server/settings.js";
import { useFolder, useServer, useWebFolder } from "./use-server.js";

describe("the add-in's files", () => {
  it("are compressed, and cached only when their names change with them", async () => {
    const { url } = await useServer();
    const [page, script] = [await fetch(`${url}/taskpane.html?view=tags`), await fetch(`${url}/static/pane.0123.js`)];
    expect(await page.text()).toBe("<h1>Pane</h1>");
    expect(page.headers.get("cache-control")).toBe("no-cache");
    expect(script.headers.get("cache-control")).toContain("immutable");
    expect(script.headers.get("content-encoding")).toMatch(/gzip|br/);
    expect((await fetch(`${url}/nothing`)).status).toBe(404);
  });

  it("may be framed by Office, and may not use eval", async () => {
    const { headers } = await fetch(`${(await useServer()).url}/taskpane.html`);
    const policy = headers.get("content-security-policy");
    expect(policy).toMatch(/frame-ancestors [^;]*https:\/\/\*\.officeapps\.live\.com/);
    expect(policy).toMatch(/script-src 'self' 'wasm-unsafe-eval' https:/);
    expect(policy).not.toContain("'unsafe-eval'");
    for (const name of ["x-frame-options", "cross-origin-opener-policy"]) expect(headers.has(name)).toBe(false);
  });
});

describe("settings", () => {
  it("tells the pane the client id and never the secret", async () => {
    const { url, standIn } = await useServer();
    const config = { version: 1, relay: true, appUrl: standIn.url, clientId: standIn.clientId, missing: [] };
    expect(await (await fetch(`${url}/config.json`)).json()).toEqual(config);
  });

  it("serves without a client, and says what is missing", async () => {
    const { url, missing } = await useServer({ env: { SCOPESTACK_CLIENT_ID: "", SCOPESTACK_CLIENT_SECRET: " " } });
    expect(missing).toEqual(["SCOPESTACK_CLIENT_ID", "SCOPESTACK_CLIENT_SECRET"]);
    expect(readSettings({}).missing).toEqual(missing);
    expect(await (await fetch(`${url}/health`)).json()).toEqual({ status: "ok" });
    expect(await (await fetch(`${url}/config.json`)).json()).toMatchObject({ missing });
    expect(await (await fetch(`${url}/relay/token`, { method: "POST" })).text()).toContain("SCOPESTACK_CLIENT_ID");
  });

  it.each([
    { SCOPESTACK_API_URL: "http://api.example" },
    { SCOPESTACK_APP_URL: "app.example" },
    { TAGWRIGHT_FILE_HOSTS: "*" },
    { TAGWRIGHT_FILE_HOSTS: "*.com" },
    { TAGWRIGHT_FILE_HOSTS: "cdn.example/logos" },
    { TAGWRIGHT_RATE_LIMIT: "many" },
  ])("names the bad setting in %o", (env) => expect(() => readSettings(env)).toThrow(Object.keys(env)[0]));

  it("explains a port in use, a bad port and a missing build", async () => {
    const { url, standIn } = await useServer();
    const start = (PORT, webFolder = useWebFolder()) => startServer({ webFolder, env: { ...standIn.env, PORT } });
    await expect(start(new URL(url).port)).rejects.toThrow(/is in use/);
    await expect(start("70000")).rejects.toThrow(/PORT must be a whole number up to 65535/);
    await expect(start("0", useFolder())).rejects.toThrow(/npm run build/);
  });

  it.each([
    ["https://cdn.example/a.png", true],
    ["https://a.b.files.example/a.png", true],
    ["https://files.example/a.png", false],
    ["https://otherfiles.example/a.png", false],
    ["https://cdn.example.other.example/a.png", false],
    ["https://cdn.example:8443/a.png", false],
    ["http://cdn.example/a.png", false],
  ])("matches %s against the list of file hosts: %s", (address, allowed) => {
    const { checkFileAddress } = readSettings({ TAGWRIGHT_FILE_HOSTS: "CDN.example, *.files.example" });
    const check = () => checkFileAddress(new URL(address));
    if (allowed) expect(check).not.toThrow();
    else expect(check).toThrow(/may not fetch/);
  });
});

describe("shutting down", () => {
  async function requestUnderWay(fault, shutdownGraceMs) {
    const { url, standIn, close } = await useServer({ limits: { shutdownGraceMs } });
    standIn.fail(/me/, fault);
    const headers = { Authorization: `Bearer ${standIn.token}`, Accept: "application/vnd.api+json" };
    const status = fetch(`${url}/relay/api/v1/me`, { headers }).then(
      ({ status }) => status,
      () => "cut",
    );
    await vi.waitUntil(() => standIn.count(/me/), { timeout: 10_000 });
    return { status, close };
  }

  it("lets a request finish", async () => {
    let release;
    const { status, close } = await requestUnderWay({ until: new Promise((resolve) => (release = resolve)) }, 600_000);
    const closed = close();
    release();
    expect(await status).toBe(200);
    await closed;
  });

  it("cuts one that does not", async () => {
    const { status, close } = await requestUnderWay("hang", 20);
    await close();
    expect(await status).toBe("cut");
  });
});
