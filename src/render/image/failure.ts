import type { Site } from "../content/types.js";

/** An image that cannot be used. The message completes "The image was left out because…". */
export class ImageFailure extends Error {}

/** A failed image costs only itself: it becomes a warning at the tag, and the result is undefined. */
export async function orWarn<T>(site: Site, attempt: () => Promise<T>): Promise<T | undefined> {
  try {
    return await attempt();
  } catch (error) {
    if (!(error instanceof ImageFailure)) throw error;
    site.warn("image-failed", `An image for ${site.tag} was left out because ${error.message}.`);
    return undefined;
  }
}
