import { type Ast, operandsOf } from "../../template/expression/ast.js";
import { filled, isSensitiveName } from "../data/kinds.js";
import { asReference, fieldNameOf } from "../references.js";
import { astOf, type Rule, type Subject, valuesOf } from "../rule.js";

const ARITHMETIC = ["+", "-", "*", "/", "%"];
const PRINT_THEIR_FIELDS = ["sumby", "join", "chart"];

/** A tag that would show the client a cost, a profit or a margin. Deciding something by one is fine. */
export const sensitiveValue: Rule = (subject) => {
  const ast = astOf(subject);
  const [name] = ast && subject.tag.command.kind === "value" ? shownNames(ast, subject) : [];
  if (name === undefined) return undefined;
  const reason = `would show "${name}" to the client; remove it, unless this document is for internal use`;
  return { code: "sensitive-value", severity: "warning", reason };
};

function shownNames(ast: Ast, subject: Subject): string[] {
  const reference = asReference(ast);
  if (reference) {
    const name = fieldNameOf(reference);
    if (!isSensitiveName(name)) return [];
    const values = filled(valuesOf(subject, ast));
    return values.length === 0 || values.some((value) => /\d/.test(String(value))) ? [name] : [];
  }
  const inner = (operands: readonly Ast[]): string[] => operands.flatMap((operand) => shownNames(operand, subject));
  if (ast.type === "ConditionalExpression") return inner([ast.alternate, ast.consequent]);
  if (ast.type === "LogicalExpression" && ast.operator === "&&") return inner([ast.right]);
  if ((ast.type === "BinaryExpression" || ast.type === "UnaryExpression") && !ARITHMETIC.includes(ast.operator))
    return [];
  if (ast.type !== "FilterExpression" || !PRINT_THEIR_FIELDS.includes(ast.callee.name)) return inner(operandsOf(ast));
  const settings = ast.arguments
    .slice(1, 3)
    .flatMap((setting) => (setting.type === "ArrayExpression" ? setting.elements : [setting]));
  const fields = settings.flatMap((setting) => (setting.type === "Literal" ? [String(setting.value)] : []));
  return [...inner(ast.arguments), ...fields.map((field) => field.replace(/ as .*|.*\./g, "")).filter(isSensitiveName)];
}
