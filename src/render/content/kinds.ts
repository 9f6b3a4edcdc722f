import type { ContentKind } from "./types.js";

/** Each kind is loaded when a document first uses it, which keeps the pane's first download small. */
export const builtInKinds: Record<string, () => Promise<ContentKind>> = {
  rawXml: async () => (await import("./raw-xml.js")).rawXml,
};
