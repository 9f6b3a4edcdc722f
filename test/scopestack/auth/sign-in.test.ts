import { afterEach, describe, expect, it, vi } from "vitest";
import { createClient } from "../../../src/scopestack/api/index.js";
import { loadDeployment } from "../../../src/scopestack/auth/deployment.js";
import { answerIn, authorizeUrl } from "../../../src/scopestack/auth/messages.js";
import { beginSignIn, refreshTokens } from "../../../src/scopestack/auth/oauth.js";
import { Session } from "../../../src/scopestack/auth/session.js";
import { StoredRecord } from "../../../src/scopestack/auth/stored-record.js";
import { useServer } from "../../server/use-server.js";
import { quickTiming, useStandIn } from "../use-stand-in.js";

afterEach(() => vi.useRealTimers());

function memoryStorage(saved?: string) {
  const items = new Map(saved ? [["tokens", saved]] : []);
  const storage = {
    getItem: (key) => items.get(key) ?? null,
    setItem: items.set.bind(items),
    removeItem: items.delete.bind(items),
  };
  return { items, record: () => new StoredRecord(() => storage, "tokens") };
}

async function authorize(choice = "allow", options = {}) {
  const { url, standIn } = await useServer(options);
  const { signIn: settings, apiUrl } = await loadDeployment(`${url}/taskpane.html`);
  const attempt = await beginSignIn(settings, "popup");
  const address = authorizeUrl(settings, new URL(attempt.url).searchParams);
  const consent = await fetch(address, {
    method: "POST",
    body: new URLSearchParams({ answer: choice }),
    redirect: "manual",
  });
  const answer = String(answerIn(new URL(consent.headers.get("location")).searchParams));
  return { standIn, settings, apiUrl, attempt, answer };
}

async function signedIn(options = {}) {
  const { standIn, settings, apiUrl, attempt, answer } = await authorize("allow", options);
  const { items, record } = memoryStorage();
  const onEnded = vi.fn();
  const openPane = () => {
    const session = new Session({ record: record(), refresh: (token) => refreshTokens(settings, token), onEnded });
    return { session, client: createClient({ apiUrl, tokens: session, timing: quickTiming }) };
  };
  const pane = openPane();
  pane.session.signIn(await attempt.finish(answer));
  return { ...pane, standIn, items, onEnded, openPane, refreshes: () => standIn.count(/oauth\/token/) - 1 };
}

const minutesPass = (minutes: number) => vi.useFakeTimers({ toFake: ["Date"], now: Date.now() + minutes * 60_000 });

describe("signing in", () => {
  it("redeems a code once", async () => {
    const { attempt, answer, standIn } = await authorize();
    expect(standIn.accessTokens).toContain((await attempt.finish(answer)).accessToken);
    await expect(attempt.finish(answer)).rejects.toThrow(/expired\. Sign in again/);
  });

  it("ignores an answer with another state, and cannot redeem another attempt's code", async () => {
    const { settings, attempt, answer, standIn } = await authorize();
    const other = await beginSignIn(settings, "popup");
    await expect(other.finish(answer)).rejects.toThrow(/did not belong to this sign-in/);
    expect(standIn.count(/token/)).toBe(0);
    await expect(other.finish(answer.replace(attempt.state, other.state))).rejects.toThrow(/Sign in again/);
  });

  it.each([
    ["deny", {}, /Access was declined/],
    ["allow", { SCOPESTACK_CLIENT_SECRET: "wrong" }, /check SCOPESTACK_CLIENT_ID and SCOPESTACK_CLIENT_SECRET/],
  ])("explains %s with %o", async (choice, env, message) => {
    const { attempt, answer } = await authorize(choice, { env });
    await expect(attempt.finish(answer)).rejects.toThrow(message);
  });

  it("is not offered by a static host", async () => {
    const { url, fail } = await useStandIn();
    fail(/config/, { status: 404 });
    fail(/config/, { status: 200, body: { version: 1, apiUrl: `${url}/` } });
    fail(/config/, { status: 200, body: { version: 2 } });
    expect(await loadDeployment(url)).not.toHaveProperty("signIn");
    expect(await loadDeployment(url)).toMatchObject({ apiUrl: url });
    await expect(loadDeployment(url)).rejects.toThrow(/has been updated/);
  });
});

describe("a session", () => {
  it("refreshes early, once for many requests, and outlasts the pane", async () => {
    const { client, openPane, refreshes } = await signedIn();
    minutesPass(114);
    await client.account();
    expect(refreshes()).toBe(0);
    minutesPass(2);
    await Promise.all(["a", "b", "c"].map((text) => client.projects.search(text)));
    expect(refreshes()).toBe(1);
    minutesPass(600);
    expect(await openPane().client.account()).toMatchObject({ slug: "larkspindle" });
    expect(refreshes()).toBe(2);
  });

  it("does not refresh a short-lived token at every request", async () => {
    const { client, refreshes } = await signedIn({ standIn: { expiresIn: 240 } });
    await client.projects.search("");
    expect(refreshes()).toBe(0);
  });

  it("refreshes once on 401, and ends if that does not help", async () => {
    const { client, standIn, refreshes, items, onEnded } = await signedIn();
    standIn.accessTokens.clear();
    await Promise.all([client.account(), client.account()]);
    expect(refreshes()).toBe(1);
    standIn.fail(/projects/, { status: 401 }, Infinity);
    await expect(client.projects.search("")).rejects.toThrow(/Sign in again/);
    expect([refreshes(), items.size, onEnded.mock.calls.length]).toEqual([2, 0, 1]);
  });

  it("ends when the refresh token has lapsed, but not when ScopeStack is merely down", async () => {
    const { client, standIn, session } = await signedIn();
    standIn.fail(/token/, { status: 503 }, 2);
    minutesPass(117);
    await client.account();
    minutesPass(10);
    await expect(client.projects.search("")).rejects.toThrow(/error 503/);
    expect(session.isSignedIn).toBe(true);
    standIn.refreshTokens.clear();
    await expect(client.projects.search("")).rejects.toMatchObject({ kind: "signed-out" });
    expect(session.isSignedIn).toBe(false);
  });

  it("takes up the tokens that another pane refreshed", async () => {
    const { session, openPane, refreshes } = await signedIn();
    const old = await session.current();
    const renewed = await openPane().session.renew(old);
    expect([await session.renew(old), refreshes()]).toEqual([renewed, 1]);
  });

  it("stays signed out when a refresh ends after Sign out", async () => {
    const { session, items } = await signedIn();
    const renewing = session.renew(await session.current());
    session.signOut();
    await expect(renewing).rejects.toMatchObject({ kind: "signed-out" });
    expect(items.size).toBe(0);
  });
});

describe("stored tokens", () => {
  const open = (record) => new Session({ record, refresh: async (token) => ({ accessToken: `from ${token}` }) });

  it("reads version 1, and keeps a refresh token that is not replaced", async () => {
    const { record, items } = memoryStorage(
      '{"version":1,"accessToken":"a","refreshToken":"r","issuedAt":1,"expiresAt":2}',
    );
    expect(await open(record()).current()).toBe("from r");
    expect(items.get("tokens")).toBe('{"version":1,"accessToken":"from r","refreshToken":"r"}');
  });

  it("neither uses nor overwrites a newer version", async () => {
    const newer = '{"version":2,"accessToken":"a"}';
    const { record, items } = memoryStorage(newer);
    const session = open(record());
    expect(session.isSignedIn).toBe(false);
    session.signIn({ accessToken: "b" });
    expect(await session.current()).toBe("b");
    session.signOut();
    expect([session.isSignedIn, items.get("tokens")]).toEqual([false, newer]);
  });

  it("works from memory where storage is blocked", async () => {
    const session = open(
      new StoredRecord(() => {
        throw new DOMException("Blocked", "SecurityError");
      }, "tokens"),
    );
    session.signIn({ accessToken: "pasted" });
    expect(await session.current()).toBe("pasted");
    await expect(session.renew("pasted")).rejects.toThrow(/Paste a new one/);
  });
});
