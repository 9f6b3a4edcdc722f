import { crc32, inflateRawSync } from "node:zlib";
import { expect, test } from "vitest";
import { nodeCodec } from "../src/node-codec.js";

const long = Array.from({ length: 200_000 }, (_, index) => `${index}é€😀`).join("");

test.each([
  ["nothing", ""],
  ["a few characters", "€😀"],
  ["exactly one piece", "a".repeat(512 * 1024)],
  ...[1, 2, 3, 4].map((short) => [`a pair ${short} bytes before a piece ends`, `${"a".repeat(512 * 1024 - short)}😀b`]),
  ["more pieces than buffers", long],
])("deflates %s to its UTF-8", async (_, text) => {
  const { data, size, crc } = await nodeCodec.deflateText(text);
  const bytes = Buffer.from(text);
  expect([inflateRawSync(data).equals(bytes), size, crc]).toEqual([true, bytes.length, crc32(bytes)]);
});
