/** The tree that angular-expressions parses to. */
export type Ast =
  | { type: "Program"; body: { expression: Ast }[] }
  | { type: "AssignmentExpression"; left: Ast; right: Ast }
  /** Against the usual naming, `alternate` is the branch for true. */
  | { type: "ConditionalExpression"; test: Ast; alternate: Ast; consequent: Ast }
  | { type: "LogicalExpression" | "BinaryExpression"; operator: string; left: Ast; right: Ast }
  | { type: "UnaryExpression"; operator: string; argument: Ast }
  | { type: "CallExpression"; callee: Ast; arguments: Ast[] }
  /** The first argument is the filter's input. */
  | { type: "FilterExpression"; callee: { name: string }; arguments: Ast[] }
  | MemberAst
  | { type: "Identifier"; name: string }
  | { type: "Literal"; value: unknown }
  | { type: "ArrayExpression"; elements: Ast[] }
  | { type: "ObjectExpression"; properties: { key: Ast; value: Ast; computed: boolean }[] }
  | { type: "ThisExpression" | "LocalsExpression" };

export interface MemberAst {
  type: "MemberExpression";
  object: Ast;
  property: Ast;
  computed: boolean;
}

/** The parts of an expression that are evaluated. The `b` of `a.b` and a filter's name are not. */
export function operandsOf(ast: Ast): Ast[] {
  switch (ast.type) {
    case "Program":
      return ast.body.map((statement) => statement.expression);
    case "AssignmentExpression":
    case "LogicalExpression":
    case "BinaryExpression":
      return [ast.left, ast.right];
    case "ConditionalExpression":
      return [ast.test, ast.alternate, ast.consequent];
    case "UnaryExpression":
      return [ast.argument];
    case "CallExpression":
      return [ast.callee, ...ast.arguments];
    case "FilterExpression":
      return ast.arguments;
    case "MemberExpression":
      return ast.computed ? [ast.object, ast.property] : [ast.object];
    case "ArrayExpression":
      return ast.elements;
    case "ObjectExpression":
      return ast.properties.flatMap(({ key, value, computed }) => (computed ? [key, value] : [value]));
    default:
      return [];
  }
}

/** An expression and everything in it. */
export function nodesOf(ast: Ast): Ast[] {
  const nodes = [ast];
  for (const node of nodes) nodes.push(...operandsOf(node));
  return nodes;
}

/** True when the expression's last step is an assignment, so that it prints nothing. */
export function isAssignment(ast: Ast): boolean {
  return (ast.type === "Program" ? ast.body.at(-1)?.expression : ast)?.type === "AssignmentExpression";
}
