import { describe, expect, it, vi } from "vitest";
import { connect, zipLike } from "../use-stand-in.js";

const page = "<!doctype html><h1>Down for maintenance</h1>";
const failure = (kind: string, message: RegExp) => ({ kind, message: expect.stringMatching(message) });

describe("each failure says what to do", () => {
  it.each([
    ["403", { status: 403 }, "forbidden", /"Projects > Merge Data" to View.*off by default/],
    ["404", { status: 404 }, "not-found", /could not find project 123456.*Check which account/],
    ["401", { status: 401 }, "signed-out", /may have expired\. Get another/],
    ["429", { status: 429 }, "rate-limited", /Wait a minute/],
    ["a long Retry-After", { status: 429, headers: { "Retry-After": "600" } }, "rate-limited", /Wait 10 minutes/],
    ["an HTML error page", { status: 502, body: page }, "unavailable", /error 502\)\. Try again in a few minutes\.$/],
    ["an HTML page with status 200", { status: 200, body: page }, "unexpected-answer", /web page.*sign-in page/],
    ["an empty answer", { status: 200 }, "unexpected-answer", /expected form/],
    ["no content", { status: 200, body: { data: { attributes: {} } } }, "unexpected-answer", /expected form/],
    ["400", { status: 400, body: { errors: [{ detail: "Bad filter." }] } }, "refused", /: Bad filter\. Correct/],
    ["offline", "drop", "offline", /Check your internet connection/],
  ])("%s", async (_name, fault, kind, message) => {
    const { client, standIn } = await connect();
    standIn.fail(/merge-data/, fault, Infinity);
    await expect(client.projects.mergeData("123456")).rejects.toMatchObject(failure(kind, message));
  });

  it("a time-out", async () => {
    const { client, standIn } = await connect({}, { timeoutMs: 50 });
    standIn.fail(/me/, "hang");
    await expect(client.account()).rejects.toMatchObject(failure("timeout", /took too long.*Try again/));
  });

  it("V1 data", async () => {
    const { client } = await connect({ answersWithV1: true });
    await expect(client.projects.mergeData("123456")).rejects.toMatchObject(failure("wrong-data-version", /V1.*V2/));
  });
});

describe("trying again", () => {
  it("gets a read through 429, 503 and a dropped connection", async () => {
    const { client, standIn } = await connect();
    for (const fault of [{ status: 429 }, { status: 503 }, "drop"]) standIn.fail(/merge-data/, fault);
    expect(await client.projects.mergeData("123456")).toHaveProperty("project");
    expect(standIn.count(/merge-data/)).toBe(4);
  });

  it.each([
    [500, 4],
    [403, 1],
  ])("sends a read that gets %i %i times", async (status, times) => {
    const { client, standIn } = await connect();
    standIn.fail(/merge-data/, { status }, Infinity);
    await expect(client.projects.mergeData("123456")).rejects.toThrow();
    expect(standIn.count(/merge-data/)).toBe(times);
  });

  it.each([{ status: 429 }, { status: 503 }, "drop"])("never repeats a write after %o", async (fault) => {
    const { client, standIn } = await connect();
    standIn.fail(/^POST/, fault);
    const upload = { file: zipLike("new"), fileName: "a.docx", includeFormatting: false };
    await expect(client.templates.create("A", upload)).rejects.toThrow();
    expect(standIn.count(/^POST/)).toBe(1);
  });

  it.each([() => "25", () => new Date(Date.now() + 28_000).toUTCString()])(
    "waits as long as Retry-After asks, and can be cancelled meanwhile",
    async (header) => {
      const { client, standIn } = await connect();
      standIn.fail(/me/, { status: 429, headers: { "Retry-After": header() } });
      const timers = vi.spyOn(globalThis, "setTimeout");
      const controller = new AbortController();
      const result = client.account(controller.signal);
      await vi.waitUntil(() => timers.mock.calls.some(([, ms]) => ms > 15_000 && ms <= 28_000), { timeout: 10_000 });
      timers.mockRestore();
      controller.abort();
      await expect(result).rejects.toMatchObject({ name: "AbortError" });
      expect(standIn.count(/me/)).toBe(1);
    },
  );

  it("cancels a search that is under way", async () => {
    const { client, standIn } = await connect();
    standIn.fail(/projects/, "hang");
    const controller = new AbortController();
    const result = client.projects.search("a", 1, controller.signal);
    await vi.waitUntil(() => standIn.count(/projects/), { timeout: 10_000 });
    controller.abort();
    await expect(result).rejects.toMatchObject({ name: "AbortError" });
  });
});
