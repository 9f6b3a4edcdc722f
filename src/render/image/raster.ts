import { BMP } from "image-size/types/bmp";
import { GIF } from "image-size/types/gif";
import { JPG } from "image-size/types/jpg";
import { PNG } from "image-size/types/png";
import { ImageFailure } from "./failure.js";

const READERS = { png: PNG, jpeg: JPG, gif: GIF, bmp: BMP };

/** An image in a format that every version of Word shows. Its size is in pixels, as stored. */
export interface Raster {
  bytes: Uint8Array;
  format: string;
  width: number;
  height: number;
  /** What makes it upright: first mirrored left to right, then turned clockwise by this many degrees. */
  mirrored: boolean;
  turn: number;
}

const HEADER = 64;
const PNG_END = new TextEncoder().encode("IEND");
/** By Exif orientation, counted from 1. */
const TURNS = [0, 0, 180, 180, 270, 90, 90, 270];
const MIRRORED = [2, 4, 5, 7];

/** The format is read from the bytes, whatever the data calls it. Undefined for any other format. */
export function readRaster(bytes: Uint8Array): Raster | undefined {
  try {
    const [format, reader] = Object.entries(READERS).find(([, { validate }]) => validate(bytes)) ?? [];
    if (!format || !reader) return undefined;
    // image-size reads past the end of a view, into whatever shares its buffer.
    const { width, height, orientation = 1 } = reader.calculate(bytes.slice(0, format === "jpeg" ? undefined : HEADER));
    if (format === "png" && !hasPngEnd(bytes)) throw new RangeError("cut short");
    if (!(width > 0 && height > 0)) throw new RangeError("no size");
    return {
      bytes: orientation === 1 ? bytes : withoutExif(bytes),
      format,
      width,
      height,
      mirrored: MIRRORED.includes(orientation),
      turn: TURNS[orientation - 1] ?? 0,
    };
  } catch {
    throw new ImageFailure("its file is damaged");
  }
}

function hasPngEnd(bytes: Uint8Array): boolean {
  return bytes.findLastIndex((_, at) => PNG_END.every((byte, offset) => bytes[at + offset] === byte)) >= 0;
}

const [FIRST_APPLICATION_SEGMENT, EXIF_SEGMENT] = [0xffe0, 0xffe1];

/** Some readers obey a photograph's Exif orientation and some do not. Without it, all obey the drawing's own turn. */
function withoutExif(jpeg: Uint8Array): Uint8Array {
  const view = new DataView(jpeg.buffer, jpeg.byteOffset, jpeg.byteLength);
  const kept = new Uint8Array(jpeg.length);
  kept.set(jpeg.subarray(0, 2));
  let [at, length] = [2, 2];
  while (view.getUint16(at) >= FIRST_APPLICATION_SEGMENT) {
    const end = at + 2 + view.getUint16(at + 2);
    if (view.getUint16(at) !== EXIF_SEGMENT) {
      kept.set(jpeg.subarray(at, end), length);
      length += end - at;
    }
    at = end;
  }
  kept.set(jpeg.subarray(at), length);
  return kept.subarray(0, length + jpeg.length - at);
}
