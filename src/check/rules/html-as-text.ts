import { filled, isHtml, kindOf } from "../data/kinds.js";
import { asReference, fieldNameOf } from "../references.js";
import { withInner } from "../rewrite.js";
import { astOf, isPlainValue, type Rule } from "../rule.js";

/** Rich text without `~~`, which prints its markup. */
export const htmlAsText: Rule = (subject) => {
  const { tag, outcome, setting } = subject;
  if (!isPlainValue(subject) || !setting.isDefaultSyntax || tag.place.kind === "address") return undefined;
  const reference = asReference(astOf(subject));
  const isNamedSo = reference !== undefined && kindOf(fieldNameOf(reference), []) === "html";
  const values = filled(outcome?.values ?? []);
  if (values.length > 0 ? !values.some(isHtml) : !(isNamedSo && setting.forScopeStack)) return undefined;

  const marked = withInner(tag, `~~${tag.inner.trim()}`);
  const reason = 'is rich text, so its HTML would be printed as it is; put "~~" before the name';
  // Where only some values have markup, the others could lose their line breaks or a "<".
  const remedy = isNamedSo || values.every(isHtml) ? { fix: marked } : { suggestions: [marked] };
  return { code: "html-as-text", severity: "warning", reason, ...remedy };
};
