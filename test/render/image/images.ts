// Images of any size, built by hand. Only the PNG has pixels; the others are headers.
import { crc32, deflateSync } from "node:zlib";

const bytes = (...pieces) => new Uint8Array(Buffer.concat(pieces.map((piece) => Buffer.from(piece))));
const big16 = (number: number) => [number >> 8, number & 255];
const big32 = (number: number) => [...big16(number >>> 16), ...big16(number & 0xffff)];
const little32 = (number: number) => big32(number).reverse();

export function png(width: number, height: number, gray = 128) {
  const chunk = (name: string, data) => bytes(big32(data.length), name, data, big32(crc32(bytes(name, data))));
  const rows = Array.from({ length: height }, () => [0, ...Array(width).fill(gray)]);
  const header = [...big32(width), ...big32(height), 8, 0, 0, 0, 0];
  return bytes(
    [0x89],
    "PNG\r\n\x1a\n",
    chunk("IHDR", header),
    chunk("IDAT", deflateSync(bytes(...rows))),
    chunk("IEND", []),
  );
}

export function jpeg(width: number, height: number, orientation?: number) {
  const segment = (marker: number, data) => bytes([0xff, marker], big16(data.length + 2), data);
  const entry = [0, 1, 1, 0x12, 0, 3, 0, 0, 0, 1, 0, orientation, 0, 0, 0, 0, 0, 0];
  const exif = orientation ? segment(0xe1, bytes("Exif\0\0MM\0*", big32(8), entry)) : [];
  const frame = segment(0xc0, [8, ...big16(height), ...big16(width), 1, 1, 0x11, 0]);
  return bytes([0xff, 0xd8], segment(0xe0, bytes("JFIF\0", [1, 1, 0, 0, 1, 0, 1, 0, 0])), exif, frame, [0xff, 0xd9]);
}

export const gif = (width: number, height: number) =>
  bytes("GIF89a", big16(width).reverse(), big16(height).reverse(), [0, 0, 0, 0x3b]);

export const bmp = (width: number, height: number) =>
  bytes("BM", ...[54, 0, 54, 40, width, height].map(little32), Array(28).fill(0));

export const svg = (attributes = 'width="40" height="20"', content = '<rect width="40" height="20" fill="red"/>') =>
  `<svg xmlns="http://www.w3.org/2000/svg" ${attributes}>${content}</svg>`;

export const base64 = (data) => Buffer.from(data).toString("base64");
export const dataUri = (data, type = "image/png") => `data:${type};base64,${base64(data)}`;

/** The size of each picture in some markup, in pixels. */
export const sizesIn = (xml: string) =>
  Array.from(xml.matchAll(/<wp:extent cx="(\d+)" cy="(\d+)"/g), (match) =>
    [match[1], match[2]].map((emus) => Math.round(Number(emus) / 952.5) / 10),
  );
