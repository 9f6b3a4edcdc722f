import { damaged } from "../errors.js";
import { codec } from "./codec.js";

export const STORED = 0;
export const DEFLATED = 8;

export const signatures = {
  localHeader: 0x04034b50,
  centralHeader: 0x02014b50,
  end: 0x06054b50,
  zip64End: 0x06064b50,
  zip64Locator: 0x07064b50,
} as const;

/** One file of an archive, still compressed, so that it can be copied as it is. */
export interface ZipEntry {
  readonly name: string;
  readonly method: number;
  readonly crc: number;
  readonly size: number;
  readonly data: Uint8Array;
}

export function unpack(entry: ZipEntry): Uint8Array {
  let bytes: Uint8Array;
  try {
    bytes =
      entry.method === STORED || entry.size === 0
        ? entry.data.subarray(0, entry.size)
        : codec.inflate(entry.data, entry.size);
  } catch {
    throw damaged(`${entry.name} cannot be unpacked`, entry.name);
  }
  if (bytes.length !== entry.size || codec.crc32(bytes) !== entry.crc) {
    throw damaged(`${entry.name} fails its checksum`, entry.name);
  }
  return bytes;
}

const ALREADY_COMPRESSED = /\.(png|jpe?g|gif|xlsx)$/i;

export async function pack(name: string, content: Uint8Array | string): Promise<ZipEntry> {
  if (typeof content === "string" && codec.deflateText)
    return { name, method: DEFLATED, ...(await codec.deflateText(content)) };
  const bytes = typeof content === "string" ? new TextEncoder().encode(content) : content;
  const deflating = ALREADY_COMPRESSED.test(name) ? undefined : codec.deflate(bytes);
  const crc = codec.crc32(bytes);
  return { name, crc, size: bytes.length, method: deflating ? DEFLATED : STORED, data: (await deflating) ?? bytes };
}
