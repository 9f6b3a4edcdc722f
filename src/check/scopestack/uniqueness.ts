import { levelsFrom, UNIQUENESS_NAMES } from "../levels.js";
import type { Rule } from "../rule.js";

/** ScopeStack works these names out as it renders, by rules that it does not publish. */
export const uniqueness: Rule = ({ references, context }) => {
  const name = references.map(({ steps }) => steps[0] ?? "").find((first) => UNIQUENESS_NAMES.includes(first));
  if (name === undefined || levelsFrom(context?.level).some(({ shape }) => shape.fields.has(name))) return undefined;
  const reason = `uses "${name}", which Tagwright can only approximate; ScopeStack's own result may differ`;
  return { code: "approximated", severity: "info", reason };
};
