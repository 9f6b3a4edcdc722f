import { type Ast, nodesOf } from "../../template/expression/ast.js";
import { unwrap } from "../../template/filters/values.js";
import { filled, isAmountName, isNumeric, isNumericText } from "../data/kinds.js";
import { fieldNameOf } from "../references.js";
import { withReferences } from "../rewrite.js";
import { astOf, type Rule, valuesOf } from "../rule.js";

/** `+` on a number that is sent as text, which joins the digits: "2.0" + 10 is "2.010". */
export const textAdded: Rule = (subject) => {
  const ast = astOf(subject);
  if (!ast || !subject.context) return undefined;
  // The outermost sum comes first, and holds all the terms of those on its left.
  for (const sum of nodesOf(ast).filter(isSum)) {
    const all = termsOf(sum).map((term) => ({ term, values: filled(valuesOf(subject, term)) }));
    // From the first piece of real text on, joining is what the author wants.
    const end = all.findIndex(({ term, values }) => isQuoted(term) || !values.every(isNumeric));
    const terms = end < 0 ? all : all.slice(0, end);
    const texts = terms.filter(({ values }) => values.some(isNumericText));
    if (terms.length < 2 || texts.length === 0) continue;

    const references = subject.references.filter((reference) => texts.some(({ term }) => term === reference.ast));
    const mended =
      references.length === texts.length ? withReferences(subject.tag, references, (typed) => `${typed}*1`) : undefined;
    // Two runs of digits may be the halves of a telephone number.
    const isSurelySum =
      texts.length < terms.length ||
      texts.some(({ values }) => values.some((value) => String(value).includes("."))) ||
      references.some((reference) => isAmountName(fieldNameOf(reference)));
    const example = String(unwrap(texts[0]?.values.find(isNumericText)));
    const reason = `uses "+" on "${example}", a number sent as text, so it joins the digits instead of adding; multiply it by 1 first`;
    return {
      code: "text-added",
      severity: "warning",
      reason,
      ...(isSurelySum ? { fix: mended } : { suggestions: [mended] }),
    };
  }
  return undefined;
};

function isSum(ast: Ast): boolean {
  return ast.type === "BinaryExpression" && ast.operator === "+";
}

function isQuoted(ast: Ast): boolean {
  return ast.type === "Literal" && typeof ast.value === "string";
}

function termsOf(ast: Ast): Ast[] {
  return isSum(ast) && "left" in ast ? [...termsOf(ast.left), ast.right] : [ast];
}
