import { deflateSync, Inflate } from "fflate";

/** Raw deflate. The default runs anywhere; Node supplies its faster native one. */
export interface Codec {
  /** Must throw rather than produce more than `size` bytes. */
  inflate(data: Uint8Array, size: number): Uint8Array;
  deflate(data: Uint8Array): Promise<Uint8Array>;
  crc32(data: Uint8Array): number;
  /** Deflates a text's UTF-8 without holding all of that at once. `size` and `crc` are of the UTF-8. */
  deflateText?(text: string): Promise<{ data: Uint8Array; size: number; crc: number }>;
}

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let remainder = byte;
  for (let bit = 0; bit < 8; bit++) remainder = remainder & 1 ? 0xedb88320 ^ (remainder >>> 1) : remainder >>> 1;
  return remainder;
});

/** Deflate expands at most about 1,000 times, so a step this small bounds what a lying size can cost. */
const INFLATE_STEP = 16 * 1024;

const portableCodec: Codec = {
  inflate(data, size) {
    const output = new Uint8Array(size);
    let written = 0;
    const stream = new Inflate((chunk) => {
      output.set(chunk, written);
      written += chunk.length;
    });
    for (let at = 0; at < data.length; at += INFLATE_STEP) {
      stream.push(data.subarray(at, at + INFLATE_STEP), at + INFLATE_STEP >= data.length);
    }
    return output.subarray(0, written);
  },
  deflate: async (data) => deflateSync(data, { level: 4 }),
  crc32(data) {
    let crc = -1;
    for (let at = 0; at < data.length; at++) crc = (CRC_TABLE[(crc ^ (data[at] ?? 0)) & 255] ?? 0) ^ (crc >>> 8);
    return ~crc >>> 0;
  },
};

export let codec: Codec = portableCodec;

export function supplyCodec(replacement: Codec): void {
  codec = replacement;
}
