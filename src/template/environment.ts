import { parseExpression } from "./expression/parse.js";
import { createFilters, type Filter, type FormatSettings } from "./filters/index.js";
import { rootScope } from "./scope.js";
import type { Expression } from "./tree.js";

export interface EnvironmentOptions extends FormatSettings {
  /** The caller's filters, which win over ours. */
  filters?: Readonly<Record<string, Filter>>;
  /** Supplies `value.name` where the data has no such member. */
  computeMember?(value: unknown, name: string): unknown;
  /** Supplies a name for an item of a list, where the item has none. */
  computeItemMember?(list: readonly unknown[], index: number, name: string): unknown;
}

/** What one run of a template shares: its filters, and what its tags have assigned. */
export class Environment {
  readonly filters: ReadonlyMap<string, Filter>;
  /** Assignments are laid over the data, which belongs to the caller and is never changed. */
  private assigned?: WeakMap<object, Map<string, unknown>>;
  private readonly conditions = new Map<string, Expression>();

  constructor(private readonly options: EnvironmentOptions) {
    const evaluate = (source: string, item: unknown): unknown => this.condition(source).evaluate(rootScope(item, this));
    this.filters = new Map(Object.entries({ ...createFilters({ ...options, evaluate }), ...options.filters }));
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
    if (!expression) this.conditions.set(source, (expression = parseExpression(source)));
    return expression;
  }
}
