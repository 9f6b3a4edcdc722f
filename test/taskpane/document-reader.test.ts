import { expect, it, vi } from "vitest";
import { DocumentReader } from "../../src/taskpane/state/document-reader.js";

function readerOf() {
  const host = { version: 0, state: async () => ({ kind: "template" }), read: vi.fn(async () => host.version) };
  return { host, reader: new DocumentReader(host) };
}

it("makes one more read, not one each, for changes that come during a read", async () => {
  const { host, reader } = readerOf();
  const refreshes = [1, 2, 3, 4].map((version) => ((host.version = version), reader.refresh()));
  await Promise.all(refreshes);
  expect([host.read.mock.calls.length, reader.snapshot().current.bytes]).toEqual([2, 4]);
});

it("never reads during a write, and reads after one even if it fails", async () => {
  const { host, reader } = readerOf();
  const write = reader.around(async () => {
    host.version = 1;
    await reader.refresh();
    expect(host.read).not.toHaveBeenCalled();
    throw new Error("No.");
  });
  await expect(write).rejects.toThrow("No.");
  expect(reader.snapshot().current.bytes).toBe(1);
});

it("keeps the last good copy beside the reason a read failed", async () => {
  const { host, reader } = readerOf();
  await reader.refresh();
  host.read.mockRejectedValueOnce(new Error("Word is busy."));
  await reader.refresh();
  expect(reader.snapshot()).toMatchObject({ current: { bytes: 0 }, error: "Word is busy." });
  await reader.refresh();
  expect(reader.snapshot().error).toBeUndefined();
});
