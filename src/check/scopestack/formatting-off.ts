import { filled } from "../data/kinds.js";
import { isFormattingWrapper, type Reference } from "../references.js";
import { withInner, withReferences } from "../rewrite.js";
import { type Rule, type Subject, valuesOf } from "../rule.js";

/** A wrapper such as `.to_currency`, in a template whose formatting switch is off. */
export const formattingOff: Rule = (subject) => {
  const { tag, references, setting } = subject;
  const wrapped = setting.formatting ? [] : references.filter((reference) => isWrapped(reference, subject));
  const [first] = wrapped;
  if (!first) return undefined;
  const wrapper = first.steps.at(-1);
  const isAmount = wrapper === "to_currency" && !first.parent && tag.command.kind === "value";
  const bare = withReferences(tag, wrapped, (typed) => typed.replace(/\s*\.\s*\w+$/, isAmount ? "*1 | toFixed:2" : ""));
  const unit = isAmount && tag.place.kind === "text" ? withInner(tag, "currency.unit") : "";
  const reason = `uses ".${wrapper}", which ScopeStack has only when the template's formatting switch is on; turn that on, or leave the wrapper out`;
  return { code: "formatting-off", severity: "warning", reason, suggestions: [bare && unit + bare] };
};

/** "value" is also an ordinary name, so it counts only where the data shows that it is not a field. */
function isWrapped({ ast, steps }: Reference, subject: Subject): boolean {
  if (steps.length < 2 || ast.type !== "MemberExpression") return false;
  if (steps.at(-1) !== "value") return isFormattingWrapper(steps.at(-1));
  return filled(valuesOf(subject, ast.object)).some((value) => typeof value !== "object");
}
