import { nodesOf } from "../../template/expression/ast.js";
import { astOf, type Rule, valuesOf } from "../rule.js";

const FILTERS_FOR = new Map([
  ["toFixed", "toFixed"],
  ["toUpperCase", "upper"],
  ["toLowerCase", "lower"],
  ["join", "join"],
  ["filter", "where"],
  ["sort", "sortBy"],
  ["reduce", "sumby"],
]);

/** `name.toUpperCase()` and the like. ScopeStack leaves the tag in the document, and Tagwright prints nothing. */
export const methodCall: Rule = (subject) => {
  const { setting, context } = subject;
  const ast = astOf(subject);
  for (const node of ast && setting.isDefaultSyntax ? nodesOf(ast) : []) {
    if (node.type !== "CallExpression") continue;
    const { callee } = node;
    // A program that uses the library may have functions in its data.
    const mayBeOwn = context
      ? valuesOf(subject, callee).some((value) => typeof value === "function")
      : callee.type === "Identifier";
    if (mayBeOwn && !setting.forScopeStack) continue;
    const named = callee.type === "MemberExpression" ? callee.property : callee;
    const name = named.type === "Identifier" ? named.name : "";
    const filter = FILTERS_FOR.get(name);
    const effect = setting.forScopeStack
      ? "which ScopeStack cannot do, so it leaves the tag in the document"
      : "which gives nothing";
    const remedy = filter ? `use the "${filter}" filter` : "use a comparison, a section or a filter";
    return { code: "method-call", severity: "warning", reason: `calls "${name}()", ${effect}; ${remedy}` };
  }
  return undefined;
};
