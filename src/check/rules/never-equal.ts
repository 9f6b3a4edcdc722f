import { nodesOf } from "../../template/expression/ast.js";
import { straightenQuotes } from "../../template/expression/parse.js";
import { withReferences } from "../rewrite.js";
import { astOf, type Rule, valuesOf } from "../rule.js";

/** A comparison that cannot hold: a list with a number, or a typed apostrophe with the data's curly one. */
export const neverEqual: Rule = (subject) => {
  const ast = astOf(subject);
  for (const node of ast && subject.context ? nodesOf(ast) : []) {
    if (node.type !== "BinaryExpression" || !/^[<>=!]/.test(node.operator) || node.right.type !== "Literal") continue;
    const [values, wanted] = [valuesOf(subject, node.left), node.right.value];
    if (typeof wanted === "number" && values.some(Array.isArray)) {
      const lists = subject.references.filter((reference) => reference.ast === node.left);
      const suggestions = lists.map((list) => withReferences(subject.tag, [list], (typed) => `${typed}.length`));
      const reason = 'compares a list with a number; add ".length" to count its items';
      return { code: "never-equal", severity: "warning", reason, suggestions };
    }
    if (values.some((value) => typeof value === "string" && value !== wanted && straightenQuotes(value) === wanted)) {
      const reason = String.raw`cannot match the curly quote in the data, since a tag's quotes are straightened; type \u2019 for ’`;
      return { code: "never-equal", severity: "warning", reason };
    }
  }
  return undefined;
};
