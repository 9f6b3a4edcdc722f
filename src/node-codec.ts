import { promisify } from "node:util";
import zlib from "node:zlib";
import type { Codec } from "./ooxml/zip/codec.js";

const deflateRaw = promisify(zlib.deflateRaw);
const LEVEL = 4;
const PIECE = 512 * 1024;
const WINDOW = 32 * 1024;

export const nodeCodec: Codec = {
  inflate: (data, size) => zlib.inflateRawSync(data, { maxOutputLength: size, chunkSize: Math.max(size + 1, 64) }),
  crc32: (data) => zlib.crc32(data),

  /** Pieces that end on a byte boundary join into one stream, so the thread pool can compress them side by side. */
  async deflate(data) {
    const pieces: Promise<Buffer>[] = [];
    for (let at = 0; at === 0 || at < data.length; at += PIECE) {
      const finishFlush = at + PIECE >= data.length ? zlib.constants.Z_FINISH : zlib.constants.Z_SYNC_FLUSH;
      const history = at > 0 ? { dictionary: data.subarray(at - WINDOW, at) } : {};
      pieces.push(
        deflateRaw(data.subarray(at, at + PIECE), { level: LEVEL, chunkSize: PIECE / 4, finishFlush, ...history }),
      );
    }
    return Buffer.concat(await Promise.all(pieces));
  },
};
