import { nodesOf } from "../../template/expression/ast.js";
import { astOf, type Rule } from "../rule.js";

/** ScopeStack allows `&&` and `||` in value tags only. */
export const logicInSection: Rule = (subject) => {
  const ast = subject.tag.command.kind === "open" ? astOf(subject) : undefined;
  for (const node of ast ? nodesOf(ast) : []) {
    if (node.type !== "LogicalExpression" || node.operator === "??") continue;
    const remedy = node.operator === "&&" ? "put one section inside another" : "give each case a section of its own";
    const reason = `uses "${node.operator}", which ScopeStack does not support in a section; ${remedy}`;
    return { code: "logic-in-section", severity: "warning", reason };
  }
  return undefined;
};
