// Word's hash for editing restrictions (ECMA-376 Part 4, documentProtection). What goes into SHA-512 is not the
// password but the 32-bit key that Word 97 made from it.
import { sha512 } from "@noble/hashes/sha2.js";

export const SPIN_COUNT = 100_000;
const SIGNIFICANT_CHARACTERS = 15;
const DIGEST_BYTES = 64;
const ROUNDS_BETWEEN_PAUSES = 10_000;

export function legacyKey(password: string): number {
  const bytes = password
    .slice(0, SIGNIFICANT_CHARACTERS)
    .split("")
    .map((character) => character.charCodeAt(0) & 0xff || character.charCodeAt(0) >> 8);
  // The standard gives the high half as two tables. They are CRC-16/CCITT of each byte's low seven bits.
  let high = 0xffff;
  for (const byte of bytes) {
    high ^= (byte & 0x7f) << 8;
    for (let bit = 0; bit < 8; bit++) high = ((high << 1) ^ (high & 0x8000 ? 0x1021 : 0)) & 0xffff;
  }
  const rotated = (bits: number): number => ((bits >> 14) & 1) | ((bits << 1) & 0x7fff);
  const low = [bytes.length, ...bytes].reduceRight((bits, byte) => rotated(bits) ^ byte, 0) ^ 0xce4b;
  return ((high << 16) | low) >>> 0;
}

export async function hashPassword(password: string, salt: Uint8Array, signal?: AbortSignal): Promise<Uint8Array> {
  const key = legacyKey(password);
  const hex = [0, 8, 16, 24].map((shift) => ((key >>> shift) & 0xff).toString(16).padStart(2, "0")).join("");
  const utf16 = Array.from(hex.toUpperCase()).flatMap((digit) => [digit.charCodeAt(0), 0]);
  const block = new Uint8Array(DIGEST_BYTES + 4);
  const counter = new DataView(block.buffer, DIGEST_BYTES);
  block.set(sha512(Uint8Array.of(...salt, ...utf16)));
  // WebCrypto's digest is a promise a round, which costs many times what the hashing does.
  for (let round = 0; round < SPIN_COUNT; round++) {
    counter.setUint32(0, round, true);
    block.set(sha512(block));
    if ((round + 1) % ROUNDS_BETWEEN_PAUSES > 0) continue;
    await new Promise((resume) => setTimeout(resume));
    signal?.throwIfAborted();
  }
  return block.slice(0, DIGEST_BYTES);
}
