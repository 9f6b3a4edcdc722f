import { nodesOf } from "../../template/expression/ast.js";
import { expressionOf } from "../../template/tree.js";
import { filled } from "../data/kinds.js";
import { pathText } from "../references.js";
import { withSource } from "../rewrite.js";
import { astOf, isPlainValue, type Rule, valuesOf } from "../rule.js";

const NEEDS_BOTH = ["-", "*", "/", "%"];

/** `{total*1.1}` prints 57435.12500000001. */
export const longDecimals: Rule = (subject) => {
  const { tag, outcome } = subject;
  if (!isPlainValue(subject) || astOf(subject)?.type !== "BinaryExpression") return undefined;
  const long = outcome?.values.find((value) => typeof value === "number" && /\.\d{9}/.test(String(value)));
  if (long === undefined) return undefined;
  const reason = `prints ${String(long)}; round it with the "toFixed" filter`;
  const suggestions = [withSource(tag, `${expressionOf(tag)?.source.trim()} | toFixed:2`)];
  return { code: "long-decimals", severity: "warning", reason, suggestions };
};

/** `{total - discount}` prints nothing at all where there is no discount. */
export const emptyOperand: Rule = (subject) => {
  const [ast, { outcome, references, context }] = [astOf(subject), subject];
  if (!ast || !outcome || !context?.isShown || !isPlainValue(subject)) return undefined;
  for (const node of nodesOf(ast)) {
    if (node.type !== "BinaryExpression" || !NEEDS_BOTH.includes(node.operator)) continue;
    const inside = new Set(nodesOf(node));
    const operands = references.filter((reference) => inside.has(reference.ast));
    const columns = operands.length > 1 ? operands.map((operand) => valuesOf(subject, operand.ast)) : [];
    for (const [at, result] of outcome.values.entries()) {
      const row = result == null ? columns.map((values) => values[at]) : [];
      const empty = operands[row.findIndex((value) => value == null)];
      if (!empty || filled(row).length === 0) continue;
      const name = pathText(empty.steps);
      const reason = `prints nothing where "${name}" is empty; write (${name} || 0) if that counts as zero`;
      return { code: "empty-operand", severity: "warning", reason };
    }
  }
  return undefined;
};
