import { messageOf } from "../../ooxml/errors.js";
import { limits, megabytes } from "../../ooxml/limits.js";
import { shorten } from "../../template/problem.js";
import type { RenderSettings } from "../settings.js";
import { ImageFailure } from "./failure.js";
import { type ImageSource, isBuffer, listedBytes } from "./request.js";

/** Shorter text is more likely to be a name than an image. */
const SHORTEST_BASE64 = 32;

export async function bytesOf(source: ImageSource, settings: RenderSettings): Promise<Uint8Array> {
  const bytes = typeof source === "string" ? await fromText(source, settings) : await fromBinary(source);
  requireWithinLimit(bytes.length);
  return bytes;
}

async function fromBinary(source: object): Promise<Uint8Array> {
  if (ArrayBuffer.isView(source)) return new Uint8Array(source.buffer, source.byteOffset, source.byteLength);
  if (isBuffer(source)) return new Uint8Array(source);
  if (!(source instanceof Blob)) return Uint8Array.from(listedBytes(source) ?? []);
  requireWithinLimit(source.size);
  return new Uint8Array(await source.arrayBuffer());
}

async function fromText(text: string, settings: RenderSettings): Promise<Uint8Array> {
  if (text.startsWith("<")) return new TextEncoder().encode(text);
  if (/^data:/i.test(text)) {
    const comma = text.indexOf(",");
    const payload = text.slice(comma + 1);
    if (!/;\s*base64$/i.test(text.slice(0, comma).slice(-20).trim())) return fromPercentEncoding(payload);
    return fromBase64(payload.includes("%") ? new TextDecoder().decode(fromPercentEncoding(payload)) : payload);
  }
  const isBase64 = text.length >= SHORTEST_BASE64 && !/[^\w\s+/=-]/.test(text);
  return isBase64 ? fromBase64(text) : download(text, settings);
}

function fromBase64(text: string): Uint8Array {
  // Line breaks may add to the length, so this only spares decoding what is far too large.
  requireWithinLimit(text.length * 0.7);
  let binary: string;
  try {
    binary = atob(text.replaceAll("-", "+").replaceAll("_", "/"));
  } catch {
    throw new ImageFailure("its base64 text is damaged");
  }
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < binary.length; at++) bytes[at] = binary.charCodeAt(at);
  return bytes;
}

/** A "%" that begins no escape stands for itself, as in `width="100%"`. */
function fromPercentEncoding(text: string): Uint8Array {
  const bytes = new TextEncoder().encode(text);
  let length = 0;
  for (let at = 0; at < bytes.length; at++) {
    const digits = bytes[at] === 0x25 ? String.fromCharCode(bytes[at + 1] ?? 0, bytes[at + 2] ?? 0) : "";
    const isEscape = digits !== "" && /^[\da-f]{2}$/i.test(digits);
    bytes[length++] = isEscape ? parseInt(digits, 16) : (bytes[at] ?? 0);
    if (isEscape) at += 2;
  }
  return bytes.subarray(0, length);
}

async function download(address: string, { loadImage, signal }: RenderSettings): Promise<Uint8Array> {
  // The query of a signed address is a secret, as is a password before the host.
  const shown = shorten(
    address
      .slice(0, 2_000)
      .replace(/[?#][^]*/, "")
      .replace(/\/\/[^/]*@/, "//"),
  );
  if (!loadImage)
    throw new ImageFailure(`"${shown}" is no image, and no loadImage option was given to fetch it as an address`);
  try {
    return await fromBinary(await loadImage(address, signal));
  } catch (error) {
    signal?.throwIfAborted();
    const reason = messageOf(error).replaceAll(address, shown).replace(/\.$/, "");
    throw new ImageFailure(`"${shown}" could not be fetched (${reason})`);
  }
}

function requireWithinLimit(bytes: number): void {
  if (bytes > limits.imageBytes) throw new ImageFailure(`it is larger than ${megabytes(limits.imageBytes)}`);
}
