import { isRecord } from "../../template/filters/values.js";
import { filled, isSensitiveName, type ValueKind } from "./kinds.js";
import type { Shape } from "./shape.js";
import { summarise } from "./summary.js";

/** One name in the data, as plain data. */
export interface Field {
  name: string;
  kind: ValueKind;
  /** The first value that is not blank, as a short line. */
  sample: string;
  /** It is a cost, a profit or a margin. */
  isSensitive: boolean;
  /** Some of the items have no value for it. */
  mayBeMissing?: boolean;
  /** Of a group, or of the items of a list. */
  fields?: Field[];
  /** For a list: what its items are, and how many there are in all. `sample` is the first item's. */
  items?: { kind: ValueKind; count: number; sample: string };
}

/** Data that refers to itself has no end. */
export const DEEPEST_FIELD = 12;

export function fieldsOf(shape: Shape, depth = 0): Field[] {
  if (depth >= DEEPEST_FIELD) return [];
  const holders = new Set(shape.values.filter(isRecord)).size;
  return Array.from(shape.fields, ([name, field]) => {
    const { kind } = field;
    const isFigure = ["money", "number", "numeric text", "empty"].includes(kind);
    const described: Field = { name, kind, sample: sampleOf(field), isSensitive: isFigure && isSensitiveName(name) };
    if (field.values.length < holders) described.mayBeMissing = true;
    if (kind === "group") return { ...described, fields: fieldsOf(field, depth + 1) };
    if (kind !== "list") return described;
    const { items } = field;
    return {
      ...described,
      fields: items.kind === "group" ? fieldsOf(items, depth + 1) : [],
      items: {
        kind: items.values.length > 0 ? items.kind : "empty",
        count: items.values.length,
        sample: sampleOf(items),
      },
    };
  });
}

function sampleOf(shape: Shape): string {
  return summarise(filled(shape.values)[0], shape.kind === "html");
}
