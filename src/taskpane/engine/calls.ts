import { inspect, type InspectOptions, type RenderOptions } from "../../index.js";
import type { CallContext } from "./protocol.js";

interface RenderInput {
  template: Uint8Array;
  data: object;
  options: Omit<RenderOptions, "loadImage" | "signal" | "onProgress">;
}

/**
 * Everything that the worker can do. Input and result are plain data, and a call has no other effect, since it may be
 * made twice. Whatever the first view does not need is loaded with `import()`.
 */
export const calls = {
  inspect: ({ template, options }: { template: Uint8Array; options: InspectOptions }) => inspect(template, options),

  async render({ template, data, options }: RenderInput, { signal, report }: CallContext) {
    const { render } = await import("../../index.js");
    return render(template, data, { ...options, signal, onProgress: ({ fraction }) => report(fraction) });
  },
} satisfies Record<string, (input: never, context: CallContext) => Promise<unknown>>;
