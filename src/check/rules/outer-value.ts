import { describe } from "../../template/filters/values.js";
import { parentOf, type Scope, valueIn } from "../../template/scope.js";
import { levelsFrom } from "../levels.js";
import { asReference, isAssigned, pathText, type Reference } from "../references.js";
import { withReferences } from "../rewrite.js";
import { type Finding, type Rule, type Subject, valuesOf } from "../rule.js";

interface Loan {
  value: unknown;
  /** The item has the field, as null. One that leaves it out may well mean the outer value to be its default. */
  isNull: boolean;
}

/** A field that is null or missing in one item, so that the field of that name further out is used instead. */
export const outerValue: Rule = (subject) => {
  const { tag, context, references, isScopeInDoubt } = subject;
  if (!context?.level.parent || isScopeInDoubt) return undefined;
  const findings = references.flatMap((reference): Finding[] => {
    if (isAssigned(reference) || reference.climbs > 0 || isReportedAround(subject, reference)) return [];
    const loan = loanTo(reference, subject);
    if (!loan) return [];
    const path = pathText(reference.steps);
    const isInnermost = !reference.parent && context.level.shape.fields.has(reference.steps[0] ?? "");
    const own = `${path.startsWith("this[") ? path : `this.${path}`} || ""`;
    const remedy = isInnermost ? `to show nothing instead, write ${own}` : "check that this is what you want";
    return [
      {
        code: "outer-value",
        severity: loan.isNull ? "warning" : "info",
        reason: `is empty for some items, and then uses the "${path}" from further out (${describe(loan.value)}); ${remedy}`,
        suggestions: isInnermost ? [withReferences(tag, [reference], () => own)] : [],
      },
    ];
  });
  return findings.find(({ severity }) => severity === "warning") ?? findings[0];
};

/** In `{#name}{name}{/name}`, the section has said it already. */
function isReportedAround({ around, context }: Subject, { steps }: Reference): boolean {
  const section = around.at(-1);
  const isCondition = context?.level.name !== section?.command.name;
  return isCondition && asReference(section?.command.expression?.ast)?.steps.join() === steps.join();
}

function loanTo(reference: Reference, subject: Subject): Loan | undefined {
  const { context, outcome } = subject;
  const [name] = reference.steps;
  if (!context || name === undefined) return undefined;
  const levels = levelsFrom(context.level).filter(({ unseen }) => !unseen);
  const [depth, outerDepth] = levels.flatMap(({ shape }, index) => (shape.fields.has(name) ? [index] : []));
  if (depth === undefined || outerDepth === undefined) return undefined;

  const values = valuesOf(subject, reference.ast);
  let loan: Loan | undefined;
  for (const [index, scope] of context.scopes.entries()) {
    // A whole tag that gives nothing is tried again further out.
    const value = values[index] ?? (reference.parent ? undefined : outcome?.values[index]);
    let owner: Scope | undefined = scope;
    for (let step = 0; owner && step < depth; step++) owner = parentOf(owner);
    if (value == null || !owner) continue;
    const own = valueIn(owner, name);
    if (own != null && values[index] != null) continue;
    loan = { value, isNull: own !== undefined };
    if (loan.isNull) break;
  }
  return loan;
}
