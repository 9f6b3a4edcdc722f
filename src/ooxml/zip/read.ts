import { damaged, FileError } from "../errors.js";
import { limits, megabytes } from "../limits.js";
import { DEFLATED, signatures, STORED, type ZipEntry } from "./entry.js";

const END_LENGTH = 22;
const LONGEST_COMMENT = 0xffff;
/** A 32-bit field with this value has its real one in the Zip64 extra field. */
const SEE_ZIP64 = 0xffffffff;

/** Lists an archive's files without unpacking any. Offsets follow PKWARE's APPNOTE, section 4.3. */
export function readZip(bytes: Uint8Array): ZipEntry[] {
  try {
    return readDirectory(bytes, new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength));
  } catch (error) {
    throw error instanceof RangeError ? damaged("its list of contents points outside the file") : error;
  }
}

function readDirectory(bytes: Uint8Array, view: DataView): ZipEntry[] {
  const directory = findDirectory(view);
  const entries: ZipEntry[] = [];
  const decoder = new TextDecoder();
  let at = directory.offset;
  let total = 0;
  for (let index = 0; index < directory.count; index++) {
    if (view.getUint32(at, true) !== signatures.centralHeader) throw damaged("its list of contents is unreadable");
    const extraStart = at + 46 + view.getUint16(at + 28, true);
    const extraEnd = extraStart + view.getUint16(at + 30, true);
    const name = decoder.decode(bytes.subarray(at + 46, extraStart)).replaceAll("\\", "/");
    const wide = zip64Values(view, extraStart, extraEnd);
    const field = (offset: number): number => {
      const value = view.getUint32(at + offset, true);
      return value === SEE_ZIP64 ? (wide.shift() ?? value) : value;
    };
    const [size, packedSize, header] = [field(24), field(20), field(42)];
    const method = view.getUint16(at + 10, true);
    checkReadable(name, view.getUint16(at + 8, true), method);
    total += Math.max(size, packedSize);
    if (total > limits.unzippedBytes) {
      const message = `The file unpacks to more than ${megabytes(limits.unzippedBytes)}; remove or shrink its largest pictures.`;
      throw new FileError("limit-exceeded", message, name);
    }
    if (view.getUint32(header, true) !== signatures.localHeader)
      throw damaged(`${name} is not where it should be`, name);
    const start = header + 30 + view.getUint16(header + 26, true) + view.getUint16(header + 28, true);
    if (start + packedSize > bytes.length) throw damaged(`${name} is cut short`, name);
    const data = bytes.subarray(start, start + packedSize);
    if (!name.endsWith("/")) entries.push({ name, method, size, data, crc: view.getUint32(at + 16, true) });
    at = extraEnd + view.getUint16(at + 32, true);
  }
  return entries;
}

function checkReadable(name: string, flags: number, method: number): void {
  if (flags & 1) {
    throw new FileError("not-a-document", "This is an encrypted zip archive; use the Word document itself.", name);
  }
  if (method !== STORED && method !== DEFLATED) throw damaged(`${name} is compressed in a way Word does not use`, name);
}

function findDirectory(view: DataView): { offset: number; count: number } {
  const last = view.byteLength - END_LENGTH;
  for (let at = last; at >= Math.max(0, last - LONGEST_COMMENT); at--) {
    if (view.getUint32(at, true) !== signatures.end) continue;
    if (at < 20 || view.getUint32(at - 20, true) !== signatures.zip64Locator) {
      return { count: view.getUint16(at + 10, true), offset: view.getUint32(at + 16, true) };
    }
    const end = wideAt(view, at - 12);
    if (view.getUint32(end, true) !== signatures.zip64End) throw damaged("its list of contents is unreadable");
    return { count: wideAt(view, end + 32), offset: wideAt(view, end + 48) };
  }
  throw new FileError("damaged-file", "The file is truncated: its end is missing. Download or copy it again.");
}

function zip64Values(view: DataView, start: number, end: number): number[] {
  for (let at = start; at + 4 <= end; at += 4 + view.getUint16(at + 2, true)) {
    if (view.getUint16(at, true) !== 1) continue;
    const count = Math.min(3, view.getUint16(at + 2, true) >> 3);
    return Array.from({ length: count }, (_, index) => wideAt(view, at + 4 + index * 8));
  }
  return [];
}

function wideAt(view: DataView, at: number): number {
  return Number(view.getBigUint64(at, true));
}
