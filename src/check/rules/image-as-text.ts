import { filled } from "../data/kinds.js";
import { asReference } from "../references.js";
import { withInner } from "../rewrite.js";
import { astOf, isPlainValue, kindAt, type Rule } from "../rule.js";

/** An image without `%`, which prints its address. */
export const imageAsText: Rule = (subject) => {
  const { tag, outcome, setting } = subject;
  const reference = asReference(astOf(subject));
  if (!reference || !outcome || !isPlainValue(subject) || !setting.isDefaultSyntax) return undefined;
  if (tag.place.kind === "address" || /(?:url|link|address)$/i.test(reference.steps.at(-1) ?? "")) return undefined;
  const [first] = filled(outcome.values);
  if (typeof first !== "string" || !/^(?:data|https?):/i.test(first) || kindAt(subject, reference) !== "image")
    return undefined;
  const reason = 'is an image, so its address would be printed; put "%" before the name to show the picture';
  return { code: "image-as-text", severity: "warning", reason, suggestions: [withInner(tag, `%${tag.inner.trim()}`)] };
};
