import type { RenderOptions } from "../../library/options.js";
import { render, type RenderResult } from "../../library/render.js";
import { secondLook } from "../../library/second-look.js";
import { loadImage } from "../scopestack/load-image.js";
import type { CallContext } from "./protocol.js";

export interface RenderInput {
  template: Uint8Array;
  data: object;
  options: Pick<RenderOptions, "syntax" | "delimiters" | "sectionMarks" | "locale" | "finish">;
}

export function renderIn({ template, data, options }: RenderInput, context: CallContext): Promise<RenderResult> {
  const { signal, report } = context;
  return render(template, data, { ...options, loadImage, signal, onProgress: ({ fraction }) => report(fraction) });
}

/** Renders for a client's eyes, so what the checker doubts is among the problems, errors included. */
export async function generate(input: RenderInput, context: CallContext): Promise<RenderResult> {
  const { document, problems } = await renderIn(input, context);
  return {
    document,
    problems: [...problems, ...(await secondLook(input.template, input.data, input.options, problems))],
  };
}
