import { messageOf } from "../ooxml/errors.js";
import type { Ast } from "../template/expression/ast.js";
import { compile } from "../template/expression/compile.js";
import { isRecord } from "../template/filters/values.js";
import { repetitionOf, type Scope } from "../template/scope.js";
import type { Expression, OpenCommand } from "../template/tree.js";
import { kindOf } from "./data/kinds.js";
import { Shape } from "./data/shape.js";
import { type Level, levelsFrom, type Resolution, resolve, type Unseen } from "./levels.js";
import { asReference, fieldNameOf, type Reference } from "./references.js";

/** One scope that a place in the template can have, and whether the data leads there. */
interface Visit {
  readonly scope: Scope;
  readonly isShown: boolean;
}

/** What an expression gives in each scope. */
export interface Outcome {
  values: unknown[];
  /** The message of the first error thrown. */
  error?: string;
  /** A value is a promise, which is not waited for. */
  isPending?: boolean;
}

/** A list inside a loop that it does not belong to is met again and again. Past this many visits, once is enough. */
const MOST_REPEATED_VISITS = 5_000;
const MOST_VISITS = 500_000;
const KEEP_THEIR_ITEMS = ["where", "sortBy", "unique", "default"];

/** Everything that can be in scope at one place in the template, whether or not the data takes the branches to it. */
export class Context {
  /** The data leads here at least once. */
  readonly isShown: boolean;
  /** The scopes that the data gives here or, if it never comes here, those that it would give. */
  readonly scopes: readonly Scope[];
  private readonly outcomes = new Map<Expression | Ast, Outcome>();
  private readonly resolutions = new Map<Reference, Resolution>();
  private readonly insides = { shown: new Map<unknown, Context>(), inverted: new Map<unknown, Context>() };

  static of(root: Scope, assigned: ReadonlySet<string>): Context {
    return new Context({ shape: new Shape([root.value], []) }, [{ scope: root, isShown: true }], assigned, 1, true);
  }

  private constructor(
    readonly level: Level,
    private readonly visits: readonly Visit[],
    private readonly assigned: ReadonlySet<string>,
    /** How often this place is in the generated document, if that is known. */
    readonly count: number | undefined,
    /** No visit has been left out. */
    private readonly isComplete: boolean,
  ) {
    const shown = visits.filter(({ isShown }) => isShown);
    // Where the items are unknown, any name might be theirs, and an outer value says nothing about it.
    const isBlind = levelsFrom(level).some(({ unseen }) => unseen && unseen !== "empty value");
    this.isShown = shown.length > 0;
    this.scopes = (this.isShown ? shown : isBlind ? [] : visits).map(({ scope }) => scope);
  }

  resolve(reference: Reference): Resolution {
    let resolution = this.resolutions.get(reference);
    if (!resolution) this.resolutions.set(reference, (resolution = resolve(reference, this.level, this.assigned)));
    return resolution;
  }

  /** Evaluates a tag's expression, or a part of one, in each of `scopes`. */
  evaluate(what: Expression | Ast): Outcome {
    const outcome = this.outcomes.get(what) ?? evaluateIn(this.scopes, what);
    // After an assignment, the same expression can give something else.
    if (this.assigned.size === 0) this.outcomes.set(what, outcome);
    return outcome;
  }

  /** The context inside a section that stands here. */
  enter(section: OpenCommand): Context {
    const known = section.inverted ? this.insides.inverted : this.insides.shown;
    const inside = known.get(section.expression) ?? this.open(section);
    if (this.assigned.size === 0) known.set(section.expression, inside);
    return inside;
  }

  private open(section: OpenCommand): Context {
    const { expression, inverted } = section;
    if (expression?.ast?.type === "AssignmentExpression") return this.withoutItems(section, "unknown", undefined);
    const scopes = this.visits.map(({ scope }) => scope);
    const isEveryScope = scopes.length === this.scopes.length && this.assigned.size === 0;
    const outcome = expression?.ast && (isEveryScope ? this.evaluate(expression) : evaluateIn(scopes, expression));
    if (!expression?.ast || !outcome || outcome.isPending) return this.withoutItems(section, "unknown", undefined);
    const { values } = outcome;
    const repetitions = scopes.map((scope, index) => repetitionOf(values[index], inverted, scope));
    const total = this.visits.reduce((sum, { isShown }, at) => sum + (isShown ? (repetitions[at]?.count ?? 0) : 0), 0);
    const count = this.isComplete && this.count !== undefined ? total : undefined;

    if (!inverted) {
      if (values.some(hasItems)) return this.withItems(section, values, count, true);
      const others = candidatesOf(expression.ast).map((candidate) => evaluateIn(scopes, candidate).values);
      const possible = others.find((candidates) => candidates.some(hasItems));
      if (possible && !values.some((value) => value && !Array.isArray(value))) {
        return this.withItems(section, possible, count, false);
      }
      const unseen = outcome.error ? "unknown" : this.whyUnseen(expression.ast, [values, ...others].flat());
      if (unseen && total === 0) return this.withoutItems(section, unseen, count);
    }
    const visits = this.visits.map(({ scope, isShown }, at) => ({
      scope,
      isShown: isShown && !!repetitions[at]?.count,
    }));
    return new Context(this.level, visits, this.assigned, count, this.isComplete);
  }

  private withItems(section: OpenCommand, values: unknown[], count: number | undefined, isTaken: boolean): Context {
    const visits: Visit[] = [];
    const met = { shown: new Set<unknown>(), hidden: new Set<unknown>() };
    let { isComplete } = this;
    for (const [at, outer] of this.visits.entries()) {
      const value = values[at];
      const isShown = isTaken && outer.isShown;
      const before = isShown ? met.shown : met.hidden;
      const repetition = repetitionOf(value, false, outer.scope);
      if (visits.length > MOST_VISITS) return this.withoutItems(section, "unknown", count);
      if (visits.length > MOST_REPEATED_VISITS && repetition.count > 1 && before.has(value)) {
        isComplete = false;
        continue;
      }
      before.add(value);
      for (let index = 0; index < repetition.count; index++) visits.push({ scope: repetition.scopeAt(index), isShown });
    }
    const items = visits.map(({ scope }) => scope.value);
    const shape = new Shape(items, this.pathOf(section));
    const level = { shape, parent: this.level, name: section.name, isLoop: values.some(Array.isArray) };
    return new Context(level, visits, this.assigned, count, isComplete);
  }

  private withoutItems(section: OpenCommand, unseen: Unseen, count: number | undefined): Context {
    const shape = new Shape([], this.pathOf(section));
    const level = { shape, parent: this.level, name: section.name, unseen, isLoop: unseen === "empty list" };
    const visits = this.visits.map(({ scope }) => ({ scope, isShown: false }));
    return new Context(level, visits, this.assigned, count, false);
  }

  /** Why a section that has no items here might have some with other data. Undefined for a plain condition. */
  private whyUnseen(ast: Ast, values: readonly unknown[]): Unseen | undefined {
    if (values.some(Array.isArray)) return "empty list";
    for (const candidate of [ast, ...candidatesOf(ast)]) {
      const reference = asReference(candidate);
      const resolution = reference && this.resolve(reference);
      if (!reference || !resolution) continue;
      if (resolution.status !== "found") return resolution.status === "unseen" ? resolution.why : "unknown";
      const isNull = resolution.shape?.values.length === 0;
      if (isNull && kindOf(fieldNameOf(reference), []) === "empty") return "empty value";
    }
    const isPlain = asReference(ast) || ["BinaryExpression", "UnaryExpression", "Literal"].includes(ast.type);
    return !isPlain && values.every((value) => value == null) ? "unknown" : undefined;
  }

  /** Where a section's items are in the data, if they are anywhere: those of `groupBy` are not. */
  private pathOf({ expression }: OpenCommand): readonly string[] | undefined {
    let ast = expression?.ast;
    while (ast?.type === "FilterExpression" && KEEP_THEIR_ITEMS.includes(ast.callee.name)) ast = ast.arguments[0];
    const reference = asReference(ast);
    const resolution = reference && this.resolve(reference);
    return resolution?.status === "found" ? resolution.shape?.path : undefined;
  }
}

function hasItems(value: unknown): boolean {
  return Array.isArray(value) ? value.length > 0 : isRecord(value);
}

/** The parts of an expression whose items it could give: the list in `ready && list` or `list | where:"…"`. */
function candidatesOf(ast: Ast): Ast[] {
  let direct: Ast[] = [];
  if (ast.type === "LogicalExpression") direct = ast.operator === "&&" ? [ast.right] : [ast.left, ast.right];
  if (ast.type === "ConditionalExpression") direct = [ast.alternate, ast.consequent];
  if (ast.type === "FilterExpression" && KEEP_THEIR_ITEMS.includes(ast.callee.name)) direct = ast.arguments.slice(0, 1);
  return direct.flatMap((candidate) => [candidate, ...candidatesOf(candidate)]);
}

function evaluateIn(scopes: readonly Scope[], what: Expression | Ast): Outcome {
  const evaluate = "evaluate" in what ? (scope: Scope) => what.evaluate(scope) : compile(what);
  const outcome: Outcome = { values: [] };
  for (const scope of scopes) {
    let value: unknown;
    try {
      value = evaluate(scope);
    } catch (error) {
      outcome.error ??= messageOf(error);
    }
    if (value instanceof Promise) {
      value.catch(() => undefined);
      outcome.isPending = true;
    }
    outcome.values.push(value instanceof Promise ? undefined : value);
  }
  return outcome;
}
