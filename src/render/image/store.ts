import { decodeXml } from "../../ooxml/dialects.js";
import { limits, megabytes } from "../../ooxml/limits.js";
import { folderOf } from "../../ooxml/paths.js";
import { TWIPS_PER_PIXEL } from "../../ooxml/units.js";
import { codec } from "../../ooxml/zip/codec.js";
import { ContentError, type RenderJob } from "../content/types.js";
import { ImageFailure } from "./failure.js";
import { type Raster, readRaster } from "./raster.js";
import type { ImageRequest, ImageSource } from "./request.js";
import { bytesOf } from "./source.js";

/** An image in the package. Its natural size is in twips, before any `turn`. */
export interface StoredImage extends Pick<Raster, "width" | "height" | "mirrored" | "turn"> {
  part: string;
  /** When there is one, `part` is its fallback. */
  svgPart?: string;
}

/** Reads each source once, and stores equal bytes once. */
class ImageStore {
  private readonly byFallback = new Map<ImageSource | undefined, Map<ImageSource, Promise<StoredImage>>>();
  private readonly byChecksum = new Map<string, { bytes: Uint8Array; part: string }[]>();
  private totalBytes = 0;

  constructor(private readonly job: RenderJob) {}

  get({ source, fallback }: ImageRequest): Promise<StoredImage> {
    const bySource = this.byFallback.get(fallback) ?? new Map<ImageSource, Promise<StoredImage>>();
    const image = bySource.get(source) ?? this.load(source, fallback);
    this.byFallback.set(fallback, bySource.set(source, image));
    return image;
  }

  private async load(source: ImageSource, fallback: ImageSource | undefined): Promise<StoredImage> {
    const bytes = await bytesOf(source, this.job.settings);
    const raster = readRaster(bytes);
    if (raster) return this.stored(raster);
    const text = svgText(bytes);
    const svg = await (await import("./svg.js")).readSvg(text);
    const standIn = readRaster(fallback ? await bytesOf(fallback, this.job.settings) : svg.toPng());
    if (!standIn) throw new ImageFailure("its fallback is not a PNG, JPEG, GIF or BMP file");
    const image = this.stored({ ...standIn, width: svg.width, height: svg.height, mirrored: false, turn: 0 });
    return { ...image, svgPart: this.partFor(svg.bytes, "svg", "image/svg+xml") };
  }

  private stored({ bytes, format, width, height, mirrored, turn }: Raster): StoredImage {
    const part = this.partFor(bytes, format, `image/${format}`);
    return { part, width: width * TWIPS_PER_PIXEL, height: height * TWIPS_PER_PIXEL, mirrored, turn };
  }

  private partFor(bytes: Uint8Array, extension: string, contentType: string): string {
    const checksum = `${bytes.length} ${codec.crc32(bytes)}`;
    const candidates = this.byChecksum.get(checksum) ?? [];
    const same = candidates.find((candidate) => candidate.bytes.every((byte, at) => byte === bytes[at]));
    if (same) return same.part;
    if ((this.totalBytes += bytes.length) > limits.outputBytes) {
      const message = `The images come to more than ${megabytes(limits.outputBytes)}; use fewer or smaller ones.`;
      throw new ContentError("limit-exceeded", message);
    }
    const { docx } = this.job;
    const part = docx.freeName(`${folderOf(docx.mainPart)}media/image#.${extension}`);
    docx.set(part, bytes, contentType);
    this.byChecksum.set(checksum, [...candidates, { bytes, part }]);
    return part;
  }
}

function svgText(bytes: Uint8Array): string {
  if (bytes.length === 0) throw new ImageFailure("its file is empty");
  const start = decodeXml(bytes.subarray(0, 16_384)).trimStart();
  if (start.startsWith("<") && /[<:]svg[\s>/]/.test(start) && !/<html[\s>]/i.test(start)) return decodeXml(bytes);
  throw new ImageFailure("it is not a PNG, JPEG, GIF, BMP or SVG file");
}

function createStore(job: RenderJob): ImageStore {
  return new ImageStore(job);
}

/** Rejects with an `ImageFailure` if the image cannot be had. */
export function storeImage(job: RenderJob, request: ImageRequest): Promise<StoredImage> {
  return job.shared(createStore).get(request);
}
