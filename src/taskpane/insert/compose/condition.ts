import type { Insertion } from "../../../host/host.js";
import { type Entry, isFigure } from "./entries.js";
import { quoted, type Writer } from "./writer.js";

export interface Test {
  label: string;
  /** What it compares with, if anything. */
  takes?: "text" | "number";
  inverted?: boolean;
  expression(operand: string, value: string): string;
}

const itself = (operand: string): string => operand;
const comparison = (label: string, operator: string, takes: Test["takes"], before = ""): Test => ({
  label,
  takes,
  expression: (operand, value) => `${operand}${before} ${operator} ${takes === "text" ? quoted(value) : Number(value)}`,
});

/** The tests that make sense for a field. An amount is always compared, since "0.0" would count as having a value. */
export function testsFor(entry: Entry): Test[] {
  const { kind } = entry.field;
  if (kind === "list") {
    const hasItems = (operand: string): string => `${operand}.length > 0`;
    const moreThan = comparison("has more items than", ">", "number", ".length");
    return [
      { label: "has items", expression: hasItems },
      { label: "has no items", expression: hasItems, inverted: true },
      moreThan,
    ];
  }
  if (kind === "boolean")
    return [
      { label: "is yes", expression: itself },
      { label: "is no", expression: itself, inverted: true },
    ];
  if (isFigure(entry)) {
    const operators = { "is more than": ">", "is less than": "<", is: "==", "is not": "!=" };
    return Object.entries(operators).map(([label, operator]) => comparison(label, operator, "number"));
  }
  const presence = [
    { label: "has a value", expression: itself },
    { label: "is empty", expression: itself, inverted: true },
  ];
  const isText = kind === "text" || kind === "numeric text" || kind === "empty";
  return isText ? [...presence, comparison("is", "==", "text"), comparison("is not", "!=", "text")] : presence;
}

export interface ConditionPlan {
  field: Entry;
  test: Test;
  value: string;
  /** The text to show when the test fails. */
  otherwise?: string;
}

export function conditionAround({ field, test, value, otherwise }: ConditionPlan, writer: Writer): Insertion {
  const expression = test.expression(test.takes ? writer.operand(field) : writer.path(field), value);
  const { open, close } = writer.condition(expression, test.inverted);
  const opposite = writer.condition(expression, !test.inverted);
  return { kind: "around", before: open, after: otherwise ? [close, opposite.open, otherwise, opposite.close] : close };
}
