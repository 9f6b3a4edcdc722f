import { renderTemplate } from "../render/render.js";
import type { Problem } from "../template/problem.js";
import { openTemplate, scopeOf, withFileProblems } from "./open.js";
import type { RenderOptions } from "./options.js";

export interface RenderResult {
  document: Uint8Array;
  /** Warnings and notes. An error would have made `render` reject. */
  problems: Problem[];
}

/** Fills a template with data. Rejects with a `TemplateError` that holds every error. Neither argument is changed. */
export function render(template: Uint8Array, data: object = {}, options: RenderOptions = {}): Promise<RenderResult> {
  return withFileProblems(async () => {
    options.signal?.throwIfAborted();
    const { docx, template: tree } = await openTemplate(template, options);
    const problems = await renderTemplate(docx, tree, scopeOf(data, options), options);
    const document = await docx.save();
    options.signal?.throwIfAborted();
    options.onProgress?.({ fraction: 1 });
    return { document, problems };
  });
}
