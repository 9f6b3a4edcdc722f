import { lookUp, parentOf, type Scope } from "../scope.js";
import type { Ast, MemberAst } from "./ast.js";
import { binaryOperation, unaryOperation } from "./operators.js";

type Evaluator = (scope: Scope) => unknown;
type Node<Type extends Ast["type"]> = Ast & { type: Type };

/** Turns a tree into nested closures, so that a loop's body is read once. No code is generated. */
export function compile(ast: Ast): Evaluator {
  switch (ast.type) {
    case "Program": {
      const statements = ast.body.map((statement) => compile(statement.expression));
      return (scope) => statements.map((statement) => statement(scope)).at(-1);
    }
    case "Literal":
      return () => ast.value;
    case "Identifier":
      return ast.name === "$parent" ? (scope) => parentOf(scope)?.value : (scope) => lookUp(scope, ast.name);
    case "ThisExpression":
    case "LocalsExpression":
      return (scope) => scope.value;
    case "MemberExpression":
      return member(ast);
    case "UnaryExpression": {
      const [operation, operand] = [unaryOperation(ast.operator), compile(ast.argument)];
      return (scope) => operation(operand(scope));
    }
    case "BinaryExpression": {
      const [operation, left, right] = [binaryOperation(ast.operator), compile(ast.left), compile(ast.right)];
      return (scope) => operation(left(scope), right(scope));
    }
    case "LogicalExpression":
      return logical(ast.operator, compile(ast.left), compile(ast.right));
    case "ConditionalExpression": {
      const [test, whenTrue, whenFalse] = [compile(ast.test), compile(ast.alternate), compile(ast.consequent)];
      return (scope) => (test(scope) ? whenTrue(scope) : whenFalse(scope));
    }
    case "ArrayExpression":
      return list(ast.elements);
    case "ObjectExpression": {
      const entries = ast.properties.map(({ key, value, computed }) => [keyOf(key, computed), compile(value)] as const);
      return (scope) => Object.fromEntries(entries.map(([key, value]) => [key(scope), value(scope)]));
    }
    case "FilterExpression":
      return filter(ast);
    case "CallExpression":
      return call(ast);
    case "AssignmentExpression":
      return assignment(ast);
  }
}

function list(items: readonly Ast[]): (scope: Scope) => unknown[] {
  const evaluators = items.map(compile);
  return (scope) => evaluators.map((evaluate) => evaluate(scope));
}

function keyOf(key: Ast, computed: boolean): (scope: Scope) => string {
  if (!computed && key.type === "Identifier") return () => key.name;
  const evaluate = compile(key);
  return (scope) => String(evaluate(scope));
}

function logical(operator: string, left: Evaluator, right: Evaluator): Evaluator {
  if (operator === "&&") return (scope) => left(scope) && right(scope);
  if (operator === "||") return (scope) => left(scope) || right(scope);
  return (scope) => left(scope) ?? right(scope);
}

/** 2 for `$parent.$parent`, and 0 for anything that is not such a chain. */
export function parentSteps(ast: Ast): number {
  if (ast.type === "Identifier") return ast.name === "$parent" ? 1 : 0;
  if (ast.type !== "MemberExpression" || ast.computed || parentSteps(ast.property) === 0) return 0;
  const steps = parentSteps(ast.object);
  return steps && steps + 1;
}

function member(ast: MemberAst): Evaluator {
  const key = keyOf(ast.property, ast.computed);
  const steps = parentSteps(ast.object);
  if (steps === 0) {
    const holder = compile(ast.object);
    return (scope) => scope.environment.member(holder(scope), key(scope));
  }
  return (scope) => {
    let outer: Scope | undefined = scope;
    for (let step = 0; outer && step < steps; step++) outer = parentOf(outer);
    const name = key(scope);
    return outer && (name === "$parent" ? parentOf(outer)?.value : lookUp(outer, name));
  };
}

function filter({ callee, arguments: operands }: Node<"FilterExpression">): Evaluator {
  const values = list(operands);
  return (scope) => scope.environment.applyFilter(callee.name, values(scope), scope);
}

/** Only functions in the caller's own data can be called. Methods such as `.includes()` give nothing. */
function call({ callee, arguments: operands }: Node<"CallExpression">): Evaluator {
  const [target, values] = [compile(callee), list(operands)];
  const owner = compile(callee.type === "MemberExpression" ? callee.object : { type: "ThisExpression" });
  return (scope) => {
    const called = target(scope);
    return typeof called === "function" ? (Reflect.apply(called, owner(scope), values(scope)) as unknown) : undefined;
  };
}

function assignment({ left, right }: Node<"AssignmentExpression">): Evaluator {
  const assign = assigner(left);
  const evaluate = compile(right);
  return (scope) => {
    const value = evaluate(scope);
    assign(scope, value);
    return value;
  };
}

function assigner(target: Ast): (scope: Scope, value: unknown) => void {
  if (target.type !== "MemberExpression") {
    const key = keyOf(target, false);
    return (scope, value) => {
      let holder = scope;
      while (holder.parent && !isObject(holder.value)) holder = holder.parent;
      if (isObject(holder.value)) scope.environment.assign(holder.value, key(scope), value);
    };
  }
  const [holderOf, key] = [compile(target.object), keyOf(target.property, target.computed)];
  const isPath = target.object.type === "Identifier" || target.object.type === "MemberExpression";
  const create = isPath ? assigner(target.object) : undefined;
  return (scope, value) => {
    let holder = holderOf(scope);
    if (holder == null) create?.(scope, (holder = {}));
    if (isObject(holder)) scope.environment.assign(holder, key(scope), value);
  };
}

function isObject(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}
