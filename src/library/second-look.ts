import type { Problem } from "../template/problem.js";
import { besides, check } from "./inspect.js";
import { openTemplate } from "./open.js";
import type { TemplateOptions } from "./options.js";

/**
 * What the checker finds in a template that has just rendered, beyond what rendering said. A misspelt name renders, as a
 * blank, and so does a cost; nobody should first learn of either from the client.
 */
export async function secondLook(
  template: Uint8Array,
  data: object,
  options: TemplateOptions,
  said: readonly Problem[],
): Promise<Problem[]> {
  const { docx, template: tree } = await openTemplate(template, options);
  if (!tree.syntax.fillsBoundControls && tree.parts.every(({ tags }) => tags.length === 0)) {
    const message = "This document has no tags, so nothing in it comes from the data.";
    return [{ code: "no-tags", severity: "warning", message, location: { part: "" } }];
  }
  const { problems } = check(docx, tree, { ...options, data, forScopeStack: false });
  return besides(said, problems).filter(({ severity }) => severity !== "info");
}
