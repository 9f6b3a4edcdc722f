import { inspect, type InspectOptions } from "../../library/inspect.js";
import { openTemplate, scopeOf } from "../../library/open.js";
import { isError, keyOf, type Problem, TemplateError } from "../../template/problem.js";
import type { CallContext } from "../engine/protocol.js";
import { renderIn } from "../engine/render.js";
import { emptyTags } from "./empty-tags.js";
import { type Finding } from "./findings.js";

export interface TrialInput {
  template: Uint8Array;
  data: object;
  options: InspectOptions;
}

/** What this project's data does to the template: at most one finding for a tag, and the worst. */
export async function tryProject({ template, data, options }: TrialInput, context: CallContext): Promise<Finding[]> {
  const rendered = await renderIn({ template, data, options }, context).catch((error: unknown) => {
    if (error instanceof TemplateError) return error;
    throw error;
  });
  // What is wrong whatever the project is belongs to the Tags view.
  const identity = ({ code, location }: Problem): string => code + keyOf(location);
  const constant = new Set((await inspect(template, options)).problems.map(identity));
  const checked = (await inspect(template, { ...options, data })).problems.filter((it) => !constant.has(identity(it)));
  const problems = [...rendered.problems, ...checked];

  const findings = new Map<string, Finding>();
  const add = (kind: Finding["kind"], { location, message }: Pick<Problem, "location" | "message">): void => {
    if (!findings.has(keyOf(location))) findings.set(keyOf(location), { kind, location, message });
  };
  for (const problem of problems.filter(isError)) add("breaks", problem);
  for (const problem of problems.filter(({ severity }) => severity === "warning")) add("doubtful", problem);
  // The renderer has just shown that every expression can be evaluated, within the limits.
  if (!(rendered instanceof TemplateError)) {
    const { template: tree } = await openTemplate(template, options);
    for (const { location, empty, total } of await emptyTags(tree, scopeOf(data, options))) {
      add("empty", { location, message: empty === total ? "Comes out empty." : "Comes out empty for some items." });
    }
  }
  return [...findings.values()];
}
