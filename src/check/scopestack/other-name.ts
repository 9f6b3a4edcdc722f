import { expressionOf, type SectionNode } from "../../template/tree.js";
import { isAssigned, pathText } from "../references.js";
import { withReferences, withSource } from "../rewrite.js";
import type { Finding, Rule, Subject } from "../rule.js";
import { currentPathOf } from "./names.js";

/** A name from V1 data or from the raw API. With data there is no need to go by a list, and this rule is silent. */
export const otherName: Rule = (subject) => {
  const { tag, context, references, around, isScopeInDoubt } = subject;
  if (context) return undefined;
  const isAtTop = !isScopeInDoubt && around.every(keepsScope);
  const fromApi = apiName(subject);
  if (fromApi) return fromApi;
  for (const reference of references) {
    const current = isAssigned(reference) ? undefined : currentPathOf(reference.steps);
    const isUnderProject = reference.steps[0] === "project";
    if (!current || !(isAtTop || isUnderProject)) continue;
    const path = pathText(current);
    const suggestions = [withReferences(tag, [reference], () => path)];
    return isUnderProject
      ? {
          code: "top-level-name",
          severity: "warning",
          reason: `looks for "${current[0]}" in "project", but ScopeStack has it at the top; write ${path}`,
          suggestions,
        }
      : {
          code: "v1-name",
          severity: "warning",
          reason: `is a name from ScopeStack's V1 data, and tag templates use V2; write ${path}`,
          suggestions,
        };
  }
  return undefined;
};

function keepsScope({ command }: SectionNode): boolean {
  return (
    command.inverted === true || ["BinaryExpression", "UnaryExpression"].includes(command.expression?.ast?.type ?? "")
  );
}

/** The raw API puts fields under "attributes", and joins their words with dashes. */
function apiName({ tag }: Subject): Finding | undefined {
  const source = expressionOf(tag)?.source.trim() ?? "";
  const field = /^(?:project\.)?([a-z]+(?:-[a-z]+)+)$/.exec(source)?.[1];
  const current = field && currentPathOf([field.replaceAll("-", "_")]);
  if (!current && !/^(?:data|project)\.(?:attributes|relationships)\b/.test(source)) return undefined;
  const remedy = current ? `write ${pathText(current)}` : "take the name from the project's V2 merge data";
  const reason = `is a name from ScopeStack's raw API, which templates do not see; ${remedy}`;
  return {
    code: "api-name",
    severity: "warning",
    reason,
    suggestions: current ? [withSource(tag, pathText(current))] : [],
  };
}
