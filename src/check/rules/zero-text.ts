import { filled, isNumericText } from "../data/kinds.js";
import { isTested } from "../references.js";
import { withReferences } from "../rewrite.js";
import { type Finding, type Rule, valuesOf } from "../rule.js";

/** A number sent as text and used as a condition, where "0.0" counts as true. */
export const zeroText: Rule = (subject) => {
  const { tag, references } = subject;
  let note: Finding | undefined;
  for (const reference of references.filter((candidate) => isTested(candidate, tag.command.kind === "open"))) {
    const all = valuesOf(subject, reference.ast);
    const values = filled(all);
    if (values.length === 0 || !values.every((value) => isNumericText(value) || typeof value === "number")) continue;
    // A blank is not equal to 0 either, so comparing would show the section for it.
    const test =
      !reference.parent && values.length === all.length
        ? (typed: string) => `${typed} != 0`
        : (typed: string) => (reference.parent ? `(${typed}*1)` : `${typed}*1`);
    const suggestions = [withReferences(tag, [reference], test)];
    const zero = values.find((value) => isNumericText(value) && Number(value) === 0);
    if (zero !== undefined) {
      const reason = `takes "${String(zero)}" as true, because it is text; test the number instead`;
      return { code: "zero-text", severity: "warning", reason, suggestions };
    }
    if (!values.some((value) => isNumericText(value) && value.includes("."))) continue;
    const reason = 'tests a number sent as text, and would take "0.0" as true; test the number instead';
    note ??= { code: "zero-text", severity: "info", reason, suggestions };
  }
  return note;
};
