import { type Ast, operandsOf } from "../template/expression/ast.js";
import { parentSteps } from "../template/expression/compile.js";
import { formattedMembers } from "../template/filters/values.js";

/** A path that an expression reads, such as `project.client_name` or `locations[0].name`. */
export interface Reference {
  readonly ast: Ast;
  /** What it is an operand of. Absent when it is the whole expression. */
  readonly parent?: Ast;
  /** Without a leading `this` or `$parent`. Empty for `{.}`. */
  readonly steps: readonly string[];
  /** How many `$parent`s lead it. */
  readonly climbs: number;
}

const found = new WeakMap<Ast, Reference[]>();

/** In the order in which they are typed. */
export function referencesOf(root: Ast): readonly Reference[] {
  const known = found.get(root);
  if (known) return known;
  const references: Reference[] = [];
  const visit = (ast: Ast, parent?: Ast): void => {
    const path = pathOf(ast);
    if (path) references.push({ ast, parent, ...path });
    else for (const operand of operandsOf(ast)) visit(operand, ast);
  };
  visit(root);
  found.set(root, references);
  return references;
}

function pathOf(ast: Ast): Pick<Reference, "steps" | "climbs"> | undefined {
  const climbs = parentSteps(ast);
  if (climbs > 0 || ast.type === "ThisExpression" || ast.type === "LocalsExpression") return { steps: [], climbs };
  if (ast.type === "Identifier") return { steps: [ast.name], climbs };
  if (ast.type !== "MemberExpression") return undefined;
  const { property, computed } = ast;
  const step = property.type === "Literal" ? String(property.value) : !computed && "name" in property && property.name;
  const holder = step === false ? undefined : pathOf(ast.object);
  return holder && step !== false ? { ...holder, steps: [...holder.steps, step] } : undefined;
}

/** The reference that is the whole of `ast`, if it is one. */
export function asReference(ast: Ast | undefined): Reference | undefined {
  const first = ast && referencesOf(ast)[0];
  return first?.ast === ast ? first : undefined;
}

export function isCalled({ ast, parent }: Reference): boolean {
  return parent?.type === "CallExpression" && parent.callee === ast;
}

export function isAssigned({ ast, parent }: Reference): boolean {
  return parent?.type === "AssignmentExpression" && parent.left === ast;
}

/** It is only asked whether the value is there. */
export function isTested({ ast, parent }: Reference, isSection: boolean): boolean {
  if (!parent) return isSection;
  if (parent.type === "ConditionalExpression") return parent.test === ast;
  if (parent.type === "UnaryExpression") return parent.operator === "!";
  if (parent.type !== "LogicalExpression" || parent.operator === "??") return false;
  return isSection || (parent.operator === "&&" && parent.left === ast);
}

export function isFormattingWrapper(name: string | undefined): boolean {
  return formattedMembers.some((member) => member === name);
}

export function isWrapper(name: string | undefined): boolean {
  return name === "value" || isFormattingWrapper(name);
}

/** The name of the field that is read: "total" for `resource.total.to_currency`. */
export function fieldNameOf({ steps }: Reference): string {
  return steps.at(steps.length > 1 && isWrapper(steps.at(-1)) ? -2 : -1) ?? "";
}

const IDENTIFIER = /^[$_\p{ID_Start}][$\p{ID_Continue}]*$/u;
const RESERVED = ["true", "false", "null", "undefined", "this", "$locals", "$parent"];

/** Steps as a tag writes them. A name that is not an identifier goes in brackets. */
export function pathText(steps: readonly string[]): string {
  const written = steps.map((step, index) => {
    if (IDENTIFIER.test(step) && (index > 0 || !RESERVED.includes(step))) return index > 0 ? `.${step}` : step;
    // A brace would end the tag, and a curly quote would be straightened.
    const quoted = JSON.stringify(step).replace(
      /[{}‘-‟′″]/g,
      (mark) => `\\u${mark.charCodeAt(0).toString(16).padStart(4, "0")}`,
    );
    return `${index > 0 ? "" : "this"}[${/^(?:0|[1-9]\d*)$/.test(step) ? step : quoted}]`;
  });
  return written.join("") || ".";
}
