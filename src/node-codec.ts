import { promisify } from "node:util";
import zlib from "node:zlib";
import type { Codec } from "./ooxml/zip/codec.js";

const deflateRaw = promisify(zlib.deflateRaw);
const LEVEL = 4;
const PIECE = 512 * 1024;
const PIECES_AT_ONCE = 4;
const WINDOW = 32 * 1024;
const LONGEST_CHARACTER = 3;

export const nodeCodec: Codec = {
  inflate: (data, size) => zlib.inflateRawSync(data, { maxOutputLength: size, chunkSize: Math.max(size + 1, 64) }),
  crc32: (data) => zlib.crc32(data),
  deflate: (data) => deflateRaw(data, { level: LEVEL }),

  /**
   * Pieces that end on a byte boundary join into one stream, so the thread pool compresses some while the next is
   * encoded. A few buffers are used in turn, since fresh memory for the whole would cost more than the encoding.
   */
  async deflateText(text) {
    const encoder = new TextEncoder();
    const buffers: Uint8Array[] = [];
    const pieces: Promise<Buffer>[] = [];
    let [at, size, crc] = [0, 0, 0];
    let dictionary: Uint8Array | undefined;
    do {
      await pieces[pieces.length - PIECES_AT_ONCE];
      const room = Math.min(PIECE, text.length * LONGEST_CHARACTER);
      const buffer = (buffers[pieces.length % PIECES_AT_ONCE] ??= Buffer.allocUnsafeSlow(room));
      // More than can fit is offered, so that a surrogate pair is never cut.
      const { read, written } = encoder.encodeInto(text.slice(at, at + PIECE + 1), buffer);
      const bytes = buffer.subarray(0, written);
      [at, size, crc] = [at + read, size + written, zlib.crc32(bytes, crc)];
      const finishFlush = at < text.length ? zlib.constants.Z_SYNC_FLUSH : zlib.constants.Z_FINISH;
      pieces.push(deflateRaw(bytes, { level: LEVEL, chunkSize: PIECE / 4, finishFlush, dictionary }));
      dictionary = bytes.subarray(-WINDOW);
    } while (at < text.length);
    return { data: Buffer.concat(await Promise.all(pieces)), size, crc };
  },
};
