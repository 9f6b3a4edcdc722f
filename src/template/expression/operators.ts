import { unwrap } from "../filters/values.js";

/** Operands are coerced as in JavaScript, which is what ScopeStack does: `"2" + 1` is "21". The type says otherwise. */
type Operand = number;
type Operation = (left: Operand, right: Operand) => unknown;

function arithmetic(operation: Operation): Operation {
  return (left, right) => (left == null || right == null ? undefined : operation(left, right));
}

const operations: Record<string, Operation> = {
  "+": (left, right) => (left == null ? right : right == null ? left : left + right),
  "-": arithmetic((left, right) => left - right),
  "*": arithmetic((left, right) => left * right),
  "/": arithmetic((left, right) => left / right),
  "%": arithmetic((left, right) => left % right),
  "<": (left, right) => left < right,
  ">": (left, right) => left > right,
  "<=": (left, right) => left <= right,
  ">=": (left, right) => left >= right,
  "===": (left, right) => left === right,
  "!==": (left, right) => left !== right,
  // eslint-disable-next-line eqeqeq -- Templates compare "0.0" with 0.
  "==": (left, right) => left == right,
  // eslint-disable-next-line eqeqeq -- As above.
  "!=": (left, right) => left != right,
};

export function binaryOperation(operator: string): (left: unknown, right: unknown) => unknown {
  const operation = operations[operator];
  if (!operation) throw new Error(`"${operator}" is not an operator.`);
  return (left, right) => operation(unwrap(left) as Operand, unwrap(right) as Operand);
}

export function unaryOperation(operator: string): (operand: unknown) => unknown {
  if (operator === "!") return (operand) => !operand;
  return (operand) => (operator === "-" ? -1 : 1) * Number(unwrap(operand) ?? 0);
}
