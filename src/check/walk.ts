import type { Scope } from "../template/scope.js";
import {
  expressionOf,
  type SectionNode,
  type Tag,
  type Template,
  type TemplateNode,
  type TemplatePart,
} from "../template/tree.js";
import { Context, type Outcome } from "./context.js";
import { isAssigned, type Reference, referencesOf } from "./references.js";

/** A tag, with all that is known at its place. */
export interface Stop {
  readonly tag: Tag;
  readonly part: TemplatePart;
  /** The section that the tag opens or closes. */
  readonly section?: SectionNode;
  /** The sections around it, the outermost first. */
  readonly around: readonly SectionNode[];
  readonly references: readonly Reference[];
  /** Absent without data. */
  readonly context?: Context;
  /** For an opening tag, the context inside its section. */
  readonly inside?: Context;
  /** What the tag gives in each of the context's scopes. Absent when that cannot be worked out. */
  readonly outcome?: Outcome;
}

export function referencesIn(tag: Tag): readonly Reference[] {
  const ast = expressionOf(tag)?.ast;
  return ast ? referencesOf(ast) : [];
}

/** Goes through the tags in document order, without Word's copies. Take each stop before asking for the next. */
export function* walk(template: Template, root: Scope | undefined): Generator<Stop> {
  const context = root && Context.of(root, assignedNames(template));
  for (const part of template.parts) yield* walkNodes(part.nodes, part, [], context);
}

/** `{#a = "b"}` or `{a = "b" ? c : d}`. It is reported and not run, since it would change what every later tag gives. */
export function isMistypedComparison(tag: Tag): boolean {
  const ast = expressionOf(tag)?.ast;
  if (ast?.type !== "AssignmentExpression") return false;
  return (
    tag.command.kind === "open" || (ast.right.type === "ConditionalExpression" && ast.right.test.type === "Literal")
  );
}

function assignedNames({ parts }: Template): Set<string> {
  const references = parts.flatMap(({ tags }) =>
    tags.filter((tag) => !isMistypedComparison(tag)).flatMap(referencesIn),
  );
  return new Set(references.filter(isAssigned).flatMap(({ steps }) => steps.slice(-1)));
}

function* walkNodes(
  nodes: readonly TemplateNode[],
  part: TemplatePart,
  around: readonly SectionNode[],
  context: Context | undefined,
): Generator<Stop> {
  for (const node of nodes) {
    const { tag } = node;
    if (tag.isCopy) continue;
    if (tag.isImplied) {
      if (node.kind === "section")
        yield* walkNodes(node.children, part, [...around, node], context?.enter(node.command));
      continue;
    }
    const stop = { tag, part, around, context, references: referencesIn(tag), outcome: outcomeOf(tag, context) };
    if (node.kind === "leaf") {
      yield stop;
      continue;
    }
    const inside = context?.enter(node.command);
    yield { ...stop, section: node, inside };
    yield* walkNodes(node.children, part, [...around, node], inside);
    if (node.closingTag) yield { tag: node.closingTag, part, around, section: node, references: [] };
  }
}

function outcomeOf(tag: Tag, context: Context | undefined): Outcome | undefined {
  const expression = expressionOf(tag);
  // An assignment in a branch that is not taken must not change what later tags give.
  if (
    !context ||
    !expression?.ast ||
    isMistypedComparison(tag) ||
    (!context.isShown && referencesIn(tag).some(isAssigned))
  )
    return undefined;
  const outcome = context.evaluate(expression);
  return outcome.isPending ? undefined : outcome;
}
