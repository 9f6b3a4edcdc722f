import { isRecord } from "../../template/filters/values.js";
import { kindOf, type ValueKind } from "./kinds.js";

/** All the values that one name takes, merged: a field that any item of a list has, the list's items have. */
export class Shape {
  /** Without null and missing ones. */
  readonly values: readonly unknown[];
  private knownFields?: Map<string, Shape>;
  private knownItems?: Shape;
  private knownKind?: ValueKind;

  /** `path` holds the names that lead here from the top of the data. The items of a list have the list's path. */
  constructor(
    values: readonly unknown[],
    readonly path: readonly string[] | undefined,
  ) {
    this.values = values.filter((value) => value != null);
  }

  get kind(): ValueKind {
    return (this.knownKind ??= kindOf(this.path?.at(-1) ?? "", this.values));
  }

  get isList(): boolean {
    return this.values.some(Array.isArray);
  }

  /** In the order of first appearance. A field that is always null is here too, with no values. */
  get fields(): ReadonlyMap<string, Shape> {
    if (this.knownFields) return this.knownFields;
    const columns = new Map<string, unknown[]>();
    for (const record of new Set(this.values.filter(isRecord))) {
      for (const name of Object.keys(record)) {
        if (!columns.get(name)?.push(record[name])) columns.set(name, [record[name]]);
      }
    }
    this.knownFields = new Map();
    for (const [name, values] of columns)
      this.knownFields.set(name, new Shape(values, this.path && [...this.path, name]));
    return this.knownFields;
  }

  get items(): Shape {
    return (this.knownItems ??= new Shape([...new Set(this.values.filter(Array.isArray))].flat(), this.path));
  }
}
