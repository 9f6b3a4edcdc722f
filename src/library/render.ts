import { checkHtmlOptions } from "../render/html/options.js";
import { renderTemplate } from "../render/render.js";
import type { Problem } from "../template/problem.js";
import { checkFinish, finishDocument } from "./finishing.js";
import { dataFor, openDocument, openTemplate, scopeOf, withFileProblems } from "./open.js";
import type { RenderOptions } from "./options.js";
import { checkContentTypes, runSteps } from "./extensions.js";

/** In place of the data, for the "docx-templates" syntax: is given the template's QUERY, and gives the data. */
export type QueryResolver = (query: string | undefined) => object | Promise<object>;

export interface RenderResult {
  document: Uint8Array;
  /** Warnings and notes. An error would have made `render` reject. */
  problems: Problem[];
}

/** Fills a template with data. Rejects with a `TemplateError` that holds every error. Neither argument is changed. */
export function render(
  template: Uint8Array,
  data: object | QueryResolver = {},
  options: RenderOptions = {},
): Promise<RenderResult> {
  return withFileProblems(async () => {
    options.signal?.throwIfAborted();
    const { finish, beforeRender, afterRender } = options;
    if (finish != null) await checkFinish(finish);
    checkContentTypes(options.contentTypes);
    checkHtmlOptions(options.html ?? {});
    const prepared = beforeRender && (await runSteps(openDocument(template), beforeRender, data));
    const { docx, template: tree } = await openTemplate(prepared ?? template, options);
    const settings = { ...options, restartLists: finish?.restartLists };
    const problems = await renderTemplate(docx, tree, scopeOf(await dataFor(tree, data), options), settings);
    if (finish) problems.push(...(await finishDocument(docx, finish, options.signal)));
    const document = (afterRender && (await runSteps(docx, afterRender, data))) ?? (await docx.save());
    options.signal?.throwIfAborted();
    options.onProgress?.({ fraction: 1 });
    return { document, problems };
  });
}
