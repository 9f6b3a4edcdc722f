import { FileError } from "../ooxml/errors.js";
import { limits } from "../ooxml/limits.js";
import { nodesOf } from "./expression/ast.js";
import { parseExpression } from "./expression/parse.js";
import { createFilters, type Filter, type FormatSettings } from "./filters/index.js";
import { rootScope, type Scope } from "./scope.js";
import type { Expression } from "./tree.js";

export interface EnvironmentOptions extends FormatSettings {
  /** The caller's filters, which win over ours. */
  filters?: Readonly<Record<string, Filter>>;
  /** Supplies `value.name` where the data has no such member. */
  computeMember?(value: unknown, name: string): unknown;
  /** Supplies a name for an item of a list, where the item has none. */
  computeItemMember?(list: readonly unknown[], index: number, name: string): unknown;
}

/** About how much dearer an item is to sort than to add. */
const SORTING_PASSES = 5;

/** Made once, since a loop may meet it at every item. */
const TOO_MUCH_FILTERING = new FileError(
  "limit-exceeded",
  `Filters have gone through more than ${limits.filteredItems.toLocaleString("en-US")} items; work a total out once, before the loop that uses it.`,
);

/** What one run of a template shares: its filters, and what its tags have assigned. */
export class Environment {
  readonly filters: ReadonlyMap<string, Filter>;
  /** Assignments are laid over the data, which belongs to the caller and is never changed. */
  private assigned?: WeakMap<object, Map<string, unknown>>;
  private readonly conditions = new Map<string, Expression>();
  /** The scope of the tag whose filter is at work. */
  private caller?: Scope;
  private itemsFiltered = 0;

  constructor(private readonly options: EnvironmentOptions) {
    const evaluate = (source: string, item: unknown): unknown =>
      this.condition(source).evaluate({ ...rootScope(item, this), caller: this.caller });
    this.filters = new Map(Object.entries({ ...createFilters({ ...options, evaluate }), ...options.filters }));
  }

  applyFilter(name: string, [input, ...settings]: unknown[], scope: Scope): unknown {
    const filter = this.filters.get(name);
    if (!filter) throw new Error(`There is no filter called "${name}".`);
    const items = Array.isArray(input) ? input.length * (name === "sortBy" ? SORTING_PASSES : 1) : 0;
    if (items > 0 && (this.itemsFiltered += items) > limits.filteredItems) throw TOO_MUCH_FILTERING;
    const outer = this.caller;
    this.caller = scope;
    try {
      return filter(input, ...settings);
    } finally {
      this.caller = outer;
    }
  }

  /** Own members only, which keeps prototypes out of reach. */
  ownMember(holder: unknown, name: string): unknown {
    if (holder == null || typeof holder === "function") return undefined;
    const assigned = typeof holder === "object" ? this.assigned?.get(holder) : undefined;
    if (assigned?.has(name)) return assigned.get(name);
    return Object.hasOwn(holder, name) ? (holder as Record<string, unknown>)[name] : undefined;
  }

  member(holder: unknown, name: string): unknown {
    const own = this.ownMember(holder, name);
    return own !== undefined || holder == null ? own : this.options.computeMember?.(holder, name);
  }

  itemMember(list: readonly unknown[], index: number, name: string): unknown {
    return this.options.computeItemMember?.(list, index, name);
  }

  assign(holder: object, name: string, value: unknown): void {
    this.assigned ??= new WeakMap();
    this.assigned.set(holder, (this.assigned.get(holder) ?? new Map<string, unknown>()).set(name, value));
  }

  private condition(source: string): Expression {
    let expression = this.conditions.get(source);
    if (expression) return expression;
    expression = parseExpression(source);
    if (expression.ast && nodesOf(expression.ast).some(({ type }) => type === "AssignmentExpression")) {
      throw new Error(`"${source}" has one "=", which changes a value instead of comparing it; write "==".`);
    }
    this.conditions.set(source, expression);
    return expression;
  }
}
