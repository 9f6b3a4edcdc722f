import type { FetchFile } from "../../scopestack/files/index.js";
import { deployment, fileFetcherOf } from "./deployment.js";

let fetchFile: FetchFile | undefined;

/** The library's `loadImage` for the pane: through our server when there is one. */
export async function loadImage(url: string, signal?: AbortSignal): Promise<Uint8Array> {
  const where = await deployment();
  fetchFile ??= fileFetcherOf(where);
  return fetchFile(url, signal);
}
