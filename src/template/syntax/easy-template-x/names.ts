import type { Scope } from "../../scope.js";
import type { Expression } from "../../tree.js";
import { whenSettled } from "../settled.js";

/** Gives a tag's value in place of the usual lookup. It may return a promise. */
export type Resolver = (tag: {
  name: string;
  /** The name and the item's index for each loop around the tag, and then its own name: ["teams", 0, "name"]. */
  path: (string | number)[];
  /** The item of each loop around the tag, the innermost first, and last the data. */
  scopes: unknown[];
  data: unknown;
}) => unknown;

export class Names {
  private readonly nameOfList = new WeakMap<readonly unknown[], string>();

  constructor(private readonly resolver: Resolver | undefined) {}

  value(name: string): Expression {
    const { resolver } = this;
    if (resolver) return { source: name, evaluate: (scope) => resolver(this.describe(name, scope)) };
    return { source: name, ast: { type: "Identifier", name }, evaluate: (scope) => lookUpMissing(scope, name) };
  }

  /** An object is a condition like any other value: it does not become the scope. */
  section(name: string): Expression {
    const expression = this.value(name);
    const listOrCondition = (value: unknown): unknown => {
      if (!Array.isArray(value)) return Boolean(value);
      this.nameOfList.set(value, name);
      return value;
    };
    return { ...expression, evaluate: (scope) => whenSettled(expression.evaluate(scope), listOrCondition) };
  }

  private describe(name: string, innermost: Scope): Parameters<Resolver>[0] {
    const path: (string | number)[] = [name];
    const scopes: unknown[] = [];
    for (let scope: Scope | undefined = innermost; scope; scope = scope.parent) {
      if (scope.loop) path.unshift(this.nameOfList.get(scope.loop.list) ?? "", scope.loop.index);
      if (scope.loop || !scope.parent) scopes.push(scope.value);
    }
    return { name, path, scopes, data: scopes.at(-1) };
  }
}

/** Only a missing name is sought further out. Null is an answer. */
function lookUpMissing(innermost: Scope, name: string): unknown {
  for (let scope: Scope | undefined = innermost; scope; scope = scope.parent) {
    const value = scope.environment.ownMember(scope.value, name);
    if (value !== undefined) return value;
  }
  return undefined;
}
