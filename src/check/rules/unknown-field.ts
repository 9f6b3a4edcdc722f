import { type Ast, nodesOf } from "../../template/expression/ast.js";
import { ExpressionError, parseExpression } from "../../template/expression/parse.js";
import { nearNames } from "../data/search.js";
import { Shape } from "../data/shape.js";
import { isCalled, referencesOf } from "../references.js";
import { withInner } from "../rewrite.js";
import { astOf, type Rule, valuesOf } from "../rule.js";

/** A name in the quotes of `where` or `sortBy` that no item has. The other list filters refuse one themselves. */
export const unknownField: Rule = (subject) => {
  const ast = astOf(subject);
  for (const node of ast && subject.context ? nodesOf(ast) : []) {
    if (node.type !== "FilterExpression") continue;
    const [input, ...settings] = node.arguments;
    const names = settings.flatMap((setting) => namesIn(node.callee.name, setting));
    if (!input || names.length === 0) continue;
    const { fields } = new Shape(valuesOf(subject, input), undefined).items;
    const name = names.find((candidate) => fields.size > 0 && !fields.has(candidate));
    if (name === undefined) continue;
    const near = nearNames(name, fields.keys());
    const isOutside =
      node.callee.name === "where" && valuesOf(subject, { type: "Identifier", name }).some((value) => value != null);
    if (isOutside) near.unshift(`$parent.${name}`);
    const remedy = near[0] ? `did you mean ${near[0]}?` : "check the spelling";
    const { tag } = subject;
    const rename = (guess: string): string =>
      withInner(
        tag,
        tag.inner.replace(/[$\p{ID_Continue}]+/gu, (word) => (word === name ? guess : word)),
      );
    const reason = `gives "${node.callee.name}" the name "${name}", which no item of the list has; ${remedy}`;
    return { code: "unknown-name", severity: "error", reason, suggestions: near.map(rename) };
  }
  return undefined;
};

function namesIn(filter: string, setting: Ast): string[] {
  if (setting.type !== "Literal" || typeof setting.value !== "string") return [];
  if (filter === "sortBy") return /^[-+]?(\w+)(?:\.|$)/.exec(setting.value.trim())?.slice(1) ?? [];
  if (filter !== "where") return [];
  try {
    const { ast } = parseExpression(setting.value);
    const references = ast
      ? referencesOf(ast).filter((reference) => !isCalled(reference) && reference.climbs === 0)
      : [];
    return references.flatMap(({ steps }) => steps.slice(0, 1));
  } catch (error) {
    // Evaluating the tag reports this one.
    if (error instanceof ExpressionError) return [];
    throw error;
  }
}
