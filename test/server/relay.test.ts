import { gzipSync } from "node:zlib";
import { describe, expect, it } from "vitest";
import { createClient, fixedToken } from "../../src/scopestack/api/index.js";
import { relayedFiles } from "../../src/scopestack/files/index.js";
import { quickTiming, useStandIn, zipLike } from "../scopestack/use-stand-in.js";
import { standInTemplate } from "../support/scopestack-stand-in-state.js";
import { useServer } from "./use-server.js";

async function useRelay(options = {}) {
  const server = await useServer(options);
  const fetchFile = relayedFiles(`${server.url}/relay/file`);
  const tokens = fixedToken(server.standIn.token, "");
  const client = createClient({ apiUrl: `${server.url}/relay/api`, tokens, fetchFile, timing: quickTiming });
  return { ...server, client, fetchFile };
}

const upload = { file: zipLike("new"), fileName: "a.docx", includeFormatting: false };
const redirectTo = (Location: string) => ({ status: 302, headers: { Location } });
const useStorage = () => useStandIn({ files: new Map([["a", zipLike("stored")]]) });

describe("the API relay", () => {
  it("carries everything that the client does", async () => {
    const { client, standIn } = await useRelay();
    expect((await client.projects.search("freight & s")).items).toEqual([await client.projects.get("123456")]);
    expect(await client.projects.mergeData("123456")).toEqual(standIn.projects[0].data);
    const created = await client.templates.create("A", upload);
    await client.templates.replace(created, { ...upload, file: zipLike("newer") }, "Old");
    expect(await client.templates.list()).toHaveLength(2);
    expect(await client.generate({ projectId: "123456", templateId: created.id })).toEqual(zipLike("newer"));
  });

  it.each([
    ["GET", "/larkspindle/v1/users"],
    ["DELETE", "/larkspindle/v1/document-templates/1"],
    ["PATCH", "/larkspindle/v1/projects/1"],
    ["GET", "/larkspindle/v1/projects/..%2Fusers"],
    ["POST", "/oauth/token"],
  ])("does not forward %s %s", async (method, path) => {
    const { url, standIn } = await useRelay();
    expect((await fetch(`${url}/relay/api${path}`, { method, headers: { Authorization: "Bearer a" } })).status).toBe(
      404,
    );
    expect(standIn.requests).toEqual([]);
  });

  it("passes no cookie either way, and no page as a page", async () => {
    const { url, standIn } = await useRelay();
    const headers = { "Set-Cookie": "a=b", "Retry-After": "7", "Content-Type": "text/html" };
    standIn.fail(/me/, { status: 503, headers, body: "<h1>Down</h1>" });
    const answer = await fetch(`${url}/relay/api/v1/me`, { headers: { Authorization: "Bearer a", Cookie: "c=d" } });
    expect(standIn.requests[0].headers).not.toHaveProperty("cookie");
    expect(answer.headers.has("set-cookie")).toBe(false);
    expect(Object.fromEntries(answer.headers)).toMatchObject({
      "retry-after": "7",
      "content-type": "application/octet-stream",
      "cache-control": "no-store",
    });
  });

  it("follows a download only to a listed host, without the token", async () => {
    const [listed, unlisted] = [await useStorage(), await useStorage()];
    const standIn = { templates: [standInTemplate(1, "A")] };
    const relay = await useRelay({ standIn, env: { TAGWRIGHT_FILE_HOSTS: listed.url } });
    const [template] = await relay.client.templates.list();
    for (const { url } of [listed, unlisted]) relay.standIn.fail(/download/, redirectTo(`${url}/files/a`));
    expect(await relay.client.templates.download(template)).toEqual(zipLike("stored"));
    await expect(relay.client.templates.download(template)).rejects.toThrow(/may not fetch files from/);
    expect(unlisted.requests).toEqual([]);
  });

  it("reports a silent and a slow ScopeStack, and logs no token or data", async () => {
    const { client, standIn, logged, url } = await useRelay({ limits: { upstreamTimeoutMs: 1000 } });
    standIn.fail(/projects/, "drop", 4);
    standIn.fail(/projects/, "hang");
    await expect(client.projects.search("secret client")).rejects.toMatchObject({ kind: "unavailable" });
    await expect(client.projects.search("secret client")).rejects.toMatchObject({ kind: "timeout" });
    await fetch(`${url}/relay/file`, {
      method: "POST",
      headers: { "Content-Type": "application/json" },
      body: "secret",
    });
    expect(logged).toHaveLength(6);
    for (const line of logged) expect(line).toMatch(/^[\dTZ:.-]+ (GET|POST) \/relay\/(api|file) \d+ relay-[a-z]+$/);
  });

  it("limits uploads, answers and the rate", async () => {
    const { client } = await useRelay({ limits: { uploadBytes: 100, answerBytes: 1000 } });
    await expect(client.templates.create("A", upload)).rejects.toMatchObject({ kind: "too-large" });
    await expect(client.projects.search("")).rejects.toMatchObject({ kind: "too-large" });

    const { url } = await useRelay({ env: { TAGWRIGHT_RATE_LIMIT: "2" } });
    const statuses = [];
    for (const path of ["relay/api/v1/me", "relay/api/v1/me", "relay/api/v1/me", "health"]) {
      statuses.push((await fetch(`${url}/${path}`)).status);
    }
    expect(statuses).toEqual([401, 401, 429, 200]);
  });
});

describe("the file relay", () => {
  it("checks the list again after each redirect", async () => {
    const [listed, unlisted] = [await useStorage(), await useStorage()];
    const { fetchFile, standIn } = await useRelay({ env: { TAGWRIGHT_FILE_HOSTS: listed.url } });
    standIn.fail(/first/, redirectTo(`${listed.url}/files/a`));
    standIn.fail(/second/, redirectTo(`${listed.url}/onward`));
    listed.fail(/onward/, redirectTo(`${unlisted.url}/files/a`));
    expect(await fetchFile(`${standIn.url}/first`)).toEqual(zipLike("stored"));
    await expect(fetchFile(`${standIn.url}/second`)).rejects.toMatchObject({ kind: "refused" });
    await expect(fetchFile(`${unlisted.url}/files/a`)).rejects.toMatchObject({ kind: "refused" });
    expect(unlisted.requests).toEqual([]);
  });

  it("never passes part of a file as the whole", async () => {
    const { fetchFile, standIn } = await useRelay({ limits: { answerBytes: 100_000 } });
    standIn.fail(/big/, { status: 200, headers: { "Content-Encoding": "gzip" }, body: gzipSync(Buffer.alloc(1e6)) });
    await expect(fetchFile(`${standIn.url}/big`)).rejects.toMatchObject({ name: "ScopeStackError" });
  });
});

describe("the token relay", () => {
  const post = (url, form) => fetch(`${url}/relay/token`, { method: "POST", body: new URLSearchParams(form) });

  it.each([
    [{ grant_type: "client_credentials" }, "unsupported_grant_type"],
    [{ grant_type: "password", username: "a", password: "b" }, "unsupported_grant_type"],
    ["grant_type=refresh_token&grant_type=password&refresh_token=a", "unsupported_grant_type"],
    [{ grant_type: "authorization_code", code: "a", redirect_uri: "b" }, "invalid_request"],
  ])("does not lend the secret to %o", async (form, error) => {
    const { url, standIn } = await useRelay();
    expect(await (await post(url, form)).json()).toEqual({ error });
    expect(standIn.requests).toEqual([]);
  });

  it("uses a connection of its own, since an exchange cannot be repeated, and reports one that drops", async () => {
    const { url, standIn } = await useRelay();
    standIn.fail(/token/, "drop");
    expect((await post(url, { grant_type: "refresh_token", refresh_token: "a" })).status).toBe(502);
    expect(standIn.requests).toMatchObject([
      { headers: { connection: "close", "content-length": expect.any(String) } },
    ]);
  });

  it("neither follows a redirect with the secret nor repeats a page that shows it", async () => {
    const [{ url, standIn }, other] = [await useRelay(), await useStorage()];
    standIn.fail(/token/, { status: 307, headers: { Location: `${other.url}/oauth/token` } });
    standIn.fail(/token/, { status: 500, body: { error: `Bad ${standIn.clientSecret}` } });
    for (const status of [502, 500]) {
      const answer = await post(url, { grant_type: "refresh_token", refresh_token: "a" });
      expect([answer.status, await answer.json()]).toEqual([status, { error: "server_error" }]);
    }
    expect(other.requests).toEqual([]);
  });
});
