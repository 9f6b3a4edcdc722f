import type { ContentKind } from "./types.js";

/** Each kind is loaded when a document first uses it, which keeps the pane's first download small. */
export const builtInKinds: Record<string, () => Promise<ContentKind>> = {
  chart: async () => (await import("../chart/index.js")).chart,
  comment: async () => (await import("../comment/index.js")).comment,
  link: async () => (await import("../link/index.js")).link,
  html: async () => (await import("../html/index.js")).html,
  image: async () => (await import("../image/index.js")).image,
  rawXml: async () => (await import("./raw-xml.js")).rawXml,
};
