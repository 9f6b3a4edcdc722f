import { type Ast, operandsOf } from "../../template/expression/ast.js";
import { type Template } from "../../template/tree.js";
import { filled, isSensitiveName } from "../data/kinds.js";
import { asReference, fieldNameOf, isAssigned, isWrapper, type Reference } from "../references.js";
import { astOf, type Rule, type Subject, valuesOf } from "../rule.js";
import { referencesIn } from "../walk.js";

const ARITHMETIC = ["+", "-", "*", "/", "%"];
const PRINT_THEIR_FIELDS = ["sumby", "join", "chart"];

/** A tag that would show the client a cost, a profit or a margin. Deciding something by one is fine. */
export const sensitiveValue: Rule = (subject) => {
  const { command } = subject.tag;
  if (command.kind !== "value") return undefined;
  const ast = astOf(subject);
  const [name] = ast ? shownNames(ast, subject, new Set()) : namesInCode(command.expression.source);
  if (name === undefined) return undefined;
  const reason = `would show "${name}" to the client; remove it, unless this document is for internal use`;
  return { code: "sensitive-value", severity: "warning", reason };
};

/** JavaScript has no tree here, so its words are read, without texts and without the test of a "? :". */
function namesInCode(code: string): string[] {
  const words = code.replace(/(["']).*?\1/g, "").replace(/^[^?]*\?(?![.?])/, "");
  return (words.match(/[\w$]+/g) ?? []).filter(isSensitiveName);
}

/** `{.}` and a bare `{to_currency}` print what their section names. */
function nameOf(reference: Reference, { around }: Subject): string {
  const [first, ...rest] = reference.steps;
  if (rest.length > 0 || (first !== undefined && !isWrapper(first))) return fieldNameOf(reference);
  const opened = around.flatMap(({ command }) =>
    command.inverted ? [] : (asReference(command.expression?.ast) ?? []),
  );
  const section = opened.at(-1 - reference.climbs);
  return section ? fieldNameOf(section) : "";
}

const assignments = new WeakMap<Template, Map<string, Ast[]>>();

/** What the template's own tags assign to a name. */
function assignedTo(name: string, template: Template): Ast[] {
  let byName = assignments.get(template);
  if (!byName) {
    assignments.set(template, (byName = new Map<string, Ast[]>()));
    for (const reference of template.parts.flatMap(({ tags }) => tags.flatMap(referencesIn)).filter(isAssigned)) {
      const [key, { parent }] = [fieldNameOf(reference), reference];
      if (parent?.type === "AssignmentExpression") byName.set(key, [...(byName.get(key) ?? []), parent.right]);
    }
  }
  return byName.get(name) ?? [];
}

/** `followed` holds the assigned names already looked into, since `{sum = sum + cost}` leads back to itself. */
function shownNames(ast: Ast, subject: Subject, followed: Set<string>): string[] {
  const inner = (operands: readonly Ast[]): string[] => operands.flatMap((each) => shownNames(each, subject, followed));
  const reference = asReference(ast);
  if (reference) {
    const name = nameOf(reference, subject);
    if (!isSensitiveName(name)) {
      if (followed.has(name)) return [];
      followed.add(name);
      return inner(assignedTo(name, subject.setting.template));
    }
    const values = filled(valuesOf(subject, ast));
    return values.length === 0 || values.some((value) => /\d/.test(String(value))) ? [name] : [];
  }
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
