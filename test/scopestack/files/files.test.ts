import { expect, it, vi } from "vitest";
import { directFiles } from "../../../src/scopestack/files/index.js";
import { useStandIn, zipLike } from "../use-stand-in.js";

const logo = zipLike("logo");
const host = () => useStandIn({ files: new Map([["logo", logo]]) });
const redirectTo = (Location: string) => ({ status: 302, headers: { Location } });

it("fetches a file, through a redirect", async () => {
  const { url, fail } = await host();
  fail(/moved/, redirectTo("/files/logo"));
  expect(await directFiles(url)(`${url}/moved`)).toEqual(logo);
});

it("never contacts a plain http address, even after a redirect", async () => {
  const [trusted, other] = [await host(), await host()];
  trusted.fail(/moved/, redirectTo(`${other.url}/files/logo`));
  await expect(directFiles(trusted.url)(`${other.url}/files/logo`)).rejects.toThrow(/Only files at https/);
  await expect(directFiles(trusted.url)(`${trusted.url}/moved`)).rejects.toThrow(/Only files at https/);
  expect(other.requests).toEqual([]);
});

it("explains an address that is none, a missing file, a loop, a large file and a slow host", async () => {
  const { url, fail } = await host();
  fail(/loop/, redirectTo("/loop"), Infinity);
  fail(/slow/, "hang");
  await expect(directFiles(url)("logo.png")).rejects.toThrow(/not a web address/);
  await expect(directFiles(url)(`${url}/files/none`)).rejects.toThrow(/error 404/);
  await expect(directFiles(url)(`${url}/loop`)).rejects.toThrow(/in a circle/);
  await expect(directFiles(url, { bytes: 3 })(`${url}/files/logo`)).rejects.toMatchObject({ kind: "too-large" });
  await expect(directFiles(url, { timeoutMs: 50 })(`${url}/slow`)).rejects.toMatchObject({ kind: "timeout" });
});

it("fetches four at a time", async () => {
  const { url, fail } = await host();
  let release;
  fail(/logo/, { until: new Promise((resolve) => (release = resolve)) }, Infinity);
  const fetches = vi.spyOn(globalThis, "fetch");
  const load = directFiles(url);
  const all = Promise.all(Array.from({ length: 10 }, () => load(`${url}/files/logo`)));
  await new Promise(setImmediate);
  expect(fetches).toHaveBeenCalledTimes(4);
  fetches.mockRestore();
  release();
  expect(await all).toEqual(Array(10).fill(logo));
});
