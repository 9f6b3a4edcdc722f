import { filled, isAmountName, isNumericText } from "../data/kinds.js";
import { fieldNameOf, type Reference } from "../references.js";
import { withReferences } from "../rewrite.js";
import { type Rule, type Subject, valuesOf } from "../rule.js";

/** ScopeStack's `toFixed` needs a number, and money and hours come as text. */
export const toFixedOnText: Rule = (subject) => {
  const texts = subject.references.filter((reference) => isRounded(reference) && isText(reference, subject));
  if (texts.length === 0) return undefined;
  const reason = 'gives "toFixed" a number sent as text, which fails in ScopeStack; multiply it by 1 first';
  const fix = withReferences(subject.tag, texts, (typed) => `${typed}*1`);
  return { code: "to-fixed-on-text", severity: "warning", reason, fix };
};

function isRounded({ ast, parent }: Reference): boolean {
  return parent?.type === "FilterExpression" && parent.callee.name === "toFixed" && parent.arguments[0] === ast;
}

function isText(reference: Reference, subject: Subject): boolean {
  const values = filled(valuesOf(subject, reference.ast));
  return values.length > 0 ? values.some(isNumericText) : isAmountName(fieldNameOf(reference));
}
