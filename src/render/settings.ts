import type { HtmlOptions } from "./html/options.js";

export interface Progress {
  /** From 0 to 1. */
  fraction: number;
}

/** Turns a value with a `_type` of the caller's own into text, or into a value with a built-in `_type`. */
export type ContentType = (value: Record<string, unknown>) => Content | Promise<Content>;
export type Content = string | number | null | undefined | { _type: string; [field: string]: unknown };

/** What the renderer takes from the caller's options. */
export interface RenderSettings {
  /** Fetches an image given as an address. Without it no address is ever read. */
  loadImage?: (url: string, signal?: AbortSignal) => Promise<Uint8Array>;
  /** By `_type`. The names of the built-in types are taken. */
  contentTypes?: Record<string, ContentType>;
  html?: HtmlOptions;
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
}
