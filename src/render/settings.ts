import type { ContentKind } from "./content/types.js";

export interface Progress {
  /** From 0 to 1. */
  fraction: number;
}

/** What the renderer takes from the caller's options. */
export interface RenderSettings {
  /** Fetches an image given as an address. Without it no address is ever read. */
  loadImage?: (url: string, signal?: AbortSignal) => Promise<Uint8Array>;
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
}

export type ContentKinds = ReadonlyMap<string, () => Promise<ContentKind>>;
