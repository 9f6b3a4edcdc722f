import { describe } from "../../template/filters/values.js";
import { lookUp, parentOf, type Scope, valueIn } from "../../template/scope.js";
import { levelsFrom } from "../levels.js";
import { asReference, isAssigned, pathText, type Reference } from "../references.js";
import { withReferences } from "../rewrite.js";
import { type Rule, type Subject, valuesOf } from "../rule.js";

/** A field that is null or missing in one item, so that the field of that name further out is used instead. */
export const outerValue: Rule = (subject) => {
  const { tag, context, references, isScopeInDoubt } = subject;
  if (!context?.level.parent || isScopeInDoubt) return undefined;
  for (const reference of references) {
    if (isAssigned(reference) || reference.climbs > 0 || isReportedAround(subject, reference)) continue;
    const borrowed = borrowedValue(subject, reference);
    if (borrowed === undefined) continue;
    const path = pathText(reference.steps);
    const isOwn = !reference.parent && context.level.shape.fields.has(reference.steps[0] ?? "");
    const own = `${path.startsWith("this[") ? path : `this.${path}`} || ""`;
    return {
      code: "outer-value",
      severity: "warning",
      reason: `is empty for some items, and then uses the "${path}" from further out (${describe(borrowed)}); ask for the item's own with ${own}`,
      suggestions: isOwn ? [withReferences(tag, [reference], () => own)] : [],
    };
  }
  return undefined;
};

/** In `{#name}{name}{/name}`, the section has said it already. */
function isReportedAround({ around, context }: Subject, { steps }: Reference): boolean {
  const { command } = around.at(-1) ?? {};
  const isCondition = context?.level.section !== around.at(-1);
  return isCondition && asReference(command?.expression?.ast)?.steps.join() === steps.join();
}

function borrowedValue(subject: Subject, reference: Reference): unknown {
  const { context, outcome } = subject;
  const [name] = reference.steps;
  if (!context || name === undefined) return undefined;
  const levels = levelsFrom(context.level).filter(({ unseen }) => !unseen);
  const [depth, outerDepth] = levels.flatMap(({ shape }, index) => (shape.fields.has(name) ? [index] : []));
  if (depth === undefined || outerDepth === undefined) return undefined;

  const values = valuesOf(subject, reference.ast);
  for (const [index, scope] of context.scopes.entries()) {
    // A whole tag that gives nothing is tried again further out.
    const value = values[index] ?? (reference.parent ? undefined : outcome?.values[index]);
    let owner: Scope | undefined = scope;
    for (let step = 0; owner && step < depth; step++) owner = parentOf(owner);
    if (value == null || !owner) continue;
    if (values[index] == null || (valueIn(owner, name) == null && lookUp(owner, name) != null)) return value;
  }
  return undefined;
}
