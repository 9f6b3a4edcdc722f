import { loopVariableNames } from "../../template/scope.js";
import type { Rule } from "../rule.js";

/** `$index`, which ScopeStack has switched off, and the names that Tagwright derives from it. */
export const loopVariable: Rule = ({ references }) => {
  const name = references.map(({ steps }) => steps[0] ?? "").find((first) => loopVariableNames.includes(first));
  if (name === undefined) return undefined;
  const remedy = name === "$index" ? "use one of Word's numbered lists" : "test a field of the item instead";
  const reason = `uses "${name}", which works here but fails in ScopeStack without an error; ${remedy}`;
  return { code: "loop-variable", severity: "warning", reason };
};
