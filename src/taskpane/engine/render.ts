import type { RenderOptions } from "../../library/options.js";
import { render, type RenderResult } from "../../library/render.js";
import { loadImage } from "../scopestack/load-image.js";
import type { CallContext } from "./protocol.js";

export interface RenderInput {
  template: Uint8Array;
  data: object;
  options: Pick<RenderOptions, "syntax" | "delimiters" | "locale" | "finish">;
}

export function renderIn({ template, data, options }: RenderInput, context: CallContext): Promise<RenderResult> {
  const { signal, report } = context;
  return render(template, data, { ...options, loadImage, signal, onProgress: ({ fraction }) => report(fraction) });
}
