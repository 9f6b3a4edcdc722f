import { FileError } from "../errors.js";
import { limits, megabytes } from "../limits.js";
import { signatures, type ZipEntry } from "./entry.js";

const VERSION = 20;
const UTF8_NAMES = 0x0800;
/** 1 January 1980, as Word writes. Equal input then gives equal bytes. */
const FIXED_DATE = 0x0021;

export function writeZip(entries: readonly ZipEntry[]): Uint8Array {
  const encoder = new TextEncoder();
  const files = entries.map((entry) => ({ entry, name: encoder.encode(entry.name) }));
  const directoryStart = files.reduce((sum, { entry, name }) => sum + 30 + name.length + entry.data.length, 0);
  const directoryLength = files.reduce((sum, { name }) => sum + 46 + name.length, 0);
  if (directoryStart > limits.outputBytes || files.length > limits.outputParts) {
    const size = `${megabytes(limits.outputBytes)} or ${limits.outputParts.toLocaleString("en-US")} parts`;
    throw new FileError("limit-exceeded", `The document would be larger than ${size}; use fewer or smaller pictures.`);
  }
  const bytes = new Uint8Array(directoryStart + directoryLength + 22);
  const view = new DataView(bytes.buffer);
  let local = 0;
  let central = directoryStart;
  for (const { entry, name } of files) {
    view.setUint32(local, signatures.localHeader, true);
    describe(view, local + 4, entry, name.length);
    bytes.set(name, local + 30);
    bytes.set(entry.data, local + 30 + name.length);

    view.setUint32(central, signatures.centralHeader, true);
    view.setUint16(central + 4, VERSION, true);
    describe(view, central + 6, entry, name.length);
    view.setUint32(central + 42, local, true);
    bytes.set(name, central + 46);

    local += 30 + name.length + entry.data.length;
    central += 46 + name.length;
  }
  view.setUint32(central, signatures.end, true);
  view.setUint16(central + 8, files.length, true);
  view.setUint16(central + 10, files.length, true);
  view.setUint32(central + 12, directoryLength, true);
  view.setUint32(central + 16, directoryStart, true);
  return bytes;
}

/** The fields that a local header and a central header share. */
function describe(view: DataView, at: number, entry: ZipEntry, nameLength: number): void {
  view.setUint16(at, VERSION, true);
  view.setUint16(at + 2, UTF8_NAMES, true);
  view.setUint16(at + 4, entry.method, true);
  view.setUint16(at + 8, FIXED_DATE, true);
  view.setUint32(at + 10, entry.crc, true);
  view.setUint32(at + 14, entry.data.length, true);
  view.setUint32(at + 18, entry.size, true);
  view.setUint16(at + 22, nameLength, true);
}
