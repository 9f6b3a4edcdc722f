import { nodesOf } from "../../template/expression/ast.js";
import { filled, isNumericText } from "../data/kinds.js";
import { withReferences } from "../rewrite.js";
import { astOf, type Rule, valuesOf } from "../rule.js";

const ORDERINGS = ["<", ">", "<=", ">="];

/** Two numbers sent as text are put in alphabetical order, so "2.0" > "10". One of them is never `===` a number. */
export const textCompared: Rule = (subject) => {
  const ast = astOf(subject);
  for (const node of ast && subject.context ? nodesOf(ast) : []) {
    if (node.type !== "BinaryExpression") continue;
    const isOrdering = ORDERINGS.includes(node.operator);
    if (!isOrdering && node.operator !== "===" && node.operator !== "!==") continue;
    const sides = [node.left, node.right].map((side) => ({ side, values: filled(valuesOf(subject, side)) }));
    const texts = sides.filter(({ values }) => values.length > 0 && values.every(isNumericText));
    const hasNumber = sides.some(({ values }) => typeof values[0] === "number");
    if (isOrdering ? texts.length < 2 : texts.length === 0 || !hasNumber) continue;

    const references = subject.references.filter((reference) => texts.some(({ side }) => side === reference.ast));
    const fix = references.length > 0 ? withReferences(subject.tag, references, (typed) => `${typed}*1`) : undefined;
    const effect = isOrdering ? 'letter by letter, so "2" is more than "10"' : "with a number, which it never equals";
    const reason = `compares a number sent as text ${effect}; multiply it by 1 first`;
    return { code: "text-compared", severity: "warning", reason, fix };
  }
  return undefined;
};
